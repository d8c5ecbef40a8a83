//! A random family of structs, each of which may hold those before it, and itself.

use super::rules::{Rule, RuleAcrossFields};
use super::value::Value;
use crate::attributes::pick;
use fastrand::Rng;

#[derive(Clone)]
pub enum Ty {
    Number,
    Text,
    Bytes,
    /// A struct of the family, and the pointer that it is behind.
    Section(usize, Option<&'static str>),
    /// A `Vec` of sections.
    List(Box<Ty>),
    /// The name of the map, and its values. The keys are text.
    Map(&'static str, Box<Ty>),
    /// What a twin sees of a field with `merge = replace`: one value, whatever it holds.
    Replaced(Box<Ty>),
}

#[derive(Clone, PartialEq)]
pub enum Strategy {
    Replace,
    Keep,
    Append,
    Prepend,
    Deep,
    NonDefault,
    ByKey(Option<Box<Strategy>>),
    /// `with(add)`.
    Add,
}

/// What a field says of its own absence.
pub enum Absence {
    Unmarked,
    Required,
    BareDefault,
    Default(Value),
    SerdeDefault(Value),
}

pub struct Field {
    pub name: &'static str,
    /// Its name in paths, where that is another.
    pub label: Option<String>,
    /// Without the `Option`.
    pub ty: Ty,
    pub is_optional: bool,
    pub is_left_out: bool,
    pub absence: Absence,
    /// In the order in which they are tried.
    pub rules: Vec<Rule>,
    pub message: Option<&'static str>,
    pub strategy: Option<Strategy>,
}

pub struct Struct {
    pub fields: Vec<Field>,
    pub rule: Option<RuleAcrossFields>,
}

pub struct Family {
    pub has_twins: bool,
    pub derives_merge: bool,
    pub structs: Vec<Struct>,
}

impl Ty {
    /// The struct at the bottom of the type, and its pointer.
    pub fn section(&self) -> Option<(usize, Option<&'static str>)> {
        match self {
            Ty::Number | Ty::Text | Ty::Bytes => None,
            Ty::Section(index, pointer) => Some((*index, *pointer)),
            Ty::List(inner) | Ty::Map(_, inner) | Ty::Replaced(inner) => inner.section(),
        }
    }

    /// Whether a twin gives it in part.
    pub fn is_entered(&self) -> bool {
        matches!(self, Ty::Section(..) | Ty::Map(..))
    }

    /// Its `Default`, which none of the structs has.
    pub fn default(&self) -> Option<Value> {
        match self {
            Ty::Number => Some(Value::Number(0)),
            Ty::Text => Some(Value::Text(String::new())),
            Ty::Bytes | Ty::List(_) => Some(Value::List(Vec::new())),
            Ty::Map(..) => Some(Value::Map([].into())),
            Ty::Section(..) => None,
            Ty::Replaced(inner) => inner.default(),
        }
    }

    fn is_shared(&self) -> bool {
        matches!(self.section(), Some((_, Some("Rc" | "Arc"))))
    }
}

impl Strategy {
    fn random(ty: &Ty, rng: &mut Rng) -> Self {
        use Strategy::*;
        let suitable = match ty {
            Ty::Number => vec![Add, NonDefault],
            Ty::Text | Ty::Bytes => vec![Append, Prepend, Prepend, NonDefault],
            Ty::List(_) => vec![Append, Prepend, Prepend],
            Ty::Section(..) | Ty::Replaced(_) => vec![Deep, Deep],
            Ty::Map(_, values) => {
                // The manual does not say what `non_default` makes of a key that was removed.
                let inner = Some(Strategy::random(values, rng)).filter(|it| *it != NonDefault);
                let by_key = ByKey(inner.map(Box::new));
                let plain = if ty.is_shared() { Append } else { ByKey(None) };
                vec![Append, plain, by_key.clone(), by_key.clone(), by_key]
            }
        };
        rng.choice([suitable, vec![Replace, Keep]].concat()).expect("there is always `replace`")
    }
}

impl Field {
    pub fn twin_ty(&self) -> Ty {
        match self.strategy {
            Some(Strategy::Replace) => Ty::Replaced(Box::new(self.ty.clone())),
            _ => self.ty.clone(),
        }
    }

    /// Whether the twin's field has no `Option` around it, and is absent when it is empty.
    pub fn is_bare_in_twin(&self) -> bool {
        !self.is_optional && self.twin_ty().is_entered()
    }

    /// What nullsafe's `default` gives.
    pub fn own_default(&self) -> Option<Value> {
        match &self.absence {
            Absence::BareDefault => self.ty.default(),
            Absence::Default(value) => Some(value.clone()),
            _ => None,
        }
    }

    pub fn path_in(&self, parent: &str) -> String {
        let dot = if parent.is_empty() { "" } else { "." };
        format!("{parent}{dot}{}", self.label.as_deref().unwrap_or(self.name))
    }
}

impl Family {
    pub fn random(rng: &mut Rng) -> Self {
        let (has_twins, derives_merge) =
            pick(rng, &[(true, false), (true, false), (true, true), (false, true)]);
        let mut family = Family { has_twins, derives_merge, structs: Vec::new() };
        for _ in 0..rng.usize(2..=3) {
            let names = &["a", "b", "c", "d", "e"][..rng.usize(2..=5)];
            let fields = names.iter().map(|name| family.random_field(name, rng)).collect();
            let rule = (rng.u8(..3) == 0).then(|| pick(rng, &RuleAcrossFields::ALL));
            family.structs.push(Struct { fields, rule });
        }
        family
    }

    /// The last struct, on which the methods are called.
    pub fn top(&self) -> Ty {
        Ty::Section(self.structs.len() - 1, None)
    }

    /// Whether a default holds a map with keys, which a twin that gives all must then remove.
    pub fn has_default_keys(&self) -> bool {
        let mut fields = self.structs.iter().flat_map(|it| &it.fields);
        fields.any(|field| match &field.absence {
            Absence::Default(value) | Absence::SerdeDefault(value) => {
                value.any(&|it| matches!(it, Value::Map(map) if !map.is_empty()))
            }
            _ => false,
        })
    }

    fn random_field(&self, name: &'static str, rng: &mut Rng) -> Field {
        let mut ty = self.random_type(2, rng);
        let is_recursive = ty.section().is_some_and(|(index, _)| index == self.structs.len());
        let mut is_optional = rng.u8(..5) < 2;
        if let (Ty::Section(_, pointer), true) = (&mut ty, is_recursive) {
            (*pointer, is_optional) = (pointer.or(Some("Box")), true);
        }
        let rules = Rule::random(&ty, rng);
        // The first field is always in the twin, since `Debug` writes a struct of none another way.
        let is_left_out = self.has_twins && name != "a" && rng.u8(..7) == 0;
        let needs_default = is_left_out && !is_optional && ty.default().is_none();
        let takes_default = !is_recursive && (is_optional || self.has_twins);
        let absence = match rng.u8(..10) {
            _ if needs_default => Absence::Default(self.draw(&ty, 1, rng)),
            0 if is_optional => Absence::Required,
            1 if takes_default && ty.default().is_some() => Absence::BareDefault,
            2..=4 if takes_default => Absence::Default(self.draw_suited(&ty, &rules, 1, rng)),
            5 if takes_default && self.has_twins => {
                Absence::SerdeDefault(self.draw_suited(&ty, &rules, 1, rng))
            }
            _ => Absence::Unmarked,
        };
        Field {
            name,
            label: (rng.u8(..8) == 0).then(|| name.to_uppercase()),
            is_optional,
            is_left_out,
            absence,
            message: (!rules.is_empty() && rng.u8(..6) == 0).then_some("is wrong"),
            rules,
            strategy: (ty.is_shared() || rng.bool()).then(|| Strategy::random(&ty, rng)),
            ty,
        }
    }

    /// `maps` is how many of them may be stacked.
    fn random_type(&self, maps: u8, rng: &mut Rng) -> Ty {
        let known = self.structs.len();
        let section = |rng: &mut Rng| {
            let index = if known == 0 || rng.u8(..8) == 0 { known } else { rng.usize(..known) };
            let shared: &[_] = if self.has_twins { &[] } else { &[Some("Rc"), Some("Arc")] };
            Ty::Section(index, pick(rng, &[&[None, None, Some("Box")], shared].concat()))
        };
        match rng.u8(..if known == 0 { 7 } else { 12 }) {
            0 | 1 => Ty::Number,
            2 | 3 => Ty::Text,
            4 => Ty::Bytes,
            5..=7 if maps > 0 => {
                let name = pick(rng, &["BTreeMap", "BTreeMap", "BTreeMap", "HashMap"]);
                Ty::Map(name, Box::new(self.random_type(maps - 1, rng)))
            }
            8 => Ty::List(Box::new(section(rng))),
            _ => section(rng),
        }
    }
}
