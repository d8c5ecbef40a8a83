//! The derive on every `pub struct` of published crates, in copies that cargo downloads.

use crate::scratch::{output, root, Crate, Message};
use anyhow::{ensure, Context, Result};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

const NULL_SAFE: &str = "#[derive(::nullsafe::NullSafe)]";

/// How each of the contract's refusals to merge begins or goes on.
const MERGE_REFUSALS: &[&str] = &[
    "is free-form",
    "is never absent, so `merge` would",
    "`merge` does not know the map",
    "`merge` cannot see whether the type parameter",
    "derives `NullSafe` but not `Merge`",
];

pub fn run(is_small: bool) -> Result<()> {
    let mut crates = vec![("lsp-types", "0.97.0", "proposed"), ("prost-types", "0.14.6", "")];
    // It is by far the largest, and CI has no time for it.
    if !is_small {
        crates.push(("k8s-openapi", "0.29.0", "v1_33"));
    }
    for (name, version, features) in crates {
        let copy = Copy::download(name, version, features)?;
        let structs = copy.derive(NULL_SAFE)?;
        copy.expect_silence()?;
        println!("{name} {version}: {structs} structs take the derive with no new message");
    }
    cargo_manifest()?;
    merge_on_lsp_types()
}

/// It has a `version()` of its own: the error must point at the field, and `skip` must mend it.
fn cargo_manifest() -> Result<()> {
    let copy = Copy::download("cargo-manifest", "0.21.0", "")?;
    let structs = copy.derive(NULL_SAFE)?;
    let messages = copy.new_messages()?;
    let clash = messages.iter().find(|it| it.text == "duplicate definitions with name `version`");
    let clash = clash.context("expected a clash with `version()`")?;

    let source = fs::read_to_string(copy.package.path.join(&clash.file))?;
    let mut lines: Vec<String> = source.lines().map(str::to_owned).collect();
    let line = &mut lines[clash.line - 1];
    ensure!(line.trim_start().starts_with("pub version:"), "not at the field:\n{}", clash.rendered);
    line.insert_str(0, "#[nullsafe(skip)]");
    copy.package.write(&clash.file, &lines.join("\n"))?;
    copy.expect_silence()?;
    println!("cargo-manifest 0.21.0: {structs} structs take the derive, with one `skip`");
    Ok(())
}

fn merge_on_lsp_types() -> Result<()> {
    let copy = Copy::download("lsp-types", "0.97.0", "")?;
    copy.derive("#[derive(::nullsafe::NullSafe, ::nullsafe::Merge)]")?;
    let messages = copy.new_messages()?;
    ensure!(!messages.is_empty(), "its plain fields should have been refused");
    for message in &messages {
        let is_ours = MERGE_REFUSALS.iter().any(|refusal| message.text.contains(refusal));
        ensure!(is_ours, "not one of the contract's errors:\n{}", message.rendered);
    }
    println!(
        "lsp-types 0.97.0 with `Merge`: {} errors, each a refusal to lose a value",
        messages.len()
    );
    Ok(())
}

struct Copy {
    package: Crate,
    name: &'static str,
    version: &'static str,
    features: &'static str,
}

impl Copy {
    fn download(name: &'static str, version: &'static str, features: &'static str) -> Result<Self> {
        Copy::download_to(name, name, version, features)
    }

    fn download_to(
        folder: &str,
        name: &'static str,
        version: &'static str,
        features: &'static str,
    ) -> Result<Self> {
        let user = Crate::new("downloader", "2021", &format!("{name} = \"={version}\""))?;
        user.write("src/lib.rs", "")?;
        let metadata: Value =
            serde_json::from_str(&output(&mut user.cargo(&["metadata", "--format-version=1"]))?)?;
        let mut packages = metadata["packages"].as_array().into_iter().flatten();
        let manifest =
            packages.find(|it| it["name"] == name).and_then(|it| it["manifest_path"].as_str());
        let source = manifest.map(Path::new).and_then(Path::parent).context("cargo lists it")?;

        let package = Crate::empty(folder)?;
        for file in files(source) {
            // k8s-openapi has a folder for each version, and compiles one.
            let path = file.strip_prefix(source)?;
            if path
                .iter()
                .filter_map(|part| part.to_str())
                .all(|part| !part.starts_with("v1_") || part == features)
            {
                fs::create_dir_all(
                    package.path.join(path).parent().context("a file has a folder")?,
                )?;
                fs::write(package.path.join(path), fs::read(&file)?)?;
            }
        }
        let manifest = fs::read_to_string(package.path.join("Cargo.toml"))?;
        package.write(
            "Cargo.toml",
            &format!("{manifest}\n[workspace]\n[dependencies.nullsafe]\npath = {:?}\n", root()),
        )?;
        fs::copy(user.path.join("Cargo.lock"), package.path.join("Cargo.lock"))?;
        Ok(Copy { package, name, version, features })
    }

    /// What the compiler says of the crate as it is published.
    fn old_messages(&self) -> Result<Vec<Message>> {
        let Copy { name, version, features, .. } = self;
        let unchanged = Copy::download_to("as-published", name, version, features)?;
        let messages = unchanged.package.messages(&["--features", features])?;
        ensure!(messages.iter().all(|it| !it.is_error), "{name} does not compile as published");
        Ok(messages)
    }

    /// Writes `attribute` on the line of each `pub struct`, so that no line moves, and counts them.
    fn derive(&self, attribute: &str) -> Result<usize> {
        let mut count = 0;
        for file in
            files(&self.package.path.join("src")).filter(|it| it.extension() == Some("rs".as_ref()))
        {
            let mut derived = String::new();
            for line in fs::read_to_string(&file)?.lines() {
                let is_struct = line.trim_start().starts_with("pub struct ");
                count += usize::from(is_struct);
                derived.extend([if is_struct { attribute } else { "" }, line, "\n"]);
            }
            fs::write(&file, derived)?;
        }
        ensure!(count > 0, "found no struct");
        Ok(count)
    }

    fn new_messages(&self) -> Result<Vec<Message>> {
        let mut messages = self.package.messages(&["--features", self.features])?;
        if messages.is_empty() {
            return Ok(messages);
        }
        for old in self.old_messages()? {
            let same = messages
                .iter()
                .position(|it| (&it.text, &it.file, it.line) == (&old.text, &old.file, old.line));
            same.map(|index| messages.remove(index));
        }
        Ok(messages)
    }

    fn expect_silence(&self) -> Result<()> {
        let new = self.new_messages()?;
        let shown: String = new.iter().take(5).map(|it| it.rendered.as_str()).collect();
        ensure!(new.is_empty(), "{} new messages in {:?}:\n{shown}", new.len(), self.package.path);
        Ok(())
    }
}

fn files(folder: &Path) -> impl Iterator<Item = PathBuf> {
    WalkDir::new(folder)
        .into_iter()
        .flatten()
        .filter(|it| it.file_type().is_file())
        .map(|it| it.into_path())
}
