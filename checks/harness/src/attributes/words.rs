//! What the broken items are made of: right options, wrong ones, and stray tokens.

pub const ON_TYPES: &[&str] = &[
    "with",
    "getter = false",
    "only(getter, has)",
    "prefix = \"get_\"",
    "vis = \"pub\"",
    "opt_in",
    "crate = ::nullsafe",
    "merge_plain = keep",
    "on_none = log",
    "check = |_| even(0)",
    "merge_plain = by_key(prepend)",
    "partial",
    "partial(derive(Debug))",
    "into",
    "into = false",
    "copy(u8)",
    "default",
    "own_default",
    "optional",
];
pub const ON_FIELDS: &[&str] = &[
    "default",
    "default = 1",
    "required",
    "copy",
    "by_ref",
    "rename = other",
    "skip",
    "label = \"a\"",
    "nested = false",
    "merge = keep",
    "merge = with(add)",
    "check = even",
    "option = u8",
    "has = true",
    "only(opt)",
    "len = 3",
    "len = 1..=u8::MAX as usize",
    "range = ..9",
    "range = -1.5..",
    "merge = prepend",
    "merge = deep",
    "merge = by_key(append)",
    "merge = by_key(by_key(with(add)))",
    "into",
    "into = false",
    "each(range = 1..)",
    "keys(not_blank)",
    "fallback = self.b()",
    "optional = false",
    "code = \"a\"",
];
#[rustfmt::skip]
pub const ON_FIELDS_OF_A_WHOLE: &[&str] = &[
    "partial = false", "partial(doc = \"a\")", "default = 1", "range = 1..", "merge = keep",
    "secret", "env = \"A\"", "into", "create_only",
];
pub const ON_ITEMS: &[&str] = &["not_blank", "len = 1..", "range = \"a\"..", "check = |_| even(0)"];
pub const NOT_ON_ITEMS: &[&str] = &[
    "",
    "required",
    "default = 1",
    "nested",
    "secret",
    "label = \"a\"",
    "message = \"a\"",
    "code = \"a\"",
];
pub const ON_FUNCTIONS: &[&str] = &["required", "panic", "crate = ::nullsafe"];
pub const ON_PARAMETERS: &[&str] = &[
    "required",
    "panic",
    "or_return",
    "or_return = Ok(1)",
    "at_least_one",
    "default = 1",
    "optional",
];

/// Options that are well formed, but not on a struct with a twin.
#[rustfmt::skip]
pub const WRONG_FOR_A_WHOLE: &[&str] = &[
    "partial = false", "partial = true", "partial = \"A\"", "partial[derive(Debug)]",
    "partial(name)", "partial(name = \"A\")", "partial(name = a::B)", "partial(name = Self)",
    "partial(name = A, name = B)", "partial(name(A))", "partial(derive(nullsafe::Merge))",
    "partial(cfg_attr(all(), derive(Deserialize)))", "partial(1)", "partial, len = 1",
    "partial, range = 1..", "partial, check", "partial, check = \"even\"",
    "default, own_default", "partial, own_default = true", "partial, create_only",
    "partial, default = 1", "partial, default = false", "partial, default(a)",
    "partial, secret", "partial, key = a", "partial, env = \"A\"", "partial, each(not_blank)",
    "partial, into = 1", "partial, into(a)", "partial, copy", "partial, copy()", "partial, copy(A)",
    "partial, copy = u8", "partial, copy(1)", "partial, copy(\"u8\")", "partial, copy(u8 u8)",
    "partial, copy(Vec<u8>)", "partial, copy(&u8)",
];

/// Options, and the type of a whole's field that they do not suit.
#[rustfmt::skip]
pub const WRONG_FOR_THE_TYPE: &[(&str, &str)] = &[
    ("partial", "u8"), ("partial = true", "u8"), ("partial(name = A)", "u8"),
    ("partial(derive(Debug))", "u8"), ("partial = false, skip", "u8"), ("required", "u8"),
    ("nested", "u8"), ("nested", "std::sync::Arc<Part>"), ("nested", "Vec<[Part; 2]>"),
    ("nested", "std::collections::VecDeque<Part>"), ("", "BTreeMap<u8, Option<u8>>"),
    ("nested, merge = prepend", "Option<Box<Part>>"), ("merge = by_key(append)", "Vec<u8>"),
    ("nested, merge = by_key(append)", "BTreeMap<u8, Part>"),
    ("merge = by_key(by_key)", "BTreeMap<u8, u8>"), ("range = 1", "u8"), ("range = \"1..\"", "u8"),
    ("len", "String"), ("len(1)", "String"), ("range(min = 1)", "u8"),
    ("into", "Option<Option<String>>"), ("into = \"a\"", "String"), ("copy(u8)", "Option<u8>"),
    ("each", "Vec<u8>"), ("each = 1", "Vec<u8>"), ("each[len = 1]", "Vec<String>"),
    ("keys(each(len = 1))", "BTreeMap<Vec<String>, u8>"),
    ("key = a", "Vec<Part>"), ("key = a", "Vec<u8>"), ("key = false", "u8"),
    ("nested, key = a", "Part"), ("nested, key = false", "Option<Part>"),
    ("nested, key = a", "BTreeMap<u8, Part>"), ("nested, key = a", "Vec<Vec<Part>>"),
    ("nested, key = a", "Vec<Option<Part>>"), ("nested, key", "Vec<Part>"),
    ("nested, key = true", "Vec<Part>"), ("nested, key = \"a\"", "Vec<Part>"),
    ("nested, key = 0", "Vec<Part>"), ("nested, key = a.b", "Vec<Part>"),
    ("nested, key = a::b", "Vec<Part>"), ("nested, key = (a, b)", "Vec<Part>"),
    ("nested, key(a)", "Vec<Part>"), ("nested, key = self", "Vec<Part>"),
    ("nested, key = _", "Vec<Part>"), ("key = a, merge = replace", "Vec<Part>"),
    ("nested, key = a, partial = false", "Vec<Part>"), ("nested", "Vec<serde_json::Value>"),
    ("fallback = 1", "u8"), ("optional", "u8"), ("fallback = 1, default", "Option<u8>"),
    ("optional, required", "Option<u8>"), ("default = self.a()", "Option<u8>"),
    ("code = \"a\"", "Option<u8>"), ("nested, create_only", "Part"), ("nested, default", "Part"),
    ("secret = true", "u8"), ("secret(a)", "u8"), ("secret, skip", "u8"),
    ("secret, partial = false", "u8"), ("env", "u8"), ("env = A", "u8"), ("env = 1", "u8"),
    ("env = \"\"", "u8"), ("env = \"A=B\"", "u8"), ("env(\"A\")", "u8"),
    ("env = \"A\", partial = false", "u8"), ("env = \"A\", skip", "u8"),
];

/// serde's attributes that are broken, or that cannot carry over to a twin.
#[rustfmt::skip]
pub const WRONG_SERDE_ON_A_WHOLE: &[&str] = &[
    "transparent", "tag = \"a\"", "remote = \"A\"", "renmae = \"a\"", "rename = 1", "rename_all",
    "rename_all = \"Camel\"", "default = \"\"", "default = \"a b\"", "default = \"a::<\"",
    "default = 1", "deny_unknown_fields = 1", "bound = \"(\"", "bound = \"where\"",
];
#[rustfmt::skip]
pub const WRONG_SERDE_ON_A_FIELD: &[&str] = &[
    "flatten", "getter = \"a\"", "renmae = \"a\"", "rename", "rename = 1", "rename(read = \"a\")",
    "alias = 1", "default = \"/*\"", "default = \"é ü\"", "default = even", "with = \"\"",
    "with = \"a(\"", "with = even", "deserialize_with = \"1\"", "serialize_with = \"r#\"",
    "serialize_with", "bound = \"(\"",
];

/// What schemars refuses, and must still see when it stands beside the keys that we write.
#[rustfmt::skip]
pub const WRONG_SCHEMARS: &[&str] = &[
    "lenght(max = 1)", "length", "length = 1", "length(most = 1)", "length(max)", "range(min)",
    "length(max = 1, max = 2)", "with", "with = 1", "with = \"(\"", "inner(1)", "1", "title",
];

/// What is wrong with a chain, written around a `{}` that stands for its start.
#[rustfmt::skip]
pub const WRONG_CHAINS: &[&str] = &[
    "{}.0 = 1", "mut {}.0 =", "insert {}.0? = 1", "mut {}.0.take() = 1", "insert {}.0? += 1",
    "mut {}.0 = 1, 2", "mut {}.0 => 1", "mut {}.0 == 1", "mut {}.0?. = 1", "insert {}.0.(Some)?",
    "insert {}.0.(Some)? = 1", "{}.0.(Some)", "{}.0.()?", "{}.0.(Some(b))?", "{}.0.(Some, None)?",
    "{}.0.(1)?", "{}.0.(Some)? = 1", "mut {}.0.(Some) = 1", "{}.0.(Some)?.",
];

/// What the items refer to, and right uses of their frames, which show that a frame alone is no error.
pub const REST: &str = "use serde::{Deserialize, Serialize}; use std::collections::BTreeMap; \
    fn log(_: &str, _: &str) {} fn add(_: &mut u8, _: u8) {} \
    fn even(_: u8) -> Result<(), u8> { Ok(()) } \
    #[derive(nullsafe::NullSafe)] #[nullsafe(partial(derive(Deserialize, Serialize)))] \
    #[serde(rename_all = \"camelCase\")] struct Part { #[serde(rename = \"b\")] a: u8 } \
    #[derive(nullsafe::NullSafe)] #[nullsafe(partial, default)] struct Lists { \
    #[nullsafe(nested, key = a, secret)] a: Vec<Part>, #[nullsafe(env = \"B\")] b: u8, \
    #[nullsafe(keys(not_blank), each(each(not_blank)))] c: BTreeMap<String, Vec<String>> } \
    #[derive(nullsafe::NullSafe)] #[nullsafe(partial(derive(Deserialize, schemars::JsonSchema)))] \
    struct Schema { #[nullsafe(len = 1.., partial(schemars(email)))] a: String } \
    fn chain(mut a: (Option<(u8,)>,)) { nullsafe::nav!(mut a.0.(Some)?.0 = 1); }";

/// What no option starts with, and no value is or goes on with.
pub const JUNK: &[&str] = &["#", "@", "$", ";", "=>", "~", "where", "struct"];

#[rustfmt::skip]
pub const SYMBOLS_AND_LITERALS: &[&str] = &[
    "=", ",", "::", "<", ">", "|", "-", "&", "?", ".", "()", "(a, b)", "[]", "{}", "1", "1.5",
    "1u99", "'a'", "'a", "b\"x\"", "\"\"", "\"é ü\"", "\"r#\"", "\"/*\"", "\"pub(\"", "\"²\"",
    "\"a\"z", "r#type", "..", "..=",
];

#[rustfmt::skip]
pub const WORDS: &[&str] = &[
    "self", "Self", "_", "crate", "true", "mut", "insert", "const", "é", "default", "only",
    "prefix", "vis", "rename", "merge", "with", "option", "check", "message", "required", "error",
    "len", "range", "partial", "by_key", "deep", "name", "derive", "serde", "into", "copy", "each",
    "keys", "key", "secret", "env", "false", "schemars", "fallback", "optional", "code",
];

#[rustfmt::skip]
pub const SERDE_KEYS: &[&str] = &[
    "rename", "rename_all", "alias", "default", "with", "serialize_with", "deserialize_with",
    "bound", "borrow", "flatten", "skip", "skip_serializing_if", "crate", "expecting", "try_from",
];

#[rustfmt::skip]
pub const SCHEMARS_KEYS: &[&str] = &[
    "length", "range", "inner", "with", "schema_with", "default", "required", "title", "example",
    "skip", "flatten", "bound", "description", "extend", "crate",
];
