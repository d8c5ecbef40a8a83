//! An option that would do nothing where it stands, or that contradicts another, is an error.

use nullsafe::NullSafe;
use std::sync::OnceLock;

#[derive(NullSafe)]
#[nullsafe] //~ bare, field
#[nullsafe(merge = keep)] //~ merge, merge_plain
pub struct Fields<#[nullsafe(nested)] T> { //~ generic parameter
    #[nullsafe(default = 1)] //~ default, Option
    pub plain: u8,
    #[nullsafe(default = 1)] //~ default, mark the cell
    pub cell: OnceLock<u8>,
    #[nullsafe(has)] //~ has, Option
    pub switched: u8,
    #[nullsafe(only(getter, clear))] //~ only, clear
    pub listed: u8,
    #[nullsafe(rename = other)] //~ rename, mark it
    pub unmarked: u8,
    #[nullsafe(skip, required)] //~ skip, required
    pub skipped: Option<u8>,
    #[nullsafe(skip)]
    #[nullsafe] //~ bare, skip
    pub marked: Option<u8>,
    #[nullsafe]
    #[nullsafe] //~ twice
    pub twice: u8,
    #[nullsafe(only(getter), getter = false)] //~ getter, only
    pub both: Option<u8>,
    #[nullsafe(only(has, has))] //~ has, twice
    pub repeated: Option<u8>,
    #[nullsafe(getter = false, prefix = "get_")] //~ prefix, getter = false
    pub unread: Option<u8>,
    #[nullsafe(setter = false, on_none = log)] //~ on_none, setter = false
    pub unset: Option<u8>,
    #[nullsafe(message = "oops")] //~ message, required
    pub silent: Option<u8>,
    #[nullsafe(prefix = "s")] //~ prefix, self
    pub elf: Option<u8>,
    #[nullsafe(option = u8)] //~ option, alias
    pub no_alias: u8,
    #[nullsafe(merge_plain = keep)] //~ merge_plain, merge
    pub generic: T,
}

#[derive(NullSafe)]
#[nullsafe(with)] //~ with, named fields
pub struct Tuple(
    #[nullsafe(copy)] pub Option<u8>, //~ copy, named fields
    #[nullsafe] pub u8,               //~ bare, named fields
);

#[derive(NullSafe)]
pub enum Choice {
    #[nullsafe(required)] //~ required, variant
    One(Option<u8>),
}

fn main() {}
