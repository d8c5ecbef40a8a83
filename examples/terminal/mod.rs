//! How the examples print. `println!` would panic once a reader such as `head` has left.

use std::io::{self, ErrorKind, Write};
use std::{fmt::Display, process};

/// Prints a line, or ends the program if that is no longer possible.
pub fn print(line: impl Display) {
    match writeln!(io::stdout(), "{line}") {
        Ok(()) => {}
        Err(error) if error.kind() == ErrorKind::BrokenPipe => process::exit(0),
        Err(error) => fail(format!("cannot print: {error}")),
    }
}

/// Prints an error of one or more lines, and ends the program with a failure.
pub fn fail(error: impl Display) -> ! {
    let lines: Vec<_> = error.to_string().lines().map(printable).collect();
    // If this fails too, there is nowhere left to say so.
    let _ = writeln!(io::stderr(), "error: {}", lines.join("\n"));
    process::exit(1)
}

/// Escapes what would let text from a file start a line, steer the terminal or read backwards.
pub fn printable(text: &str) -> String {
    let is_layout = |c| matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let shown = |c: char| match c.is_control() || is_layout(c) {
        true => c.escape_default().to_string(),
        false => c.to_string(),
    };
    text.chars().map(shown).collect()
}
