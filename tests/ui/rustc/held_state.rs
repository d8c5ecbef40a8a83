//! No default is shared that holds a lock, however that is written, or that would freeze a time.

use nullsafe::NullSafe;
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex as StdMutex};
use std::time::Instant;

type Db = Arc<StdMutex<Vec<u8>>>;

#[derive(Default, NullSafe)]
struct State {
    db: Db,
}

#[derive(Default, NullSafe)]
struct Counters {
    hits: AtomicU64,
}

#[derive(Default, NullSafe)]
struct Inner {
    counters: Counters,
}

#[derive(Default, NullSafe)]
struct Client {
    inner: Arc<Inner>,
}

#[derive(NullSafe)]
#[nullsafe(default)]
struct Meta {
    #[nullsafe(default = Instant::now())]
    created: Instant,
}

#[derive(Default, NullSafe)]
struct App {
    db: Option<Db>,
    state: Option<State>,
    client: Option<Client>,
    pair: Option<(u8, Counters)>,
    meta: Option<Meta>,
}

fn main() {
    let mut app = App::default();
    app.db(); //~ `_opt` or `_mut`
    app.state(); //~ `_opt` or `_mut`
    app.client(); //~ `_opt` or `_mut`
    app.pair(); //~ `_opt` or `_mut`
    app.meta(); //~ `_opt` or `_mut`
    app.db_mut();
    app.client_mut();
    app.meta_mut();
}
