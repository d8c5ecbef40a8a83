//! What a twin, and each thing that it can do, asks of the whole's types.

use super::Bounds;
use crate::model::{Absent, Field, Item, Shape, Twin, TwinField};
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
    /// Its trait, and the marker that asks for that of a section.
    pub fn names(self) -> [TokenStream; 2] {
        match self {
            Job::Build => [quote!(BuildFields), quote!(Builds)],
            Job::Apply => [quote!(ApplyFields), quote!(Applies)],
            Job::Diff => [quote!(DiffFields), quote!(Diffs)],
        }
    }

    /// What it does to the section in a field.
    pub fn on_section(self, twin: &TwinField<'_>, shape: &Shape<'_>) -> &'static [Job] {
        match self {
            Job::Diff => &[Job::Diff],
            Job::Build if !matches!(twin.absent, Absent::OwnDefault) => &[Job::Build],
            _ if shape.items().is_some() && twin.key.is_none() => &[Job::Build],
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
        if shape.section().is_some_and(|it| self.is_generic(it) && !self.item.is_itself(it)) {
            self.push(quote!(__ns::Partial<#section>: #traits));
        }
    }

    /// What `#[nullsafe(default)]` on the whole needs of a field.
    pub fn defaulting(&mut self, field: &Field<'_>, absent: &Absent) {
        match absent {
            Absent::OwnDefault if field.default.is_none() => {
                let source = field.value_type().default_trait(Span::call_site());
                self.add(field.value_type(), quote!(__ns::#source));
            }
            Absent::OwnDefault | Absent::Function(_) => {}
            _ if matches!(field.ty.kind, Kind::Option(_)) => {}
            _ => self.add(&field.ty, tagged(self.item, field, "InDefault")),
        }
    }

    /// What the value that `build` takes for an absent field needs.
    pub fn fallback(&mut self, field: &Field<'_>, absent: &Absent, twin: &Twin<'_>) {
        let ty = field.value_type();
        let is_known = matches!(ty.kind, Kind::Primitive | Kind::Text(_) | Kind::Vec(_));
        match (absent, &twin.struct_default) {
            (Absent::StructDefault, Some(Absent::TypeDefault)) => {
                self.push(quote!(Self: __ns::twin::Defaulted))
            }
            (Absent::TypeDefault, _) => {
                self.at(field, &field.ty, tagged(self.item, field, "Defaulted"))
            }
            (Absent::OwnDefault, _) if field.default.is_none() && !is_known => {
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
        for (field, twin) in item.fields().zip(&whole.fields) {
            match (job, &twin.absent, &twin.shape) {
                (Job::Build, ..) | (Job::Apply, Absent::OwnDefault, Some(Shape::Nullable(_))) => {
                    self.fallback(field, &twin.absent, whole)
                }
                (Job::Diff, _, Some(shape)) => self.comparing(field, shape),
                _ => {}
            }
            let Some(shape) = &twin.shape else { continue };
            let Some(section) = shape.section() else { continue };
            for job in job.on_section(twin, shape) {
                let [name, _] = job.names();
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
