//! rustc reports a type that it cannot find once for the struct, and twice for all of its twin.

use nullsafe::NullSafe;
use std::collections::BTreeMap;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Clone, Debug, serde::Deserialize, serde::Serialize)))]
pub struct Server {
    pub timeout: Timeout, //~~~ cannot find, Timeout
    pub by_region: BTreeMap<Region, u8>, //~~~ cannot find, Region
    pub quotas: BTreeMap<String, Quota>, //~~~ cannot find, Quota
    #[nullsafe(nested)]
    pub pools: Option<Vec<Pool>>, //~~~ cannot find, Pool
}

fn main() {}
