//! A rule or strategy that its field's type cannot serve is one error at that option.

use nullsafe::{Merge, NullSafe};
use std::{collections::BTreeMap, path::PathBuf, sync::Arc};

#[derive(Clone)]
pub struct Socket;

#[derive(NullSafe)]
pub struct Rules {
    #[nullsafe(len = 1..)] //~ len, u8
    pub number: Option<u8>,
    #[nullsafe(len = 1..)] //~ len, PathBuf
    pub path: Option<PathBuf>,
    #[nullsafe(len = 0.5..)] //~ len, usize
    pub text: Option<String>,
    #[nullsafe(range = 1..)] //~ range, f64
    pub share: Option<f64>,
    #[nullsafe(range = 1..9)] //~ range, String
    pub name: Option<String>,
    #[nullsafe(range = Socket..)] //~ range, Socket
    pub socket: Option<Socket>,
    #[nullsafe(required)]
    pub url: Option<String>,
}

#[derive(NullSafe)]
#[nullsafe(check = |_| Err(Socket))] //~ Socket, Display
pub struct Across;

#[derive(Merge)]
pub struct Unique(Option<u8>);

#[derive(Merge)]
pub struct Strategies {
    #[nullsafe(merge = prepend)] //~ prepend, map
    pub map: Option<BTreeMap<u8, u8>>,
    #[nullsafe(merge = prepend)] //~ prepend, u8
    pub number: u8,
    #[nullsafe(merge = deep)] //~ deep, Socket, Merge
    pub socket: Arc<Socket>,
    #[nullsafe(merge = deep)] //~ deep, Unique, Clone
    pub unique: Option<Arc<Unique>>,
}

fn read(rules: &Rules) {
    rules.url(); //~ url
}

fn main() {}
