//! A whole's answers to the runtime's `twin::questions`, which are asked of sections at any depth.

use super::answers::Answer;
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

    /// The answer of these fields together.
    fn answer<'f>(
        self,
        writer: &Writer<'_>,
        fields: &mut dyn Iterator<Item = (&'f Field<'f>, &'f TwinField<'f>)>,
    ) -> Answer {
        let mut answer = Answer::default();
        for (field, twin) in fields {
            answer.is_refused |= self.is_refused_by(twin);
            if let (Some(shape), Some(question)) = (&twin.shape, self.for_section(twin)) {
                answer.ask(question, Included { writer, field, twin, shape });
            }
        }
        answer
    }

    fn is_refused_by(self, twin: &TwinField<'_>) -> bool {
        match self {
            Question::KeepsItems => false,
            Question::SendsAllFields => twin.is_unsent,
            Question::HasNoFlattenedMap => {
                twin.is_flattened
                    && twin.wire[Side::Read].is_some()
                    && matches!(twin.shape, Some(Shape::Map(_)))
            }
            Question::KnowsItsKeys => twin.has_unknown_keys,
        }
    }

    /// What is asked in turn of the field's section, if anything is.
    fn for_section(self, twin: &TwinField<'_>) -> Option<&'static str> {
        let shape = twin.shape.as_ref()?;
        let section = shape.section()?;
        Some(match (self, &twin.item_key) {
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
        })
    }
}

/// The impls that tell what this whole holds.
pub fn answers(writer: &Writer<'_>) -> TokenStream {
    use Question::*;
    let item = writer.item;
    let mut types = TokenStream::new();
    for question in [KeepsItems, SendsAllFields, HasNoFlattenedMap, KnowsItsKeys] {
        let answer = question.answer(writer, &mut writer.fields()).into_type(writer);
        let name = Ident::new(question.name(), Span::call_site());
        types.extend(quote!(type #name = #answer;));
    }
    let mut code = item.implement_hidden(quote!(__ns::parts::HasTwin), &[], types);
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
        let keys = Question::KnowsItsKeys.answer(writer, &mut [(field, twin)].into_iter());
        if keys.is_plainly_yes() {
            continue;
        }
        let mut others = case.fields().filter(|(other, _)| other.number != field.number);
        let maps = Question::HasNoFlattenedMap.answer(writer, &mut others);
        if !maps.is_plainly_yes() {
            let (keys, maps) = (keys.into_type(writer), maps.into_type(writer));
            code.extend(
                quote_spanned!(field.user_span=> __ns::ask::<(#keys, #maps)>().flattened_field();),
            );
        }
    }
    code
}
