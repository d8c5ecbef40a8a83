//! A chain that writes without `mut` is an error whose label names the missing word.

use nullsafe::nav;

struct Spec {
    images: Vec<u8>,
}

fn push(spec: &mut Option<Spec>, lists: &mut Option<Result<Vec<u8>, u8>>) {
    nav!(spec?.images.push(1)); //~ cannot borrow, mutable
    nav!(lists?.(Ok)?.push(1)); //~ cannot borrow, mutable
}

fn main() {}
