//! A default that serde or clap gives in every layer would beat a lower layer's real value.

use clap::ArgAction;
use nullsafe::{Merge, NullSafe};

fn port() -> Option<u16> {
    Some(80)
}

#[derive(serde::Deserialize, Merge)]
pub struct File {
    #[serde(default = "port")]
    pub port: Option<u16>, //~ serde, default =, merge =
    #[serde(default = "port")]
    #[nullsafe(merge = keep)]
    pub kept: Option<u16>,
    #[serde(default = "Option::default")]
    pub none: Option<u16>,
}

#[derive(clap::Parser, Merge)]
pub struct Flags {
    #[arg(long, default_values = ["a"])]
    pub tags: Option<Vec<String>>, //~ default_values, default =, merge =
    #[arg(long, action = ArgAction::SetTrue)]
    pub quiet: Option<bool>, //~ SetTrue, non_default
    #[arg(long, action = ArgAction::SetTrue)]
    #[nullsafe(merge = non_default)]
    pub verbose: Option<bool>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(clap::Parser)))]
pub struct Tool {
    #[nullsafe(partial(arg(long, default_value = "1")))]
    pub jobs: u8, //~ default_value, default =, merge =
}

fn main() {}
