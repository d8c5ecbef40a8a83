//! An option that its field's type cannot serve is an error at that option, or at the call.

use indexmap::IndexMap;
use nullsafe::{Merge, NullSafe};

pub struct Socket;

#[derive(NullSafe)]
pub struct Checks {
    #[nullsafe(nested)] //~ nested, Socket
    pub link: Option<Vec<Socket>>,
    #[nullsafe(not_blank)] //~ not_blank, u8
    pub size: Option<u8>,
    #[nullsafe(default)] //~ Socket, default
    pub spare: Option<Socket>,
    #[nullsafe(copy)]
    pub copied: Option<Socket>,
    pub boxed: Option<Box<Socket>>,
}

mod own {
    #[derive(Default)]
    pub struct String;

    #[derive(nullsafe::NullSafe)]
    pub struct Texts {
        pub text: Option<String>,
    }
}

#[derive(Merge)]
pub struct Strategies {
    #[nullsafe(merge = append)] //~ append, u8
    pub number: Option<u8>,
    #[nullsafe(merge = non_default)] //~ non_default, Socket
    pub socket: Option<Socket>,
    pub maps: std::collections::BTreeMap<u8, IndexMap<u8, u8>>, //~ IndexMap, merge
    pub deep: TooDeep, //~ too deep
}

type TooDeep = Option<Box<Option<Box<Option<u8>>>>>;

#[derive(Merge)]
pub struct Inner<T>(#[nullsafe(nested)] pub Option<T>);

#[derive(Merge)]
pub struct Outer<T> {
    pub inner: Option<Inner<T>>, //~ Inner, bounds
    pub aliased: Maybe<T>,       //~ type parameter, T
    #[nullsafe]
    pub cell: std::cell::OnceCell<Maybe<T>>, //~ type parameter, T
    pub range: Option<std::ops::Range<T>>,
}

type Maybe<T> = Option<T>;

#[derive(Merge)]
pub struct Closing {
    #[nullsafe(merge = with(|_, _| ()))]
    pub socket: Socket, //~ Socket, Drop
}

impl Drop for Closing {
    fn drop(&mut self) {}
}

fn calls(checks: &mut Checks, texts: &own::Texts) {
    checks.copied_opt(); //~ Socket, Copy
    checks.boxed_mut(); //~ Socket, default
    texts.text(); //~ String, str
    texts.text_opt(); //~ String, str
}

fn main() {}
