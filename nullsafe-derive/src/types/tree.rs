//! A type as a tree of containers, which every generator reads.

use crate::fragments::Repeated;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, ToTokens};
use std::cell::OnceCell;
use std::ops::Range;
use syn::{GenericArgument, Path, PathArguments, Type};

pub struct Ty<'a> {
    pub syntax: &'a Type,
    pub kind: Kind<'a>,
    /// `syntax`, written out once.
    tokens: OnceCell<Repeated>,
}

type Inner<'a> = Box<Ty<'a>>;

pub enum Kind<'a> {
    /// An integer, a float, `bool` or `char`.
    Primitive,
    Text(Text),
    Str,
    /// `OsStr` or `CStr`: unsized, with a default only in a `Box`.
    OtherStr,
    Option(Inner<'a>),
    /// `OnceLock` or `OnceCell`.
    Once(Inner<'a>),
    Vec(Inner<'a>),
    Box(Inner<'a>),
    Cow(Inner<'a>),
    /// `Arc` or `Rc`.
    Shared(Inner<'a>),
    /// Another list or set of std, or an array.
    Collection(Inner<'a>),
    Map {
        key: Inner<'a>,
        value: Inner<'a>,
    },
    Ref {
        to: Inner<'a>,
        mutable: bool,
    },
    Slice(Inner<'a>),
    Tuple(Vec<Ty<'a>>),
    Dyn,
    /// `PhantomData` or `()`, which hold nothing.
    Empty,
    /// A function pointer, a raw pointer or `!`.
    Opaque,
    /// A type parameter, or one of its associated types.
    Param,
    /// A name that only the compiler knows: a section, an alias, another crate's type.
    Unknown(TypeArguments<'a>),
}

#[derive(Clone, Copy)]
pub enum Text {
    String,
    PathBuf,
    OsString,
}

/// The type arguments of an unknown name.
#[derive(Default)]
pub struct TypeArguments<'a> {
    pub all: Vec<Ty<'a>>,
    /// Those that it probably holds as its values: not a map's keys or a set's hasher.
    pub values: Range<usize>,
    pub is_probably_list: bool,
}

impl<'a> Ty<'a> {
    pub fn new(syntax: &'a Type, kind: Kind<'a>) -> Self {
        Ty { syntax: bare(syntax), kind, tokens: OnceCell::new() }
    }

    /// The types that a value of this one holds.
    pub fn contents(&self) -> &[Ty<'a>] {
        match &self.kind {
            Kind::Option(inner)
            | Kind::Vec(inner)
            | Kind::Box(inner)
            | Kind::Cow(inner)
            | Kind::Shared(inner)
            | Kind::Collection(inner)
            | Kind::Slice(inner)
            | Kind::Ref { to: inner, .. }
            | Kind::Map { value: inner, .. } => std::slice::from_ref(inner),
            Kind::Tuple(parts) => parts,
            Kind::Unknown(arguments) => &arguments.all[arguments.values.clone()],
            _ => &[],
        }
    }

    /// Whether it is made only of std's types that are `Clone` and `PartialEq`.
    pub fn is_plain_data(&self) -> bool {
        match &self.kind {
            Kind::Primitive | Kind::Text(_) | Kind::Str => true,
            Kind::Option(inner)
            | Kind::Vec(inner)
            | Kind::Slice(inner)
            | Kind::Cow(inner)
            | Kind::Ref { to: inner, mutable: false } => inner.is_plain_data(),
            _ => false,
        }
    }

    /// Whether dropping a value of this type may do anything.
    pub fn may_drop(&self) -> bool {
        match self.kind {
            Kind::Primitive | Kind::Ref { .. } | Kind::Empty | Kind::Opaque => false,
            Kind::Option(_) | Kind::Tuple(_) => self.contents().iter().any(Ty::may_drop),
            _ => true,
        }
    }

    /// Whether this is a `Box` that takes the default of what it holds.
    pub fn boxes_a_default(&self) -> bool {
        let Kind::Box(inner) = &self.kind else { return false };
        !matches!(inner.kind, Kind::Str | Kind::OtherStr | Kind::Slice(_) | Kind::Dyn)
    }

    /// The runtime's trait whose `null_default` is the default of this type.
    pub fn default_trait(&self, span: Span) -> Ident {
        Ident::new(if self.boxes_a_default() { "HasBoxedDefault" } else { "HasDefault" }, span)
    }
}

impl ToTokens for Ty<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let write = || match self.syntax {
            // In a bound, the `for` of a bare `for<'x> fn(&'x u8)` would be read as the bound's own.
            Type::FnPtr(pointer) if pointer.lifetimes.is_some() => quote!((#pointer)).into(),
            ty => ty.to_token_stream().into(),
        };
        self.tokens.get_or_init(write).to_tokens(tokens);
    }
}

/// Looks through parentheses, and the invisible group that `$ty:ty` leaves.
pub(super) fn bare(mut ty: &Type) -> &Type {
    loop {
        ty = match ty {
            Type::Group(group) => &group.elem,
            Type::Paren(paren) => &paren.elem,
            _ => return ty,
        };
    }
}

/// The type arguments of a path's last name.
pub(super) fn type_arguments(path: &Path) -> Vec<&Type> {
    let mut types = Vec::new();
    if let Some(PathArguments::AngleBracketed(list)) = path.segments.last().map(|it| &it.arguments)
    {
        for argument in &list.args {
            if let GenericArgument::Type(ty) = argument {
                types.push(ty);
            }
        }
    }
    types
}
