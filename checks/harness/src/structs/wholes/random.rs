//! Random families, with only such options as suit each field.

use super::rules::{RuleAcrossFields, Rules};
use super::types::{Absence, Family, Field, Strategy, Struct, Ty};
use super::value::Value;
use crate::attributes::pick;
use fastrand::Rng;

impl Strategy {
    fn random(ty: &Ty, rng: &mut Rng) -> Self {
        use Strategy::*;
        let suitable = match ty {
            Ty::Number => vec![Add, NonDefault],
            Ty::Text | Ty::Bytes => vec![Append, Prepend, Prepend, NonDefault],
            Ty::List(_) | Ty::KeyedList(_) => vec![Append, Prepend, Prepend, Longer],
            Ty::Section(..) => vec![Deep, Deep, Longer],
            Ty::Json | Ty::Slot(_) | Ty::Replaced(_) => Vec::new(),
            Ty::Map(_, values) => {
                // The manual does not say what `non_default` makes of a key that was removed.
                let inner = Some(Strategy::random(values, rng)).filter(|it| *it != NonDefault);
                let by_key = ByKey(inner.map(Box::new));
                let plain = if ty.is_shared() { Append } else { ByKey(None) };
                vec![Append, plain, by_key.clone(), by_key.clone(), by_key, Longer]
            }
        };
        rng.choice([suitable, vec![Replace, Keep]].concat()).expect("there is always `replace`")
    }
}

impl Family {
    pub fn random(rng: &mut Rng) -> Self {
        let (has_twins, derives_merge) =
            pick(rng, &[(true, false), (true, false), (true, true), (false, true)]);
        let wants_default = has_twins && rng.bool();
        let mut family = Family { has_twins, derives_merge, structs: Vec::new() };
        for _ in 0..rng.usize(2..=3) {
            let names = &["a", "b", "c", "d", "e"][..rng.usize(2..=5)];
            let fields: Vec<_> = names.iter().map(|name| family.random_field(name, rng)).collect();
            let rule = (rng.u8(..3) == 0).then(|| pick(rng, &RuleAcrossFields::ALL));
            let default = family.default_from(&fields).filter(|_| wants_default);
            family.structs.push(Struct { fields, rule, default });
        }
        family
    }

    /// What the option `default` makes of a struct with these fields, if each has a default.
    fn default_from(&self, fields: &[Field]) -> Option<Value> {
        let default = |field: &Field| {
            let none = field.is_optional.then_some(Value::Null);
            field.any_default().or(none).or_else(|| self.default_of(&field.ty))
        };
        fields.iter().map(default).collect::<Option<_>>().map(Value::Struct)
    }

    fn default_of(&self, ty: &Ty) -> Option<Value> {
        match ty {
            Ty::Section(index, _) => self.structs.get(*index)?.default.clone(),
            _ => ty.default(),
        }
    }

    fn random_field(&self, name: &'static str, rng: &mut Rng) -> Field {
        // Most structs that others may hold start with a field that can be a key.
        let mut ty = match name == "a" && self.structs.len() < 2 && rng.u8(..4) > 0 {
            true if rng.bool() => Ty::Number,
            true => Ty::Text,
            false => self.random_type(2, rng),
        };
        let is_recursive = ty.section().is_some_and(|(index, _)| index == self.structs.len());
        let mut is_optional = rng.u8(..5) < 2;
        if let (Ty::Section(_, pointer), true) = (&mut ty, is_recursive) {
            *pointer = pointer.or(Some("Box"));
            is_optional = true;
        }
        let rules = Rules::random(&ty, rng);
        // The first field is always in the twin, since `Debug` writes a struct of none another way.
        let is_left_out = self.has_twins && name != "a" && rng.u8(..7) == 0;
        let needs_default = is_left_out && !is_optional && ty.default().is_none();
        let takes_default = !is_recursive && (is_optional || self.has_twins);
        let absence = match (rng.u8(..10), self.default_of(&ty)) {
            _ if needs_default => Absence::Default(self.draw(&ty, 1, rng)),
            (0, _) if is_optional => Absence::Required,
            (1, Some(value)) if takes_default => Absence::BareDefault(value),
            (2..=4, _) if takes_default => Absence::Default(self.draw_suited(&ty, &rules, 1, rng)),
            (5, _) if takes_default && self.has_twins => {
                Absence::SerdeDefault(self.draw_suited(&ty, &rules, 1, rng))
            }
            _ => Absence::Unmarked,
        };
        Field {
            name,
            label: (rng.u8(..8) == 0).then(|| name.to_uppercase()),
            is_optional,
            is_left_out,
            is_secret: self.has_twins && !is_left_out && rng.u8(..12) == 0,
            absence,
            rules,
            strategy: (ty.is_shared() || rng.bool()).then(|| Strategy::random(&ty, rng)),
            ty,
        }
    }

    /// `maps` is how many of them may be stacked.
    fn random_type(&self, maps: u8, rng: &mut Rng) -> Ty {
        match rng.u8(..if self.structs.is_empty() { 8 } else { 16 }) {
            0 | 1 => Ty::Number,
            2 | 3 => Ty::Text,
            4 => Ty::Bytes,
            // `Merge` on a whole does not go into JSON.
            5 if self.has_twins && !self.derives_merge => Ty::Json,
            6..=8 if maps > 0 => {
                let name = pick(rng, &["BTreeMap", "BTreeMap", "BTreeMap", "HashMap"]);
                Ty::Map(name, Box::new(self.random_type(maps - 1, rng)))
            }
            9..=12 => self.random_list(rng),
            _ => self.random_section(rng),
        }
    }

    fn random_list(&self, rng: &mut Rng) -> Ty {
        let section = Box::new(self.random_section(rng));
        let item = section.section().and_then(|(index, _)| self.structs.get(index));
        let has_key = item.is_some_and(|it| matches!(it.fields[0].ty, Ty::Number | Ty::Text));
        if self.has_twins && has_key && rng.bool() {
            return Ty::KeyedList(section);
        }
        Ty::List(match rng.u8(..4) {
            0 => Box::new(Ty::Slot(section)),
            1 => Box::new(Ty::List(section)),
            2 => Box::new(Ty::Map("BTreeMap", section)),
            _ => section,
        })
    }

    fn random_section(&self, rng: &mut Rng) -> Ty {
        let known = self.structs.len();
        let index = if known == 0 || rng.u8(..8) == 0 { known } else { rng.usize(..known) };
        let shared: &[_] = if self.has_twins { &[] } else { &[Some("Rc"), Some("Arc")] };
        Ty::Section(index, pick(rng, &[&[None, None, Some("Box")], shared].concat()))
    }
}
