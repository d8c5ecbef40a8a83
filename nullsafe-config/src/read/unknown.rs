//! The message for a key or a variable that is no setting.

use crate::__private::{Form, Section};
use crate::path::{self, upper_snake, Step};

const UNKNOWN: &str = "unknown setting";

pub fn key(section: &'static Section, key: &str) -> String {
    let fields = section.named_fields();
    match nearest(key, fields.iter().flat_map(|field| field.names())) {
        Some(name) => format!("{UNKNOWN}; did you mean `{name}`?"),
        None => UNKNOWN.into(),
    }
}

/// `steps` lead to something of this `form`, in which the first of `names` is unknown.
pub fn variable(prefix: &str, steps: &[Step], form: Form, names: &[&str]) -> String {
    let start = path::variable(prefix, steps).unwrap_or_default();
    let section = match form {
        Form::Section(section) => section,
        Form::List(_) => {
            return format!("{UNKNOWN}; give all of the list in `{start}`, as a TOML array")
        }
        Form::Value | Form::Map(_) => return UNKNOWN.into(),
    };
    let mut own = Vec::new();
    let mut inner = Vec::new();
    for field in section.named_fields() {
        let name = upper_snake(field.name);
        // These are for `SERVER_PORT`, where `SERVER__PORT` is meant.
        if let Form::Section(section) = field.shape.form() {
            let fields = section.named_fields();
            inner.extend(fields.iter().map(|it| format!("{name}__{}", upper_snake(it.name))));
        }
        own.push(name);
    }
    let meant = match nearest(&names.join("__"), inner.iter().chain(&own).map(String::as_str)) {
        Some(all) => Some(all.to_owned()),
        None => nearest(names[0], own.iter().map(String::as_str))
            .map(|first| [&[first], &names[1..]].concat().join("__")),
    };
    match meant {
        Some(meant) => {
            let separator = if start == prefix { "" } else { "__" };
            format!("{UNKNOWN}; did you mean `{start}{separator}{meant}`?")
        }
        None => UNKNOWN.into(),
    }
}

fn nearest<'n>(typed: &str, names: impl Iterator<Item = &'n str>) -> Option<&'n str> {
    let typed = typed.to_lowercase();
    let distances = names.filter_map(|name| {
        let last = name.rsplit("__").next().unwrap_or(name);
        let allowed = (last.len() / 3).max(1);
        let may_be_near = name.len().abs_diff(typed.len()) <= allowed;
        let distance = may_be_near.then(|| strsim::osa_distance(&typed, &name.to_lowercase()))?;
        (distance <= allowed).then_some((distance, name))
    });
    distances.min_by_key(|(distance, _)| *distance).map(|(_, name)| name)
}
