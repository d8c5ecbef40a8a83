//! The settings as a TOML file in which each is commented out.

use super::setting::{Group, Line, Member};
use crate::escape::escape;

pub fn template(top: &Group) -> String {
    let mut paragraphs = Vec::new();
    table(top, false, &mut paragraphs);
    paragraphs.join("\n")
}

/// If the table `is_optional`, or one that holds it, no line of it is in force.
fn table(group: &Group, is_optional: bool, paragraphs: &mut Vec<String>) {
    let is_optional = is_optional || group.is_optional;
    let mut heading = comment(&group.doc);
    heading.extend(group.notes.iter().map(|note| comment(note)));
    if let Some(key) = &group.inline_key {
        let keys = Vec::from_iter(lines(group).map(|line| line.key.as_str())).join(", ");
        return paragraphs.push(
            heading + &comment(&format!("Its items are inline tables, with: {keys}\n{key} =")),
        );
    }
    for header in &group.headers {
        heading += &if is_optional { comment(header) } else { format!("{header}\n") };
    }
    paragraphs.extend(Some(heading).filter(|heading| !heading.is_empty()));
    // In TOML, a table's own keys come before the tables in it.
    paragraphs.extend(lines(group).map(|line| setting(line, is_optional)));
    let mut groups = Vec::new();
    for member in &group.members {
        if let Member::Group(inner) = member {
            groups.push(inner);
        }
    }
    groups.sort_by_key(|inner| !inner.headers.is_empty() && inner.inline_key.is_none());
    groups.into_iter().for_each(|inner| table(inner, is_optional, paragraphs));
}

fn lines(group: &Group) -> impl Iterator<Item = &Line> {
    group.members.iter().filter_map(|member| match member {
        Member::Line(line) => Some(line),
        Member::Group(_) => None,
    })
}

fn setting(Line { setting, key, variables, is_inexact }: &Line, is_optional: bool) -> String {
    let variables = format!("Variable: {}", variables.join(" or "));
    let facts = [
        (setting.is_required(), "It is required."),
        (setting.is_secret(), "It is secret."),
        (!variables.ends_with(' '), &variables),
    ];
    let facts = Vec::from_iter(facts.into_iter().filter(|(is_so, _)| *is_so).map(|(_, fact)| fact));
    let line = match setting.default() {
        Some(default) if is_optional || *is_inexact => format!("# {key} = {default}\n"),
        Some(default) => format!("#{key} = {default}\n"),
        None => format!("# {key} =\n"),
    };
    comment(setting.doc()) + &comment(&facts.join(" ")) + &line
}

fn comment(text: &str) -> String {
    text.lines()
        .flat_map(|line| ["# ".into(), escape(&line.replace('\t', "    ")), "\n".into()])
        .collect()
}
