//! A whole's answers to the runtime's `twin::questions`, which are asked of sections at any depth.

use super::writer::{Case, Included, Writer};
use crate::model::{Field, ItemKey, Shape, Side, Tagging, TwinField};
use crate::types::Kind;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

#[derive(Clone, Copy)]
enum Question {
    KeepsItems,
    SendsAllFields,
    HasNoFlattenedMap,
    KnowsItsKeys,
}

impl Question {
    fn name(self) -> &'static str {
        match self {
            Question::KeepsItems => "KeepsItems",
            Question::SendsAllFields => "SendsAllFields",
            Question::HasNoFlattenedMap => "HasNoFlattenedMap",
            Question::KnowsItsKeys => "KnowsItsKeys",
        }
    }

    /// A field's answer, with a comma. It is nothing if that is plainly yes.
    fn answer(
        self,
        writer: &Writer<'_>,
        field: &Field<'_>,
        twin: &TwinField<'_>,
    ) -> Option<TokenStream> {
        let is_refused = match self {
            Question::KeepsItems => false,
            Question::SendsAllFields => twin.is_unsent,
            Question::HasNoFlattenedMap => {
                twin.is_flattened
                    && twin.wire[Side::Read].is_some()
                    && matches!(twin.shape, Some(Shape::Map(_)))
            }
            Question::KnowsItsKeys => twin.has_unknown_keys,
        };
        if is_refused {
            return Some(quote!(__ns::Refused,));
        }
        let shape = twin.shape.as_ref()?;
        let section = shape.section()?;
        let of_section = match (self, &twin.item_key) {
            (Question::KeepsItems, ItemKey::Off) => return None,
            (Question::KeepsItems, ItemKey::Unstated) if shape.items().is_some() => {
                "CanBeBuiltAnew"
            }
            (Question::KeepsItems | Question::SendsAllFields, _) => self.name(),
            // The others are asked by the derive, where nothing is known of a type parameter.
            _ if matches!(section.kind, Kind::Param) => return None,
            // They are about the keys of one table, in which a variant's only section stands too.
            _ if shape.is_section() && (twin.is_flattened || !twin.is_named) => self.name(),
            _ => return None,
        };
        let question = Ident::new(of_section, Span::call_site());
        let section = Included { writer, field, twin, shape }.innermost();
        Some(quote!(__ns::Throughout<__ns::twin::#question, #section>,))
    }
}

/// The impls that tell what this whole holds.
pub fn answers(writer: &Writer<'_>) -> TokenStream {
    use Question::*;
    let item = writer.item;
    let mut code = TokenStream::new();
    let mut types = TokenStream::new();
    for question in [KeepsItems, SendsAllFields, HasNoFlattenedMap, KnowsItsKeys] {
        let mut answers = TokenStream::new();
        for (field, twin) in writer.fields() {
            answers.extend(question.answer(writer, field, twin));
        }
        let answer = writer.answer(&format!("__{}", question.name()), answers, &mut code);
        let name = Ident::new(question.name(), Span::call_site());
        types.extend(quote!(type #name = #answer;));
    }
    code.extend(item.implement_hidden(quote!(__ns::parts::HasTwin), &[], types));
    if let Some(Tagging::External | Tagging::Adjacent { .. }) = writer.twin.tagging {
        code.extend(item.implement_hidden(quote!(__ns::twin::CannotBeFlattened), &[], quote!()));
    }
    code
}

/// Statements that fail to compile if a field has keys that are not known, and another has a
/// flattened map.
pub fn refuse_unknown_keys(case @ Case { writer, .. }: Case<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    for (field, twin) in case.fields() {
        let Some(keys) = Question::KnowsItsKeys.answer(writer, field, twin) else { continue };
        let mut maps = TokenStream::new();
        for (other, twin) in case.fields() {
            if other.number != field.number {
                maps.extend(Question::HasNoFlattenedMap.answer(writer, other, twin));
            }
        }
        if !maps.is_empty() {
            code.extend(quote_spanned!(field.user_span=> __ns::ask::<((#keys), (#maps))>().flattened_field();));
        }
    }
    code
}
