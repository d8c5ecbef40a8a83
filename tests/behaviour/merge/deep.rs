//! `deep` merges field by field through `Arc` and `Rc`, and other holders never see the change.

use nullsafe::Merge;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Debug, Merge, PartialEq)]
struct Theme {
    font: Option<&'static str>,
    size: Option<u8>,
}

#[derive(Merge)]
struct Editor {
    #[nullsafe(merge = deep)]
    theme: Option<Arc<Theme>>,
    #[nullsafe(merge = deep)]
    print: Rc<Theme>,
    #[nullsafe(merge = deep)]
    menu: Option<Theme>,
}

const FONT: Theme = Theme { font: Some("mono"), size: Some(10) };
const SIZE: Theme = Theme { font: None, size: Some(14) };
const BOTH: Theme = Theme { font: Some("mono"), size: Some(14) };

#[test]
fn deep_merges_through_arc_and_rc_and_leaves_other_holders() {
    let (stock, chosen) = (Arc::new(FONT), Arc::new(SIZE));
    let paper = Rc::new(FONT);

    let mut editor = Editor { theme: Some(stock.clone()), print: paper.clone(), menu: Some(FONT) };
    editor.merge(Editor { theme: Some(chosen.clone()), print: Rc::new(SIZE), menu: Some(SIZE) });
    assert_eq!(editor.theme.as_deref(), Some(&BOTH));
    assert_eq!((&*editor.print, &editor.menu), (&BOTH, &Some(BOTH)));
    assert_eq!((&*stock, &*chosen, &*paper), (&FONT, &SIZE, &FONT));

    editor.merge(Editor {
        theme: None,
        print: Rc::new(Theme { font: None, size: None }),
        menu: None,
    });
    assert_eq!(editor.theme.as_deref(), Some(&BOTH));
    assert_eq!((&*editor.print, &editor.menu), (&BOTH, &Some(BOTH)));
}

type SharedTheme = Arc<Theme>;

#[derive(Merge)]
struct Stacked<T> {
    #[nullsafe(merge = deep)]
    named: std::collections::HashMap<u8, SharedTheme>,
    #[nullsafe(merge = deep)]
    generic: Option<Option<Box<Rc<T>>>>,
    #[nullsafe(merge = by_key(deep))]
    ordered: indexmap::IndexMap<u8, Arc<Theme>>,
}

#[test]
fn deep_goes_through_maps_aliases_and_type_parameters() {
    let stacked = |theme: Theme| Stacked {
        named: [(0, Arc::new(theme.clone()))].into(),
        ordered: [(0, Arc::new(theme.clone()))].into(),
        generic: Some(Some(Box::new(Rc::new(theme)))),
    };
    let mut lower = stacked(FONT);
    let address = Arc::as_ptr(&lower.named[&0]);
    lower.merge(stacked(SIZE));
    assert_eq!(
        [&*lower.named[&0], &lower.ordered[&0], &lower.generic.flatten().unwrap()],
        [&BOTH; 3]
    );
    assert_eq!(Arc::as_ptr(&lower.named[&0]), address, "what is not shared is not cloned");
}
