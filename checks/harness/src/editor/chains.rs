//! The type, the definition and the completions of each `nav!` that the fixture marks.

use super::lsp::Server;
use super::{rust_analyzer, FIXTURE};
use crate::scratch::Crate;
use anyhow::{ensure, Context, Result};
use serde_json::Value;

/// A line such as `let _it = nav!(pod.spec?.replicas); //~ replicas, Option<i32>`.
struct MarkedLine {
    /// From 0, as the server counts.
    index: usize,
    code: &'static str,
    /// A field or a variant in the chain.
    name: &'static str,
    /// Where `name` starts in `code`.
    column: usize,
    result_type: &'static str,
}

/// One line of text for each answer of rust-analyzer's that is not the marked one.
pub fn wrong_answers(package: &Crate) -> Result<Vec<String>> {
    let lines = marked_lines()?;
    let mut server = Server::start(rust_analyzer(package), &package.path, FIXTURE)?;
    let mut wrong = Vec::new();
    for question in [wrong_type, wrong_definition, wrong_completions] {
        for line in &lines {
            let answer = question(&mut server, line)?;
            wrong.extend(answer.map(|it| format!("src/lib.rs:{}: {it}", line.index + 1)));
        }
    }
    println!("asked about {} chains", lines.len());
    Ok(wrong)
}

fn marked_lines() -> Result<Vec<MarkedLine>> {
    let mut marked = Vec::new();
    for (index, line) in FIXTURE.lines().enumerate() {
        let Some((code, mark)) = line.split_once("; //~ ") else { continue };
        let (name, result_type) = mark.split_once(", ").context("a mark is `name, Type`")?;
        let column = code.rfind(name).with_context(|| format!("no `{name}` in: {line}"))?;
        marked.push(MarkedLine { index, code, name, column, result_type });
    }
    ensure!(!marked.is_empty(), "the fixture has no marked line");
    Ok(marked)
}

fn wrong_type(server: &mut Server, line: &MarkedLine) -> Result<Option<String>> {
    let variable = line.code.find("_it").context("a marked line declares `_it`")?;
    let hover = server.ask("hover", line.index, variable)?;
    let shown = hover["contents"]["value"].as_str().unwrap_or_default().trim();
    let expected = format!("let _it: {}", line.result_type);
    Ok((shown != expected).then(|| format!("hover shows `{shown}`, not `{expected}`")))
}

fn wrong_definition(server: &mut Server, line: &MarkedLine) -> Result<Option<String>> {
    let places = server.ask("definition", line.index, line.column + 1)?;
    let declares_it = |place: &Value| {
        let is_in_fixture =
            place["uri"].as_str().is_some_and(|it| it.ends_with("editor/src/lib.rs"));
        let index = place["range"]["start"]["line"].as_u64();
        let text = index.and_then(|index| FIXTURE.lines().nth(index as usize)).unwrap_or_default();
        is_in_fixture
            && text.trim_start().trim_start_matches("pub ").split([':', '(']).next()
                == Some(line.name)
    };
    // For a twin's field, the derive that wrote the twin is offered second.
    let is_right = match places.as_array().map(Vec::as_slice) {
        Some([it]) => declares_it(it),
        Some([it, _]) => declares_it(it) && line.code.contains("layers."),
        _ => false,
    };
    Ok((!is_right).then(|| format!("the definition of `{}` is {places}", line.name)))
}

/// Takes the name out, and asks for it back: with the rest of the chain there, as when it
/// is edited, and without, as when it is first typed.
fn wrong_completions(server: &mut Server, line: &MarkedLine) -> Result<Option<String>> {
    let (before, after) = (&line.code[..line.column], &line.code[line.column + line.name.len()..]);
    let closing = ")".repeat(before.matches('(').count() - before.matches(')').count());
    for half_typed in [format!("{before}{after};"), format!("{before}{closing};")] {
        let mut lines = FIXTURE.lines().collect::<Vec<_>>();
        lines[line.index] = &half_typed;
        server.edit(&lines.join("\n"))?;
        let list = server.ask("completion", line.index, line.column)?;
        let items = list["items"].as_array().into_iter().flatten();
        let labels = items.filter_map(|item| item["label"].as_str()).collect::<Vec<_>>();
        let is_offered = labels.iter().any(|label| label.split('(').next() == Some(line.name));
        if !is_offered || labels.iter().any(|label| label.starts_with("__")) {
            return Ok(Some(format!("`{}` is completed with {labels:?}", half_typed.trim())));
        }
    }
    Ok(None)
}
