//! From a twin to the tree that the reader would have made for it.

use crate::description::{Form, Map, Section, Shape};
use crate::outline::Outline;
use crate::tree::{Key, Node, Place, Style, Table, Value};

/// All of the tree is at `place`. Its values are those of `written`, which is the twin as it
/// serializes. Without that they are `Value::Opaque`.
pub fn tree(form: Form, outline: &Outline, written: Option<&Node>, place: Place) -> Option<Node> {
    Some(match (outline, form) {
        (Outline::Absent, _) => return None,
        (Outline::Null, _) => Value::Null.at(place),
        (Outline::Json(json), _) => moved_to((**json).clone(), place),
        (Outline::Fields(None, parts), Form::Struct(section)) => {
            fields(section, 0, parts, written, place)
        }
        (Outline::Fields(Some(variant), parts), Form::Enum(section)) => {
            let written = written.and_then(|it| section.content_in(it));
            let content = match section.unnamed_field(*variant) {
                Some(index) => item(section.fields[index].shape, &parts[0], written, place),
                None => {
                    fields(section, section.variants[*variant].fields.start, parts, written, place)
                }
            };
            section.variant_table(*variant, &Value::Null.at(place), content).at(place)
        }
        (Outline::Entries(parts), Form::Map(map)) => entries(map, parts, written, place),
        (Outline::Items(parts, _), Form::List(shape)) => {
            let written = |index| written?.items().get(index);
            let items =
                parts.iter().zip(0..).map(|(it, index)| item(shape, it, written(index), place));
            Value::list(items.collect()).at(place)
        }
        _ => {
            let mut node =
                written.map_or(Value::Opaque.at(place), |it| moved_to(it.clone(), place));
            match outline {
                Outline::Blank => node.style = Style::Blank,
                Outline::Lossy => node.mark_lossy(),
                _ => {}
            }
            node
        }
    })
}

fn moved_to(mut node: Node, place: Place) -> Node {
    if node.place != place {
        node.move_places(&|_| place);
    }
    node
}

/// The tree of something that keeps its position even if it gives nothing.
fn item(shape: Shape, outline: &Outline, written: Option<&Node>, place: Place) -> Node {
    tree(shape.form(), outline, written, place).unwrap_or(Value::empty_table().at(place))
}

fn fields(
    section: &Section,
    first: usize,
    parts: &[Outline],
    written: Option<&Node>,
    place: Place,
) -> Node {
    let mut table = Table::default();
    for (field, part) in section.fields[first..].iter().zip(parts) {
        let written = match written.filter(|_| field.is_written) {
            Some(holder) if field.is_flattened => Some(holder),
            Some(holder) => holder.get(field.written_as.unwrap_or(field.name)),
            None => None,
        };
        let node = match (part, field.shape.form(), written) {
            (Outline::Entries(parts), Form::Map(map), Some(holder)) if field.is_flattened => {
                let own = parts.iter().filter_map(|(key, _)| holder.table()?.entry(key.as_ref()?));
                Some(entries(map, parts, Some(&Table::from_iter(own.cloned()).at(place)), place))
            }
            // Nothing tells its keys from those beside it, which may be secret.
            (_, Form::Value, _) if field.is_flattened => tree(Form::Value, part, None, place),
            (_, form, _) => tree(form, part, written, place),
        };
        match node {
            Some(node) if field.shape.is_absent_when_empty() && node.entries().is_empty() => {}
            Some(node) => _ = table.push(field.key(), node),
            None => {}
        }
    }
    table.at(place)
}

/// `written` has only this map's entries.
fn entries(
    map: &Map,
    parts: &[(Option<String>, Outline)],
    written: Option<&Node>,
    place: Place,
) -> Node {
    // A key may be written in another way than a fault has it, but both follow the map's order.
    let in_order = written.map(Node::entries).filter(|entries| entries.len() == parts.len());
    let mut table = Table::default();
    for (index, (name, part)) in parts.iter().enumerate() {
        let entry = match in_order {
            Some(entries) => Some(&entries[index]),
            None => name.as_ref().and_then(|name| written?.table()?.entry(name)),
        };
        let key = match (name, entry) {
            (Some(name), Some((key, _))) if *key.text != **name => {
                Key::typed(name, Value::Text(key.text.clone()))
            }
            (_, Some((key, _))) => key.clone(),
            (Some(name), None) => Key::new(name),
            (None, None) => Key::new(&index.to_string()),
        };
        table.push(key, item(map.values, part, entry.map(|(_, node)| node), place));
    }
    table.at(place)
}
