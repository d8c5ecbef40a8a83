//! Asking for the warnings of the runtime's `twin::warnings`, and answering those of other wholes.

use super::writer::{Included, Writer};
use crate::model::{Field, Shape, Side, TwinField, Warning};
use crate::types::Kind;
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};

/// What a field may hold that is cause for a warning. The runtime's `HasTwin` has a type for each.
#[derive(Clone, Copy)]
enum Question {
    LeftOut,
    FlattenedMaps,
    UnknownKeys,
}

impl Question {
    /// Whether the field is such itself.
    fn is_true_of(self, field: &Field<'_>, twin: &TwinField<'_>) -> bool {
        match self {
            Question::LeftOut => twin.shape.is_none() && !matches!(field.ty.kind, Kind::Empty),
            Question::FlattenedMaps => {
                twin.is_flattened
                    && twin.wire[Side::Read].is_some()
                    && matches!(twin.shape, Some(Shape::Map(_)))
            }
            Question::UnknownKeys => twin.has_unknown_keys,
        }
    }

    /// A type that is `Unpin` unless the field, or its section, is such. It ends with a comma, and
    /// is nothing if the answer is plainly no, or is not known, as for a type parameter.
    fn of(
        self,
        writer: &Writer<'_>,
        field: &Field<'_>,
        twin: &TwinField<'_>,
    ) -> Option<TokenStream> {
        if self.is_true_of(field, twin) {
            return Some(quote!(__ns::twin::warnings::Found,));
        }
        let shape = twin.shape.as_ref()?;
        shape.section().filter(|it| !matches!(it.kind, Kind::Param))?;
        let marker = match self {
            Question::LeftOut => quote!(NoneLeftOut),
            _ if !twin.is_flattened || !shape.is_section() => return None,
            Question::FlattenedMaps => quote!(NoFlattenedMaps),
            Question::UnknownKeys => quote!(NoUnknownKeys),
        };
        let section = Included { writer, field, twin, shape }.innermost();
        Some(quote!(__ns::twin::warnings::#marker<#section>,))
    }
}

/// The impls that tell what this whole holds.
pub fn answers(writer: &Writer<'_>) -> TokenStream {
    let item = writer.item;
    let mut code = TokenStream::new();
    let mut types = TokenStream::new();
    for (question, name) in [
        (Question::LeftOut, "LeftOut"),
        (Question::FlattenedMaps, "FlattenedMaps"),
        (Question::UnknownKeys, "UnknownKeys"),
    ] {
        let mut fields = TokenStream::new();
        for (field, twin) in writer.fields() {
            fields.extend(question.of(writer, field, twin));
        }
        let answer = writer.holder(&format!("__{name}"), fields, &mut code);
        let name = format_ident!("{name}");
        types.extend(quote!(type #name = #answer;));
    }
    code.extend(item.implement_hidden(quote!(__ns::twin::HasTwin), &[], types));
    if writer.twin.has_own_defaults {
        code.extend(item.implement_hidden(
            quote!(__ns::twin::warnings::HasOwnDefaults),
            &[],
            quote!(),
        ));
    }
    code
}

/// Statements that may warn at a field, and do nothing.
pub fn statements(writer: &Writer<'_>) -> TokenStream {
    let mut all = TokenStream::new();
    for (field, twin) in writer.fields() {
        let mut code = flattened(writer, field, twin).unwrap_or_default();
        for warning in &twin.warnings {
            code.extend(statement(writer, field, twin, *warning));
        }
        if !code.is_empty() {
            all.extend(field.allowing(code));
        }
    }
    all
}

fn statement(
    writer: &Writer<'_>,
    field: &Field<'_>,
    twin: &TwinField<'_>,
    warning: Warning,
) -> Option<TokenStream> {
    let span = field.user_span;
    Some(match warning {
        Warning::ListWithoutKey => {
            let items = Question::LeftOut.of(writer, field, twin)?;
            quote_spanned!(span=> __ns::ask::<(#items)>().list_without_key();)
        }
        Warning::SectionByDefault => {
            let section = Included { writer, field, twin, shape: twin.shape.as_ref()? }.innermost();
            quote_spanned!(span=> __ns::ask::<#section>().section_by_default();)
        }
        Warning::SchemaOfFunction => {
            quote_spanned!(span=> __ns::twin::warnings::schema_of_function();)
        }
    })
}

/// Warns if the field has keys that are not known, and another has a flattened map.
fn flattened(writer: &Writer<'_>, field: &Field<'_>, twin: &TwinField<'_>) -> Option<TokenStream> {
    let keys = Question::UnknownKeys
        .of(writer, field, twin)
        .filter(|_| writer.twin.wire[Side::Read].is_some())?;
    let mut maps = TokenStream::new();
    for (other, twin) in writer.fields() {
        if other.number != field.number {
            maps.extend(Question::FlattenedMaps.of(writer, other, twin));
        }
    }
    Some(quote_spanned!(field.user_span=> __ns::ask::<((#keys), (#maps))>().flattened_field();))
}
