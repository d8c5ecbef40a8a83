//! What the manual expects of a twin's `build`, `apply_to`, `diff` and `paths`.

use super::json;
use super::types::{Absence, Family, Field, Ty};
use super::value::Value;

impl Family {
    /// What the twin's field holds when it is absent.
    pub fn not_given(&self, field: &Field) -> Value {
        if field.is_left_out || !field.is_bare_in_twin() {
            return Value::Absent;
        }
        self.empty_twin(&field.ty)
    }

    /// Of a section or a map.
    pub fn empty_twin(&self, ty: &Ty) -> Value {
        match ty {
            Ty::Section(index, _) => {
                let fields = &self.structs[*index].fields;
                Value::Struct(fields.iter().map(|it| self.not_given(it)).collect())
            }
            _ => Value::Map([].into()),
        }
    }

    /// Applies a twin to `target`, or builds it where there is none. A field that has no value to
    /// take is left `Absent`, for the check to report.
    pub fn apply(&self, ty: &Ty, twin: &Value, target: Option<&Value>) -> Value {
        match ty {
            Ty::List(item) => {
                Value::List(twin.parts().iter().map(|it| self.apply(item, it, None)).collect())
            }
            Ty::KeyedList(item) => {
                let apply = |it| self.apply(item, it, target.and_then(|old| old.same_item(it)));
                Value::List(twin.parts().iter().map(apply).collect())
            }
            Ty::Slot(ty) => twin.held().map_or(Value::Null, |it| self.apply(ty, it, None)),
            Ty::Json => Value::Json(json::apply(twin.json(), json_or_null(target))),
            Ty::Map(_, values) => {
                let mut entries = target.map(Value::entries).cloned().unwrap_or_default();
                for (key, given) in twin.entries() {
                    let old = entries.remove(key);
                    let new = given.held().map(|it| self.apply(values, it, old.as_ref()));
                    entries.extend(new.map(|it| (key.clone(), it)));
                }
                Value::Map(entries)
            }
            Ty::Section(index, _) => {
                let fields = self.fields(*index, twin).enumerate().map(|(at, (field, given))| {
                    self.apply_field(field, given, target.map(|it| &it.parts()[at]))
                });
                Value::Struct(fields.collect())
            }
            _ => twin.clone(),
        }
    }

    fn apply_field(&self, field: &Field, given: &Value, old: Option<&Value>) -> Value {
        if *given == Value::Null {
            return Value::Null;
        }
        if *given != self.not_given(field) {
            return self.apply(&field.twin_ty(), given, lowest_layer(field, old).as_ref());
        }
        match (old.cloned().or(field.own_default()), &field.absence) {
            (Some(value), _) => value,
            (_, Absence::SerdeDefault(value)) => value.clone(),
            _ if field.is_optional => Value::Null,
            _ if field.is_left_out => field.ty.default().expect("any other type has a `default`"),
            _ if matches!(field.twin_ty(), Ty::Json) => Value::Json(serde_json::Value::Null),
            _ if field.is_bare_in_twin() => self.apply(&field.ty, given, None),
            _ => Value::Absent,
        }
    }

    /// The least twin that turns `old` into `new`, or `None` if they are the same to a twin.
    pub fn diff(&self, ty: &Ty, old: &Value, new: &Value) -> Option<Value> {
        match ty {
            Ty::List(item) | Ty::KeyedList(item) => {
                let mut pairs = old.parts().iter().zip(new.parts());
                let differs = old.parts().len() != new.parts().len()
                    || pairs.any(|(old, new)| self.diff(item, old, new).is_some());
                let is_keyed = matches!(ty, Ty::KeyedList(_));
                let give = |new: &Value| match is_keyed.then(|| old.same_item(new)).flatten() {
                    Some(old) => self.key_and_changes(item, old, new),
                    None => self.in_full(item, new, None),
                };
                differs.then(|| Value::List(new.parts().iter().map(give).collect()))
            }
            Ty::Slot(ty) if old.is_held() && new.is_held() => self.diff(ty, old, new),
            Ty::Json => json::diff(old.json(), new.json()).map(Value::Json),
            Ty::Map(_, values) => {
                let (old, new) = (old.entries(), new.entries());
                let changes = old.keys().chain(new.keys()).filter_map(|key| {
                    let change = match (old.get(key), new.get(key)) {
                        (_, None) => Value::Null,
                        (None, Some(new)) => self.in_full(values, new, None),
                        (Some(old), Some(new)) => self.diff(values, old, new)?,
                    };
                    Some((key.clone(), change))
                });
                Some(Value::Map(changes.collect())).filter(|it| !it.entries().is_empty())
            }
            Ty::Section(index, _) => {
                let mut differs = false;
                let fields =
                    self.fields(*index, old).zip(new.parts()).map(|((field, old), new)| {
                        let change = match (old, new) {
                            _ if field.is_left_out || old == new => None,
                            (Value::Null, _) | (_, Value::Null) => {
                                Some(self.field_in_full(field, new, None))
                            }
                            _ => self.diff(&field.twin_ty(), old, new),
                        };
                        differs |= change.is_some();
                        change.unwrap_or_else(|| self.not_given(field))
                    });
                Some(Value::Struct(fields.collect())).filter(|_| differs)
            }
            _ => (old != new).then(|| new.clone()),
        }
    }

    fn key_and_changes(&self, item: &Ty, old: &Value, new: &Value) -> Value {
        let changes = self.diff(item, old, new).unwrap_or_else(|| self.empty_twin(item));
        Value::Struct([&new.parts()[..1], &changes.parts()[1..]].concat())
    }

    /// The twin that gives all of `whole`, and removes any other key of the default `under` it.
    pub fn in_full(&self, ty: &Ty, whole: &Value, under: Option<&Value>) -> Value {
        match ty {
            Ty::List(item) => {
                Value::List(whole.parts().iter().map(|it| self.in_full(item, it, None)).collect())
            }
            Ty::KeyedList(item) => {
                let give = |it| self.in_full(item, it, under.and_then(|old| old.same_item(it)));
                Value::List(whole.parts().iter().map(give).collect())
            }
            Ty::Slot(ty) => whole.held().map_or(Value::Null, |it| self.in_full(ty, it, None)),
            Ty::Json => Value::Json(json::in_full(whole.json(), json_or_null(under))),
            Ty::Map(_, values) => {
                let under = under.map(Value::entries).cloned().unwrap_or_default();
                let removed = under.keys().map(|key| (key.clone(), Value::Null));
                let given = (whole.entries().iter())
                    .map(|(key, it)| (key.clone(), self.in_full(values, it, under.get(key))));
                Value::Map(removed.chain(given).collect())
            }
            Ty::Section(index, _) => {
                let fields = self.fields(*index, whole).enumerate().map(|(at, (field, it))| {
                    self.field_in_full(field, it, under.map(|it| &it.parts()[at]))
                });
                Value::Struct(fields.collect())
            }
            _ => whole.clone(),
        }
    }

    fn field_in_full(&self, field: &Field, whole: &Value, under: Option<&Value>) -> Value {
        let ty = field.twin_ty();
        let given = match whole {
            _ if field.is_left_out => return Value::Absent,
            Value::Null => return Value::Null,
            _ => self.in_full(&ty, whole, lowest_layer(field, under).as_ref()),
        };
        match &field.absence {
            // An empty map reads as absent, and `build` would then take serde's default.
            Absence::SerdeDefault(default) if under.is_none() && given == self.not_given(field) => {
                self.in_full(&ty, whole, Some(default))
            }
            _ => given,
        }
    }

    pub fn paths(&self, ty: &Ty, twin: &Value, path: &str) -> Vec<String> {
        // A null has a path, and so has an empty section or map that would create one.
        let at_least_one = |ty: &Ty, twin: &Value, path: String| {
            let paths = twin.held().map(|it| self.paths(ty, it, &path));
            paths.filter(|it| !it.is_empty()).unwrap_or(vec![path])
        };
        match ty {
            Ty::Map(_, values) => (twin.entries().iter())
                .flat_map(|(key, it)| at_least_one(values, it, format!("{path}[{key:?}]")))
                .collect(),
            Ty::Section(index, _) => (self.fields(*index, twin))
                .filter(|(field, it)| **it != self.not_given(field))
                .flat_map(|(field, it)| at_least_one(&field.twin_ty(), it, field.path_in(path)))
                .collect(),
            Ty::Json => json::paths(twin.json(), path),
            _ => vec![path.to_owned()],
        }
    }

    /// The path of each key that an earlier item of its list has too.
    pub fn repeated_keys(&self, ty: &Ty, twin: &Value, path: &str) -> Vec<String> {
        let mut paths = Vec::new();
        match ty {
            _ if !twin.is_held() => {}
            Ty::Slot(ty) => return self.repeated_keys(ty, twin, path),
            Ty::List(item) | Ty::KeyedList(item) => {
                for (index, it) in twin.parts().iter().enumerate() {
                    let path = format!("{path}[{index}]");
                    let is_repeated = matches!(ty, Ty::KeyedList(_))
                        && twin.same_item(it).is_some_and(|first| !std::ptr::eq(first, it));
                    match item.section().filter(|_| is_repeated) {
                        Some((of, _)) => paths.push(self.structs[of].fields[0].path_in(&path)),
                        None => paths.extend(self.repeated_keys(item, it, &path)),
                    }
                }
            }
            Ty::Map(_, values) => {
                for (key, it) in twin.entries() {
                    paths.extend(self.repeated_keys(values, it, &format!("{path}[{key:?}]")));
                }
            }
            Ty::Section(index, _) => {
                for (field, it) in self.fields(*index, twin) {
                    paths.extend(self.repeated_keys(&field.twin_ty(), it, &field.path_in(path)));
                }
            }
            _ => {}
        }
        paths
    }
}

fn json_or_null(value: Option<&Value>) -> &serde_json::Value {
    value.map_or(&serde_json::Value::Null, Value::json)
}

/// What a given section or map is applied to: the field's value, else its `default`. A list's
/// own default is replaced, even if its items have a key.
fn lowest_layer(field: &Field, old: Option<&Value>) -> Option<Value> {
    let default = field.own_default().filter(|_| !matches!(field.ty, Ty::KeyedList(_)));
    old.and_then(Value::held).cloned().or(default)
}
