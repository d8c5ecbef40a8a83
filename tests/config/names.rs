//! Aliases, labels, flattened fields and fields that no layer may give.

use crate::{lines, load, loader, origin, problems};
use std::collections::{BTreeMap, HashMap};

wholes! {
    #[serde(rename_all = "kebab-case")]
    struct Named {
        #[serde(alias = "connections")]
        #[nullsafe(range = 1.., label = "Connection limit")]
        max_conn: u16,
        #[serde(alias = "database")]
        #[nullsafe(nested)]
        db: Db,
        #[serde(rename(serialize = "out", deserialize = "log.level"))]
        #[nullsafe(default = 1)]
        level: u8,
    }

    struct Db {
        #[nullsafe(default = "db")]
        url: String,
        #[nullsafe(default = 4)]
        pool: u8,
    }

    struct Flat {
        #[nullsafe(partial = false)]
        id: u64,
        #[serde(flatten)]
        #[nullsafe(nested)]
        db: Db,
        #[serde(flatten)]
        limits: BTreeMap<String, u8>,
        #[nullsafe(default)]
        last: bool,
    }

    #[serde(deny_unknown_fields)]
    struct Strict {
        #[nullsafe(partial = false)]
        id: u64,
        #[serde(skip_deserializing)]
        #[nullsafe(default = 3)]
        derived: u8,
        #[nullsafe(default)]
        name: String,
    }

    struct Keyed {
        #[nullsafe(nested)]
        regions: BTreeMap<Region, Size>,
        #[nullsafe(nested)]
        ports: BTreeMap<u16, Size>,
        #[nullsafe(default = HashMap::from([("X-Frame".into(), 1)]))]
        headers: HashMap<String, u8>,
    }

    struct Size {
        #[nullsafe(range = 1..)]
        size: u8,
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
enum Region {
    UsEast,
    #[serde(rename = "eu-1")]
    Europe,
}

#[test]
fn an_alias_counts_in_a_file_and_in_a_variable() {
    let variables = [("APP_DATABASE__POOL", "9"), ("APP_DB__URL", "x"), ("APP_LOG_LEVEL", "2")];
    let loaded = loader::<Named>("\nconnections = 5", &variables).load().unwrap();
    assert_eq!(
        loaded.explain(),
        "max-conn = 5 (app.toml:2)\ndb.url = \"x\" (APP_DB__URL)\n\
         db.pool = 9 (APP_DATABASE__POOL)\nlog.level = 2 (APP_LOG_LEVEL)\n"
    );
    assert_eq!(origin(&loaded, "log.level"), "APP_LOG_LEVEL");
    assert_eq!(load::<Named>("", &[("APP_CONNECTIONS", "7")]).max_conn, 7);
}

#[test]
fn a_name_beside_its_alias_is_one_problem() {
    assert_eq!(
        problems(loader::<Named>("connections = 1\nmax-conn = 2", &[])),
        ["app.toml:2: max-conn: is given as both `connections` and `max-conn`; remove one"]
    );
    assert_eq!(
        problems(loader::<Named>("", &[("APP_MAX_CONN", "1"), ("APP_CONNECTIONS", "2")])),
        ["APP_MAX_CONN: max-conn: is also given as `APP_CONNECTIONS`; remove one"]
    );
}

#[test]
fn only_a_fault_of_build_shows_a_label() {
    assert_eq!(
        problems(loader::<Named>("max-conn = 0", &[])),
        ["app.toml:1: Connection limit: must be at least 1"]
    );
    assert_eq!(
        problems(loader::<Named>("max-conn = []", &[])),
        ["app.toml:1: max-conn: expected u16, found a list"]
    );
    assert_eq!(
        problems(loader::<Named>("", &[])),
        ["Connection limit: is required; set it in a file, or as APP_MAX_CONN"]
    );
}

#[test]
fn a_flattened_field_adds_no_name() {
    let variables = [("APP_POOL", "7"), ("APP_URL", "007"), ("APP_CPU", "2"), ("APP_LAST", "1")];
    let loaded = loader::<Flat>("Disk = 1\nid = 5", &variables).allow_unknown().load().unwrap();
    assert_eq!(
        loaded.explain(),
        "url = \"007\" (APP_URL)\npool = 7 (APP_POOL)\n[\"Disk\"] = 1 (app.toml:1)\n\
         [\"cpu\"] = 2 (APP_CPU)\nlast = true (APP_LAST)\n"
    );
    assert_eq!(origin(&loaded, "pool"), "APP_POOL");
    assert_eq!(lines(loaded.warnings()), ["app.toml:2: id: unknown setting"]);
    assert_eq!(
        problems(loader::<Flat>("pool = 'x'\ncpu = true", &[("APP_DISK", "300")])),
        [
            "app.toml:1: pool: expected u8, found text",
            "app.toml:2: [\"cpu\"]: expected u8, found a boolean",
            "APP_DISK: [\"disk\"]: expected u8, found an integer out of its range",
        ]
    );
}

#[test]
fn a_field_that_is_never_read_is_no_setting() {
    assert_eq!(
        problems(loader::<Strict>("id = 1\nderived = 2", &[])),
        ["app.toml:1: id: unknown setting", "app.toml:2: derived: unknown setting"]
    );
    let loader = loader::<Strict>("", &[("APP_ID", "1"), ("APP_DERIVED", "2")]);
    assert_eq!(loader.settings().iter().map(|it| it.path()).collect::<Vec<_>>(), ["name"]);
    let loaded = loader.load().unwrap();
    assert_eq!((loaded.value().id, loaded.value().derived, loaded.warnings().len()), (0, 3, 2));
    assert_eq!(loaded.explain(), "name = \"\" (default)\n");
}

#[test]
fn an_unknown_variable_suggests_the_nearest() {
    let variables = [("APP_DB_POOL", "1"), ("APP_DB__URK", "1"), ("APP_ZEBRA", "1"), ("APP_", "1")];
    let loaded = loader::<Named>("max-conn = 1", &variables).allow_unknown().load().unwrap();
    let expected = [
        "APP_: [\"\"]: unknown setting",
        "APP_DB_POOL: db_pool: unknown setting; did you mean `APP_DB__POOL`?",
        "APP_DB__URK: db.urk: unknown setting; did you mean `APP_DB__URL`?",
        "APP_ZEBRA: zebra: unknown setting",
    ];
    assert_eq!(lines(loaded.warnings()), expected);
}

#[test]
fn a_key_that_is_no_string_keeps_its_origin() {
    let text = "regions.eu-1.size = 1\nports.80.size = 2";
    let variables = [("APP_REGIONS__US_EAST__SIZE", "3"), ("APP_PORTS__443__SIZE", "4")];
    let loaded = loader::<Keyed>(text, &variables).load().unwrap();
    let expected = r#"regions["us-east"].size = 3 (APP_REGIONS__US_EAST__SIZE)
regions["eu-1"].size = 1 (app.toml:1)
ports[80].size = 2 (app.toml:2)
ports[443].size = 4 (APP_PORTS__443__SIZE)
headers["X-Frame"] = 1 (default)
"#;
    assert_eq!(loaded.explain(), expected);
    for line in expected.lines() {
        let path = line.split(' ').next().unwrap();
        assert!(line.ends_with(&format!("({})", origin(&loaded, path))), "{line}");
    }
    assert_eq!(
        problems(loader::<Keyed>(
            "regions.eu-1.size = 0\nregions.mars.size = 1\nports.x = {}",
            &[]
        )),
        [
            r#"app.toml:2: regions["mars"]: invalid key: expected one of `us-east`, `eu-1`"#,
            "app.toml:3: ports[\"x\"]: invalid key: expected u16, found text",
            "app.toml:1: regions[Europe].size: must be at least 1",
        ]
    );
}

#[test]
fn a_variable_finds_the_key_of_a_default_or_of_a_twin() {
    let mut flags = PartialKeyed::default();
    flags.headers.insert("maxAge".into(), Some(1));
    let variables = [("APP_HEADERS__X_FRAME", "2"), ("APP_HEADERS__MAX_AGE", "3")];
    let loader = nullsafe::config::Loader::<Keyed>::new().layer("flag", flags);
    let headers = loader.variables("APP_", variables).load().unwrap().into_value().headers;
    assert_eq!(headers, HashMap::from([("X-Frame".into(), 2), ("maxAge".into(), 3)]));
}

#[test]
fn a_variable_that_could_mean_two_keys_is_a_problem() {
    assert_eq!(
        problems(loader::<Keyed>("headers = { a-b = 1, aB = 2 }", &[("APP_HEADERS__A_B", "3")])),
        ["APP_HEADERS__A_B: headers[\"a_b\"]: could mean several keys that are spelled alike; set it in a file"]
    );
}

#[test]
fn a_variable_that_is_ignored_is_not_offered() {
    wholes! {
        struct Web {
            #[nullsafe(env = "PORT")]
            port: u16,
        }
    }
    let loader = crate::loader::<Web>("", &[]).ignore_variables(["APP_PO*"]);
    assert_eq!(loader.settings()[0].variable(), None);
    assert!(loader.template().contains("Variable: PORT\n"));
    assert_eq!(crate::problems(loader), ["port: is required; set it in a file, or as PORT"]);
}

#[test]
fn a_variable_of_any_depth_past_the_limit_is_a_problem() {
    wholes! {
        struct Chain {
            #[nullsafe(nested)]
            next: Option<Box<Chain>>,
            value: Option<u8>,
        }
    }
    let name = format!("APP_{}VALUE", "NEXT__".repeat(300));
    let problems = crate::problems(crate::loader::<Chain>("", &[(&name, "1")]));
    assert_eq!(problems, [format!("{name}: is nested more than 128 levels deep")]);
}
