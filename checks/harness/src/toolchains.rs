//! A user's crate, on whichever compiler `PATH` gives: in each edition and with each set of
//! features, with the dependency renamed, under every lint that generated code could wake.

use crate::scratch::{dependency, output, root, Crate};
use anyhow::{ensure, Result};
use std::process::Command;

pub fn run() -> Result<()> {
    print!("{}", output(Command::new("rustc").arg("--version"))?);
    for edition in ["2018", "2021", "2024"] {
        let user = user(edition)?;
        for features in ["", "alloc", "std"] {
            let cargo =
                |arguments: &[&str]| user.cargo(&[arguments, &["--features", features]].concat());
            output(&mut cargo(&["run"]))?;
            output(cargo(&["clippy"]).args(["--", "-Dwarnings", "-Dclippy::pedantic"]))?;
            if features != "std" {
                output(&mut cargo(&["build", "--example", "freestanding"]))?;
            }
        }
        let doctests = output(&mut user.cargo(&["test", "--doc"]))?;
        ensure!(
            doctests.contains("ok. 1 passed"),
            "a field's example should run once:\n{doctests}"
        );
        println!(
            "edition {edition}: runs without features, with `alloc` and with `std`; no lint fires"
        );
    }
    calls_that_need_a_feature()?;
    json_needs_its_feature()?;
    calls_that_would_pass_over_a_section()?;
    default_dependencies()?;
    deep_twins()
}

fn deep_twins() -> Result<()> {
    // Optimised as `--release` would, which would also build the macros again.
    let mut tables = dependency();
    for name in ["deep-twins", "nullsafe-core"] {
        tables += &format!("\n[profile.dev.package.{name}]\nopt-level = 3\ndebug-assertions = false\noverflow-checks = false");
    }
    let package = Crate::new("deep-twins", "2021", &tables)?;
    package.write("src/main.rs", include_str!("../../fixtures/deep_twins.rs"))?;
    output(&mut package.cargo(&["run"]))?;
    println!("1,000 levels are built, applied and compared on a 2 MiB stack");
    Ok(())
}

pub fn user(edition: &str) -> Result<Crate> {
    let tables = format!(
        "renamed = {{ package = \"nullsafe\", path = {:?}, default-features = false }}\n\
         [features]\nalloc = [\"renamed/alloc\"]\nstd = [\"alloc\", \"renamed/std\"]\n\
         [[example]]\nname = \"freestanding\"\ncrate-type = [\"staticlib\"]\n\
         [profile.dev]\npanic = \"abort\"",
        root()
    );
    let user = Crate::new("user", edition, &tables)?;
    user.write("src/lib.rs", include_str!("../../fixtures/lib.rs"))?;
    user.write("src/twins.rs", include_str!("../../fixtures/twins.rs"))?;
    user.write("src/main.rs", include_str!("../../fixtures/main.rs"))?;
    user.write("examples/freestanding.rs", include_str!("../../fixtures/freestanding.rs"))?;
    Ok(user)
}

/// Without a feature the derive compiles, and each call that needs the feature names it.
fn calls_that_need_a_feature() -> Result<()> {
    let source = include_str!("../../fixtures/needs_features.rs");
    let user = user("2021")?;
    user.write("src/lib.rs", source)?;
    let mut messages = user.messages(&["--lib"])?;
    for (text, line) in source.lines().zip(1..) {
        if let Some((_, feature)) = text.split_once("//~ ") {
            let is_named = messages
                .iter()
                .any(|it| it.line == line && it.rendered.contains(&format!("`{feature}`")));
            ensure!(is_named, "no error names `{feature}` at: {text}");
            messages.retain(|it| it.line != line);
        }
    }
    ensure!(messages.is_empty(), "unexpected: {}", messages[0].rendered);
    ensure!(
        user.messages(&["--lib", "--features", "std"])?.is_empty(),
        "`std` should mend them all"
    );
    println!("without features, each call that needs one names it");
    Ok(())
}

fn json_needs_its_feature() -> Result<()> {
    let package = Crate::new("without-json", "2021", &dependency())?;
    // The type is known by how it is written, so serde_json need not be built.
    let source = "pub mod serde_json { #[derive(Default)] pub struct Value; }
        #[derive(nullsafe::NullSafe)]
        #[nullsafe(partial)]
        pub struct Ticket { #[nullsafe(nested)] pub notes: serde_json::Value }";
    package.write("src/lib.rs", source)?;
    let texts: Vec<_> = package.messages(&[])?.into_iter().map(|it| it.text).collect();
    ensure!(
        matches!(&texts[..], [text] if text.contains("needs the `json` feature")),
        "one error should name `json`: {texts:?}"
    );
    println!("without `json`, a `nested` value is one error that names it");
    Ok(())
}

/// These errors come only when code is generated, so `cargo check`, and with it trybuild, sees none.
fn calls_that_would_pass_over_a_section() -> Result<()> {
    let source = include_str!("../../fixtures/passed_over.rs");
    for level in [0, 3] {
        let tables =
            format!("{}\n[profile.dev.package.passed-over]\nopt-level = {level}", dependency());
        let package = Crate::new("passed-over", "2021", &tables)?;
        package.write("src/lib.rs", source)?;
        output(&mut package.cargo(&["build"]))?;
        for call in ["check_fields()", "fill_defaults()"] {
            let caller = format!(
                "#[inline(never)] pub fn calls(both: &mut Both) {{ let _ = both.{call}; }}"
            );
            package.write("src/lib.rs", &format!("{source}{caller}"))?;
            let printed = String::from_utf8(package.cargo(&["build"]).output()?.stderr)?;
            for (text, line) in source.lines().zip(1..) {
                let is_named = printed.contains(&format!("--> src/lib.rs:{line}:"));
                match text.split_once("//~ ") {
                    Some((_, words)) => ensure!(
                        is_named && printed.contains(words),
                        "no error at {text}:\n{printed}"
                    ),
                    None => ensure!(!is_named, "an error at {text}:\n{printed}"),
                }
            }
        }
    }
    println!("a section that checks cannot reach fails the call, and not the derive");
    Ok(())
}

fn default_dependencies() -> Result<()> {
    let package = Crate::new("by-default", "2021", &dependency())?;
    package.write("src/lib.rs", "")?;
    let tree = output(&mut package.cargo(&["tree", "--prefix=none", "--format={p} {f}"]))?;
    let has_loader = tree.split([' ', ',', '\n']).any(|feature| feature == "config");
    ensure!(!has_loader, "the feature `config` is on by default:\n{tree}");
    let ours = ["by-default", "nullsafe", "nullsafe-core", "nullsafe-derive"];
    let others = ["proc-macro2", "quote", "syn", "unicode-ident"];
    for name in tree.lines().filter_map(|line| line.split(' ').next()) {
        ensure!(ours.contains(&name) || others.contains(&name), "{name} is built by default");
    }
    println!("by default, only syn, quote and proc-macro2 are brought in");
    Ok(())
}
