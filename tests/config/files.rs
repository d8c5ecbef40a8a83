//! A file must be there unless it is optional, and any format that describes itself is a layer.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;
use serde_json::json;
use std::{env, fs, process};

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    name: String,
    #[nullsafe(default = 8080)]
    port: u16,
    motto: Option<String>,
}

#[test]
fn a_file_must_be_there_unless_it_is_optional_and_documents_lie_over_it() {
    let folder = env::temp_dir().join(format!("files-and-documents-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let [app, absent, broken, huge] = ["app", "absent", "broken", "huge"].map(|it| folder.join(it));
    fs::write(&app, "motto = 'onward'\nname = 'shop'\n").unwrap();
    fs::write(&broken, "port = 1\nname = 'no end\n").unwrap();
    fs::write(&huge, format!("name = 'shop'\n#{}\n", " ".repeat(16 << 20))).unwrap();

    let loaded = Loader::<Config>::new().file(&app).optional_file(&absent).load().unwrap();
    let origin = loaded.origin("name").unwrap();
    assert_eq!((origin.name(), origin.line()), (app.to_str().unwrap(), Some(2)));
    assert!(loaded.warnings().is_empty());

    // Each is the only problem, since `build` is not tried.
    for (loader, path, line) in [
        (Loader::<Config>::new().file(&absent), &absent, None),
        (Loader::new().optional_file(&broken), &broken, Some(2)),
        (Loader::new().optional_file(&folder), &folder, None),
        (Loader::new().file(&huge), &huge, None),
    ] {
        let error = loader.load().err().unwrap();
        assert_eq!(error.problems().len(), 1, "{error}");
        let origin = error.problems()[0].origin().unwrap();
        assert_eq!((origin.name(), origin.line()), (path.to_str().unwrap(), line));
        assert!(!error.to_string().contains("no end"));
    }

    let loaded = Loader::<Config>::new()
        .file(&app)
        .document("site.yaml", yaml_serde::Deserializer::from_str("port: 81"))
        .document("empty.yaml", yaml_serde::Deserializer::from_str(""))
        .document("site.json", &mut serde_json::Deserializer::from_str(r#"{"motto": null}"#))
        .load()
        .unwrap();
    assert_eq!(loaded.origin("port").unwrap().to_string(), "site.yaml");
    assert_eq!(loaded.into_value(), Config { name: "shop".into(), port: 81, motto: None });

    let loader = Loader::<Config>::new().document("site.json", json!({ "port": "high" }));
    let error = loader.load().err().unwrap();
    assert_eq!(error.problems()[0].to_string(), "site.json: port: expected u16, found text");
    assert_eq!((error.problems().len(), error.problems()[1].path()), (2, "name"));

    fs::remove_dir_all(folder).unwrap();
}
