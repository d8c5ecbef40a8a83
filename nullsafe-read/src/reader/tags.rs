//! Finding the variant of an enum that has a twin, also where a document leaves its tag out.

use super::state::{Mode, Reader};
use crate::description::{Section, Tagging};
use crate::error::ReadError;
use crate::spelling::in_any_case;
use crate::tree::{Key, Node, Place, State, Style, Value};
use crate::way::{Holder, Step};

pub struct Tagged {
    pub variant: usize,
    /// Its name, where that was given.
    pub tag: Node,
    /// It is `Value::Empty` if the document has none.
    pub content: Node,
}

impl Reader<'_> {
    /// Takes `node` apart. The error is what stands in the tree in its place, if anything does.
    pub fn split(
        &mut self,
        section: &'static Section,
        node: &Node,
    ) -> Result<Tagged, Option<Node>> {
        let nothing = || Value::Empty.at(node.place);
        let (tag, content) = match section.tagging {
            Tagging::External => self.split_external(section, node).map_err(Some)?,
            Tagging::Internal { tag } => {
                (node.get(tag).cloned(), Some(node.with_only(|key, _| *key.text != *tag)))
            }
            Tagging::Adjacent { tag, content } => {
                for entry in
                    node.entries().iter().filter(|(key, _)| ![tag, content].contains(&&*key.text))
                {
                    self.report_unknown(entry, section.denies_unknown, true, &|| {
                        vec![tag.into(), content.into()]
                    });
                }
                (node.get(tag).cloned(), node.get(content).cloned())
            }
        };
        let content = content.unwrap_or_else(nothing);
        let Some(tag) = tag.filter(|it| !matches!(it.value, Value::Empty)) else {
            let (variant, place) = self.supplied_variant(section, node)?;
            return Ok(Tagged { variant, tag: Value::Null.at(place), content });
        };
        match self.variant_called(section, &tag) {
            // In a body, only a unit variant is its bare name.
            Some(variant)
                if matches!((self.mode, &node.value), (Mode::Body, Value::Text(_)))
                    && !section.variants[variant].is_unit =>
            {
                let why = "must be an object, since this variant has fields";
                Err(Some(self.refuse(node, ReadError::Broken(why))))
            }
            Some(variant) => Ok(Tagged { variant, tag, content }),
            None => {
                let error = ReadError::UnknownVariant(section.variant_names());
                Err(Some(match section.tag() {
                    Some(key) => self.at(Step::Member(Key::new(key), Holder::Other), |it| {
                        it.refuse(&tag, error)
                    }),
                    None => self.refuse(&tag, error),
                }))
            }
        }
    }

    /// The tag and the content.
    fn split_external(
        &mut self,
        section: &Section,
        node: &Node,
    ) -> Result<(Option<Node>, Option<Node>), Node> {
        if let Value::Text(_) = node.value {
            return Ok((Some(node.clone()), None));
        }
        let mut entries: Vec<_> = node.entries().iter().collect();
        if entries.len() > 1 {
            // A merge patch has a null for the variant that it leaves.
            let left = self.variant_below(section);
            entries.retain(|(key, it)| {
                !it.is_null() || left.is_none() || section.variant_named(&key.text) != left
            });
        }
        match entries[..] {
            [] => Ok((None, None)),
            [(key, content)] => {
                Ok((Some(Value::Text(key.text.clone()).at(content.place)), Some(content.clone())))
            }
            _ => Err(self.refuse(node, ReadError::NotOneVariant(section.variant_names()))),
        }
    }

    fn variant_below(&self, section: &Section) -> Option<usize> {
        section.variant_in(&self.in_force.below(&self.way)?)
    }

    /// Whether a patch stays in the variant in force, and gives none of its unnamed values.
    pub fn leaves_as_it_is(&self, section: &Section, variant: usize, content: &Node) -> bool {
        matches!((self.mode, &content.value), (Mode::Body, Value::Empty))
            && section.unnamed_field(variant).is_some()
            && self.variant_below(section) == Some(variant)
    }

    /// A merge patch that changes the variant has a null for each key of the one that it leaves.
    pub fn without_nulls_of_left_variant(
        &self,
        section: &Section,
        variant: usize,
        content: Node,
    ) -> Node {
        if !content.entries().iter().any(|(_, node)| node.is_null()) {
            return content;
        }
        let Some(left) = self.variant_below(section).filter(|it| *it != variant) else {
            return content;
        };
        let own = section.keys(Some(variant));
        content.with_only(|key, node| {
            let is_left = section.owner(Some(left), |name| *key.text == *name).is_some();
            !node.is_null() || !is_left || own.contains(&&*key.text)
        })
    }

    fn variant_called(&self, section: &Section, tag: &Node) -> Option<usize> {
        let name = match (&tag.value, self.mode) {
            (Value::Text(name), _) => name,
            (_, Mode::Settings) => tag.spelling.as_ref()?,
            (_, Mode::Body) => return None,
        };
        let called = |name: &str| {
            section.variants.iter().position(|it| it.is_read && it.names.contains(&name))
        };
        let in_other_case = || {
            let names = section.variants.iter().flat_map(|it| it.names).copied();
            called(in_any_case(&Key::new(name), names).filter(|_| self.mode == Mode::Settings)?)
        };
        called(name)
            .or_else(in_other_case)
            .or_else(|| section.variants.iter().position(|it| it.is_other))
    }

    /// The variant that is meant by a `node` that names none, and the place that names it.
    fn supplied_variant(
        &mut self,
        section: &Section,
        node: &Node,
    ) -> Result<(usize, Place), Option<Node>> {
        let place_of_tag =
            |it: &Node| section.tag().and_then(|tag| it.get(tag)).unwrap_or(it).place;
        let named = |it: &Node| Some((section.variant_in(it)?, place_of_tag(it)));
        let below = self.in_force.below(&self.way);
        if let Some(unreadable @ Node { value: Value::Opaque, state: State::Unreadable, .. }) =
            below
        {
            // A lower layer meant to name it, and has its mistake for that.
            return Err(Some(unreadable));
        }
        let found = (below.as_ref().and_then(named))
            .or_else(|| named(&self.in_force.default(&self.way)?))
            .or_else(|| {
                Some((section.variants.iter().position(|it| it.is_default)?, Place::NOWHERE))
            })
            .or_else(|| {
                self.in_force.above(&self.way).iter().find_map(|it| {
                    let tag = it.get(section.tag()?)?;
                    Some((self.variant_called(section, tag)?, tag.place))
                })
            });
        // Which variant is in force is unknown, and a default must not take its place.
        let found = found.filter(|_| !matches!(below, Some(Node { style: Style::Lossy, .. })));
        match (found, &node.value) {
            (Some(found), _) => Ok(found),
            (None, Value::Empty) => Err(None),
            (None, _) => {
                self.report_missing(node.place, section.tag(), section.variant_names());
                Err(Some(Node { state: State::Incomplete, ..Value::Null.at(node.place) }))
            }
        }
    }
}
