//! What `build`, `apply_to` and `diff` each ask of a whole's types. The runtime's `twin::fields` says
//! how that fails the call, and not the derive.

use super::writer::{Part, Writer};
use crate::model::{Absent, Field, Shape};
use crate::types::{Kind, Ty};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Build,
    Apply,
    Diff,
}

impl Job {
    /// Its trait, and the marker that asks for that of a section.
    fn names(self) -> (TokenStream, TokenStream) {
        match self {
            Job::Build => (quote!(BuildFields), quote!(Builds)),
            Job::Apply => (quote!(ApplyFields), quote!(Applies)),
            Job::Diff => (quote!(DiffFields), quote!(Diffs)),
        }
    }

    /// What it does to the section in a field.
    fn on_section(self, Part { twin, shape, .. }: Part<'_>) -> &'static [Job] {
        let has = |is: fn(&Shape<'_>) -> bool| shape.layers().any(is);
        match self {
            Job::Diff => &[Job::Diff],
            Job::Build if !matches!(twin.absent, Absent::OwnDefault) => &[Job::Build],
            _ if has(|it| matches!(it, Shape::List(_))) => &[Job::Build],
            _ if has(|it| matches!(it, Shape::Nullable(_) | Shape::Map(_))) => {
                &[Job::Apply, Job::Build]
            }
            _ => &[Job::Apply],
        }
    }
}

/// The impl of `job`, whose one `function` is given.
pub fn implement(writer: &Writer<'_>, job: Job, function: TokenStream) -> TokenStream {
    let Writer { item, declared, arguments, .. } = writer;
    // A struct that contains itself may call its own other impl, and then needs what that does.
    let mut jobs = vec![job];
    for (part, _) in writer.sections().filter(|(_, section)| item.is_itself(section)) {
        jobs.extend(
            job.on_section(part).iter().filter(|it| !jobs.contains(it)).collect::<Vec<_>>(),
        );
    }
    let mut markers = Vec::new();
    for (part, section) in writer.sections().filter(|(_, section)| !item.is_itself(section)) {
        let inner = jobs.iter().flat_map(|job| job.on_section(part)).map(|job| job.names().1);
        let section = super::naming::alias(writer, section);
        markers.extend(
            inner.map(|marker| quote_spanned!(part.field.span=> __ns::twin::#marker<#section>)),
        );
    }
    let mut bounds = if job == Job::Diff { Vec::new() } else { crate::bounds::checks::of(item) };
    for bound in jobs.into_iter().flat_map(|job| self::bounds(writer, job)) {
        if bounds.iter().all(|it| it.to_string() != bound.to_string()) {
            bounds.push(bound);
        }
    }

    let of = job.names().0;
    let name = format_ident!("__{}", job.names().1.to_string());
    // The fields are private, so that a private section does not show in a public impl.
    let params = &item.params;
    let marker = writer.marker_type();
    let (declaration, needs) = match markers.is_empty() {
        true => (None, quote!(())),
        false => (
            Some(
                quote!(#[doc(hidden)] pub struct #name #params (#(#markers,)* #marker) where #declared;),
            ),
            quote!(#name #arguments),
        ),
    };
    let items = quote!(type Needs = #needs; #[inline] #function);
    let code = writer.implement(quote!(__ns::twin::#of), &item.self_type, &bounds, items);
    quote!(#declaration #[doc(hidden)] #code)
}

fn bounds(writer: &Writer<'_>, job: Job) -> Vec<TokenStream> {
    let mut bounds = Vec::new();
    for (part, section) in writer.sections().filter(|(_, it)| !writer.item.is_itself(it)) {
        let traits = job.on_section(part).iter().map(|job| job.names().0);
        bounds.extend(writer.bound_if_generic(section, quote!(#(__ns::twin::#traits)+*)));
    }
    let mut add = |field: &Field<'_>, ty: &Ty<'_>, of: TokenStream| {
        bounds.push(quote_spanned!(field.span=> #ty: #of))
    };
    for (field, twin) in writer.fields() {
        match (job, &twin.absent, &twin.shape) {
            (Job::Build, Absent::TypeDefault, _) => {
                add(field, &field.ty, tagged(writer, field, "Defaulted"))
            }
            (Job::Build, Absent::OwnDefault, _)
            | (Job::Apply, Absent::OwnDefault, Some(Shape::Nullable(_))) => {
                let ty = field.value_type();
                let is_known = matches!(ty.kind, Kind::Primitive | Kind::Text(_) | Kind::Vec(_));
                if field.default.is_none() && !is_known {
                    let source = ty.default_trait(Span::call_site());
                    add(field, ty, quote!(__ns::#source));
                }
            }
            (Job::Diff, _, Some(Shape::Leaf(ty))) if !ty.is_plain_data() => {
                add(field, ty, tagged(writer, field, "Compared"))
            }
            (Job::Diff, _, Some(shape)) => {
                let compared = shape.maps().map(|map| &map.key).chain(shape.leaf());
                compared
                    .filter(|ty| !ty.is_plain_data())
                    .for_each(|ty| add(field, ty, quote!(__ns::twin::Compared)));
            }
            _ => {}
        }
    }
    let has_default = matches!(writer.twin.struct_default, Some(Absent::TypeDefault));
    bounds.extend((job == Job::Build && has_default).then(|| quote!(Self: __ns::twin::Defaulted)));
    bounds
}

/// A trait of the runtime's `twin::values`, with an `N` of the field's own if it needs one.
pub fn tagged(writer: &Writer<'_>, field: &Field<'_>, name: &str) -> TokenStream {
    let name = format_ident!("{name}");
    if !writer.is_generic() || !writer.item.scope.mentions(&field.ty).lifetime {
        return quote!(__ns::twin::#name);
    }
    let tag = Literal::usize_unsuffixed(field.number + 1);
    quote!(__ns::twin::#name<#tag>)
}
