//! Each policy of `#[guard]`: callers pass an `Option`, and the body sees its value.

mod terminal;

use nullsafe::{guard, Fault};

#[guard]
fn greet(
    #[guard(required, message = "who?")] name: Option<&str>,
    #[guard(default = "Hello")] word: Option<&str>,
) -> Result<String, Fault> {
    Ok(format!("{word}, {name}"))
}

#[derive(Debug)]
struct NoCard;

#[guard]
fn pay(
    #[guard(or_return = Ok(0))] price: Option<u32>,
    #[guard(required, error = NoCard)] balance: Option<u32>,
) -> Result<u32, NoCard> {
    Ok(price.min(balance))
}

#[guard]
fn remind(
    #[guard(or_return)] text: Option<&str>,
    #[guard(at_least_one)] email: Option<&str>,
    #[guard(at_least_one)] phone: Option<&str>,
) -> Option<String> {
    Some(format!("{text} to {}", email.or(phone)?))
}

// One rule for every `Option` parameter that is not marked.
#[guard(panic)]
fn label(street: Option<&str>, #[guard(optional)] floor: Option<u8>) -> String {
    floor.map_or_else(|| street.to_owned(), |floor| format!("{street}, floor {floor}"))
}

fn main() {
    terminal::print(format!("default: {:?}", greet(Some("Ada"), None)));
    terminal::print(format!("required: {:?}", greet(None, None)));
    terminal::print(format!("or_return = ...: {:?}", pay(None, None)));
    terminal::print(format!("error = ...: {:?}", pay(Some(30), None)));
    terminal::print(format!("or_return: {:?}", remind(None, Some("ada@example.org"), None)));
    terminal::print(format!("at_least_one: {:?}", remind(Some("Pay"), None, None)));
    terminal::print(format!("optional: {:?}", label(Some("Elm Street"), None)));

    std::panic::set_hook(Box::new(|panic| terminal::print(format!("panic: {panic}"))));
    assert!(std::panic::catch_unwind(|| label(None, Some(2))).is_err());
}
