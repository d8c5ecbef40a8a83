//! Finding a path in the merged outline, for `Loaded::origin` and for the faults of `build`.

use crate::__private::{Field, Form, Outline, Parts, Section, Shape};
use crate::node::Key;
use crate::path::{self, Step};
use crate::{Origin, Problem};
use nullsafe_core::__private::faults::{depth_of_checked, path_of};
use nullsafe_core::{Fault, FaultKind};

/// What lies on the way to a pointer.
#[derive(Default)]
pub(crate) struct Trail<'o> {
    /// `None` if the pointer leads to something that is not described.
    steps: Option<Vec<Step>>,
    /// What the layers gave at the pointer, or the single value that it leads into.
    end: Option<&'o Outline>,
    /// The last section on the way, from the first entry, item or optional section on.
    holder: Option<&'o Origin>,
    passes_unread: bool,
}

impl<'o> Trail<'o> {
    pub fn to(fault: &Fault, depth: usize, root: &'static Section, outline: &'o Outline) -> Self {
        let tokens: Vec<_> =
            path_of(fault).segments().take(depth).map(|it| it.text.to_owned()).collect();
        let mut rest = &tokens[..];
        let mut trail = Trail { end: Some(outline), ..Trail::default() };
        let mut steps = Vec::new();
        let mut form = Form::Section(root);
        while !rest.is_empty() {
            if trail.end.is_some_and(|it| matches!(it.parts, Parts::Value | Parts::Blank)) {
                return trail;
            }
            let depth = steps.len();
            let Some((shape, used)) = enter(form, rest, &mut steps) else {
                return Trail { end: None, ..trail };
            };
            for step in &steps[depth..] {
                let holder = trail.end.filter(|it| it.is_explicit || trail.holder.is_some());
                trail.holder = holder.and_then(|it| it.origin.as_ref()).or(trail.holder);
                trail.end = trail.end.and_then(|outline| part(outline, step));
                trail.passes_unread |= trail.end.is_some_and(|it| it.is_unread);
            }
            form = shape.form();
            rest = &rest[used..];
        }
        Trail { steps: Some(steps), ..trail }
    }

    pub fn origin(&self) -> Option<&'o Origin> {
        self.end?.origin.as_ref()
    }
}

fn part<'o>(outline: &'o Outline, step: &Step) -> Option<&'o Outline> {
    outline.at(std::slice::from_ref(step)).or_else(|| match (&outline.parts, step) {
        (Parts::Entries(parts), Step::Entry(_, key)) => {
            // A variable has lost the key's hyphens.
            let upper = path::upper_snake(&key.text);
            let is_key = |spelling: &str| path::is_spelled(spelling, &upper);
            parts.values().find(|part| part.spelling.as_deref().is_some_and(is_key))
        }
        _ => None,
    })
}

/// Adds the steps that the first of `tokens` stand for. Gives what they lead to, and how many it took.
fn enter(form: Form, tokens: &[String], steps: &mut Vec<Step>) -> Option<(Shape, usize)> {
    let map = match form {
        Form::Value => return None,
        Form::List(shape) => {
            steps.push(Step::Item(tokens[0].parse().ok()?));
            return Some((shape, 1));
        }
        Form::Map(map) => map,
        Form::Section(section) => {
            // A name may have dots in it, at which a path from the user was split.
            for used in 1..=tokens.len().min(8) {
                let name = tokens[..used].join(".");
                let is_named = |field: &Field| {
                    let mut names =
                        [field.name, field.written_name()].into_iter().chain(field.names());
                    !field.is_flattened && names.any(|it| it == name)
                };
                let field = find(section, &|field| field.label == Some(&name), steps)
                    .or_else(|| find(section, &is_named, steps));
                if let Some(field) = field {
                    return Some((field.shape, used));
                }
            }
            let takes_rest =
                |it: &Field| it.is_flattened && matches!(it.shape.form(), Form::Map(_));
            return enter(find(section, &takes_rest, steps)?.shape.form(), tokens, steps);
        }
    };
    steps.push(Step::Entry(map, Key::new(&tokens[0])));
    Some((map.values, 1))
}

/// Unlike a key in a file, a path can also name a field that serde never reads.
fn find(
    section: &'static Section,
    wanted: &dyn Fn(&Field) -> bool,
    steps: &mut Vec<Step>,
) -> Option<&'static Field> {
    section.find_field(&mut |field| wanted(field), steps).or_else(|| {
        let index = section.fields.iter().position(wanted)?;
        steps.push(Step::Field(section, index));
        Some(&section.fields[index])
    })
}

/// The problem for `fault`, unless it follows from a value that could not be read.
pub(crate) fn problem(
    fault: &Fault,
    root: &'static Section,
    outline: &Outline,
    prefix: Option<&str>,
) -> Option<Problem> {
    let trail = Trail::to(fault, usize::MAX, root, outline);
    if outline.holds_unread {
        let checked = Trail::to(fault, depth_of_checked(fault), root, outline);
        let waits =
            checked.end.is_some_and(|it| it.holds_unread) && fault.kind() != FaultKind::TooMany;
        if trail.passes_unread || waits {
            return None;
        }
    }
    let mut origin = trail.origin().filter(|_| !fault.path().is_empty());
    let mut message = fault.message().to_owned();
    if fault.kind() == FaultKind::Absent {
        origin = origin.or(trail.holder);
        let has_usual_text = fault.message() == Fault::new("", FaultKind::Absent).message();
        let steps = trail.steps.filter(|steps| has_usual_text && !steps.is_empty());
        if let Some(variable) = prefix.zip(steps).and_then(|(it, steps)| path::variable(it, &steps))
        {
            message += &format!("; set it in a file, or as {variable}");
        }
    }
    Some(Problem::new(origin.cloned(), fault.path(), &message))
}
