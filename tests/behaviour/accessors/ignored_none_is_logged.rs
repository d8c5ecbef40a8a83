//! A null-safe bean: reads never fail, parts appear on first use, and a `None` written is only logged.

use nullsafe::NullSafe;
use std::collections::HashMap;
use std::sync::Mutex;

static IGNORED: Mutex<Vec<String>> = Mutex::new(Vec::new());

fn log(bean: &'static str, field: &'static str) {
    IGNORED.lock().unwrap().push(format!("{bean}.{field}"));
}

#[derive(Default, NullSafe)]
#[nullsafe(on_none = log)]
struct Member {
    visits: Option<i64>,
    balance: Option<f64>,
    active: Option<bool>,
    #[nullsafe(replace)]
    nickname: Option<String>,
    loans: Option<HashMap<u32, HashMap<String, String>>>,
    address: Option<Address>,
    // Always there, so only writes need protection.
    #[nullsafe(getter = false)]
    badges: Vec<u8>,
}

#[derive(Default, NullSafe)]
struct Address {
    town: Option<String>,
}

impl Member {
    fn badges(&self) -> usize {
        self.badges.len()
    }
}

#[test]
fn reads_never_fail_and_an_ignored_none_is_logged() {
    let mut member = Member::default();
    let numbers: (i64, f64, bool) = (member.visits(), member.balance(), member.active());
    assert_eq!(numbers, (0, 0.0, false));
    assert_eq!((member.nickname(), member.address().town()), ("", ""));
    assert!(member.loans().is_empty());
    assert!(!member.has_loans() && !member.has_address());

    let year = member.loans_mut().entry(2013).or_default();
    year.insert("may".to_string(), "Emma".to_string());
    member.address_mut().set_town("Bath");
    *member.visits_mut() += 1;
    assert_eq!(member.loans()[&2013]["may"], "Emma");
    assert_eq!((member.address().town(), member.visits()), ("Bath", 1));

    member.set_nickname("Em").set_badges(vec![4, 7]);
    member.set_active(Some(true));
    assert!(IGNORED.lock().unwrap().is_empty());

    member.set_nickname(None).set_badges(None).set_balance(None);
    member.address_mut().set_town(None);
    assert_eq!((member.nickname(), member.badges()), ("Em", 2));
    assert_eq!(member.address().town(), "Bath");
    assert!(!member.has_balance());

    // Emptying a field is asked for by name, and is not an ignored write.
    assert_eq!(member.clear_visits(), Some(1));
    assert_eq!(member.replace_nickname(None), Some("Em".to_string()));
    assert_eq!((member.visits(), member.nickname()), (0, ""));
    assert_eq!(member.replace_nickname(Some("Jo".to_string())), None);
    assert_eq!(member.nickname(), "Jo");

    let ignored = IGNORED.lock().unwrap().join(" ");
    assert_eq!(ignored, "Member.nickname Member.badges Member.balance");
}
