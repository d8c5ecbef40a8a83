//! Checks and filling go into a tuple whether it is written out or named by an alias.

#![allow(dead_code)]

use nullsafe::NullSafe;
#[derive(Default, NullSafe)]
struct Target {
    #[nullsafe(required)]
    url: Option<String>,
    #[nullsafe(default = 3)]
    retries: Option<u8>,
}
type Route = (String, Target);
#[derive(NullSafe)]
struct Written {
    routes: Vec<(String, Target)>,
}
#[derive(NullSafe)]
struct Aliased {
    routes: Vec<Route>,
}
#[test]
fn an_aliased_tuple_is_checked_and_filled() {
    let w = Written { routes: vec![("/".into(), Target::default())] };
    assert_eq!(w.check_fields().unwrap_err().to_string(), "routes[0][1].url: is required");
    let mut a = Aliased { routes: vec![("/".into(), Target::default())] };
    a.fill_defaults();
    let got = (a.check_fields().map_err(|r| r.to_string()), a.routes[0].1.retries);
    assert_eq!(got, (Err("routes[0][1].url: is required".into()), Some(3)));
}

type Routes = Vec<(String, u16, Option<Target>)>;
type Both<A, B> = (A, B);
type Row = (String, String, Vec<u8>, Option<u8>, f32, f32, f32, [u8; 2], &'static str);

#[derive(NullSafe)]
struct Stacked {
    routes: Option<Routes>,
    outcome: Result<(u8, Target), (String, u8)>,
    both: Both<Target, (Route, Target)>,
    // However long it is, plain data gives no warning.
    row: Option<Row>,
}

#[test]
fn tuples_are_entered_in_results_lists_and_one_another() {
    let target = Target::default;
    let mut stacked = Stacked {
        routes: Some(vec![(String::new(), 0, Some(target()))]),
        outcome: Ok((0, target())),
        both: (target(), ((String::new(), target()), target())),
        row: None,
    };
    let report = stacked.check_fields().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(
        paths,
        [
            "routes[0][2].url",
            "outcome.Ok[1].url",
            "both[0].url",
            "both[1][0][1].url",
            "both[1][1].url"
        ]
    );
    stacked.fill_defaults();
    assert_eq!([stacked.outcome.unwrap().1.retries, stacked.both.1 .1.retries], [Some(3); 2]);
}
