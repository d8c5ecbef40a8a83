//! A `len` or `range` that is repeated, misplaced, misspelt or bare is an error at that option.

// Each attribute shares a line with what it stands on.
#[rustfmt::skip]
pub mod forms {
    use nullsafe::NullSafe;

    #[derive(NullSafe)]
    pub struct Form {
        #[nullsafe(len = 1.., len = ..9)] pub name: Option<String>, //~ len
        #[nullsafe(range = 1.., range = ..9)] pub age: Option<u8>, //~ range
        #[nullsafe(rnage = 1..)] pub port: Option<u16>, //~ rnage, range
        #[nullsafe(len)] pub code: Option<String>, //~ len
        #[nullsafe(range)] pub size: Option<u8>, //~ range
        #[nullsafe(range = 5)] pub exact: Option<u8>, //~ range, 1..=9
        #[nullsafe(len = 1..9, not_blank)] pub fine: Option<String>,
    }

    #[derive(NullSafe)] #[nullsafe(len = 1..)] pub struct Tags { pub all: Vec<String> } //~ len
    #[derive(NullSafe)] #[nullsafe(range = 1..)] pub struct Port { pub number: u16 } //~ range
}

fn main() {}
