//! What the manual expects of a twin's `build`, `apply_to`, `diff` and `paths`.

use super::types::{Absence, Family, Field, Ty};
use super::value::Value;

impl Family {
    /// What the twin's field holds when it is absent.
    pub fn not_given(&self, field: &Field) -> Value {
        match &field.ty {
            _ if field.is_left_out || !field.is_bare_in_twin() => Value::Absent,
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
            _ if field.is_bare_in_twin() => self.apply(&field.ty, given, None),
            _ => Value::Absent,
        }
    }

    /// The least twin that turns `old` into `new`, or `None` if they are the same to a twin.
    pub fn diff(&self, ty: &Ty, old: &Value, new: &Value) -> Option<Value> {
        match ty {
            Ty::List(item) => {
                let mut pairs = old.parts().iter().zip(new.parts());
                let differs = old.parts().len() != new.parts().len()
                    || pairs.any(|(old, new)| self.diff(item, old, new).is_some());
                differs.then(|| self.in_full(ty, new, None))
            }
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

    /// The twin that gives all of `whole`, and removes any other key of the default `under` it.
    pub fn in_full(&self, ty: &Ty, whole: &Value, under: Option<&Value>) -> Value {
        match ty {
            Ty::List(item) => {
                Value::List(whole.parts().iter().map(|it| self.in_full(item, it, None)).collect())
            }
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
            _ => vec![path.to_owned()],
        }
    }
}

/// What a given section or map is applied to: the field's value, else its `default`.
fn lowest_layer(field: &Field, old: Option<&Value>) -> Option<Value> {
    old.and_then(Value::held).cloned().or(field.own_default())
}
