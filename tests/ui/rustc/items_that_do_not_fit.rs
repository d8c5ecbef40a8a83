//! `each` and `keys` on a type without items or keys, or a rule that the items cannot meet.

use nullsafe::NullSafe;
use std::collections::BTreeMap;

#[derive(NullSafe)]
struct Form<T> {
    #[nullsafe(each(range = 1..))] //~ `each` needs, u8
    number: Option<u8>,
    #[nullsafe(each(not_blank, len = 1.., check = |_| Ok::<(), &str>(())))] //~ `each` needs, str
    text: String,
    #[nullsafe(each(each(len = 1..)))] //~ `each` needs, u8
    flat: Vec<u8>,
    #[nullsafe(each(not_blank))] //~ `each` needs, `T`
    generic: T,
    #[nullsafe(keys(not_blank))] //~ `keys` needs a map
    list: Vec<String>,
    #[nullsafe(keys(range = 1..), each(range = 1..))] //~ `keys` a map, u8
    both: u8,
    #[nullsafe(each(not_blank))] //~ not_blank, u8
    numbers: Vec<u8>,
    #[nullsafe(keys(len = 1..))] //~ len, u8
    numbered: BTreeMap<u8, String>,
}

fn main() {}
