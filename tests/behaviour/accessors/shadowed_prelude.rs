//! Accessors work in a module that has its own `Option`, `Result`, `Some`, `None`, `Ok` and `Err`.

mod ballot {
    use nullsafe::NullSafe;

    pub use self::Result::{Err, None, Ok, Some};

    #[derive(Debug, Default, PartialEq)]
    pub enum Result {
        #[default]
        None,
        Some,
        Ok,
        Err,
    }

    #[derive(Default)]
    pub struct Option {
        pub votes: u32,
    }

    #[derive(Default, NullSafe)]
    pub struct Ballot {
        #[nullsafe(default = "untitled", try_get)]
        title: std::option::Option<String>,
        winner: core::option::Option<Option>,
        outcome: ::std::option::Option<Result>,
    }
}

#[test]
fn accessors_work_beside_own_option_and_result() {
    let mut vote = ballot::Ballot::default();
    assert_eq!(vote.title(), "untitled");
    assert_eq!(vote.try_title().unwrap_err().path(), "title");
    vote.set_title("lunch").set_title(None);
    assert_eq!(vote.try_title(), Ok("lunch"));

    assert_eq!(vote.winner().votes, 0);
    vote.winner_mut().votes = 12;
    assert_eq!(vote.winner().votes, 12);

    assert_eq!(vote.outcome(), &ballot::None);
    assert!(!vote.has_outcome());
    for outcome in [ballot::Some, ballot::Ok, ballot::Err, ballot::None] {
        vote.set_outcome(outcome);
        assert!(vote.has_outcome());
    }
    assert_eq!(vote.clear_outcome(), Some(ballot::None));
}
