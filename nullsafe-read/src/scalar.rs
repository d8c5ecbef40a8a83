//! What text can mean, other than itself.

use crate::tree::{Table, Value};

pub const TOO_LARGE: &str = "is too large a number";

pub fn boolean(text: &str) -> Option<Value> {
    let is_in = |words: [&str; 4]| words.iter().any(|word| text.trim().eq_ignore_ascii_case(word));
    if is_in(["true", "1", "yes", "on"]) {
        Some(Value::Bool(true))
    } else if is_in(["false", "0", "no", "off"]) {
        Some(Value::Bool(false))
    } else {
        None
    }
}

/// A number as Rust or TOML would write it, such as `007`, `0x1F`, `1_000` or `.5`.
pub fn number(text: &str) -> Option<Value> {
    let text = text.trim();
    if text.contains('_') && !text.starts_with('_') && !text.ends_with('_') {
        return number(&text.replace('_', ""));
    }
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0o", digits)) => (digits, 8),
        Some(("0b", digits)) => (digits, 2),
        _ => (text, 10),
    };
    let unsigned = digits.strip_prefix(['-', '+']).filter(|_| radix == 10).unwrap_or(digits);
    if !unsigned.is_empty() && unsigned.chars().all(|it| it.is_digit(radix)) {
        let integer = i128::from_str_radix(digits, radix).map(Value::Integer);
        let integer = integer.or_else(|_| u128::from_str_radix(digits, radix).map(Value::Unsigned));
        return Some(integer.unwrap_or(Value::Broken(TOO_LARGE)));
    }
    let float: f64 = text.parse().ok()?;
    // Rust reads `1e999` as `inf`.
    if float.is_infinite() && text.contains(|it: char| it.is_ascii_digit()) {
        return Some(Value::Broken(TOO_LARGE));
    }
    Some(Value::Float(float))
}

/// Under its feature `arbitrary_precision`, serde_json passes a number as a table that holds its text.
pub fn number_text(table: &Table) -> Option<&str> {
    match table.entries() {
        [(key, node)] if *key.text == *"$serde_json::private::Number" => node.text(),
        _ => None,
    }
}

/// Whether `text` is a decimal number that an `f64` would round.
pub fn has_too_many_digits(text: &str) -> bool {
    let digits = |text: &str| {
        let before_exponent = text.split(['e', 'E']).next().unwrap_or_default();
        before_exponent.replace(['-', '.'], "").trim_matches('0').to_owned()
    };
    matches!(number(text), Some(Value::Float(float)) if digits(text) != digits(&format!("{float:e}")))
}

/// Whether `number` would become `inf` as an `f32`.
pub fn overflows_f32(number: f64) -> bool {
    number.is_finite() && (number as f32).is_infinite()
}

/// Whether `text` was meant as an array in brackets, so that it must not be split at its commas.
/// `[ann,bob]` was, and `[::1]:80,[::2]:80` was not.
pub fn looks_like_an_array(text: &str) -> bool {
    let Some(inside) = text.trim().strip_prefix('[') else { return false };
    let mut depth = 1;
    let closing = inside.find(|character| {
        depth += i32::from(character == '[') - i32::from(character == ']');
        depth == 0
    });
    inside.trim_start().starts_with(['"', '\'']) || closing.is_none_or(|at| at + 1 == inside.len())
}
