//! A struct with a lock, cell or atomic in it cannot be a shared default.

use nullsafe::NullSafe;
use std::sync::atomic::AtomicU32;
use std::sync::{Arc, Mutex};

#[derive(Default, NullSafe)]
struct Stats {
    hits: AtomicU32,
}

#[derive(Default, NullSafe)]
struct Cache {
    entries: Mutex<Vec<String>>,
}

#[derive(Default, NullSafe)]
struct Handle {
    stats: Arc<Stats>,
}

#[derive(Default, NullSafe)]
struct Pool {
    handle: Handle,
}

#[derive(Default, NullSafe)]
struct Server {
    stats: Option<Stats>,
    cache: Option<Box<Cache>>,
    shared: Option<Arc<Stats>>,
    pool: Option<Pool>,
    #[nullsafe(default = [Stats::default()])]
    listed: Option<Vec<Stats>>,
    shards: Option<[Stats; 2]>,
    empty: Option<Vec<Stats>>,
}

fn main() {
    let mut server = Server::default();
    assert!(server.stats_opt().is_none() && server.cache_mut().entries.lock().unwrap().is_empty());
    assert!(server.empty().is_empty());
    server.stats(); //~ _opt, OnceLock
    server.cache(); //~ _opt, OnceLock
    server.shared(); //~ _opt, OnceLock
    server.shards(); //~ _opt, OnceLock
    server.pool(); //~ _opt, OnceLock
    server.listed(); //~ _opt, OnceLock
}
