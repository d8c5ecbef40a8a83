//! `only`, `opt_in`, `skip`, `required` and the switches decide which methods exist; the field wins.

use nullsafe::{Fault, FaultKind, NullSafe};

#[derive(Default, NullSafe)]
#[nullsafe(only(getter, setter))]
struct Lamp {
    watts: Option<u8>,
    #[nullsafe(with, setter = false)]
    hue: Option<u8>,
    #[nullsafe(only(has, clear))]
    timer: Option<u8>,
}

#[derive(Default, NullSafe)]
#[nullsafe(opt_in)]
struct Fan {
    #[nullsafe]
    speed: Option<u8>,
    #[nullsafe(with)]
    angle: Option<u8>,
    blades: Option<u8>,
}

#[derive(Default, NullSafe)]
struct Plug {
    #[nullsafe(required)]
    volts: Option<u16>,
    #[nullsafe(skip)]
    fuse: Option<u8>,
}

// Defines methods that would clash with generated ones of the same names.
macro_rules! assert_free {
    ($owner:ident: $($name:ident),*) => {
        #[allow(dead_code, reason = "older compilers do not count the use below")]
        impl $owner { $(fn $name() {})* }
        const _: &[fn()] = &[$($owner::$name),*];
    };
}

assert_free!(Lamp: watts_mut, watts_opt, has_watts, clear_watts, with_watts);
assert_free!(Lamp: set_hue, has_hue, timer, set_timer);
assert_free!(Fan: with_speed, try_speed, replace_speed, blades, set_blades);
assert_free!(Plug: volts, volts_mut, fuse, set_fuse, has_fuse);

#[test]
fn switches_decide_which_methods_exist_and_the_field_wins() {
    let mut lamp: Lamp = Lamp::default().with_hue(30).with_hue(None);
    assert_eq!(lamp.set_watts(9).watts(), 9);
    assert_eq!(lamp.hue(), 30);
    lamp.timer = Some(5);
    assert!(lamp.has_timer());
    assert_eq!(lamp.clear_timer(), Some(5));

    let mut fan = Fan::default().with_angle(45);
    *fan.speed_mut() += 2;
    assert_eq!((fan.speed(), fan.angle_opt()), (2, Some(45)));
    assert_eq!(fan.blades, None);

    let mut plug = Plug::default();
    let fault: Fault = plug.try_volts().unwrap_err();
    assert_eq!(fault.path(), "volts");
    assert!(matches!(fault.kind(), FaultKind::Absent));
    let volts: Result<u16, Fault> = plug.set_volts(230).try_volts();
    assert_eq!((volts, plug.fuse), (Ok(230), None));
}
