//! A keyword, a trailing underscore and a field named like another's setter all get their methods.

use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
struct Route {
    #[nullsafe(default = "tcp", with)]
    r#type: Option<String>,
    r#loop: Option<u8>,
    self_: Option<String>,
    mode: Option<u8>,
    set_mode: Option<bool>,
}

#[test]
fn keywords_and_clashing_names_get_their_methods() {
    let mut route = Route::default();
    assert_eq!(route.r#type(), "tcp");
    assert_eq!(route.type_opt(), None);
    route = route.with_type("udp");
    assert_eq!(route.clear_type().as_deref(), Some("udp"));

    route.set_loop(2);
    *route.loop_mut() += 1;
    assert!(route.has_loop());
    assert_eq!(route.r#loop(), 3);

    route.set_self_("/routes").self__mut().push_str("/7");
    assert_eq!(route.self_(), "/routes/7");

    // `set_mode` reads the field of that name, so `mode` has every helper but its setter.
    assert!(!route.set_mode());
    route.set_set_mode(true);
    *route.mode_mut() = 4;
    assert!(route.set_mode());
    assert_eq!(route.mode(), 4);
}
