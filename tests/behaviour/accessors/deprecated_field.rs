//! A deprecated field is silent at the derive; each of its methods warns, and no other does.

#![deny(deprecated)]

use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
struct Cache {
    #[deprecated(note = "use `millis`")]
    #[nullsafe(default = 60)]
    seconds: Option<u32>,
    #[nullsafe(default = 500)]
    millis: Option<u32>,
}

#[test]
fn only_the_methods_of_a_deprecated_field_warn() {
    let mut cache = Cache::default();
    assert_eq!(cache.millis(), 500);
    assert_eq!(cache.set_millis(20).millis(), 20);

    #[expect(deprecated)]
    let read = cache.seconds();
    #[expect(deprecated)]
    let present = cache.has_seconds();
    assert_eq!((read, present), (60, false));

    #[expect(deprecated)]
    cache.set_seconds(5);
    #[expect(deprecated)]
    let lent = cache.seconds_mut();
    *lent += 1;

    #[expect(deprecated)]
    let seen = cache.seconds_opt();
    #[expect(deprecated)]
    let taken = cache.clear_seconds();
    assert_eq!((seen, taken), (Some(6), Some(6)));
}
