//! Values of wholes and of twins, and their `Debug` text, in which they go to and from the program.

use super::types::{Family, Field, Ty};
use std::collections::BTreeMap;

/// Pointers and `Some` leave no trace here: the type says where they are.
#[derive(Clone, PartialEq)]
pub enum Value {
    /// In a twin, a field that is not given. In a whole, one that `build` had no value for.
    Absent,
    /// In a twin, a null or a removed key. In a whole, `None`.
    Null,
    Number(u8),
    Text(String),
    Json(serde_json::Value),
    List(Vec<Value>),
    Map(BTreeMap<String, Value>),
    /// One for each field of the whole.
    Struct(Vec<Value>),
}

/// The program prints a twin without its secrets, but must read them.
#[derive(Clone, Copy, PartialEq)]
pub enum Secrets {
    Hidden,
    Shown,
}

impl Value {
    pub fn is_held(&self) -> bool {
        !matches!(self, Value::Absent | Value::Null)
    }

    pub fn held(&self) -> Option<&Value> {
        Some(self).filter(|it| it.is_held())
    }

    /// The items of a list or the fields of a struct.
    pub fn parts(&self) -> &[Value] {
        match self {
            Value::List(parts) | Value::Struct(parts) => parts,
            _ => unreachable!("the type is a list or a struct"),
        }
    }

    pub fn entries(&self) -> &BTreeMap<String, Value> {
        match self {
            Value::Map(entries) => entries,
            _ => unreachable!("the type is a map"),
        }
    }

    pub fn json(&self) -> &serde_json::Value {
        match self {
            Value::Json(json) => json,
            _ => unreachable!("the type is JSON"),
        }
    }

    /// The key of an item of a keyed list, if it has one.
    pub fn key(&self) -> Option<&Value> {
        self.parts()[0].held()
    }

    /// The item of this keyed list that has the key of `item`.
    pub fn same_item(&self, item: &Value) -> Option<&Value> {
        self.parts().iter().find(|it| it.key().is_some() && it.key() == item.key())
    }

    /// Whether `test` holds of the value or of anything in it.
    pub fn any(&self, test: &dyn Fn(&Value) -> bool) -> bool {
        test(self)
            || match self {
                Value::List(parts) | Value::Struct(parts) => parts.iter().any(|it| it.any(test)),
                Value::Map(entries) => entries.values().any(|it| it.any(test)),
                _ => false,
            }
    }
}

impl Family {
    /// The fields of a struct, each with its value.
    pub fn fields<'a>(
        &'a self,
        index: usize,
        value: &'a Value,
    ) -> impl Iterator<Item = (&'a Field, &'a Value)> {
        self.structs[index].fields.iter().zip(value.parts())
    }

    pub fn whole_text(&self, ty: &Ty, value: &Value) -> String {
        match (ty, value) {
            (Ty::Replaced(ty), _) => self.whole_text(ty, value),
            (Ty::Slot(ty), _) => option(value.held().map(|it| self.whole_text(ty, it))),
            (_, Value::Json(json)) => format!("{json:?}"),
            (_, Value::Number(number)) => number.to_string(),
            (_, Value::Text(text)) => format!("{text:?}"),
            (Ty::Bytes, _) => list(value, |it| self.whole_text(&Ty::Number, it)),
            (Ty::List(item) | Ty::KeyedList(item), _) => {
                list(value, |it| self.whole_text(item, it))
            }
            (Ty::Map(_, values), _) => map(value, |it| self.whole_text(values, it)),
            (Ty::Section(index, _), _) => {
                let fields = self
                    .fields(*index, value)
                    .map(|(field, it)| format!("{}: {}", field.name, self.field_text(field, it)));
                format!("S{index} {{ {} }}", join(fields))
            }
            _ => unreachable!("the value is of this type"),
        }
    }

    pub fn field_text(&self, field: &Field, value: &Value) -> String {
        let text = |it: &Value| self.whole_text(&field.ty, it);
        if field.is_optional {
            option(value.held().map(text))
        } else {
            text(value)
        }
    }

    pub fn twin_text(&self, ty: &Ty, value: &Value, secrets: Secrets) -> String {
        let text = |ty: &Ty, value: &Value| self.twin_text(ty, value, secrets);
        match ty {
            Ty::List(item) | Ty::KeyedList(item) => list(value, |it| text(item, it)),
            Ty::Slot(ty) => option(value.held().map(|it| text(ty, it))),
            Ty::Map(_, values) => map(value, |it| option(it.held().map(|it| text(values, it)))),
            Ty::Section(index, _) => {
                let fields = self.fields(*index, value).filter(|(field, _)| !field.is_left_out);
                let fields = fields.map(|(field, it)| {
                    let held = it.held().map(|it| text(&field.twin_ty(), it));
                    let is_hidden = field.is_secret && secrets == Secrets::Hidden;
                    let text = match held {
                        _ if is_hidden && *it != self.not_given(field) => "<hidden>".to_owned(),
                        Some(text) if field.is_bare_in_twin() => text,
                        _ if field.is_optional && *it != Value::Absent => {
                            option(Some(option(held)))
                        }
                        _ => option(held),
                    };
                    format!("{}: {text}", field.name)
                });
                format!("PartialS{index} {{ {} }}", join(fields))
            }
            _ => self.whole_text(ty, value),
        }
    }
}

fn option(text: Option<String>) -> String {
    text.map_or_else(|| "None".to_owned(), |text| format!("Some({text})"))
}

fn list(value: &Value, text: impl Fn(&Value) -> String) -> String {
    format!("[{}]", join(value.parts().iter().map(text)))
}

fn map(value: &Value, text: impl Fn(&Value) -> String) -> String {
    let entries = value.entries().iter().map(|(key, it)| format!("{key:?}: {}", text(it)));
    format!("{{{}}}", join(entries))
}

fn join(texts: impl Iterator<Item = String>) -> String {
    texts.collect::<Vec<_>>().join(", ")
}
