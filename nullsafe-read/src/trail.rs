//! Following a path, such as that of a fault of `build`, through a tree that the reader made.

use crate::description::{Form, Section, Shape, Tagging};
use crate::tree::{Key, Node, State};
use crate::way::{Holder, Step};
use nullsafe_core::__private::faults::{depth_of_checked, path_of, Segment};
use nullsafe_core::{Fault, FaultKind};

/// The most dots that one name is taken to have in it.
const DOTS_IN_A_NAME: usize = 8;

pub struct Trail<'t> {
    pub way: Vec<Step>,
    /// The top of the tree, and then the node after each step, as far as the tree goes.
    pub nodes: Vec<&'t Node>,
    /// How many of the path's last segments name nothing, and so are not in the way.
    pub unknown: usize,
}

impl<'t> Trail<'t> {
    pub fn new(top: &'static Section, tree: &'t Node, mut path: &[Segment<'_>]) -> Self {
        let mut trail = Trail { way: Vec::new(), nodes: vec![tree], unknown: 0 };
        let mut form = top.form();
        while !path.is_empty() {
            let depth = trail.way.len();
            let Some((shape, used)) = enter(form, trail.end(), path, &mut trail.way) else {
                trail.way.truncate(depth);
                return Trail { unknown: path.len(), ..trail };
            };
            for index in depth..trail.way.len() {
                let node =
                    trail.nodes.get(index).and_then(|holder| part(&trail.way[index], holder));
                trail.nodes.extend(node);
            }
            form = shape.form();
            path = &path[used..];
        }
        trail
    }

    pub fn of_fault(top: &'static Section, tree: &'t Node, fault: &Fault) -> Self {
        Trail::new(top, tree, &Vec::from_iter(path_of(fault).segments()))
    }

    /// The node at the end of the way.
    pub fn end(&self) -> Option<&'t Node> {
        self.nodes.get(self.way.len()).copied()
    }
}

/// Whether `fault` only follows from a value that could not be read: it is about that value, or is of a
/// rule on what holds it. `Node::mark_holders` must have run on `tree`.
pub fn follows_from_mistake(top: &'static Section, tree: &Node, fault: &Fault) -> bool {
    if tree.state == State::Sound || fault.kind() == FaultKind::TooMany {
        return false;
    }
    let path = Vec::from_iter(path_of(fault).segments());
    let checked = Trail::new(top, tree, &path[..depth_of_checked(fault)]);
    let is_held_back =
        checked.unknown == 0 && matches!(checked.end(), Some(it) if it.state != State::Sound);
    is_held_back || Trail::new(top, tree, &path).nodes.iter().any(|it| it.is_hidden())
}

fn part<'t>(step: &Step, holder: &'t Node) -> Option<&'t Node> {
    match (step, step.field()) {
        // In this tree, a flattened field that has no table of its own gives nothing.
        (_, Some(field)) if field.is_flattened => holder.get(field.name),
        (Step::Entry(_, key), _) => holder.get(&key.text).or_else(|| {
            // A user may have the key as it is written, and not as a fault has it.
            let is_key = |(it, _): &&(Key, Node)| it.on_the_wire() == &*key.text;
            holder.entries().iter().find(is_key).map(|(_, node)| node)
        }),
        _ => step.find_in(holder),
    }
}

/// Adds the steps that the first segments of `path` stand for. Gives what they lead to, and how many
/// segments they took. `node` is what the tree has here.
fn enter(
    form: Form,
    node: Option<&Node>,
    path: &[Segment<'_>],
    way: &mut Vec<Step>,
) -> Option<(Shape, usize)> {
    let first = path.first()?;
    let (step, shape) = match form {
        Form::Struct(section) => return enter_fields(section, None, node, path, way),
        Form::Enum(section) => return enter_variant(section, node, path, way),
        Form::List(shape) => (Step::Item(first.text.parse().ok()?), shape),
        Form::Map(map) => (Step::Entry(map, Key::new(first.text)), map.values),
        Form::Value => match (first.text.parse(), node.and_then(Node::table)) {
            (Ok(index), None) if first.is_bracketed => (Step::Item(index), Shape::Value),
            _ => (Step::Member(Key::new(first.text), Holder::Other), Shape::Value),
        },
    };
    way.push(step);
    Some((shape, 1))
}

fn enter_fields(
    section: &'static Section,
    variant: Option<usize>,
    node: Option<&Node>,
    path: &[Segment<'_>],
    way: &mut Vec<Step>,
) -> Option<(Shape, usize)> {
    let fields = || section.fields_of(variant).map(|index| (index, &section.fields[index]));
    let mut name = String::new();
    // A user's path was split at each dot, also inside a name.
    for (segment, used) in path.iter().take_while(|it| !it.is_bracketed).zip(1..=DOTS_IN_A_NAME) {
        name.extend([if used == 1 { "" } else { "." }, segment.text]);
        let name = Some(name.as_str());
        let found = fields().find(|(_, it)| it.label == name).or_else(|| {
            fields().filter(|(_, it)| it.has_key()).find(|(_, it)| {
                [Some(it.name), it.written_as].contains(&name)
                    || it.names().any(|it| Some(it) == name)
            })
        });
        if let Some((index, field)) = found {
            way.push(Step::Field(section, index));
            return Some((field.shape, used));
        }
    }
    // A map takes any key, so sections come first.
    let (maps, others): (Vec<_>, _) = fields()
        .filter(|(_, it)| !it.has_key())
        .partition(|(_, it)| matches!(it.shape.form(), Form::Map(_)));
    let depth = way.len();
    others.into_iter().chain(maps).find_map(|(index, field)| {
        way.truncate(depth);
        way.push(Step::Field(section, index));
        enter(field.shape.form(), node.and_then(|it| part(&way[depth], it)), path, way)
    })
}

fn enter_variant(
    section: &'static Section,
    node: Option<&Node>,
    path: &[Segment<'_>],
    way: &mut Vec<Step>,
) -> Option<(Shape, usize)> {
    if let Some(tag) = section.tag().filter(|tag| *tag == path[0].text) {
        way.push(Step::Member(Key::new(tag), Holder::Other));
        return Some((Shape::Value, 1));
    }
    let in_force = node.and_then(|it| section.variant_in(it));
    let depth = way.len();
    let content = node.and_then(|it| section.content_in(it));
    in_force.into_iter().chain(0..section.variants.len()).find_map(|variant| {
        let used = match section.tagging {
            Tagging::Internal { .. } => 0,
            Tagging::Adjacent { content, .. } if content == path[0].text => 1,
            Tagging::External if section.variant_named(path[0].text) == Some(variant) => 1,
            _ => return None,
        };
        way.truncate(depth);
        way.push(Step::Variant(section, variant));
        if used == path.len() {
            return Some((Shape::Value, used));
        }
        let (shape, more) = enter_fields(section, Some(variant), content, &path[used..], way)?;
        Some((shape, used + more))
    })
}
