//! A guard's panic is at the caller's line, and the body's own panics at theirs.
//!
//! This is a binary of its own, because the panic hook belongs to the whole process.

use std::panic::{catch_unwind, set_hook, take_hook};
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

static LINE: AtomicU32 = AtomicU32::new(0);

const BODY: u32 = line!() + 3;
#[nullsafe::guard(panic)]
fn halve(number: Option<u8>) -> u8 {
    assert!(number > 1);
    number / 2
}

#[test]
fn each_panic_names_the_line_at_fault() {
    set_hook(Box::new(|info| LINE.store(info.location().map_or(0, |at| at.line()), SeqCst)));
    let line_of = |call: fn() -> u8| catch_unwind(call).map_err(|_| LINE.load(SeqCst));
    let (absent, caller) = (line_of(|| halve(None)), line!());
    let small = line_of(|| halve(Some(1)));
    drop(take_hook());
    assert_eq!((absent, small), (Err(caller), Err(BODY)));
}
