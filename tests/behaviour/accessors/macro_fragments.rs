//! Options and types that arrive as `macro_rules!` fragments act as if written in place.

use nullsafe::{Merge, NullSafe};

macro_rules! forwarded {
    ($($option:meta),*) => {
        #[derive(Default, Merge, NullSafe)]
        struct Forwarded {
            #[nullsafe($($option),*)]
            port: Option<u16>,
        }
    };
}

forwarded!(default = 80, only(getter, with), prefix = "get_");

#[test]
fn whole_options_pass_through_a_macro() {
    assert_eq!(
        (Forwarded::default().get_port(), Forwarded::default().with_port(1).get_port()),
        (80, 1)
    );
}

macro_rules! with_types {
    ($object:ty, $length:expr) => {
        #[derive(Default, Merge, NullSafe)]
        struct Pasted<'a> {
            own: Option<$crate::accessors::macro_fragments::Forwarded>,
            boxed: Option<Box<$object>>,
            lent: Option<&'a $object>,
            array: Option<[u8; $length * 2]>,
        }

        #[nullsafe::guard(panic)]
        fn shown(object: Option<&$object>) -> String {
            format!("{object:?}")
        }
    };
}

with_types!(dyn std::fmt::Debug + Send, 1 + 1);

#[test]
fn types_pass_through_a_macro() {
    let mut pasted = Pasted::default();
    pasted.set_lent(&5 as &(dyn std::fmt::Debug + Send));
    assert_eq!(format!("{:?} {:?}", pasted.lent_opt(), pasted.boxed_opt()), "Some(5) None");
    assert_eq!(shown(pasted.lent_opt()), "5");
    assert_eq!((pasted.own().get_port(), pasted.array()), (80, &[0; 4]));
}

macro_rules! with_expression {
    ($number:expr) => {
        #[derive(Default, NullSafe)]
        struct Doubled {
            #[nullsafe(default = $number * 2)]
            size: Option<u8>,
        }

        #[nullsafe::guard]
        fn doubled(#[guard(default = $number * 2)] size: Option<u8>) -> u8 {
            size + $number * 2
        }

        fn indexed(list: &Option<Vec<u8>>) -> Option<u8> {
            nullsafe::nav!(list?[$number * 2])
        }
    };
}

with_expression!(1 + 1);

#[test]
fn a_pasted_expression_keeps_its_precedence() {
    assert_eq!(Doubled::default().size(), 4);
    assert_eq!(indexed(&Some(vec![0, 1, 2, 3, 4])), Some(4));
    assert_eq!((doubled(None), doubled(Some(0))), (8, 4));
}
