//! A getter can hide another crate's method, or be hidden by it. `rename` or `prefix` mends that.
//! The calls that do not compile are in `src/refused.md`.

use clap::{CommandFactory, Parser};
use nullsafe::NullSafe;
use prost::Message;

#[test]
fn getters_hide_claps_functions_except_through_the_trait() {
    #[derive(NullSafe, Parser)]
    #[command(name = "app")]
    struct Cli {
        #[arg(long)]
        command: Option<String>,
        #[arg(long)]
        parse: Option<bool>,
    }
    let cli = Cli::parse_from(["app", "--command", "run"]);
    assert_eq!((Cli::command(&cli), Cli::parse(&cli)), ("run", false));
    assert_eq!(<Cli as CommandFactory>::command().get_name(), "app");
}

#[test]
fn other_names_leave_claps_functions_free() {
    #[derive(NullSafe, Parser)]
    #[command(name = "app")]
    struct Cli {
        #[arg(long)]
        #[nullsafe(rename = action)]
        command: Option<String>,
        #[arg(long)]
        #[nullsafe(prefix = "should_")]
        parse: Option<bool>,
    }
    // It is not called, since it would read the arguments of this test.
    let _: fn() -> Cli = Cli::parse;
    assert_eq!(Cli::command().get_name(), "app");
    let cli = Cli::parse_from(["app", "--command", "run", "--parse", "true"]);
    assert_eq!((cli.action(), cli.should_parse()), ("run", true));
}

#[test]
fn another_name_leaves_bons_builder_free() {
    #[derive(bon::Builder, NullSafe)]
    struct Prefixed {
        #[nullsafe(prefix = "get_")]
        builder: Option<u8>,
    }
    #[derive(bon::Builder, NullSafe)]
    struct Renamed {
        #[nullsafe(rename = maker)]
        builder: Option<u8>,
    }
    assert_eq!(Prefixed::builder().builder(1).build().get_builder(), 1);
    assert_eq!(Renamed::builder().builder(2).build().maker(), 2);
}

#[derive(Message, NullSafe)]
struct Area {
    #[prost(uint32, tag = "1")]
    width: u32,
}

#[test]
fn the_getter_of_a_field_called_clear_leaves_prosts_method_free() {
    #[derive(Message, NullSafe)]
    struct Draw {
        #[prost(message, optional, tag = "1")]
        clear: Option<Area>,
    }
    let mut draw = Draw { clear: Some(Area { width: 3 }) };
    assert_eq!(draw.get_clear().width, 3);
    draw.clear();
    assert!(!draw.has_clear());
}

#[test]
fn ords_methods_hide_getters_except_on_a_shared_reference() {
    #[derive(Clone, Copy, Debug, Eq, NullSafe, Ord, PartialEq, PartialOrd)]
    struct Limits {
        min: Option<u8>,
        max: Option<u8>,
    }
    let (low, high) = (Limits { min: Some(1), max: None }, Limits { min: Some(2), max: Some(9) });
    assert_eq!((low.min(high), low.max(high)), (low, high));
    let borrowed = &high;
    assert_eq!((borrowed.min(), Limits::max(&high)), (2, 9));
}

#[test]
fn other_names_are_not_hidden_by_ord() {
    #[derive(Clone, Copy, Debug, Eq, NullSafe, Ord, PartialEq, PartialOrd)]
    struct Limits {
        #[nullsafe(prefix = "get_")]
        min: Option<u8>,
        #[nullsafe(rename = most)]
        max: Option<u8>,
    }
    let (low, high) = (Limits { min: Some(1), max: None }, Limits { min: Some(2), max: Some(9) });
    assert_eq!((high.get_min(), high.most()), (2, 9));
    assert_eq!((Limits::min(low, high), Limits::max(low, high)), (low, high));
}
