//! An `IntoIterator` impl that forwards to its parameter, anywhere in the build, does not break the derive.
//!
//! It is in force for every test of this binary.

#![allow(dead_code)]

use nullsafe::NullSafe;
struct Wrap<T>(T);
impl<'a, T> IntoIterator for &'a Wrap<T>
where
    &'a T: IntoIterator,
{
    type Item = <&'a T as IntoIterator>::Item;
    type IntoIter = <&'a T as IntoIterator>::IntoIter;
    fn into_iter(self) -> Self::IntoIter {
        (&self.0).into_iter()
    }
}
#[derive(NullSafe)]
struct Item {
    #[nullsafe(required)]
    id: Option<u8>,
}
#[derive(NullSafe)]
struct Order {
    items: Option<Vec<Item>>,
}
#[test]
fn a_list_of_sections_still_derives() {
    assert!(Order { items: Some(vec![Item { id: None }]) }.check_fields().is_err());
}
