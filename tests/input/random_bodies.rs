//! Laws of the three methods, on random users from a fixed seed.

use nullsafe::{Input, NullSafe, Partial};
use proptest::collection::{btree_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, Value};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
struct Point {
    x: u8,
    y: Option<u8>,
}

macro_rules! written {
    ($($whole:item)*) => {$(
        #[derive(Clone, Debug, NullSafe, PartialEq, Serialize)]
        #[nullsafe(partial(derive(Deserialize, Serialize)))]
        $whole
    )*};
}

written! {
    #[serde(rename_all = "camelCase")]
    struct User {
        #[nullsafe(partial = false)]
        id: u8,
        #[nullsafe(len = 1..)]
        display_name: String,
        #[nullsafe(default = 3, range = ..=9)]
        level: u8,
        home: Option<Point>,
        #[nullsafe(nested, key = address)]
        emails: Vec<Email>,
        #[nullsafe(nested)]
        contact: Contact,
        #[nullsafe(nested)]
        spares: BTreeMap<String, Contact>,
        scores: BTreeMap<u8, u8>,
        #[nullsafe(nested)]
        notes: serde_json::Value,
        #[nullsafe(nested)]
        #[serde(flatten)]
        flags: Flags,
    }

    struct Email {
        address: String,
        #[nullsafe(range = ..=9)]
        rank: Option<u8>,
        #[nullsafe(partial = false)]
        verified: bool,
    }

    #[serde(tag = "type")]
    enum Contact {
        Phone {
            #[nullsafe(range = ..=9)]
            number: u8,
            mobile: Option<bool>,
        },
        Post { street: String },
        Never,
    }

    struct Flags {
        beta: Option<bool>,
    }
}

fn user() -> impl Strategy<Value = User> {
    let contact = prop_oneof![
        (0..3_u8, of(any::<bool>())).prop_map(|(number, mobile)| Contact::Phone { number, mobile }),
        "[ab]".prop_map(|street| Contact::Post { street }),
        Just(Contact::Never),
    ];
    let emails = btree_map("[abc]", (of(0..3_u8), any::<bool>()), 0..3).prop_map(|emails| {
        Vec::from_iter(emails.into_iter().map(|(address, (rank, verified))| Email {
            address,
            rank,
            verified,
        }))
    });
    let notes = (0..3_u8).prop_map(Value::from).prop_recursive(2, 6, 2, |inner| {
        prop_oneof![
            btree_map("[ab]", inner.clone(), 0..3).prop_map(Value::from_iter),
            vec(inner, 0..2).prop_map(Value::from)
        ]
    });
    let values = (0..3_u8, "[ab]", 0..4_u8, of((0..3_u8, of(0..3_u8))), of(any::<bool>()));
    let maps = (btree_map("[ab]", contact.clone(), 0..3), btree_map(0..3_u8, 0..3_u8, 0..3));
    (values, emails.prop_shuffle(), contact, maps, notes).prop_map(
        |((id, display_name, level, home, beta), emails, contact, (spares, scores), notes)| {
            let (home, flags) = (home.map(|(x, y)| Point { x, y }), Flags { beta });
            User { id, display_name, level, home, emails, contact, spares, scores, notes, flags }
        },
    )
}

fn holds<S: Strategy>(values: S, law: impl Fn(S::Value) -> TestCaseResult) {
    let config = Config {
        cases: 500,
        rng_seed: RngSeed::Fixed(25),
        failure_persistence: None,
        ..Config::default()
    };
    TestRunner::new(config).run(&values, law).unwrap();
}

fn input(body: &Value) -> Input<User> {
    Input::deserialize(body).unwrap()
}

#[test]
fn a_body_with_no_fault_gives_what_the_twin_gives() {
    holds((user(), user(), user()), |(old, new, other)| {
        let twin = |body: &Value| from_value::<Partial<User>>(body.clone()).unwrap();
        prop_assert_eq!(input(&json!(new)).build().unwrap(), twin(&json!(new)).build().unwrap());

        // On another user, the patch may lack a field. Both must then say the same.
        let patch = json!(Partial::<User>::diff(&old, &new));
        for target in [old, other] {
            let (mut ours, mut twins) = (target.clone(), target);
            prop_assert_eq!(input(&patch).apply_to(&mut ours), twin(&patch).apply_to(&mut twins));
            prop_assert_eq!(ours, twins);
        }
        Ok(())
    });
}

#[test]
fn get_and_then_put_changes_nothing() {
    holds(user(), |user| {
        let mut target = user.clone();
        input(&json!(user)).replace(&mut target).unwrap();
        prop_assert_eq!(target, user);
        Ok(())
    });
}

#[test]
fn put_gives_what_post_gives_but_for_read_only_fields() {
    holds((user(), user()), |(old, new)| {
        let mut expected = input(&json!(new)).build_with(|user| user.id = old.id).unwrap();
        for email in &mut expected.emails {
            email.verified = old.emails.iter().any(|it| it.address == email.address && it.verified);
        }
        let mut target = old;
        input(&json!(new)).replace(&mut target).unwrap();
        prop_assert_eq!(target, expected);
        Ok(())
    });
}

/// Puts a fault into each place of `value` that `choose` picks, and lists its pointer and code.
fn spoil(
    value: &mut Value,
    at: &str,
    choose: &mut impl FnMut() -> u8,
    put_in: &mut BTreeSet<(String, String)>,
) {
    let key = at.rsplit('/').next().unwrap();
    let choice = choose();
    let fault = match (key, choice) {
        // These are ignored, free, or tell what the others are.
        ("id" | "verified" | "notes" | "type", _) => return,
        ("", _) => None,
        (_, 0) if value.is_string() => Some((json!(5), "type")),
        (_, 0) => Some((json!("five"), "type")),
        ("displayName" | "level" | "emails" | "contact" | "scores" | "number" | "street", 1) => {
            Some((Value::Null, "null"))
        }
        ("level" | "rank" | "number", 2) => Some((json!(10), "range")),
        _ => None,
    };
    match (fault, value) {
        (Some((wrong, code)), value) => {
            *value = wrong;
            put_in.insert((at.into(), code.into()));
        }
        (None, Value::Object(members)) => {
            for (key, member) in members.iter_mut() {
                spoil(member, &format!("{at}/{key}"), choose, put_in);
            }
            if choice == 3 && !matches!(key, "spares" | "scores") {
                members.insert("zzz".into(), json!(1));
                put_in.insert((format!("{at}/zzz"), "unknown".into()));
            }
        }
        (None, Value::Array(items)) => {
            for (index, item) in items.iter_mut().enumerate() {
                spoil(item, &format!("{at}/{index}"), choose, put_in);
            }
        }
        (None, _) => {}
    }
}

#[test]
fn the_faults_that_are_put_in_are_those_that_are_reported() {
    holds((user(), vec(0..9_u8, 64)), |(user, choices)| {
        let (mut body, mut put_in) = (json!(user), BTreeSet::new());
        let mut choices = choices.into_iter().cycle();
        spoil(&mut body, "", &mut || choices.next().unwrap(), &mut put_in);

        let mut target = user.clone();
        let built = input(&body).build().map(drop);
        for outcome in
            [built, input(&body).apply_to(&mut target), input(&body).replace(&mut target)]
        {
            let faults = outcome.err().into_iter().flatten();
            let mut reported =
                Vec::from_iter(faults.map(|it| (it.pointer().to_owned(), it.code().to_owned())));
            reported.sort();
            prop_assert_eq!(reported, Vec::from_iter(put_in.clone()), "{}", body);
        }
        prop_assert_eq!(target, user);
        Ok(())
    });
}
