//! From a variable's name to its setting, and back.

use nullsafe_read::description::{Form, Section, Shape, Tagging};
use nullsafe_read::spelling::{is_spelled, nearest, upper_snake};
use nullsafe_read::tree::{Key, KeyKind};
use nullsafe_read::way::{is_secret, shortened, Holder, Step};

/// Up to this many steps in, each variant that has a name is tried. In an enum that contains itself,
/// the tries would multiply with each level.
const TRIED_DEPTH: usize = 16;

/// Which variables a user may be told to set.
#[derive(Clone, Copy, Default)]
pub struct Offered<'o> {
    /// That of the last layer of variables. Without one, none is read.
    pub prefix: Option<&'o str>,
    /// The patterns of `ignore_variables`.
    pub ignored: &'o [String],
}

impl Offered<'_> {
    /// Those of a setting's `own` name and its `second` that are read.
    pub fn of(self, own: Option<String>, second: Option<&str>) -> Vec<String> {
        let all = own.into_iter().chain(second.map(String::from));
        all.filter(|name| self.prefix.is_some() && !is_ignored(name.as_bytes(), self.ignored))
            .collect()
    }
}

pub fn is_ignored(name: &[u8], patterns: &[String]) -> bool {
    patterns.iter().any(|pattern| match pattern.strip_suffix('*') {
        Some(start) => name.starts_with(start.as_bytes()),
        None => name == pattern.as_bytes(),
    })
}

/// The variable that sets the end of `way`. An item of a list has none, and nor has a field that is
/// never read.
pub fn name_of(prefix: &str, way: &[Step]) -> Option<String> {
    let mut names = Vec::new();
    for step in way {
        if matches!(step, Step::Item(_)) || matches!(step.field(), Some(field) if !field.is_read) {
            return None;
        }
        names.extend(step.key().map(|key| upper_snake(&shortened(key))));
    }
    Some(format!("{prefix}{}", names.join("__"))).filter(|_| !names.contains(&String::new()))
}

/// Where a variable's name stopped making sense.
pub struct Unknown<'n> {
    pub way: Vec<Step>,
    /// What is at the end of the way.
    pub form: Form,
    pub rest: &'n [&'n str],
}

/// The way to what `names` stand for, which are the parts of a variable's name after its prefix. The
/// reader finds out how the keys of maps and single values are spelled.
pub fn resolve<'n>(
    form: Form,
    names: &'n [&'n str],
    mut way: Vec<Step>,
) -> Result<Vec<Step>, Unknown<'n>> {
    let [name, rest @ ..] = names else { return Ok(way) };
    let key = || Key { text: name.to_uppercase().into(), kind: KeyKind::Variable };
    let (step, shape) = match form {
        _ if name.is_empty() => return Err(Unknown { way, form, rest: names }),
        Form::List(_) => return Err(Unknown { way, form, rest: names }),
        Form::Struct(section) => return in_fields(section, None, names, way),
        Form::Enum(section) => return in_enum(section, names, way),
        Form::Map(map) => (Step::Entry(map, key()), map.values),
        Form::Value => (Step::Member(key(), Holder::Other), Shape::Value),
    };
    way.push(step);
    resolve(shape.form(), rest, way)
}

fn in_fields<'n>(
    section: &'static Section,
    variant: Option<usize>,
    names: &'n [&'n str],
    mut way: Vec<Step>,
) -> Result<Vec<Step>, Unknown<'n>> {
    let unnamed = variant.and_then(|it| section.unnamed_field(it));
    let owner = || section.owner(variant, |it| is_spelled(it, names[0]));
    let Some(index) = unnamed.or_else(|| names.first().and_then(|_| owner())) else {
        return if names.is_empty() {
            Ok(way)
        } else {
            Err(Unknown { way, form: section.form(), rest: names })
        };
    };
    let field = &section.fields[index];
    way.push(Step::Field(section, index));
    resolve(field.shape.form(), &names[usize::from(field.has_key())..], way)
}

/// Which variant is in force is left to the reader. This takes any that has such a setting.
fn in_enum<'n>(
    section: &'static Section,
    names: &'n [&'n str],
    way: Vec<Step>,
) -> Result<Vec<Step>, Unknown<'n>> {
    let with = |step| [&way[..], &[step]].concat();
    if let (Some(tag), [name]) = (section.tag(), names) {
        if is_spelled(tag, name) {
            return Ok(with(Step::Member(Key::new(tag), Holder::Other)));
        }
    }
    let mut furthest = Unknown { way: way.clone(), form: section.form(), rest: names };
    let mut found: Option<Vec<Step>> = None;
    // A map or a single value takes any name, so another variant's field comes first. So does a secret,
    // which may be given by `_FILE`.
    let rank = |way: &[Step]| (ends_at_setting(way), is_secret(way));
    for (index, variant) in section.variants.iter().enumerate() {
        let rest = match section.tagging {
            Tagging::Internal { .. } => names,
            Tagging::Adjacent { content, .. } if is_spelled(content, names[0]) => &names[1..],
            Tagging::External if variant.names.iter().any(|it| is_spelled(it, names[0])) => {
                &names[1..]
            }
            _ => continue,
        };
        let is_further =
            match in_fields(section, Some(index), rest, with(Step::Variant(section, index))) {
                Ok(way) => {
                    found = found.filter(|it| rank(it) >= rank(&way)).or(Some(way));
                    true
                }
                Err(unknown) if unknown.rest.len() < furthest.rest.len() => {
                    furthest = unknown;
                    true
                }
                Err(unknown) => unknown.rest.len() < rest.len(),
            };
        if way.len() > TRIED_DEPTH && is_further {
            break;
        }
    }
    found.ok_or(furthest)
}

/// Whether the last name of `way` is one that the program declares, and not a key of a map or value.
pub fn ends_at_setting(way: &[Step]) -> bool {
    !matches!(way.last(), Some(Step::Entry(_, key) | Step::Member(key, _)) if key.is_variable())
}

impl Unknown<'_> {
    /// The variable that was most likely meant, if any is near.
    pub fn suggestion(&self, prefix: &str) -> Option<String> {
        let (Form::Struct(section) | Form::Enum(section)) = self.form else { return None };
        let is_inside = matches!(self.way.last(), Some(Step::Variant(..)));
        let keys = match (self.form, section.tagging) {
            (Form::Enum(_), Tagging::External) if !is_inside => section.variant_names(),
            (Form::Enum(_), Tagging::Adjacent { tag, content }) if !is_inside => vec![tag, content],
            _ => section.keys(None),
        };
        let own: Vec<_> = keys.into_iter().map(upper_snake).collect();
        // These are for `SERVER_PORT`, where `SERVER__PORT` is meant, and for a secret's file.
        let mut longer = Vec::new();
        for name in &own {
            let Ok(way) = resolve(self.form, &[name], Vec::new()) else { continue };
            let Some(field) = way.last().and_then(Step::field) else { continue };
            if let Form::Struct(inner) | Form::Enum(inner) = field.shape.form() {
                longer.extend(
                    inner.keys(None).into_iter().map(|it| format!("{name}__{}", upper_snake(it))),
                );
            } else if field.is_secret {
                longer.push(format!("{name}_FILE"));
            }
        }
        let meant =
            match nearest(&self.rest.join("__"), longer.iter().chain(&own).map(String::as_str)) {
                Some(all) => all.to_owned(),
                None => {
                    [&[nearest(self.rest[0], own.iter().map(String::as_str))?], &self.rest[1..]]
                        .concat()
                        .join("__")
                }
            };
        let start = name_of(prefix, &self.way)?;
        Some(format!("{start}{}{meant}", if start == prefix { "" } else { "__" }))
    }
}

/// Each field that has `env = "…"`, outside maps and lists, with the way to it.
pub fn second_names(
    section: &'static Section,
    way: &mut Vec<Step>,
    found: &mut Vec<(&'static str, Vec<Step>)>,
) {
    let is_this = |step: &Step| matches!(step, Step::Field(outer, _) if (outer.type_name)() == (section.type_name)());
    if way.iter().any(is_this) {
        return;
    }
    for (index, field) in section.fields.iter().enumerate() {
        if !field.is_read || field.env.is_none() && matches!(field.shape, Shape::Value) {
            continue;
        }
        let depth = way.len();
        way.extend(section.variant_of(index).map(|variant| Step::Variant(section, variant)));
        way.push(Step::Field(section, index));
        found.extend(field.env.map(|name| (name, way.clone())));
        if let Form::Struct(inner) | Form::Enum(inner) = field.shape.form() {
            second_names(inner, way, found);
        }
        way.truncate(depth);
    }
}
