//! `explain`, `origin`, `settings` and `template` go into an enum that has a twin.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    S3 {
        /// Where the objects go.
        bucket: String,
        #[nullsafe(default = "eu")]
        region: String,
        #[nullsafe(secret, env = "AWS_SECRET_ACCESS_KEY")]
        key: String,
    },
    Disk(#[nullsafe(nested)] Disk),
    #[nullsafe(default)]
    Memory,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Disk {
    path: String,
    #[nullsafe(default = true)]
    sync: bool,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(nested)]
    store: Store,
    #[nullsafe(default = 80)]
    port: u16,
}

#[test]
fn explain_origin_settings_and_template_go_into_an_enum() {
    let loader = || {
        Loader::<Config>::new()
            .toml("app.toml", "[store]\ntype = 's3'\nbucket = 'logs'")
            .variables("APP_", [("AWS_SECRET_ACCESS_KEY", "hunter2")])
    };
    let loaded = loader().load().unwrap();
    let s3 = Store::S3 { bucket: "logs".into(), region: "eu".into(), key: "hunter2".into() };
    assert_eq!(loaded.value().store, s3);
    let origin = |path| loaded.origin(path).map(ToString::to_string);
    assert_eq!(origin("store.bucket").unwrap(), "app.toml:3");
    assert_eq!(origin("store.key").unwrap(), "AWS_SECRET_ACCESS_KEY");
    assert_eq!((origin("store.region"), origin("store.path")), (None, None));

    let explained = loaded.explain();
    let expected = [
        r#"store.bucket = "logs" (app.toml:3)"#,
        r#"store.region = "eu" (default)"#,
        "store.key = <hidden> (AWS_SECRET_ACCESS_KEY)",
        "port = 80 (default)",
    ];
    assert!(explained.lines().filter(|line| expected.contains(line)).eq(expected), "{explained}");
    assert!(explained.contains("s3") && !explained.contains("hunter2"), "{explained}");
    assert!(!explained.contains("store.path"), "{explained}");

    let settings = loader().settings();
    let setting = |path| settings.iter().find(|it| it.path() == path).expect(path);
    assert_eq!(setting("store.bucket").doc(), "Where the objects go.");
    assert_eq!(setting("store.bucket").variable(), Some("APP_STORE__BUCKET"));
    assert_eq!(setting("store.region").default(), Some(r#""eu""#));
    assert_eq!(setting("store.sync").default(), Some("true"));
    assert!(setting("store.key").is_secret() && !setting("store.path").is_secret());

    // Each variant's settings follow its name.
    let template = loader().template();
    let after = |name: &str| &template[template.find(name).expect(&template)..];
    assert!(after("s3").contains(r#"region = "eu""#), "{template}");
    assert!(after("disk").contains("sync = true"), "{template}");
    assert!(after("s3").contains("Where the objects go.") && template.contains("memory"));

    // As ever, the template gives nothing, and its defaults in force give the defaults.
    let uncomment = |line| {
        let rest = str::strip_prefix(line, '#').filter(|rest| !rest.starts_with(' '));
        rest.unwrap_or(line)
    };
    let uncommented = template.lines().map(uncomment).collect::<Vec<_>>().join("\n");
    for text in [&template, &uncommented] {
        let loaded = Loader::<Config>::new().toml("app.toml", text).load().unwrap();
        assert!(loaded.warnings().is_empty());
        assert_eq!(loaded.into_value(), Config { store: Store::Memory, port: 80 });
    }
}
