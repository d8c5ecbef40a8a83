//! What the text of one variable can mean.
//!
//! Mostly the type says what it wants. Under `flatten` and in a tagged or untagged enum it cannot,
//! since serde reads everything first. So where the text is refused, its other readings are tried.

use super::error::{Kind, ReadError};
use super::file::parse_value;
use crate::node::{Node, Value};
use crate::place::Place;
use std::cell::{Cell, OnceCell};

/// How many combinations of readings are tried where an error does not say which variable is wrong.
const ATTEMPT_LIMIT: usize = 1024;

#[derive(Clone)]
pub struct Variable {
    pub text: String,
    place: Place,
    others: OnceCell<Others>,
    /// Which of the `others` is in force. `None` is the text.
    chosen: Cell<Option<usize>>,
}

#[derive(Clone)]
struct Others {
    readings: Vec<Node>,
    /// Whether the first is the text as TOML.
    is_toml: bool,
}

impl Variable {
    pub fn node(mut text: String, place: Place) -> Node {
        // Even empty text then has an address of its own, by which an error finds it.
        text.reserve(1);
        let variable = Variable { text, place, others: OnceCell::new(), chosen: Cell::new(None) };
        Value::Variable(Box::new(variable)).at(place)
    }

    /// What it is read as, unless that is its text.
    pub fn reading(&self, wants_list: bool) -> Option<&Node> {
        match self.chosen.get() {
            Some(index) => self.others().readings.get(index),
            None if wants_list && self.text.trim_start().starts_with('[') => {
                self.others().readings.first().filter(|_| self.others().is_toml)
            }
            None => None,
        }
    }

    fn others(&self) -> &Others {
        self.others.get_or_init(|| {
            let toml = parse_value(&self.text, self.place);
            let is_toml = toml.is_some();
            let mut readings = Vec::from_iter(toml);
            if !matches!(
                readings.first(),
                Some(Node { value: Value::List(_) | Value::Table(_), .. })
            ) {
                let at = |value: Value| value.at(self.place);
                readings.extend(number(&self.text).into_iter().chain(boolean(&self.text)).map(at));
                for read in [|item: &str| Some(Value::Text(item.into())), number, boolean] {
                    let list =
                        items(&self.text).map(|item| read(item).map(at)).collect::<Option<_>>();
                    readings.extend(list.map(Value::List).map(at));
                }
            }
            Others { readings, is_toml }
        })
    }

    /// Moves on to the next reading. After the last it goes back to the text, and gives `false`.
    fn advance(&self, wants_table: bool) -> bool {
        let others = self.others();
        // serde would fill a struct from a list too, field by field.
        let count = if wants_table { usize::from(others.is_toml) } else { others.readings.len() };
        let next = self.chosen.get().map_or(0, |index| index + 1);
        self.chosen.set(Some(next).filter(|next| *next < count));
        next < count
    }
}

pub fn boolean(text: &str) -> Option<Value> {
    let is_in = |words: [&str; 4]| words.iter().any(|word| text.trim().eq_ignore_ascii_case(word));
    let is_true = is_in(["true", "1", "yes", "on"]);
    (is_true || is_in(["false", "0", "no", "off"])).then_some(Value::Bool(is_true))
}

pub fn number(text: &str) -> Option<Value> {
    let text = text.trim();
    let integer = text.parse().map(Value::Integer).or_else(|_| text.parse().map(Value::Unsigned));
    integer.ok().or_else(|| text.parse().ok().filter(|it: &f64| it.is_finite()).map(Value::Float))
}

pub fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split(',').map(str::trim).filter(move |_| !text.trim().is_empty())
}

/// The variables in a single value, each with its place.
pub fn inside(value: &Node) -> Vec<(Place, &Variable)> {
    let mut variables = Vec::new();
    value.find(&mut |node| {
        if let Value::Variable(variable) = &node.value {
            variables.push((node.place, &**variable));
        }
        false
    });
    variables
}

/// Chooses readings for the variables in a single `value` until `read` takes it. An error comes with
/// the place that is to blame.
pub fn settle(
    value: &Node,
    read: &dyn Fn() -> Result<(), ReadError>,
) -> Result<(), (Place, ReadError)> {
    let Err(mut error) = read() else { return Ok(()) };
    let variables = inside(value);
    let culprit = |error: &ReadError| error.culprit(value).map(|node| node.place);
    let mut suspect = None;
    // While the error points at a variable that is still text, mend that one.
    'mending: while let Some(&(place, variable)) = variables
        .iter()
        .find(|(place, it)| it.chosen.get().is_none() && Some(*place) == culprit(&error))
    {
        let wants_table = error.kind == Kind::NoTable;
        let mut has_moved_on = false;
        while variable.advance(wants_table) {
            let Err(next) = read() else { return Ok(()) };
            let is_elsewhere = culprit(&next).is_some_and(|it| it != place);
            if is_elsewhere || next.kind == Kind::MissingField {
                error = next;
                continue 'mending;
            }
            if !has_moved_on && next.is_further_than(&error) {
                has_moved_on = true;
                error = next;
            }
        }
        suspect = Some(place);
        break;
    }
    if suspect.is_none() && error.kind != Kind::MissingField || error.kind == Kind::Own {
        // Counts through the combinations, as an odometer does.
        let wants_table = error.kind == Kind::NoTable;
        for _ in 0..ATTEMPT_LIMIT {
            if !variables.iter().any(|(_, variable)| variable.advance(wants_table)) {
                break;
            } else if read().is_ok() {
                return Ok(());
            }
        }
    }
    let last = variables.last().map(|(place, _)| *place).filter(|_| error.kind == Kind::Own);
    Err((suspect.or(culprit(&error)).or(last).unwrap_or(value.place), error))
}
