//! Loading configuration. All sides read the same text and variables, with the same defaults and rules.

use crate::twins::Service;
use crate::{made, Meter};
use confique::Config;
use figment::providers::{Env, Format, Toml, Yaml};
use figment::Figment;
use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::hint::black_box;

const FILE: &str = r#"name = "shop"
plugins = ["gzip", "auth"]

[server]
port = 80
workers = 16
cert = "site.pem"

[database]
url = "postgres://db/shop"
user = "shop"
most = 20
"#;

const YAML_FILE: &str = "name: shop
plugins: [gzip, auth]

server:
  port: 80
  workers: 16
  cert: site.pem

database:
  url: postgres://db/shop
  user: shop
  most: 20
";

const VARIABLES: [(&str, &str); 3] =
    [("APP_VERBOSE", "true"), ("APP_SERVER__PORT", "443"), ("APP_DATABASE__PASSWORD", "hunter2")];

/// `Service` as a user of figment writes it.
#[allow(dead_code, reason = "most fields are only printed")]
mod by_serde {
    use serde::Deserialize;

    #[derive(Debug, Deserialize)]
    pub struct Service {
        name: String,
        #[serde(default = "info")]
        log_level: String,
        #[serde(default)]
        verbose: bool,
        plugins: Vec<String>,
        server: Server,
        database: Database,
    }

    #[derive(Debug, Deserialize)]
    struct Server {
        #[serde(default = "localhost")]
        host: String,
        #[serde(default = "http")]
        port: u16,
        #[serde(default = "number::<4>")]
        workers: u32,
        #[serde(default = "half_a_minute")]
        timeout: u64,
        cert: Option<String>,
        key: Option<String>,
    }

    #[derive(Debug, Deserialize)]
    struct Database {
        url: String,
        user: Option<String>,
        password: Option<String>,
        #[serde(default = "number::<1>")]
        least: u32,
        #[serde(default = "number::<10>")]
        most: u32,
        #[serde(default = "yes")]
        migrate: bool,
    }

    macro_rules! defaults {
        ($($name:ident: $ty:ty = $value:expr;)+) => { $(fn $name() -> $ty { $value })+ };
    }

    defaults! {
        info: String = "info".into();
        localhost: String = "127.0.0.1".into();
        http: u16 = 8080;
        half_a_minute: u64 = 30;
        yes: bool = true;
    }

    fn number<const N: u32>() -> u32 {
        N
    }

    impl Service {
        pub fn is_valid(&self) -> bool {
            !self.name.trim().is_empty()
                && self.server.port >= 1
                && (1..=256).contains(&self.server.workers)
                && !self.database.url.trim().is_empty()
        }
    }
}

fn settings(meter: Meter) {
    // Each other variable would be counted too.
    std::env::vars_os().for_each(|(name, _)| std::env::remove_var(name));
    VARIABLES.iter().for_each(|(name, value)| std::env::set_var(name, value));

    let ours = made(meter, "load ours", || {
        let loader = Loader::<Service>::new().toml("app.toml", black_box(FILE)).env("APP_");
        loader.load().expect("it is complete").into_value()
    });
    let by_figment = |file: Figment| {
        let layers = file.merge(Env::prefixed("APP_").split("__"));
        let service: by_serde::Service = layers.extract().expect("it is complete");
        assert!(service.is_valid());
        service
    };
    let figment =
        made(meter, "load figment", || by_figment(Figment::from(Toml::string(black_box(FILE)))));
    let from_yaml = made(meter, "yaml ours", || {
        let loader = Loader::<Service>::new().yaml("app.yaml", black_box(YAML_FILE)).env("APP_");
        loader.load().expect("it is complete").into_value()
    });
    let figment_from_yaml = made(meter, "yaml figment", || {
        by_figment(Figment::from(Yaml::string(black_box(YAML_FILE))))
    });
    assert_eq!(ours, from_yaml);
    assert_eq!(format!("{ours:?}"), format!("{figment_from_yaml:?}"));
    let confique = made(meter, "load confique", || {
        let file = toml::from_str(black_box(FILE)).expect("it is TOML");
        Service::builder().env().layer(file).load().expect("it is complete")
    });
    assert_eq!(ours, confique);
    assert_eq!(format!("{ours:?}"), format!("{figment:?}"));
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Proxy {
    #[nullsafe(nested)]
    upstreams: BTreeMap<String, Upstream>,
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Upstream {
    url: String,
    #[nullsafe(default = 1)]
    weight: u8,
}

fn entries(meter: Meter, count: usize) {
    let file = |weight: fn(usize) -> &'static str| -> String {
        let entry = |n| {
            format!("[upstreams.host{n:05}]\nurl = \"http://{n:05}\"\nweight = {}\n", weight(n))
        };
        (0..count).map(entry).collect()
    };
    let clean = file(|_| "2");
    let loader = |text: &str| Loader::<Proxy>::new().toml("app.toml", text);
    let loaded = made(meter, &format!("clean {count}"), || loader(&clean).load());
    assert_eq!(loaded.expect("it is clean").value().upstreams.len(), count);

    // One in twenty, since the list of problems stops at 1,000.
    let faulty = file(|n| if n % 20 == 0 { "\"heavy\"" } else { "2" });
    let refused = made(meter, &format!("problems {count}"), || loader(&faulty).load());
    assert_eq!(refused.expect_err("it has problems").problems().len(), count / 20);

    let variables: Vec<_> =
        (0..count).map(|n| (format!("APP_UPSTREAMS__HOST{n:05}__WEIGHT"), "3")).collect();
    let loaded = made(meter, &format!("variables {count}"), || {
        loader(&clean).variables("APP_", variables.clone()).load()
    });
    let upstreams = loaded.expect("it is clean").into_value().upstreams;
    assert_eq!(upstreams.values().filter(|upstream| upstream.weight == 3).count(), count);
}

fn entries_in_other_formats(meter: Meter, count: usize) {
    let yaml =
        (0..count).map(|n| format!("  host{n:05}:\n    url: http://{n:05}\n    weight: 2\n"));
    let yaml = format!("upstreams:\n{}", String::from_iter(yaml));
    let json =
        (0..count).map(|n| format!(r#""host{n:05}": {{"url": "http://{n:05}", "weight": 2}}"#));
    let json = format!(r#"{{"upstreams": {{{}}}}}"#, Vec::from_iter(json).join(",\n"));
    let new = Loader::<Proxy>::new;
    for loaded in [
        made(meter, &format!("yaml {count}"), || new().yaml("app.yaml", &yaml).load()),
        made(meter, &format!("json {count}"), || new().json("app.json", &json).load()),
    ] {
        assert_eq!(loaded.expect("it is clean").value().upstreams.len(), count);
    }
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Firewall {
    #[nullsafe(nested, default, merge = append)]
    allowed: Vec<Upstream>,
    limits: Option<Limits>,
}

/// It has no twin, so it is one value.
#[derive(Debug, Deserialize)]
struct Limits {
    by_client: BTreeMap<String, u32>,
}

fn one_value_from_many(meter: Meter, count: usize) {
    let loaded = made(meter, &format!("appended {count}"), || {
        let add = |loader: Loader<Firewall>, _| loader.toml("part.toml", "[[allowed]]\nurl = 'a'");
        (0..count).fold(Loader::new(), add).load()
    });
    assert_eq!(loaded.expect("it is clean").value().allowed.len(), count);

    let variables: Vec<_> =
        (0..count).map(|n| (format!("APP_LIMITS__BY_CLIENT__C{n:05}"), "3")).collect();
    let loaded = made(meter, &format!("inside {count}"), || {
        Loader::<Firewall>::new().variables("APP_", variables.clone()).load()
    });
    let limits = loaded.expect("it is clean").into_value().limits;
    assert_eq!(limits.expect("they are given").by_client.len(), count);
}

pub fn run(meter: Meter) {
    settings(meter);
    for count in [1_000, 10_000] {
        entries(meter, count);
        entries_in_other_formats(meter, count);
        one_value_from_many(meter, count);
    }
}
