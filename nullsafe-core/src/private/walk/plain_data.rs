/// Types that surely hold no derived type, however they are stacked. A probe passes over one in a
/// single call, so that it does not run out of calls in an alias of `(String, Vec<u8>, Section)`.
pub trait PlainData {}

macro_rules! plain_data {
    ($([$($params:tt)*] $ty:ty;)+) => { $(impl<$($params)*> PlainData for $ty {})+ };
    (tuples) => {};
    (tuples $first:ident $($rest:ident)*) => {
        plain_data!([$first: PlainData, $($rest: PlainData),*] ($first, $($rest),*););
        plain_data!(tuples $($rest)*);
    };
    ($($primitive:ident)+) => { $(impl PlainData for $primitive {})+ };
}

plain_data!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char str);
plain_data!(tuples A B C D E F G H I J K L);
plain_data! {
    [T: PlainData + ?Sized] &T;
    [T: PlainData + ?Sized] &mut T;
    [T: PlainData] Option<T>;
    [T: PlainData] [T];
    [T: PlainData, const N: usize] [T; N];
}

#[cfg(feature = "alloc")]
plain_data! {
    [] alloc::string::String;
    [T: PlainData] alloc::vec::Vec<T>;
}
