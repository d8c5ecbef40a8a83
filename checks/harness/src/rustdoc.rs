//! What the docs of a user's crate show of generated code, and whether our own docs link up.

use crate::scratch::{dependencies_with_serde, folder, output, Crate};
use crate::toolchains;
use anyhow::{ensure, Result};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Those of the fixtures, which have no pages to link to.
const PRIVATE_TYPES: &[&str] = &["Mode", "Secret"];

pub fn run() -> Result<()> {
    let docs = folder().join("target/doc");
    if docs.exists() {
        fs::remove_dir_all(&docs)?;
    }
    let library = toolchains::user("2021")?;
    document(&library, "user", &["--features", "std"])?;
    let with_serde = Crate::new("editor", "2021", &dependencies_with_serde())?;
    with_serde.write("src/lib.rs", include_str!("../../fixtures/editor.rs"))?;
    document(&with_serde, "editor", &[])?;

    let mut failures = BTreeSet::new();
    for name in ["user", "editor"] {
        for page in pages(&docs.join(name))? {
            failures.extend(internal_names(&page)?.into_iter().chain(dead_links(&page)?));
        }
    }
    for page in pages(&docs.join("nullsafe"))? {
        failures.extend(dead_links(&page)?);
    }
    ensure!(failures.is_empty(), "{}", Vec::from_iter(failures).join("\n"));

    let page = fs::read_to_string(docs.join("user/struct.Device.html"))?;
    let carried = page.matches("What the device is called.").count();
    ensure!(carried == 2, "the getter should carry the field's docs");
    ensure!(page.contains("The default is <code>5</code>."), "the getter should show its default");
    ensure!(page.contains("/trait.HasDefault.html"), "a bound should link to its page");
    println!("no internal name shows in a user's docs, and every link leads to a page");
    Ok(())
}

/// Documents our crates first, as a plain `cargo doc` would, so that links to them are written.
fn document(package: &Crate, name: &str, features: &[&str]) -> Result<()> {
    for names in
        [&["-p", "nullsafe-core", "-p", "nullsafe"][..], &[&["-p", name], features].concat()]
    {
        let mut doc = package.cargo(&["doc", "--no-deps", "--lib"]);
        output(doc.args(names).env("RUSTDOCFLAGS", "-Dwarnings"))?;
    }
    Ok(())
}

fn pages(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut pages = Vec::new();
    for entry in walkdir::WalkDir::new(folder) {
        let path = entry?.into_path();
        pages.extend(path.extension().is_some_and(|it| it == "html").then_some(path));
    }
    ensure!(!pages.is_empty(), "{} has no pages", folder.display());
    Ok(pages)
}

/// The page's own part, without the impls that std and serde have for every type.
fn content(page: &Path) -> Result<String> {
    let html = fs::read_to_string(page)?;
    let main = html.split_once("<main>").map_or("", |(_, main)| main);
    Ok(main.split("id=\"blanket-implementations\"").next().unwrap_or_default().to_owned())
}

/// In a signature, a hidden item shows as a capitalised name that is no link.
fn internal_names(page: &Path) -> Result<Vec<String>> {
    let (html, mut found) = (content(page)?, Vec::new());
    let is_parameter = |word: &str| word.len() == 1 || word.starts_with("The");
    let (mut is_in_signature, mut is_in_link) = (false, false);
    for (tag, text) in html.split('<').filter_map(|part| part.split_once('>')) {
        match tag.split(' ').next().unwrap_or_default() {
            "h3" | "h4" | "pre" => {
                is_in_signature = tag.contains("code-header") || tag.contains("item-decl")
            }
            "/h3" | "/h4" | "/pre" => is_in_signature = false,
            "a" | "/a" => is_in_link = !tag.starts_with('/'),
            _ => {}
        }
        for word in text.split(|it: char| !it.is_alphanumeric() && it != '_') {
            let is_unlinked =
                is_in_signature && !is_in_link && word.starts_with(char::is_uppercase);
            let is_own = || word == "Self" || is_parameter(word) || is_declared(page, &html, word);
            if word.starts_with("__") || (is_unlinked && !is_own()) {
                found.push(format!("{} shows `{word}`", page.display()));
            }
        }
    }
    Ok(found)
}

/// Whether `word` is a private type, the page's own item, or one of its variants.
fn is_declared(page: &Path, html: &str, word: &str) -> bool {
    PRIVATE_TYPES.contains(&word)
        || page.to_string_lossy().ends_with(&format!(".{word}.html"))
        || html.contains(&format!("id=\"variant.{word}\""))
}

fn dead_links(page: &Path) -> Result<Vec<String>> {
    let (html, mut dead) = (content(page)?, Vec::new());
    for link in html.split("href=\"").skip(1).filter_map(|rest| rest.split('"').next()) {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        if link.contains(':') || file.contains("/src/") {
            continue;
        }
        let target = if file.is_empty() { page.to_owned() } else { page.with_file_name(file) };
        if !has_anchor(&target, anchor) {
            dead.push(format!("{} links to `{link}`, which is not there", page.display()));
        }
    }
    Ok(dead)
}

/// An item of a private module has a page there that only leads on to its real one.
fn has_anchor(page: &Path, anchor: &str) -> bool {
    let Ok(html) = fs::read_to_string(page) else { return false };
    match html.split_once("content=\"0;URL=").and_then(|(_, rest)| rest.split('"').next()) {
        Some(next) => has_anchor(&page.with_file_name(next), anchor),
        None => anchor.is_empty() || html.contains(&format!("id=\"{anchor}\"")),
    }
}
