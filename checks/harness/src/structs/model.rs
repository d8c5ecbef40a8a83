//! A random struct, and what the contract says of it.

use super::kinds::{Kind, Value, KINDS};
use crate::attributes::pick;
use fastrand::Rng;

/// Each switch, with what goes before and after the name of its method.
pub const METHODS: [(&str, &str, &str); 9] = [
    ("getter", "", ""),
    ("get_mut", "", "_mut"),
    ("setter", "set_", ""),
    ("with", "with_", ""),
    ("opt", "", "_opt"),
    ("has", "has_", ""),
    ("clear", "clear_", ""),
    ("try_get", "try_", ""),
    ("replace", "replace_", ""),
];

/// The first so many methods are those that a plain field can have.
const FOR_PLAIN_FIELDS: usize = 4;

#[rustfmt::skip]
const NAMES: &[&str] = &[
    "a", "has_a", "set_a", "a_mut", "a_opt", "has_a_opt", "try_a", "get_a", "with_a", "r#type", "r#fn", "r#async", "self_", "_hidden",
    "__value", "value", "default", "clone", "new", "merge", "fmt", "into", "camelCase", "größe", "x1", "upper",
];
const RESERVED: &[&str] = &["default", "clone", "new", "merge", "fmt", "into"];

#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Option,
    Double,
    Cell,
    Plain,
}

#[derive(Clone, Default)]
pub struct Switches {
    pub only: Option<Vec<usize>>,
    pub single: Option<(usize, bool)>,
    pub prefix: Option<&'static str>,
}

impl Switches {
    fn random(rng: &mut Rng, methods: usize) -> Self {
        let only =
            (rng.u8(..5) == 0).then(|| (0..methods).filter(|_| rng.bool()).collect::<Vec<usize>>());
        let single = Some((rng.usize(..methods), rng.bool())).filter(|(method, _)| {
            rng.u8(..3) == 0 && only.as_ref().is_none_or(|it| !it.contains(method))
        });
        let prefix = (rng.u8(..6) == 0 && single != Some((0, false)))
            .then(|| pick(rng, &["get_", "is_", ""]));
        Switches { only, single, prefix }
    }

    fn says(&self, method: usize) -> Option<bool> {
        let single = self.single.filter(|(named, _)| *named == method).map(|(_, is_on)| is_on);
        single.or(self.only.as_ref().map(|only| only.contains(&method)))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    Unmarked,
    Required,
    BareDefault,
    Given(Value),
}

pub struct Field {
    /// As written, with any `r#`.
    pub ident: &'static str,
    pub kind: Kind,
    pub holder: Holder,
    pub absence: Absence,
    pub switches: Switches,
    pub is_marked: bool,
    pub is_skipped: bool,
    /// `copy` or `by_ref`.
    pub view: Option<&'static str>,
    pub into: Option<bool>,
    pub rename: Option<String>,
    pub label: Option<&'static str>,
    /// `replace` or `keep`.
    pub merge: Option<&'static str>,
}

pub struct Struct {
    pub switches: Switches,
    pub opt_in: bool,
    pub into: bool,
    /// The name in `copy(...)`.
    pub copied: Option<&'static str>,
    pub fields: Vec<Field>,
}

impl Field {
    fn random(rng: &mut Rng, ident: &'static str, index: usize, opt_in: bool) -> Self {
        let kind = pick(rng, KINDS);
        let is_skipped = rng.u8(..15) == 0;
        let holder = match rng.u8(..10) {
            0 => Holder::Double,
            1 if !is_skipped => Holder::Cell,
            2 | 3 => Holder::Plain,
            _ => Holder::Option,
        };
        let is_marked = !is_skipped && (holder == Holder::Cell || rng.u8(..3) > 0);
        let has_accessors = is_marked || !(is_skipped || opt_in || holder == Holder::Plain);
        let absence = match rng.u8(..7) {
            _ if is_skipped || holder == Holder::Plain => Absence::Unmarked,
            0 => Absence::Required,
            1 if kind.default.is_some() => Absence::BareDefault,
            2 | 3 if !kind.given.is_empty() => Absence::Given(pick(rng, kind.given)),
            _ => Absence::Unmarked,
        };
        let needs_strategy = kind.ty == "T" || (holder == Holder::Plain && kind.merged.is_none());
        Field {
            ident,
            kind,
            holder,
            absence,
            is_marked,
            is_skipped,
            switches: match holder {
                _ if !is_marked => Switches::default(),
                Holder::Plain => Switches::random(rng, FOR_PLAIN_FIELDS),
                _ => Switches::random(rng, METHODS.len()),
            },
            view: (has_accessors && rng.u8(..5) == 0).then(|| {
                if kind.is_copy && rng.bool() {
                    "copy"
                } else {
                    "by_ref"
                }
            }),
            into: None,
            rename: (has_accessors && rng.u8(..8) == 0).then(|| format!("renamed{index}")),
            label: (!is_skipped && rng.u8(..8) == 0).then_some("a label"),
            merge: (needs_strategy || rng.u8(..6) == 0).then(|| pick(rng, &["replace", "keep"])),
        }
    }

    pub fn name(&self) -> &'static str {
        self.ident.trim_start_matches("r#")
    }

    /// The text of the field's default, if it has one.
    pub fn default(&self) -> Option<&'static str> {
        match self.absence {
            Absence::Given((_, text)) => Some(text),
            _ => self.kind.default,
        }
    }
}

impl Struct {
    pub fn random(rng: &mut Rng) -> Self {
        let opt_in = rng.u8(..6) == 0;
        let mut idents = NAMES.to_vec();
        rng.shuffle(&mut idents);
        idents.truncate(rng.usize(1..=7));
        let fields = idents
            .into_iter()
            .enumerate()
            .map(|(index, ident)| Field::random(rng, ident, index, opt_in))
            .collect();
        let switches = Switches::random(rng, METHODS.len());
        let mut model = Struct { switches, opt_in, into: false, copied: None, fields };
        model.draw_into(rng);
        model.draw_copied(rng);
        model
    }

    /// Gives `into` to the struct and its fields, where it has a setter to change.
    fn draw_into(&mut self, rng: &mut Rng) {
        let mut fields = std::mem::take(&mut self.fields);
        let can_convert = |field: &Field| {
            let has_setter = (0..METHODS.len())
                .any(|it| matches!(METHODS[it].0, "setter" | "with") && self.wants(field, it));
            has_setter && field.holder != Holder::Double && !field.kind.is_passed_over_by_into()
        };
        let into = fields.iter().any(can_convert) && rng.u8(..4) == 0;
        for field in &mut fields {
            field.into = (can_convert(field) && rng.u8(..5) == 0).then_some(!into);
        }
        self.into = into;
        self.fields = fields;
    }

    fn draw_copied(&mut self, rng: &mut Rng) {
        let is_read = |field: &&Field| field.kind.is_copy && self.wants(field, 0);
        let names: Vec<_> =
            self.fields.iter().filter(is_read).filter_map(|it| it.kind.last_name()).collect();
        self.copied = rng.choice(names).filter(|_| rng.bool());
    }

    /// Whether the field's setters take anything that converts into its type.
    pub fn converts(&self, field: &Field) -> bool {
        let is_passed_over = field.holder == Holder::Double || field.kind.is_passed_over_by_into();
        field.into.unwrap_or(self.into && !is_passed_over)
    }

    pub fn view_type(&self, field: &Field) -> String {
        let is_listed = self.copied.is_some() && self.copied == field.kind.last_name();
        match field.view.or(is_listed.then_some("copy")) {
            Some("copy") => field.kind.concrete(),
            Some(_) => format!("&{}", field.kind.concrete()),
            None => field.kind.view.to_owned(),
        }
    }

    /// What the method would be called, whether or not it exists.
    pub fn spelling(&self, field: &Field, method: usize) -> String {
        let (stem, (_, before, after)) =
            (field.rename.as_deref().unwrap_or(field.name()), METHODS[method]);
        match field.switches.prefix.or(self.switches.prefix).unwrap_or("") {
            _ if method > 0 => format!("{before}{stem}{after}"),
            "" if RESERVED.contains(&stem) => format!("get_{stem}"),
            prefix => format!("{prefix}{stem}"),
        }
    }

    fn wants(&self, field: &Field, method: usize) -> bool {
        let is_plain = field.holder == Holder::Plain;
        let by_default = match METHODS[method].0 {
            "getter" | "get_mut" => field.absence != Absence::Required,
            "try_get" => field.absence == Absence::Required,
            switch => switch != "with" && switch != "replace",
        };
        !field.is_skipped
            && (field.is_marked || !(is_plain || self.opt_in))
            && (!is_plain || method < FOR_PLAIN_FIELDS)
            && field.switches.says(method).or(self.switches.says(method)).unwrap_or(by_default)
    }

    /// The name of the method, if the field has it.
    pub fn method(&self, field: &Field, method: usize) -> Option<String> {
        let name = self.spelling(field, method);
        let generates = |it: &&Field| {
            (0..METHODS.len()).any(|m| self.wants(it, m) && self.spelling(it, m) == name)
        };
        let is_contested = self.fields.iter().filter(generates).count() > 1;
        let is_a_fields = self.fields.iter().any(|it| it.name() == name);
        let is_granted = name == field.name() || !(is_contested || (is_a_fields && method > 0));
        (self.wants(field, method) && is_granted).then_some(name)
    }
}
