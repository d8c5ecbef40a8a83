//! A family of structs, each of which may hold those before it, and itself.

use super::rules::{RuleAcrossFields, Rules};
use super::value::Value;

#[derive(Clone)]
pub enum Ty {
    Number,
    Text,
    Bytes,
    /// A struct of the family, and the pointer that it is behind.
    Section(usize, Option<&'static str>),
    /// A `Vec` with sections in it.
    List(Box<Ty>),
    /// A `Vec` of sections, whose first field is their `key`.
    KeyedList(Box<Ty>),
    /// An `Option` that is a list's item.
    Slot(Box<Ty>),
    /// A `serde_json::Value`.
    Json,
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
    /// `with(longer)`, which takes the layer with the longer `Debug` text.
    Longer,
}

/// What a field says of its own absence.
pub enum Absence {
    Unmarked,
    Required,
    BareDefault(Value),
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
    pub is_secret: bool,
    pub rules: Rules,
    pub strategy: Option<Strategy>,
}

pub struct Struct {
    pub fields: Vec<Field>,
    pub rule: Option<RuleAcrossFields>,
    /// What `Default` gives, if the struct has the option `default`.
    pub default: Option<Value>,
}

pub struct Family {
    pub has_twins: bool,
    pub derives_merge: bool,
    pub structs: Vec<Struct>,
}

impl Ty {
    /// What is inside all the containers.
    pub fn bottom(&self) -> &Ty {
        match self {
            Ty::List(inner) | Ty::KeyedList(inner) | Ty::Slot(inner) => inner.bottom(),
            Ty::Map(_, inner) | Ty::Replaced(inner) => inner.bottom(),
            _ => self,
        }
    }

    /// The struct at the bottom of the type, and its pointer.
    pub fn section(&self) -> Option<(usize, Option<&'static str>)> {
        match self.bottom() {
            Ty::Section(index, pointer) => Some((*index, *pointer)),
            _ => None,
        }
    }

    /// The outermost list, which may be in maps.
    pub fn list(&self) -> Option<&Ty> {
        match self {
            Ty::List(_) | Ty::KeyedList(_) => Some(self),
            Ty::Map(_, values) => values.list(),
            _ => None,
        }
    }

    /// Whether a twin gives it in part.
    pub fn is_entered(&self) -> bool {
        matches!(self, Ty::Section(..) | Ty::Map(..))
    }

    /// Its `Default`, unless it is a struct.
    pub fn default(&self) -> Option<Value> {
        match self {
            Ty::Number => Some(Value::Number(0)),
            Ty::Text => Some(Value::Text(String::new())),
            Ty::Bytes | Ty::List(_) | Ty::KeyedList(_) => Some(Value::List(Vec::new())),
            Ty::Slot(_) => Some(Value::Null),
            Ty::Json => Some(Value::Json(serde_json::Value::Null)),
            Ty::Map(..) => Some(Value::Map([].into())),
            Ty::Section(..) => None,
            Ty::Replaced(inner) => inner.default(),
        }
    }

    pub fn is_shared(&self) -> bool {
        matches!(self.section(), Some((_, Some("Rc" | "Arc"))))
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
            Absence::BareDefault(value) | Absence::Default(value) => Some(value.clone()),
            _ => None,
        }
    }

    /// The same, or else what serde's gives.
    pub fn any_default(&self) -> Option<Value> {
        match &self.absence {
            Absence::SerdeDefault(value) => Some(value.clone()),
            _ => self.own_default(),
        }
    }

    pub fn path_in(&self, parent: &str) -> String {
        let dot = if parent.is_empty() { "" } else { "." };
        format!("{parent}{dot}{}", self.label.as_deref().unwrap_or(self.name))
    }
}

impl Family {
    /// The last struct, on which the methods are called.
    pub fn top(&self) -> Ty {
        Ty::Section(self.structs.len() - 1, None)
    }

    /// Whether a default holds a map or an object with keys, which a twin that gives all must remove.
    pub fn has_default_keys(&self) -> bool {
        let has_keys = |value: &Value| match value {
            Value::Map(entries) => !entries.is_empty(),
            Value::Json(json) => json.as_object().is_some_and(|it| !it.is_empty()),
            _ => false,
        };
        let mut fields = self.structs.iter().flat_map(|it| &it.fields);
        fields.any(|field| field.any_default().is_some_and(|it| it.any(&has_keys)))
    }
}
