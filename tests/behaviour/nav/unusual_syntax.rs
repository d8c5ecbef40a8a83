//! A chain is read as Rust reads an expression.

use nullsafe::nav;

struct Table {
    r#type: Option<u8>,
    makers: [fn(u8) -> Option<(u8,)>; 1],
}

const TABLE: Table = Table { r#type: Some(1), makers: [|number| Some((number,))] };

#[test]
fn the_start_may_hold_dots_brackets_and_operators_of_its_own() {
    let (pair, absent) = ((1, Some((4_u8,))), None::<(u8,)>);
    assert_eq!(nav!(if pair.0 != 0 { pair.1 } else { absent }?.0), Some(4));
    assert_eq!(nav!(if let Some((4..,)) = pair.1 { absent } else { pair.1 }?.0), None);
    assert_eq!(
        nav!(
            match pair.0 {
                0 => absent,
                _ => pair.1,
            }?
            .0
        ),
        Some(4)
    );
    assert_eq!(nav!(vec![pair.1][0]?.0), Some(4));
    assert_eq!(nav!([pair.1][0]?.0), Some(4));
    assert_eq!(nav!(Vec::<[u8; 1]>::new().first()?[0]), None);
    assert_eq!(nav!(<Option<(u8,)>>::default()?.0), None);
    assert_eq!(nav!(Table { r#type: Some(2), ..TABLE }.r#type), Some(2));
    assert_eq!(nav!((*Box::new(pair)).1?.0), Some(4));
    assert_eq!(nav!(7_u8.checked_sub(1)?.pow(2)), Some(36));
}

#[test]
fn steps_may_be_raw_names_nested_tuple_fields_and_calls_with_types() {
    let nested = (((Some("12"),),),);
    assert_eq!(nav!(TABLE.r#type,), Some(1));
    assert_eq!(nav!(nested.0 .0 .0?.parse::<u8>().ok()?), Some(12));
    assert_eq!(nav!(nested.0 .0 .0?.bytes().collect::<Vec<_>>()), Some(vec![b'1', b'2']));
    assert_eq!(nav!(TABLE.makers[0](5)?.0), Some(5));
}

#[test]
fn a_macro_may_supply_the_names() {
    macro_rules! get {
        ($value:ident, $field:ident, $index:tt, $literal:literal) => {
            nav!($value.$field?.checked_add($literal)?.overflowing_add(1).$index)
        };
    }
    assert_eq!(get!(TABLE, r#type, 0, 2), Some(4));
}

#[test]
fn the_names_in_the_expansion_hide_no_variable() {
    let (nav_without_mut, nav_value, mut list) = (0, 5_u8, Some(vec![1_u8]));
    nav!(mut list?.insert(0, nav_value));
    assert_eq!(nav!(list?[nav_without_mut]), Some(5));
}
