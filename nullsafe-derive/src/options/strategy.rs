//! What follows `merge =`.

use super::suggest::nearest;
use crate::expressions::literal;
use crate::model::Strategy;
use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{parenthesized, token, Error, Expr, Token};

const NAMES: &[&str] =
    &["replace", "keep", "append", "prepend", "deep", "non_default", "by_key", "with"];

/// `option` is the name that the strategy is given to.
pub fn parse(input: ParseStream<'_>, option: &str) -> syn::Result<Strategy> {
    let span = input.span();
    let all = "`replace`, `keep`, `append`, `prepend`, `deep`, `non_default`, `by_key` or `with(function)`";
    let Ok(name) = input.call(Ident::parse_any) else {
        return Err(Error::new(
            span,
            format!("`{option}` takes a strategy, with no quotes: {all}"),
        ));
    };
    Ok(match name.to_string().as_str() {
        "replace" => Strategy::Replace,
        "keep" => Strategy::Keep,
        "append" => Strategy::Append,
        "prepend" => Strategy::Prepend,
        "deep" => Strategy::Deep,
        "non_default" => Strategy::NonDefault,
        "by_key" if input.peek(token::Paren) => {
            let too_many =
                Error::new(span, "`by_key` takes one strategy; write it like `by_key(append)`");
            Strategy::ByKey(Some(Box::new(
                argument(input, |it| parse(it, "by_key"))?.ok_or(too_many)?,
            )))
        }
        "by_key" => Strategy::ByKey(None),
        "with" => {
            let function = argument(input, |it| it.parse::<Box<Expr>>()).ok().flatten();
            let form =
                "`with` takes one `fn(&mut T, T)`; write it like `with(function_or_closure)`";
            Strategy::With(
                function.filter(|it| literal(it).is_none()).ok_or(Error::new(span, form))?,
            )
        }
        name => {
            let fix = match nearest(name, NAMES) {
                Some(index) => format!("did you mean `{}`?", NAMES[index]),
                None => format!("use {all}"),
            };
            return Err(Error::new(span, format!("unknown strategy `{name}`; {fix}")));
        }
    })
}

/// The one argument in the next parentheses, or `None` if more follows it.
fn argument<T>(
    input: ParseStream<'_>,
    read: impl Fn(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<Option<T>> {
    let list;
    parenthesized!(list in input);
    let argument = read(&list);
    list.parse::<Option<Token![,]>>()?;
    let is_alone = list.parse::<proc_macro2::TokenStream>()?.is_empty();
    Ok(Some(argument?).filter(|_| is_alone))
}
