//! A layer of texts such as `db.pool=8`.

use crate::messages::Messages;
use crate::places::Counter;
use crate::variables::assignments::{assign, leading_table, node_for};
use nullsafe_core::__private::faults::Path;
use nullsafe_read::description::Section;
use nullsafe_read::trail::Trail;
use nullsafe_read::tree::{Key, Node, DEPTH_LIMIT, TOO_DEEP};
use nullsafe_read::way::{Holder, Step};
use std::sync::Arc;

pub fn read(
    name: &Arc<str>,
    pairs: &[String],
    top: &'static Section,
    messages: &mut Messages,
) -> Node {
    let mut tree = leading_table(messages.places.add(name.clone(), Vec::new()));
    let counter = Counter::default();
    for (pair, number) in pairs.iter().zip(1..) {
        let place = messages.places.add(name.clone(), Vec::new());
        let Some((path, text)) = split(pair) else {
            // It may be a value that lost its path.
            messages.problem(
                place,
                &[],
                &format!("override {number} is not of the form `path=value`"),
            );
            continue;
        };
        let segments = Vec::from_iter(path.segments());
        if segments.len() > DEPTH_LIMIT {
            messages.problem(place, &[], TOO_DEEP);
            continue;
        }
        let Trail { mut way, unknown, .. } = Trail::new(top, &Node::default(), &segments);
        // The reader reports these, as it does a file's.
        let rest = &segments[segments.len() - unknown..];
        way.extend(rest.iter().map(|it| Step::Member(Key::new(it.text), Holder::Other)));
        if let Some(depth) = way.iter().position(|step| matches!(step, Step::Item(_))) {
            messages.problem(
                place,
                &way[..depth],
                "has no path for one item; give all of the list, as a TOML array",
            );
        } else if !text.is_empty() || unknown > 0 {
            assign(&mut tree, &way, node_for(text, &way, place, &counter));
        }
    }
    tree
}

/// Splits at the first `=` that is not in the path's brackets.
fn split(pair: &str) -> Option<(Path, &str)> {
    // Each try reads the path again, so a text full of `=` is not searched to its end.
    pair.match_indices('=').take(64).find_map(|(index, _)| {
        let path = Some(pair[..index].trim()).filter(|path| !path.is_empty())?;
        Some((Path::read_printed(path)?, &pair[index + 1..]))
    })
}
