//! In a patch, the other keys of a struct that has no twin come from the value in force.

use nullsafe::{Input, NullSafe, Report};
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Clone, Debug, PartialEq, NullSafe, Serialize)]
#[nullsafe(partial(derive(Deserialize)))]
struct Product {
    price: Money,
    #[nullsafe(merge = replace)]
    cost: Money,
    offer: Option<Offer>,
    #[nullsafe(default)]
    history: Vec<Money>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct Money {
    cents: u32,
    #[serde(default = "euro")]
    currency: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
struct Offer {
    price: Money,
    note: Option<String>,
}

fn euro() -> String {
    "EUR".into()
}

fn money(cents: u32, currency: &str) -> Money {
    Money { cents, currency: currency.into() }
}

fn patched(old: &Product, body: Value) -> Result<Product, Report> {
    let mut new = old.clone();
    serde_json::from_value::<Input<Product>>(body).unwrap().apply_to(&mut new).map(|()| new)
}

fn faults(report: &Report) -> Vec<(&str, &str)> {
    report.iter().map(|fault| (fault.path(), fault.code())).collect()
}

#[test]
fn a_patch_keeps_the_rest_of_a_value() {
    let offer = Offer { price: money(400, "GBP"), note: Some("spring".into()) };
    let (price, cost) = (money(500, "GBP"), money(200, "GBP"));
    let old = Product { price, cost, offer: Some(offer), history: vec![money(600, "GBP")] };

    assert_eq!(patched(&old, json!({"price": {"cents": 550}})).unwrap().price, money(550, "GBP"));
    assert_eq!(
        patched(&old, json!({"price": {"currency": "CHF"}})).unwrap().price,
        money(500, "CHF")
    );
    assert_eq!(patched(&old, json!({"price": {}})).unwrap(), old);

    // At any depth, and a null empties what it names.
    let new = patched(&old, json!({"offer": {"price": {"cents": 1}, "note": null}})).unwrap();
    assert_eq!(new.offer, Some(Offer { price: money(1, "GBP"), note: None }));

    // Not under `merge = replace`, in a list, or where there is no value.
    assert_eq!(patched(&old, json!({"cost": {"cents": 1}})).unwrap().cost, money(1, "EUR"));
    let new = patched(&old, json!({"history": [{"cents": 1}], "offer": null})).unwrap();
    assert_eq!((&new.history[..], &new.offer), (&[money(1, "EUR")][..], &None));
    let report = patched(&new, json!({"offer": {"note": "summer"}})).unwrap_err();
    assert_eq!(faults(&report), [("offer.price", "absent")]);

    // Faults inside such a value have their own paths.
    let report = patched(&old, json!({"price": {"cents": "5", "curency": "CHF"}})).unwrap_err();
    assert_eq!(faults(&report), [("price.cents", "type"), ("price.curency", "unknown")]);
}
