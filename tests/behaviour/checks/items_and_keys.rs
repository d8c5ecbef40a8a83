//! `each` checks the items of a list and the values of a map, and `keys` checks a map's keys.

use indexmap::IndexMap;
use nullsafe::{FaultKind, NullSafe};
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::Arc;

#[derive(Default, serde::Deserialize, NullSafe)]
#[serde(default, rename_all = "camelCase")]
struct Profile {
    #[nullsafe(len = ..=2, each(not_blank, len = 2..=5))]
    locales: Vec<String>,
    #[nullsafe(keys(not_blank, len = ..=4), each(len = ..=3, message = "is too long"))]
    labels: Option<BTreeMap<String, String>>,
    #[nullsafe(check = is_address)]
    email: Option<String>,
    #[nullsafe(each(check = is_address))]
    other_emails: Vec<String>,
    #[nullsafe(each(len = 1.., each(range = 1..=6)))]
    rolls: Vec<Vec<u8>>,
}

fn is_address(text: &str) -> Result<(), &'static str> {
    text.contains('@').then_some(()).ok_or("needs an @")
}

fn faults(json: &str) -> Vec<String> {
    let report = serde_json::from_str::<Profile>(json).unwrap().check_fields().err();
    report.iter().flat_map(|report| report.iter()).map(ToString::to_string).collect()
}

#[test]
fn items_and_keys_are_checked_at_their_paths() {
    assert!(faults("{}").is_empty());
    assert!(faults(r#"{"locales": ["en"], "labels": {"a": "b"}, "rolls": [[6]]}"#).is_empty());
    assert_eq!(
        faults(r#"{"locales": ["en", "x", " "]}"#),
        [
            "locales: length must be at most 2",
            "locales[1]: length must be between 2 and 5",
            "locales[2]: must not be blank",
        ]
    );
    assert_eq!(
        faults(r#"{"labels": {" ": "long", "ok": "", "wordy": "b"}}"#),
        [
            r#"labels[" "]: key must not be blank"#,
            r#"labels[" "]: is too long"#,
            r#"labels["wordy"]: key length must be at most 4"#,
        ]
    );
    assert_eq!(
        faults(r#"{"email": "a", "otherEmails": ["a@b", "c"], "rolls": [[], [1, 7]]}"#),
        [
            "email: needs an @",
            "otherEmails[1]: needs an @",
            "rolls[0]: length must be at least 1",
            "rolls[1][1]: must be between 1 and 6",
        ]
    );

    let report = Profile { rolls: vec![vec![0]], ..Profile::default() }.check_fields().unwrap_err();
    let fault = report.iter().next().unwrap();
    assert_eq!((fault.kind(), fault.pointer()), (FaultKind::OutOfRange, "/rolls/0/0"));
}

fn lines(value: &impl NullSafe) -> Vec<String> {
    value.check_fields().err().into_iter().flatten().map(|fault| fault.to_string()).collect()
}

#[test]
fn any_collection_is_checked_behind_pointers_and_aliases() {
    type Tags = Arc<Vec<String>>;

    #[derive(NullSafe)]
    enum Post<'a> {
        Draft(#[nullsafe(each(check = is_address))] Tags),
        Sent {
            #[nullsafe(each(range = 1..))]
            slice: &'a [u8],
            #[nullsafe(each(not_blank))]
            cow: Cow<'a, [&'a str]>,
            #[nullsafe(each(check = |port: u16| if port > 0 { Ok(()) } else { Err("is 0") }))]
            set: Option<Option<BTreeSet<u16>>>,
            #[nullsafe(keys(check = is_address), each(keys(range = 1.., message = "is 0")))]
            map: &'a Arc<IndexMap<String, HashMap<u8, ()>>>,
        },
    }

    assert_eq!(lines(&Post::Draft(Arc::new(vec!["a".into()]))), ["Draft[0]: needs an @"]);
    let sent = Post::Sent {
        slice: &[1, 0],
        cow: Cow::Borrowed(&[""]),
        set: Some(Some([0].into())),
        map: &Arc::new([("a".into(), [(0, ())].into())].into()),
    };
    assert_eq!(
        lines(&sent),
        [
            "Sent.slice[1]: must be at least 1",
            "Sent.cow[0]: must not be blank",
            "Sent.set[0]: is 0",
            r#"Sent.map["a"]: key needs an @"#,
            r#"Sent.map["a"][0]: is 0"#,
        ]
    );
}

#[test]
fn an_item_that_is_none_passes() {
    #[derive(NullSafe)]
    struct Sheet {
        #[nullsafe(each(len = 2, each(not_blank)))]
        rows: [Option<Vec<Option<Option<String>>>>; 2],
    }

    let sheet = Sheet { rows: [None, Some(vec![None, Some(None), Some(Some(" ".into()))])] };
    assert_eq!(lines(&sheet), ["rows[1]: length must be 2", "rows[1][2]: must not be blank"]);
}

#[test]
fn generic_items_and_keys_get_their_bounds() {
    #[derive(NullSafe)]
    struct Table<K, V: Default, L> {
        #[nullsafe(keys(not_blank), each(each(range = V::default()..)))]
        cells: IndexMap<K, Vec<Option<V>>>,
        #[nullsafe(each(len = 1..))]
        lists: Option<Arc<[L]>>,
    }

    let table = Table { cells: [("", vec![Some(-1)])].into(), lists: Some([[0_u8; 0]].into()) };
    assert_eq!(
        lines(&table),
        [
            "cells[0]: key must not be blank",
            "cells[0][0]: must be at least 0",
            "lists[0]: length must be at least 1",
        ]
    );
}

#[derive(Debug, NullSafe)]
#[nullsafe(partial)]
struct Team {
    name: String,
    #[nullsafe(each(check = |member| member.id.map(drop).ok_or("has no id")))]
    members: Vec<Member>,
    #[nullsafe(each(not_blank))]
    tags: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
struct Member {
    #[nullsafe(required)]
    id: Option<u8>,
}

#[test]
fn the_faults_of_all_items_come_before_those_inside_them() {
    let team = Team { name: String::new(), members: vec![Member { id: None }; 2], tags: vec![] };
    assert_eq!(
        lines(&team),
        [
            "members[0]: has no id",
            "members[1]: has no id",
            "members[0].id: is required",
            "members[1].id: is required",
        ]
    );
}

#[test]
fn an_incomplete_twin_has_its_items_checked() {
    let twin = PartialTeam::default().with_members(vec![]).with_tags(vec![String::new()]);
    let report = twin.build().unwrap_err();
    assert_eq!(report.to_string(), "name: is required; tags[0]: must not be blank");
}

#[test]
fn a_full_report_ends_the_items() {
    static CALLS: AtomicUsize = AtomicUsize::new(0);

    fn refuse(_: &()) -> Result<(), String> {
        CALLS.fetch_add(1, Ordering::Relaxed);
        Err("x".repeat(1 << 20))
    }

    #[derive(NullSafe)]
    struct Flood(#[nullsafe(each(check = refuse))] [(); 1000]);

    let report = Flood([(); 1000]).check_fields().unwrap_err();
    assert_eq!(report.iter().last().unwrap().kind(), FaultKind::TooMany);
    assert!(CALLS.load(Ordering::Relaxed) <= 17);
}
