//! What a layer leaves out of a struct that has no twin, or of an enum's tag, is the value in force.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};

#[derive(Debug, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(default = Pool { min: 2, max: 10, lazy: true })]
    pool: Pool,
    #[nullsafe(merge = replace)]
    spare: Option<Pool>,
    #[nullsafe(default = Cache::Memory { megabytes: 64 })]
    cache: Cache,
}

/// Another crate's struct, with no twin.
#[derive(Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default)]
struct Pool {
    min: u8,
    max: u8,
    lazy: bool,
}

#[derive(Debug, Deserialize, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Cache {
    Memory { megabytes: u32 },
    Redis { url: String },
}

fn load(base: &str, site: &str, variables: &[(&str, &str)]) -> Config {
    let loader = Loader::<Config>::new().toml("base.toml", base).yaml("site.yaml", site);
    loader.variables("APP_", variables.iter().copied()).load().unwrap().into_value()
}

#[test]
fn what_a_layer_leaves_out_is_the_value_in_force() {
    // The lowest layer is the field's default, and not the type's.
    assert_eq!(load("pool.max = 50", "", &[]).pool, Pool { min: 2, max: 50, lazy: true });
    assert_eq!(load("", "", &[("APP_POOL__MIN", "5")]).pool, Pool { min: 5, max: 10, lazy: true });
    let all = load("pool.max = 50", "pool: {lazy: false}", &[("APP_POOL__MIN", "5")]);
    assert_eq!(all.pool, Pool { min: 5, max: 50, lazy: false });

    let replaced = load("spare = { min = 1, max = 3 }", "spare: {max: 4}", &[]);
    assert_eq!(replaced.spare, Some(Pool { min: 0, max: 4, lazy: false }));

    // A missing tag is that of the nearest layer below, or else of the default.
    let redis = "cache = { type = 'redis', url = 'old' }";
    assert_eq!(load(redis, "cache: {url: new}", &[]).cache, Cache::Redis { url: "new".into() });
    assert_eq!(load("cache.megabytes = 8", "", &[]).cache, Cache::Memory { megabytes: 8 });
    assert_eq!(
        load("", "", &[("APP_CACHE__MEGABYTES", "9")]).cache,
        Cache::Memory { megabytes: 9 }
    );

    // Another variant takes nothing from the one that it replaces, whose keys are no problem.
    assert_eq!(load(redis, "", &[]).cache, Cache::Redis { url: "old".into() });
    let memory = [("APP_CACHE__TYPE", "memory"), ("APP_CACHE__MEGABYTES", "1")];
    assert_eq!(load(redis, "", &memory).cache, Cache::Memory { megabytes: 1 });
}
