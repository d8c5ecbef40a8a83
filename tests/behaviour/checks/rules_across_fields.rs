//! A struct's `check` runs once all inside it is sound, and its faults go under the value's path.

use nullsafe::{Fault, FaultKind, NullSafe, Report};
use serde::Deserialize;
use serde_json::{json, Value};

#[derive(Deserialize, NullSafe)]
#[nullsafe(check = Booking::has_room)]
struct Booking {
    #[nullsafe(range = 1..)]
    guests: Option<u8>,
    beds: Option<u8>,
    stays: Option<Vec<Stay>>,
    login: Option<Login>,
}

impl Booking {
    fn has_room(&self) -> Result<(), Fault> {
        if self.guests() <= self.beds() {
            return Ok(());
        }
        Err(Fault::new("beds", FaultKind::Invalid).with_message("are too few"))
    }
}

#[derive(Deserialize, NullSafe)]
#[nullsafe(check = |stay: &Stay| if stay.start() < stay.end() { Ok(()) } else { Err("is empty") })]
struct Stay {
    #[nullsafe(required, getter)]
    start: Option<u8>,
    #[nullsafe(required, getter)]
    end: Option<u8>,
}

#[derive(Deserialize, NullSafe)]
#[nullsafe(check = token_or_password)]
struct Login {
    token: Option<String>,
    user: Option<String>,
    password: Option<String>,
}

fn token_or_password(login: &Login) -> Result<(), Report> {
    let mut report = Report::default();
    for (name, given) in [("user", login.has_user()), ("password", login.has_password())] {
        if !given && !login.has_token() {
            report.push(Fault::new(name, FaultKind::Absent).with_message("needed without a token"));
        }
    }
    report.into_result()
}

fn report(json: Value) -> Report {
    serde_json::from_value::<Booking>(json).unwrap().check_fields().err().unwrap_or_default()
}

#[test]
fn a_structs_check_waits_for_its_fields_and_reports_under_its_path() {
    let good = json!({"guests": 2, "beds": 2, "stays": [{"start": 1, "end": 2}], "login": null});
    assert!(report(good).is_empty());
    assert_eq!(report(json!({"guests": 3, "beds": 2})).to_string(), "beds: are too few");

    // The first stay's own rule waits for its missing field, and the booking's for both stays.
    let stays = report(json!({"guests": 3, "stays": [{"start": 1}, {"start": 2, "end": 2}]}));
    assert_eq!(stays.to_string(), "stays[0].end: is required; stays[1]: is empty");
    let last = stays.iter().last().unwrap();
    assert_eq!(last.kind(), FaultKind::Invalid);
    assert_eq!(last.pointer(), "/stays/1");

    // A fault beside a value does not hold its rule back.
    let login = report(json!({"guests": 0, "login": {}}));
    let paths: Vec<_> = login.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, ["guests", "login.user", "login.password"]);
    let last = login.iter().last().unwrap();
    assert_eq!(last.kind(), FaultKind::Absent);
    assert_eq!(last.pointer(), "/login/password");

    let alone = Stay { start: Some(2), end: Some(1) }.check_fields().unwrap_err();
    let fault = alone.iter().next().unwrap();
    assert_eq!(fault.path(), "");
    assert_eq!(fault.message(), "is empty");
}

#[derive(NullSafe)]
#[nullsafe(check = |it| match it { Self::Range(low, high) if low > high => "x".parse::<u8>().map(drop), _ => Ok(()) })]
enum Limit {
    Range(u8, u8),
}

#[derive(NullSafe)]
#[nullsafe(check = |_| Err(Report::default()))]
struct Holder(std::rc::Rc<Limit>);

#[derive(NullSafe)]
struct Holders(Holder, Holder);

#[test]
fn an_enum_takes_one_with_any_error_and_a_shared_fault_holds_back_every_holder() {
    let holders = |limit: Limit| {
        let limit = std::rc::Rc::new(limit);
        Holders(Holder(limit.clone()), Holder(limit)).check_fields().unwrap_err().to_string()
    };
    assert_eq!(holders(Limit::Range(2, 1)), "[0]: invalid digit found in string");
    assert_eq!(holders(Limit::Range(1, 2)), "[0]: is invalid; [1]: is invalid");
}
