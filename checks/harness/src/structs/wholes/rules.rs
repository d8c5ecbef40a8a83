//! The rules that fields and structs may have, and the faults that the manual expects of them.

use super::types::{Absence, Family, Field, Ty};
use super::value::Value;
use fastrand::Rng;

#[derive(Clone, Copy)]
enum Bounds {
    From(usize),
    Through(usize),
    Below(usize),
    Between(usize, usize),
    FromAndBelow(usize, usize),
    Exactly(usize),
}

#[derive(Clone, Copy)]
enum Rule {
    NotBlank,
    Len(Bounds),
    Range(Bounds),
    NotFive,
}

/// The rules on a field, on each of its items, or on each of its keys.
pub struct Rules {
    /// In the order in which they are tried.
    own: Vec<Rule>,
    message: Option<&'static str>,
    keys: Option<Box<Rules>>,
    each: Option<Box<Rules>>,
}

/// A `check` on a struct, by the type of its error.
#[derive(Clone, Copy)]
pub enum RuleAcrossFields {
    Str,
    String,
    Fault,
    Report,
}

/// A path, the name of a `FaultKind` and a message.
pub type Fault = (String, &'static str, String);

impl Bounds {
    fn random(low: usize, high: usize, can_be_exact: bool, rng: &mut Rng) -> Self {
        match rng.u8(..5 + u8::from(can_be_exact)) {
            0 => Bounds::From(low),
            1 => Bounds::Through(high),
            2 => Bounds::Below(high),
            3 => Bounds::Between(low, high),
            4 => Bounds::FromAndBelow(low, high),
            _ => Bounds::Exactly(low),
        }
    }

    /// How they are written, how a message puts them, and whether they contain `n`.
    fn describe(self, n: usize) -> (String, String, bool) {
        match self {
            Bounds::From(a) => (format!("{a}.."), format!("at least {a}"), n >= a),
            Bounds::Through(b) => (format!("..={b}"), format!("at most {b}"), n <= b),
            Bounds::Below(b) => (format!("..{b}"), format!("less than {b}"), n < b),
            Bounds::Between(a, b) => {
                (format!("{a}..={b}"), format!("between {a} and {b}"), a <= n && n <= b)
            }
            Bounds::FromAndBelow(a, b) => {
                (format!("{a}..{b}"), format!("at least {a} and less than {b}"), a <= n && n < b)
            }
            Bounds::Exactly(a) => (a.to_string(), a.to_string(), n == a),
        }
    }

    fn broken_by(self, n: usize) -> Option<String> {
        let (_, words, contains) = self.describe(n);
        (!contains).then(|| format!("must be {words}"))
    }
}

impl Rule {
    /// Some of those that suit the type, in the order in which they are tried.
    fn random(ty: &Ty, rng: &mut Rng) -> Vec<Rule> {
        let len = Rule::Len(Bounds::random(1, rng.usize(2..=3), true, rng));
        let range = Rule::Range(Bounds::random(rng.usize(1..=2), rng.usize(5..=6), false, rng));
        let (mut rules, odds) = match ty {
            Ty::Number => (vec![range, Rule::NotFive], 2),
            Ty::Text => (vec![Rule::NotBlank, len], 2),
            Ty::Bytes => (vec![len], 2),
            Ty::List(_) | Ty::KeyedList(_) | Ty::Map(..) => (vec![len], 4),
            Ty::Section(..) | Ty::Slot(_) | Ty::Json | Ty::Replaced(_) => return Vec::new(),
        };
        rules.retain(|_| rng.u8(..odds) == 0);
        rules
    }

    fn option(self) -> String {
        match self {
            Rule::NotBlank => "not_blank".to_owned(),
            Rule::Len(bounds) => format!("len = {}", bounds.describe(0).0),
            Rule::Range(bounds) => format!("range = {}", bounds.describe(0).0),
            Rule::NotFive => "check = not_five".to_owned(),
        }
    }

    /// The fault's kind and message.
    fn broken_by(self, value: &Value) -> Option<(&'static str, String)> {
        let size = match value {
            Value::Number(number) => usize::from(*number),
            Value::Text(text) => text.chars().count(),
            Value::Map(entries) => entries.len(),
            list => list.parts().len(),
        };
        match self {
            Rule::NotBlank => matches!(value, Value::Text(text) if text.trim().is_empty())
                .then(|| ("Blank", "must not be blank".to_owned())),
            Rule::Len(bounds) => Some(("Length", format!("length {}", bounds.broken_by(size)?))),
            Rule::Range(bounds) => Some(("OutOfRange", bounds.broken_by(size)?)),
            Rule::NotFive => (size == 5).then(|| ("Invalid", "is five".to_owned())),
        }
    }
}

impl Rules {
    pub fn random(ty: &Ty, rng: &mut Rng) -> Self {
        let own = Rule::random(ty, rng);
        let message = (!own.is_empty() && rng.u8(..6) == 0).then_some("is wrong");
        let mut inside = |ty: &Ty| {
            let rules = Rules::random(ty, rng);
            (!rules.options().is_empty() && rng.bool()).then(|| Box::new(rules))
        };
        let keys = if matches!(ty, Ty::Map(..)) { inside(&Ty::Text) } else { None };
        let each = match ty {
            Ty::Bytes => inside(&Ty::Number),
            Ty::List(item) | Ty::Map(_, item) => inside(item),
            _ => None,
        };
        Rules { own, message, keys, each }
    }

    pub fn options(&self) -> Vec<String> {
        let mut options: Vec<_> = self.own.iter().map(|rule| rule.option()).collect();
        options.extend(self.message.map(|text| format!("message = {text:?}")));
        for (name, rules) in [("each", &self.each), ("keys", &self.keys)] {
            options.extend(rules.as_ref().map(|it| format!("{name}({})", it.options().join(", "))));
        }
        options
    }

    /// The value's own fault, then those of each entry's key and value.
    pub fn faults(&self, value: &Value, path: &str) -> Vec<Fault> {
        let entries: Vec<_> = match value {
            Value::Absent | Value::Null => return Vec::new(),
            Value::List(items) => (items.iter().enumerate())
                .map(|(index, it)| (format!("{path}[{index}]"), None, it))
                .collect(),
            Value::Map(entries) => (entries.iter())
                .map(|(key, it)| (format!("{path}[{key:?}]"), Some(Value::Text(key.clone())), it))
                .collect(),
            _ => Vec::new(),
        };
        let mut faults = Vec::from_iter(self.own_fault(value, path, ""));
        for (path, key, item) in entries {
            if let (Some(rules), Some(key)) = (&self.keys, key) {
                faults.extend(rules.own_fault(&key, &path, "key "));
            }
            faults.extend(self.each.iter().flat_map(|rules| rules.faults(item, &path)));
        }
        faults
    }

    fn own_fault(&self, value: &Value, path: &str, prefix: &str) -> Option<Fault> {
        let (kind, text) = self.own.iter().find_map(|rule| rule.broken_by(value))?;
        Some((path.to_owned(), kind, self.message.map_or(format!("{prefix}{text}"), str::to_owned)))
    }
}

impl RuleAcrossFields {
    pub const ALL: [Self; 4] = [Self::Str, Self::String, Self::Fault, Self::Report];

    pub fn option(self) -> &'static str {
        match self {
            Self::Str => "check = across",
            Self::String => "check = |it| across(it).map_err(String::from)",
            Self::Fault => "check = |it: &Self| across(it).map_err(|text| fault(\"x.y\", text))",
            Self::Report => "check = across_twice",
        }
    }

    fn faults(self, path: &str) -> Vec<Fault> {
        let under = |inner: &str| {
            let path = if path.is_empty() { inner.to_owned() } else { format!("{path}.{inner}") };
            (path, "Blank", "is uneven".to_owned())
        };
        match self {
            Self::Str | Self::String => vec![(path.to_owned(), "Invalid", "is uneven".to_owned())],
            Self::Fault => vec![under("x.y")],
            Self::Report => vec![under("y"), under("x")],
        }
    }
}

impl Family {
    /// The faults of a whole, which may be one that `build` could not finish.
    pub fn faults(&self, ty: &Ty, value: &Value, path: &str) -> Vec<Fault> {
        match ty {
            Ty::Number | Ty::Text | Ty::Bytes | Ty::Json => Vec::new(),
            Ty::Slot(ty) => value.held().map_or(Vec::new(), |it| self.faults(ty, it, path)),
            Ty::Replaced(ty) => self.faults(ty, value, path),
            Ty::List(item) | Ty::KeyedList(item) => (value.parts().iter().enumerate())
                .flat_map(|(index, it)| self.faults(item, it, &format!("{path}[{index}]")))
                .collect(),
            Ty::Map(_, values) => (value.entries().iter())
                .flat_map(|(key, it)| self.faults(values, it, &format!("{path}[{key:?}]")))
                .collect(),
            Ty::Section(index, _) => {
                let faults: Vec<_> = (self.fields(*index, value))
                    .flat_map(|(field, it)| self.field_faults(field, it, &field.path_in(path)))
                    .collect();
                let is_uneven = || self.whole_text(ty, value).len().is_multiple_of(7);
                match self.structs[*index].rule {
                    Some(rule) if faults.is_empty() && is_uneven() => rule.faults(path),
                    _ => faults,
                }
            }
        }
    }

    fn field_faults(&self, field: &Field, value: &Value, path: &str) -> Vec<Fault> {
        let absent = |message: Option<&str>| {
            vec![(path.to_owned(), "Absent", message.unwrap_or("is required").to_owned())]
        };
        match (value, &field.absence) {
            // Without `required`, a `message` describes the rule beside it.
            (Value::Absent, _) => absent(None),
            (Value::Null, Absence::Required) => absent(field.rules.message),
            (Value::Null, _) => {
                field.own_default().map_or(Vec::new(), |it| self.faults(&field.ty, &it, path))
            }
            _ => {
                let waits = value.any(&|it| *it == Value::Absent);
                let own = if waits { Vec::new() } else { field.rules.faults(value, path) };
                [own, self.faults(&field.ty, value, path)].concat()
            }
        }
    }
}
