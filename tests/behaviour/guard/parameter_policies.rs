//! A `None` fails, returns at once, returns only if its whole group is `None`, or is let through.

use nullsafe::Fault;

#[nullsafe::guard]
fn book(
    #[guard(required)] room: Option<u16>,
    #[guard(required, message = "who is staying?")] guest: Option<&str>,
    #[guard(default = 1)] nights: Option<u8>,
    #[guard(default)] pets: Option<u8>,
    #[guard(optional)] floor: Option<u8>,
) -> Result<String, Fault> {
    Ok(format!("{room} {guest} {nights} {pets} {floor:?}"))
}

#[derive(Debug, PartialEq)]
struct NoCard;

#[nullsafe::guard]
fn pay(
    #[guard(or_return = Ok(0))] price: Option<u32>,
    #[guard(required, error = NoCard)] card: Option<u32>,
) -> Result<u32, NoCard> {
    Ok(card - price)
}

#[nullsafe::guard]
fn remind(
    sent: &mut u8,
    #[guard(at_least_one)] email: Option<&str>,
    #[guard(or_return)] text: Option<&str>,
    #[guard(at_least_one)] phone: Option<u32>,
    subject: Option<&str>,
) -> Option<String> {
    *sent += 1;
    Some(format!("{email:?} {text} {phone:?} {subject:?}"))
}

#[nullsafe::guard]
fn area(
    #[guard(at_least_one)] width: Option<i32>,
    #[guard(at_least_one)] depth: Option<i32>,
    #[guard(or_return = -1)] scale: Option<i32>,
) -> i32 {
    width.unwrap_or(1) * depth.unwrap_or(1) * scale
}

#[test]
fn none_fails_returns_or_passes_as_the_policy_says() {
    let booked = book(Some(7), Some("Ann"), None, None, None);
    assert_eq!(booked.unwrap(), "7 Ann 1 0 None");
    let booked = book(Some(7), Some("Ann"), Some(0), Some(2), Some(3));
    assert_eq!(booked.unwrap(), "7 Ann 0 2 Some(3)");
    let fault = book(None, None, None, None, None).unwrap_err();
    assert_eq!(fault.to_string(), "room: is required");
    let fault = book(Some(7), None, None, None, None).unwrap_err();
    assert_eq!(fault.to_string(), "guest: who is staying?");

    assert_eq!(pay(Some(30), Some(100)), Ok(70));
    assert_eq!(pay(Some(30), None), Err(NoCard));
    assert_eq!(pay(None, None), Ok(0));

    let mut sent = 0;
    assert_eq!(remind(&mut sent, None, Some("hi"), None, Some("s")), None);
    assert_eq!(remind(&mut sent, Some("a@b"), None, Some(5), None), None);
    assert_eq!(sent, 0);
    let by_phone = remind(&mut sent, None, Some("hi"), Some(5), None);
    assert_eq!(by_phone.unwrap(), "None hi Some(5) None");
    let by_email = remind(&mut sent, Some("a@b"), Some("hi"), None, None);
    assert_eq!(by_email.unwrap(), r#"Some("a@b") hi None None"#);
    assert_eq!(sent, 2);

    assert_eq!(area(Some(3), None, Some(2)), 6);
    assert_eq!(area(None, None, Some(2)), 0);
    assert_eq!(area(None, None, None), -1);
}
