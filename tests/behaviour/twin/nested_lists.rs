//! A list may hold lists, maps or options of sections, and `with` merges the twin's form.

use nullsafe::{Merge, NullSafe, Partial};
use serde::Deserialize;
use serde_json::{json, Value};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Page {
    #[nullsafe(nested, default)]
    grid: Vec<Vec<Cell>>,
    #[nullsafe(nested, default)]
    slots: Vec<Option<Cell>>,
    #[nullsafe(nested, default)]
    sheets: Vec<BTreeMap<String, Cell>>,
    #[nullsafe(nested, default, merge = with(same_text_once))]
    footer: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Cell {
    text: String,
    #[nullsafe(default = 1)]
    span: u8,
}

fn same_text_once(lower: &mut Vec<Partial<Cell>>, upper: Vec<Partial<Cell>>) {
    for cell in upper {
        match lower.iter_mut().find(|held| held.text == cell.text) {
            Some(held) => held.merge(cell),
            None => lower.push(cell),
        }
    }
}

fn read(body: Value) -> PartialPage {
    serde_json::from_value(body).unwrap()
}

#[test]
fn lists_hold_lists_options_and_maps_of_sections() {
    let (a, cell) = (json!({"text": "a"}), |text: &str, span| Cell { text: text.into(), span });
    let body = json!({"grid": [[], [a]], "slots": [null, a], "sheets": [{"x": a}]});
    let page = read(body).build().unwrap();
    assert_eq!(page.grid, [vec![], vec![cell("a", 1)]]);
    assert_eq!(page.slots, [None, Some(cell("a", 1))]);
    assert_eq!(page.sheets[0]["x"], cell("a", 1));

    let body = json!({"grid": [[a], [a, {}]], "slots": [null, {}], "sheets": [{"x": {}}]});
    let report = read(body).build().unwrap_err();
    let paths: Vec<_> = report.iter().map(|fault| fault.path()).collect();
    assert_eq!(paths, ["grid[1][1].text", "slots[1].text", r#"sheets[0]["x"].text"#]);

    let mut other = read(json!({"slots": [a]})).build().unwrap();
    PartialPage::diff(&other, &page).apply_to(&mut other).unwrap();
    assert_eq!(other, page);
    assert_eq!(PartialPage::from(other).build().unwrap(), page);

    let mut layers = read(json!({"footer": [a, {"text": "b", "span": 2}]}));
    layers.merge(read(json!({"footer": [{"text": "c"}, {"text": "a", "span": 3}]})));
    assert_eq!(layers.build().unwrap().footer, [cell("a", 3), cell("b", 2), cell("c", 1)]);
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Joined {
    #[nullsafe(nested, merge = with(|lower, upper| lower.span = lower.span.max(upper.span)))]
    widest: Option<Cell>,
    #[nullsafe(merge = with(|lower, upper| lower.retain(|key, _| upper.contains_key(key))))]
    common: BTreeMap<u8, u8>,
}

#[test]
fn a_function_runs_only_when_both_layers_give_something() {
    let read = |body: Value| serde_json::from_value::<PartialJoined>(body).unwrap();
    let mut layers = read(json!({}));
    layers.merge(read(json!({"widest": {"text": "a", "span": 3}, "common": {"1": 1, "2": 2}})));
    layers.merge(read(json!({})));
    layers.merge(read(json!({"widest": {"span": 2}, "common": {"2": 0, "3": 3}})));
    let Joined { widest, common } = layers.build().unwrap();
    assert_eq!((widest.unwrap().span, common), (3, [(2, 2)].into()));
}
