use proc_macro2::Span;
use syn::Expr;

/// What follows `merge =`.
pub enum Strategy {
    Replace,
    Keep,
    Append,
    Prepend,
    Deep,
    NonDefault,
    /// With a strategy for the values, or none.
    ByKey(Option<Box<Strategy>>),
    With(Box<Expr>),
}

impl Strategy {
    /// The strategy for the values that lie in `depth` maps, if this names one.
    pub fn inside_maps(&self, depth: usize) -> Option<&Strategy> {
        match (self, depth) {
            (_, 0) => Some(self),
            (Strategy::ByKey(values), _) => values.as_ref()?.inside_maps(depth - 1),
            _ => None,
        }
    }
}

/// How a field is merged. Each span is where an error in that strategy is shown.
#[derive(Clone, Copy)]
pub enum Merging<'a> {
    /// Written on the field, or by `merge_plain` for a field that visibly needs one.
    Named(&'a Strategy, Span),
    /// Found from the type, with `merge_plain` to fall back on.
    ByType(Option<&'a Strategy>),
    /// A `nested` `serde_json::Value`, perhaps in `Option`s, `Box`es and maps: member by member.
    Json,
    /// The field holds nothing to merge.
    Nothing,
}
