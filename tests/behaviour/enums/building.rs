//! An enum's twin has the same variants and `Absent`, and builds with the same defaults and rules.

use nullsafe::{NullSafe, Partial};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, PartialEq)), default)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    S3 {
        #[nullsafe(not_blank)]
        bucket: String,
        #[nullsafe(default = "eu")]
        region: String,
        #[nullsafe(secret)]
        key: String,
    },
    Disk(#[nullsafe(nested)] Disk),
    #[nullsafe(default)]
    Memory,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, PartialEq)))]
struct Disk {
    path: String,
    #[nullsafe(default = true)]
    sync: bool,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, PartialEq)))]
enum Listen {
    Tcp { host: String, port: u16 },
    Range(u16, u16),
}

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial)]
struct Config {
    #[nullsafe(nested)]
    store: Store,
    #[nullsafe(nested, default = Store::Disk(Disk { path: "/tmp".into(), sync: false }))]
    cache: Store,
    #[nullsafe(nested)]
    listen: Listen,
    #[nullsafe(nested)]
    admin: Option<Listen>,
}

fn text(text: &str) -> Option<String> {
    Some(text.into())
}

#[test]
fn a_variant_is_built_from_its_parts() {
    assert_eq!(Partial::<Store>::default(), PartialStore::Absent);
    assert!(PartialStore::Absent.is_empty() && !PartialStore::Memory.is_empty());
    assert_eq!(Store::default(), Store::Memory);
    assert_eq!(PartialStore::Absent.build().unwrap(), Store::Memory);

    let s3 = PartialStore::S3 { bucket: text("logs"), region: None, key: text("hunter2") };
    let shown = format!("{s3:?}");
    assert!(shown.contains("logs") && shown.contains("<hidden>") && !shown.contains("hunter2"));
    let whole = Store::S3 { bucket: "logs".into(), region: "eu".into(), key: "hunter2".into() };
    assert_eq!(s3.build().unwrap(), whole);
    let full = PartialStore::S3 { bucket: text("logs"), region: text("eu"), key: text("hunter2") };
    assert_eq!(PartialStore::from(whole), full);
    assert_eq!(PartialListen::from(Listen::Range(1, 9)), PartialListen::Range(1, 9));

    // `Absent` takes the field's default, else the default variant, else it is required.
    assert_eq!(PartialConfig::default().build().unwrap_err().to_string(), "listen: is required");
    let least = || PartialConfig { listen: PartialListen::Range(1, 9), ..Default::default() };
    let cache = Store::Disk(Disk { path: "/tmp".into(), sync: false });
    let expected = Config { store: Store::Memory, cache, listen: Listen::Range(1, 9), admin: None };
    assert_eq!(least().build().unwrap(), expected);

    // The field's default is the lowest layer, as on any section.
    let disk = || PartialStore::Disk(PartialDisk::default().with_path("/var"));
    let config = PartialConfig { store: disk(), cache: disk(), ..least() }.build().unwrap();
    assert_eq!(config.store, Store::Disk(Disk { path: "/var".into(), sync: true }));
    assert_eq!(config.cache, Store::Disk(Disk { path: "/var".into(), sync: false }));
    let config = PartialConfig { cache: PartialStore::Memory, ..least() }.build().unwrap();
    assert_eq!(config.cache, Store::Memory);

    // All faults come at once, with the paths that the tagging gives.
    let faulty = PartialConfig {
        store: PartialStore::S3 { bucket: text(" "), region: None, key: None },
        cache: PartialStore::S3 { bucket: text("b"), region: None, key: None },
        listen: PartialListen::Tcp { host: text("::"), port: None },
        admin: Some(Some(PartialListen::Absent)),
    };
    let report = faulty.build().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, ["store.bucket", "store.key", "cache.key", "listen.Tcp.port", "admin"]);
}
