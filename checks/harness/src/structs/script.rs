//! Calls on a random struct, each followed by what the model expects.

use super::kinds::Value;
use super::model::{Absence, Field, Holder, Struct, METHODS};
use crate::attributes::pick;
use fastrand::Rng;

/// What a field holds. The text is the value's `Debug`.
#[derive(Clone, PartialEq)]
enum State {
    Absent,
    Null,
    Held(String),
}

impl State {
    fn value(&self) -> Option<&str> {
        match self {
            State::Held(text) => Some(text),
            _ => None,
        }
    }

    fn as_option(&self) -> String {
        self.value().map_or_else(|| "None".to_owned(), |text| format!("Some({text})"))
    }

    /// The text of the whole field, with a cell read as an `Option`.
    fn as_field(&self, holder: Holder) -> String {
        match (holder, self) {
            (Holder::Plain, State::Held(text)) => text.clone(),
            (Holder::Double, State::Null | State::Held(_)) => format!("Some({})", self.as_option()),
            _ => self.as_option(),
        }
    }
}

/// A random state for the field, and an expression for it as an `Option` or a double one.
fn draw(field: &Field, (expr, text): Value, rng: &mut Rng) -> (State, String) {
    match (field.holder, rng.u8(..4)) {
        (Holder::Double, 0) => (State::Null, "Some(None)".to_owned()),
        (_, 0 | 1) => (State::Absent, "None".to_owned()),
        (Holder::Double, _) => (State::Held(text.to_owned()), format!("Some(Some({expr}))")),
        _ => (State::Held(text.to_owned()), format!("Some({expr})")),
    }
}

struct Script<'a> {
    model: &'a Struct,
    code: String,
}

pub fn write(model: &Struct, rng: &mut Rng) -> String {
    let mut script = Script { model, code: String::new() };
    let mut states = script.construct("s", 0, rng);
    let upper = script.construct("upper", 1, rng);
    script.code.push_str("Merge::merge(&mut s, upper);\n");
    for ((field, state), upper) in model.fields.iter().zip(&mut states).zip(upper) {
        *state = merged(field, state, upper);
        script.holds(field, state);
        for _ in 0..5 {
            script.call(field, state, rng);
        }
    }

    let faults: Vec<String> =
        model.fields.iter().zip(&states).filter_map(|(field, state)| fault(field, state)).collect();
    script.expect("paths(&s)", &format!("{faults:?}"));
    script.code.push_str("NullSafe::fill_defaults(&mut s);\n");
    for (field, state) in model.fields.iter().zip(&states) {
        script.holds(field, &filled(field, state));
    }
    script.code
}

fn merged(field: &Field, lower: &State, upper: State) -> State {
    match (lower, upper, field.merge, field.kind.merged) {
        (State::Absent, upper, ..) => upper,
        (_, State::Absent, ..) | (_, _, Some("keep"), _) => lower.clone(),
        (State::Held(_), State::Held(_), None, Some(both)) => State::Held(both.to_owned()),
        (_, upper, ..) => upper,
    }
}

fn marked_default(field: &Field) -> Option<&'static str> {
    field.default().filter(|_| matches!(field.absence, Absence::BareDefault | Absence::Given(_)))
}

fn fault(field: &Field, state: &State) -> Option<String> {
    let name = field.label.unwrap_or(field.name());
    match state.value().or(marked_default(field)) {
        _ if field.is_skipped => None,
        None => (field.absence == Absence::Required).then(|| name.to_owned()),
        Some(text) => field
            .kind
            .part
            .filter(|_| text.contains("id: None"))
            .map(|path| format!("{name}{path}.id")),
    }
}

fn filled(field: &Field, state: &State) -> State {
    match state.value().or(marked_default(field)) {
        Some(text) if !field.is_skipped && *state != State::Null => {
            State::Held(text.replace("size: None", "size: Some(7)"))
        }
        _ => state.clone(),
    }
}

impl Script<'_> {
    fn expect(&mut self, expr: &str, text: &str) {
        self.code += &format!("is(&{expr}, {text:?});\n");
    }

    fn holds(&mut self, field: &Field, state: &State) {
        let read = if field.holder == Holder::Cell { ".get()" } else { "" };
        self.expect(&format!("s.{}{read}", field.ident), &state.as_field(field.holder));
    }

    /// Declares `variable`, with the `nth` value of each kind or none.
    fn construct(&mut self, variable: &str, nth: usize, rng: &mut Rng) -> Vec<State> {
        let draw = |field: &Field| {
            let value = field.kind.values[nth];
            let (state, expr) = match (field.holder, draw(field, value, rng)) {
                (Holder::Plain, _) => (State::Held(value.1.to_owned()), value.0.to_owned()),
                (Holder::Cell, (State::Absent, _)) => {
                    (State::Absent, "Default::default()".to_owned())
                }
                (Holder::Cell, (state, _)) => (state, format!("From::from({})", value.0)),
                (_, drawn) => drawn,
            };
            (state, format!("{}: {expr}, ", field.ident))
        };
        let (states, fields): (Vec<State>, String) = self.model.fields.iter().map(draw).unzip();
        self.code += &format!("let mut {variable} = Concrete {{ {fields}}};\n");
        states
    }

    /// An argument for a setter, in any form that it takes, and the state that it stands for.
    fn setter_argument(&self, field: &Field, value: Value, rng: &mut Rng) -> (State, String) {
        let converts = self.model.converts(field);
        let lent = if converts { field.kind.lent.first() } else { rng.choice(field.kind.lent) };
        let lent = lent.filter(|_| field.holder != Holder::Double && rng.u8(..3) > 0);
        if let Some((expr, text)) = lent {
            let is_wrapped = converts && rng.bool();
            let argument = if is_wrapped { format!("Some({expr})") } else { expr.to_string() };
            return (State::Held(text.to_string()), argument);
        }
        match draw(field, value, rng) {
            (State::Absent, _) if converts => {
                (State::Absent, format!("None::<{}>", field.kind.concrete()))
            }
            (state @ State::Held(_), _) if field.holder != Holder::Double && rng.bool() => {
                (state, value.0.to_owned())
            }
            drawn => drawn,
        }
    }

    /// Calls a random method of the field, if it has it and its type can serve it.
    fn call(&mut self, field: &Field, state: &mut State, rng: &mut Rng) {
        let method = rng.usize(..METHODS.len());
        let Some(name) = self.model.method(field, method) else { return };
        let (call, view) = (format!("s.r#{name}"), self.model.view_type(field));
        let value = pick(rng, &field.kind.values);
        let (drawn, argument) = draw(field, value, rng);
        let is_plain = field.holder == Holder::Plain;
        let stores = is_plain || field.holder == Holder::Cell;
        let or_default = state
            .value()
            .or(field.default())
            .filter(|_| is_plain || field.default().is_some())
            .map(str::to_owned);

        // A view is typed inside an `Option`, where it cannot be coerced.
        let typed = |expr: String| {
            format!("{{ let read = {expr}; let read: Option<{view}> = read; read }}")
        };
        match (METHODS[method].0, or_default) {
            ("getter", Some(text)) if stores || field.kind.is_shareable => {
                self.expect(&typed(format!("Some({call}())")), &format!("Some({text})"));
                if stores {
                    *state = State::Held(text);
                }
            }
            ("get_mut", Some(text)) => {
                self.expect(&format!("{call}()"), &text);
                *state = State::Held(text);
            }
            (switch @ ("setter" | "with"), _) => {
                let (drawn, argument) = self.setter_argument(field, value, rng);
                let assign = if switch == "with" { "s = " } else { "" };
                self.code += &format!("{assign}{call}({argument});\n");
                if drawn != State::Absent {
                    *state = drawn;
                }
            }
            ("opt", _) => self.expect(&typed(format!("{call}()")), &state.as_option()),
            ("has", _) => self.expect(&format!("{call}()"), &state.value().is_some().to_string()),
            ("clear", _) => self
                .expect(&format!("{call}()"), &std::mem::replace(state, State::Absent).as_option()),
            ("try_get", _) => {
                let absent =
                    || format!("Err({}: is required)", field.label.unwrap_or(field.name()));
                // By path, since the prelude's `try_into` comes before that of a field `into`.
                self.expect(
                    &format!("Concrete::{name}(&s)"),
                    &state.value().map_or_else(absent, |text| format!("Ok({text})")),
                );
            }
            ("replace", _) => self.expect(
                &format!("{call}({argument})"),
                &std::mem::replace(state, drawn).as_field(field.holder),
            ),
            _ => return,
        }
        self.holds(field, state);
    }
}
