//! The settings as a TOML file in which each is commented out.

use super::settings::{Group, Member, Setting};
use crate::problem::escape;

pub fn template(top: &Group) -> String {
    let mut paragraphs = Vec::new();
    table(top, &mut paragraphs);
    paragraphs.join("\n")
}

fn table(group: &Group, paragraphs: &mut Vec<String>) {
    let mut heading = comment(&group.doc);
    heading.extend(group.notes.iter().map(|note| comment(note)));
    match group.header.as_str() {
        // The top of the file has none, and nor has a map that is flattened into it.
        "" | "[]" => {}
        header if group.is_optional => heading += &comment(header),
        header => heading.extend([header, "\n"]),
    }
    paragraphs.extend(Some(heading).filter(|heading| !heading.is_empty()));
    // In TOML, a table's own keys come before the tables in it.
    for member in &group.members {
        if let Member::Setting(it, key, variables) = member {
            paragraphs.push(setting(it, key, variables, group.is_optional));
        }
    }
    let mut groups: Vec<_> = (group.members.iter())
        .filter_map(|member| match member {
            Member::Group(inner) => Some(inner),
            Member::Setting(..) => None,
        })
        .collect();
    groups.sort_by_key(|inner| inner.header != "[]" && inner.header != group.header);
    groups.into_iter().for_each(|inner| table(inner, paragraphs));
}

fn setting(setting: &Setting, key: &str, variables: &[String], is_optional: bool) -> String {
    let mut facts = Vec::new();
    facts.extend(setting.is_required().then(|| "It is required.".into()));
    facts.extend(setting.is_secret().then(|| "It is secret.".into()));
    facts.extend((!variables.is_empty()).then(|| format!("Variable: {}", variables.join(" or "))));
    let line = match setting.default() {
        Some(default) if is_optional => format!("# {key} = {default}\n"),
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
