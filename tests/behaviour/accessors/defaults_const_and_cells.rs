//! A `const` default and a marked `OnceLock` or `OnceCell` lend what cannot be shared across the process.

use nullsafe::NullSafe;
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::{Mutex, OnceLock};

// Neither `Send` nor `Sync` nor `Default`.
#[derive(Debug, PartialEq)]
struct Theme {
    width: u8,
    icon: Option<Rc<str>>,
}

#[derive(Default, NullSafe)]
struct Window {
    #[nullsafe(default = const { Theme { width: 80, icon: None } })]
    theme: Option<Theme>,
    #[nullsafe]
    events: OnceLock<Mutex<Vec<u8>>>,
    #[nullsafe]
    clicks: OnceCell<Cell<u32>>,
    #[nullsafe(getter, default = "untitled")]
    title: OnceLock<String>,
}

#[test]
fn constants_and_cells_lend_what_cannot_be_shared() {
    let (mut window, other) = (Window::default(), Window::default());
    let theme: &Theme = window.theme();
    assert_eq!((theme.width, theme.icon.is_none()), (80, true));
    assert!(!window.has_theme());
    window.theme_mut().width += 1;
    assert_eq!((window.theme().width, other.theme().width), (81, 80));

    // A read stores the default, in that one window.
    assert!(!window.has_events() && window.events_opt().is_none());
    let events: &Mutex<Vec<u8>> = window.events();
    events.lock().unwrap().push(7);
    assert!(window.has_events() && !other.has_events());
    assert_eq!(*window.events().lock().unwrap(), [7]);
    assert!(other.events().lock().unwrap().is_empty());

    let clicks: &Cell<u32> = window.clicks();
    clicks.set(2);
    assert_eq!((window.clicks().get(), other.clicks().get()), (2, 0));
    assert_eq!(window.clear_clicks(), Some(Cell::new(2)));
    assert!(window.clicks.get().is_none());

    assert_eq!(window.title_opt(), None);
    assert_eq!(window.title(), "untitled");
    let title: Option<&str> = window.title_opt();
    assert_eq!(title, Some("untitled"));
    window.set_title("notes").set_title(None);
    window.title_mut().push('*');
    assert_eq!(window.clear_title(), Some("notes*".to_string()));
    assert_eq!(window.title_mut().as_str(), "untitled");
}
