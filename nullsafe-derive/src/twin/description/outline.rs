//! The code that tells what a twin gives.

use super::data::described;
use crate::model::{ItemKey, Presence, Shape, Strategy, WireField};
use crate::twin::operands::{on_variants, Held, Operand};
use crate::twin::writer::{Case, Included, Writer};
use proc_macro2::TokenStream;
use quote::{quote, ToTokens};

const TWIN: Operand = Operand::twin("__twin", Held::Borrowed);

pub fn method(writer: &Writer<'_>) -> TokenStream {
    let mut index = 0_usize;
    let mut variant = |case: Case<'_>| {
        let fields = match described(case) {
            Some(_) => case.each(field_outline),
            None => quote!(__read::single(false)),
        };
        if !writer.item.is_enum() {
            return quote!(__read::fields([#fields]));
        }
        let code = quote!(__read::variant(#index, [#fields]));
        index += 1;
        code
    };
    let body = on_variants(writer, &[TWIN], &mut variant, quote!(_ => __read::Outline::Absent));
    let twin_type = &writer.twin_type;
    quote!(#[inline] fn outline(__twin: &#twin_type) -> __read::Outline { #body })
}

/// Whether a value that is its type's default leaves the lower one as it is.
fn heeds_blanks(it: &Strategy) -> bool {
    match it {
        Strategy::ByKey(Some(values)) => heeds_blanks(values),
        _ => matches!(it, Strategy::NonDefault | Strategy::Append | Strategy::Prepend),
    }
}

/// Whether the loader may take keys from what the field's single value serializes, and that type can be
/// asked if it comes back from that. With a lifetime in it, the question itself could fail to compile.
fn may_be_lossy(Included { twin, shape, .. }: Included<'_>) -> bool {
    let [Some(WireField { with: None, .. }), Some(WireField { with: None, .. })] = &twin.wire
    else {
        return false;
    };
    let ty = shape.innermost();
    ty.may_hold_section() && !ty.to_token_stream().to_string().contains('\'')
}

fn field_outline(included @ Included { writer, field, twin, shape }: Included<'_>) -> TokenStream {
    let place = TWIN.field(writer, field);
    let place = quote!(&#place);
    let is_usual = twin.strategy.is_none() && !may_be_lossy(included);
    let code = match (shape, field.presence) {
        _ if !twin.is_named => {
            let inner = outline(included, shape, quote!(__it));
            quote!({ let __it = #place; #inner })
        }
        (Shape::Single(_), Presence::Plain | Presence::Cell) if is_usual => {
            quote!(__read::value(#place))
        }
        (Shape::Single(_), Presence::Option) if is_usual => {
            quote!(__read::optional_value(#place))
        }
        _ if shape.is_absent_when_empty() => outline(included, shape, place),
        _ => {
            let inner = outline(included, shape, quote!(__it));
            quote!(__read::given(#place, |__it| #inner))
        }
    };
    quote!(#code,)
}

/// Code for the outline of `twin`, which is a reference to the twin's form of this shape.
fn outline(included: Included<'_>, shape: &Shape<'_>, twin: TokenStream) -> TokenStream {
    let inside = |shape: &Shape<'_>| outline(included, shape, quote!(__it));
    match shape {
        Shape::Json(_) => quote!(__read::json(#twin)),
        Shape::Single(ty) => {
            let is_field = matches!(included.shape, Shape::Single(_));
            let (ty, nulls) = match included.field.presence {
                Presence::Option if is_field => (included.field.value_type(), 1),
                Presence::Double if is_field => (included.field.value_type(), 2),
                _ => (ty, 0),
            };
            let mut code = match included.twin.strategy {
                Some((it, _)) if heeds_blanks(it) => {
                    quote!(__read::single(__read::Lookup::<#ty>::is_default(#twin)))
                }
                _ if may_be_lossy(included) => quote!(__read::Lookup::<#ty>::single(#twin)),
                _ => quote!(__read::single(false)),
            };
            for _ in 0..nulls {
                code = quote!(__read::nullable(#twin, |#twin| #code));
            }
            code
        }
        Shape::Section(_) => {
            let section = included.innermost();
            quote!(__read::Lookup::<#section>::outline(#twin))
        }
        Shape::Boxed(inner) => outline(included, inner, twin),
        Shape::Nullable(inner) => {
            let inner = inside(inner);
            quote!(__read::nullable(#twin, |__it| #inner))
        }
        Shape::List(items) => {
            let items = inside(items);
            if let ItemKey::Field(_) = included.twin.item_key {
                let key = included.list_key();
                return quote!(__read::keyed_list::<#key, _>(#twin, |__it| #items));
            }
            quote!(__read::list(#twin, |__it| #items))
        }
        Shape::Map(map) => {
            let kind = included.map_kind(map);
            let values = inside(&map.values);
            quote!(__read::map::<#kind, _>(#twin, |__it| #values))
        }
    }
}
