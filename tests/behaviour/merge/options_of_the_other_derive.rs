//! A derive cannot see its sibling, so each accepts every known key and acts on its own.

use nullsafe::{Merge, NullSafe};

#[derive(Merge)]
#[nullsafe(opt_in, prefix = "get_")]
struct OnlyMerged {
    #[nullsafe(required, not_blank)]
    name: Option<&'static str>,
    #[nullsafe(skip)]
    size: Option<u8>,
}

#[derive(NullSafe)]
#[nullsafe(merge_plain = keep)]
struct OnlyRead {
    #[nullsafe(merge = append, default = 3)]
    size: Option<u8>,
}

#[test]
fn each_passes_over_the_others_keys() {
    let mut lower = OnlyMerged { name: Some("a"), size: Some(1) };
    lower.merge(OnlyMerged { name: None, size: Some(2) });
    assert_eq!((lower.name, lower.size), (Some("a"), Some(2)));
    assert_eq!(OnlyRead { size: None }.size(), 3);
}
