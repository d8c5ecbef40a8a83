//! A clean check with `len`, `range` and `each`. garde has the same rules.

use crate::Meter;
use garde::Validate;
use nullsafe::NullSafe;
use std::hint::black_box;

#[derive(NullSafe, Validate)]
struct Order {
    #[nullsafe(required, len = 1..=64)]
    #[garde(required, length(chars, min = 1, max = 64))]
    customer: Option<String>,
    #[nullsafe(len = ..=500)]
    #[garde(length(chars, max = 500))]
    note: Option<String>,
    #[nullsafe(range = 0.0..=1.0)]
    #[garde(range(min = 0.0, max = 1.0))]
    discount: Option<f64>,
    #[nullsafe(len = 1..=100)]
    #[garde(length(min = 1, max = 100), dive)]
    lines: Vec<Line>,
}

#[derive(Clone, NullSafe, Validate)]
struct Line {
    #[nullsafe(len = 8)]
    #[garde(length(chars, equal = 8))]
    article: String,
    #[nullsafe(range = 1..=999)]
    #[garde(range(min = 1, max = 999))]
    count: u32,
}

#[derive(NullSafe, Validate)]
struct Profile {
    #[nullsafe(len = ..=5, each(len = 2..=5))]
    #[garde(length(max = 5), inner(length(chars, min = 2, max = 5)))]
    locales: Vec<String>,
    #[nullsafe(each(range = 1024..))]
    #[garde(inner(range(min = 1024)))]
    ports: Vec<u16>,
}

pub fn run(meter: Meter) {
    let order = Order {
        customer: Some("Ada Lovelace".into()),
        note: Some("Please leave it with the neighbours.".into()),
        discount: Some(0.1),
        lines: vec![Line { article: "AB-12345".into(), count: 2 }; 4],
    };
    meter("rules check ours", &mut || assert!(black_box(&order).check_fields().is_ok()));
    meter("rules check garde", &mut || assert!(black_box(&order).validate().is_ok()));

    let profile = Profile {
        locales: ["en", "en-GB", "de", "pt-BR"].map(String::from).into(),
        ports: (8080..8088).collect(),
    };
    meter("each check ours", &mut || assert!(black_box(&profile).check_fields().is_ok()));
    meter("each check garde", &mut || assert!(black_box(&profile).validate().is_ok()));
}
