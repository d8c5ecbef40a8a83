//! What a twin, and each thing that it can do, asks of the whole's types.

use super::Bounds;
use crate::model::{
    Field, IfAbsent, Item, ItemKey, LowestLayer, SerdeDefault, Shape, Twin, TwinField,
};
use crate::types::{Kind, Ty};
use proc_macro2::{Literal, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

/// What a twin does only under further bounds.
#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Build,
    Apply,
    Diff,
}

impl Job {
    /// Its trait, and the question that asks for that of a section.
    pub fn names(self) -> (TokenStream, &'static str) {
        match self {
            Job::Build => (quote!(BuildFields), "Builds"),
            Job::Apply => (quote!(ApplyFields), "Applies"),
            Job::Diff => (quote!(DiffFields), "Diffs"),
        }
    }

    /// What it does to the section in a field.
    pub fn on_section(self, twin: &TwinField<'_>, shape: &Shape<'_>) -> &'static [Job] {
        match self {
            Job::Diff => &[Job::Diff],
            Job::Build if twin.lowest_layer == LowestLayer::Nothing => &[Job::Build],
            Job::Build if twin.lowest_layer == LowestLayer::DefaultUnlessLacking => {
                &[Job::Apply, Job::Build]
            }
            _ if shape.items().is_some() && !matches!(twin.item_key, ItemKey::Field(_)) => {
                &[Job::Build]
            }
            _ if shape.is_section() => &[Job::Apply],
            _ => &[Job::Apply, Job::Build],
        }
    }
}

impl Bounds<'_> {
    /// What the twin needs to name the type of this field.
    pub fn declaring(&mut self, shape: &Shape<'_>) {
        let runtime = &self.item.runtime;
        if let Some(param @ Ty { kind: Kind::Param, .. }) = shape.section() {
            self.push(quote!(#param: #runtime::Whole));
        }
    }

    /// What it needs to be `Default` and `Merge`.
    pub fn layering(&mut self, twin: &TwinField<'_>, shape: &Shape<'_>) {
        let maps = shape.maps();
        for shape in &maps {
            self.keys(&shape.map);
            if let Some(hasher) = &shape.map.hasher {
                self.add(hasher, quote!(__ns::Default));
            }
        }
        let strategy = twin.strategy.and_then(|(it, _)| it.inside_maps(maps.len()));
        if let (Some(strategy), Some(single)) = (strategy, shape.single()) {
            self.named(strategy, single, false);
        }
    }

    /// Asks `traits` of all that the twin holds for a field: keys, values and a section's twin.
    /// The impl names that `section`.
    pub fn holding(&mut self, shape: &Shape<'_>, section: &TokenStream, traits: &TokenStream) {
        for ty in shape.keys_and_values() {
            self.add(ty, traits.clone());
        }
        if matches!(shape.section(), Some(it) if self.is_generic(it) && !self.item.is_itself(it)) {
            self.push(quote!(__ns::Partial<#section>: #traits));
        }
    }

    /// What the value that `build` takes for an absent field needs.
    pub fn if_absent(&mut self, field: &Field<'_>, if_absent: &IfAbsent, twin: &Twin<'_>) {
        let ty = field.value_type();
        let is_known = matches!(ty.kind, Kind::Primitive | Kind::Text(_) | Kind::Vec(_));
        match (if_absent, &twin.struct_default) {
            (IfAbsent::StructDefault, Some(SerdeDefault::OfType)) => {
                self.push(quote!(Self: __ns::twin::Defaulted))
            }
            (IfAbsent::TypeDefault, _) => {
                self.at(field, &field.ty, tagged(self.item, field, "Defaulted"))
            }
            (IfAbsent::OwnDefault, _) if field.default.is_none() && !is_known => {
                let source = ty.default_trait(Span::call_site());
                self.at(field, ty, quote!(__ns::#source));
            }
            _ => {}
        }
    }

    pub fn job(&mut self, job: Job, whole: &Twin<'_>) {
        let item = self.item;
        if job != Job::Diff {
            self.checks();
        }
        for (field, twin) in item.fields().zip(whole.fields()) {
            match (job, &twin.if_absent, &twin.shape) {
                (Job::Build, ..) | (Job::Apply, IfAbsent::OwnDefault, Some(Shape::Nullable(_))) => {
                    self.if_absent(field, &twin.if_absent, whole)
                }
                (Job::Apply, ..) if twin.is_create_only => {
                    self.add(&field.ty, quote!(__ns::twin::CanBeRepeated))
                }
                (Job::Diff, _, Some(shape)) => self.comparing(field, shape),
                _ => {}
            }
            let Some(shape) = &twin.shape else { continue };
            let Some(section) = shape.section() else { continue };
            for job in job.on_section(twin, shape) {
                let (name, _) = job.names();
                self.section(section, quote!(__ns::twin::#name));
            }
        }
    }

    fn comparing(&mut self, field: &Field<'_>, shape: &Shape<'_>) {
        for ty in shape.keys_and_values() {
            match shape {
                _ if ty.is_plain_data() => {}
                Shape::Single(_) => self.at(field, ty, tagged(self.item, field, "Compared")),
                _ => self.at(field, ty, quote!(__ns::twin::Compared)),
            }
        }
    }

    /// Adds a bound that waits for the call, and whose error is shown at `field`.
    fn at(&mut self, field: &Field<'_>, ty: &Ty<'_>, of: TokenStream) {
        self.push(quote_spanned!(field.span=> #ty: #of));
    }
}

/// A trait of the runtime's `twin::values`, with an `N` of the field's own if it needs one.
pub fn tagged(item: &Item<'_>, field: &Field<'_>, name: &str) -> TokenStream {
    let name = format_ident!("{name}");
    if !item.is_generic() || !item.scope.mentions(&field.ty).lifetime {
        return quote!(__ns::twin::#name);
    }
    let tag = Literal::usize_unsuffixed(field.number + 1);
    quote!(__ns::twin::#name<#tag>)
}
