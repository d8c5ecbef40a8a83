//! Every error message, pinned. After changing one, run with `TRYBUILD=overwrite` and read the diff.

use std::{collections::BTreeMap, env, fs, process::Command};

/// The compiler whose wording the snapshots in `ui/rustc` quote.
const SNAPSHOT_COMPILER: &str = "rustc 1.95.";

#[test]
fn messages_match_their_snapshots() {
    // The messages are rustc's own, also where clippy builds the tests.
    env::remove_var("RUSTC_WORKSPACE_WRAPPER");
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/own/*.rs");

    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let version = Command::new(rustc).arg("--version").output().unwrap().stdout;
    if version.starts_with(SNAPSHOT_COMPILER.as_bytes()) {
        cases.compile_fail("tests/ui/rustc/*.rs");
    } else {
        // A user's `cargo test` passes on any compiler; the project's own checks must compare them.
        let is_required = env::var_os("NULLSAFE_REQUIRE_SNAPSHOTS").is_some();
        assert!(!is_required, "tests/ui/rustc needs {SNAPSHOT_COMPILER}x; renew it for this one");
        eprintln!("skipped tests/ui/rustc: its snapshots are for {SNAPSHOT_COMPILER}x");
    }
}

/// A line that ends in `//~ a, b` has one error, which says `a` and `b`; no other line has any.
/// Each further `~` is one more such error. This keeps an overwritten snapshot honest.
#[test]
fn snapshots_have_their_errors_at_the_marked_lines() {
    let files = ["own", "rustc"].map(|folder| fs::read_dir(format!("tests/ui/{folder}")).unwrap());
    let paths = files.into_iter().flatten().map(|entry| entry.unwrap().path());
    for case in paths.filter(|path| path.extension().is_some_and(|it| it == "rs")) {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
        let mut errors = BTreeMap::<_, Vec<_>>::new();
        for (message, place) in snapshot.lines().zip(snapshot.lines().skip(1)) {
            if message.starts_with("error") {
                let line: usize = place.rsplit(':').nth(1).unwrap().parse().unwrap();
                errors.entry(line).or_default().push(message);
            }
        }
        for (source, line) in fs::read_to_string(&case).unwrap().lines().zip(1..) {
            let Some((_, mark)) = source.split_once("//~") else { continue };
            let words = mark.trim_start_matches('~');
            let messages = errors.remove(&line).unwrap_or_default();
            assert_eq!(
                messages.len(),
                1 + mark.len() - words.len(),
                "{case:?}:{line}: {messages:?}"
            );
            for message in messages {
                let says_all = words.split(',').all(|word| message.contains(word.trim()));
                assert!(says_all, "{case:?}:{line} should say{words}: {message}");
            }
        }
        assert!(errors.is_empty(), "{case:?} has errors at unmarked lines: {errors:?}");
    }
}
