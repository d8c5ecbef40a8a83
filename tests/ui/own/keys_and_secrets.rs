//! `key` needs a list of sections, and `secret` a field that a twin has.

use nullsafe::NullSafe;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug)))]
struct Member {
    id: u64,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Team {
    #[nullsafe(nested, key = id)] //~ key
    owner: Member,
    #[nullsafe(key = id)] //~ key
    tags: Vec<String>,
}

#[derive(NullSafe)]
struct Login {
    #[nullsafe(secret)] //~ secret
    password: Option<String>,
}

#[derive(NullSafe)]
#[nullsafe(partial(cfg_attr(all(), derive(Debug))))]
struct Club {
    #[nullsafe(nested, key = id)] //~ key, false
    rows: Vec<Vec<Member>>,
    #[nullsafe(nested, key = "id")] //~ key, no quotes
    quoted: Vec<Member>,
    #[nullsafe(secret)] //~ secret, cfg_attr
    password: String,
    #[nullsafe(env = "A=B")] //~ env, variable
    name: String,
    #[serde(skip)]
    #[nullsafe(env = "CACHE")] //~ env, never reads
    cache: String,
    #[nullsafe(nested)]
    notes: Vec<serde_json::Value>, //~ nested, replace
}

#[derive(NullSafe)]
#[nullsafe(partial)]
struct Account {
    #[nullsafe(secret, partial = false)] //~ secret, lacks
    hash: String,
}

#[derive(NullSafe)]
#[nullsafe(default)] //~ default, partial, derive(Default)
enum NoTwin {}

#[derive(NullSafe)]
#[nullsafe(partial, default = 1)] //~ default, no value
struct Valued {}

fn main() {}
