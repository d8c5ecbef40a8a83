//! Knowing std's types by name. This is the only place that does.

use super::Scope;
use syn::{GenericArgument, Path, PathArguments, Type};

#[derive(Clone, Copy)]
pub enum Shape<'a> {
    /// An integer, a float, `bool` or `char`.
    Primitive,
    Text(Text),
    Str,
    /// `OsStr` or `CStr`: unsized, with a default only in a `Box`.
    OtherStr,
    Option(&'a Type),
    /// `OnceLock` or `OnceCell`.
    Once(&'a Type),
    Vec(&'a Type),
    Box(&'a Type),
    Cow(&'a Type),
    /// Another list, set or shared pointer of std, or an array.
    Holder(&'a Type),
    Map {
        key: &'a Type,
        value: &'a Type,
        hashed: bool,
        hasher: Option<&'a Type>,
    },
    Ref {
        to: &'a Type,
        mutable: bool,
    },
    Slice(&'a Type),
    Tuple(&'a syn::TypeTuple),
    Dyn,
    /// `PhantomData` or `()`, which hold nothing.
    Empty,
    /// A function pointer, a raw pointer or a channel's receiver, which iterates but is no
    /// collection.
    Opaque,
    /// A type parameter, or one of its associated types.
    Param,
    Other,
}

#[derive(Clone, Copy)]
pub enum Text {
    String,
    PathBuf,
    OsString,
}

/// Looks through parentheses, and the invisible group that `$ty:ty` leaves.
pub fn bare(mut ty: &Type) -> &Type {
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
    let mut types: Vec<&Type> = Vec::new();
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

impl Scope {
    pub fn shape<'a>(&self, ty: &'a Type) -> Shape<'a> {
        match bare(ty) {
            Type::Path(ty) => match &ty.qself {
                Some(qself) if matches!(self.shape(&qself.ty), Shape::Param) => Shape::Param,
                Some(_) => Shape::Other,
                None => self.path_shape(&ty.path),
            },
            Type::Reference(ty) => Shape::Ref { to: &ty.elem, mutable: ty.mutability.is_some() },
            Type::Slice(ty) => Shape::Slice(&ty.elem),
            Type::Array(ty) => Shape::Holder(&ty.elem),
            Type::Tuple(ty) if ty.elems.is_empty() => Shape::Empty,
            Type::Tuple(ty) => Shape::Tuple(ty),
            Type::TraitObject(_) => Shape::Dyn,
            Type::FnPtr(_) | Type::Ptr(_) | Type::Never(_) => Shape::Opaque,
            _ => Shape::Other,
        }
    }

    /// Whether this is a `Box` that takes the default of what it holds.
    pub fn boxes_a_default(&self, shape: Shape<'_>) -> bool {
        let Shape::Box(inner) = shape else { return false };
        !matches!(self.shape(inner), Shape::Str | Shape::OtherStr | Shape::Slice(_) | Shape::Dyn)
    }

    fn path_shape<'a>(&self, path: &'a Path) -> Shape<'a> {
        let (Some(first), Some(last)) = (path.segments.first(), path.segments.last()) else {
            return Shape::Other;
        };
        if path.leading_colon.is_none() && self.types.contains(&first.ident) {
            return Shape::Param;
        }
        let (lifetimes, others): (usize, usize) = match &last.arguments {
            PathArguments::None => (0, 0),
            PathArguments::AngleBracketed(list) => {
                let is_lifetime =
                    |it: &&GenericArgument| matches!(it, GenericArgument::Lifetime(_));
                let lifetimes = list.args.iter().filter(is_lifetime).count();
                (lifetimes, list.args.len() - lifetimes)
            }
            PathArguments::Parenthesized(_) => return Shape::Other,
        };
        let types: Vec<&Type> = type_arguments(path);
        let name: String = last.ident.to_string();
        if types.len() != others || lifetimes != usize::from(name == "Cow") {
            return Shape::Other;
        }

        let (shape, module): (Shape<'a>, &str) = match (name.as_str(), types.as_slice()) {
            ("Option", [inner]) => (Shape::Option(inner), "option"),
            ("String", []) => (Shape::Text(Text::String), "string"),
            ("Vec", [item]) => (Shape::Vec(item), "vec"),
            (
                "bool" | "char" | "f32" | "f64" | "u8" | "u16" | "u32" | "u64" | "u128" | "usize"
                | "i8" | "i16" | "i32" | "i64" | "i128" | "isize",
                [],
            ) => (Shape::Primitive, "primitive"),
            ("str", []) => (Shape::Str, "primitive"),
            ("PathBuf", []) => (Shape::Text(Text::PathBuf), "path"),
            ("OsString", []) => (Shape::Text(Text::OsString), "ffi"),
            ("OsStr" | "CStr", []) => (Shape::OtherStr, "ffi"),
            ("Box", [inner]) => (Shape::Box(inner), "boxed"),
            ("Cow", [inner]) => (Shape::Cow(inner), "borrow"),
            ("OnceLock", [inner]) => (Shape::Once(inner), "sync"),
            ("OnceCell", [inner]) => (Shape::Once(inner), "cell"),
            ("Arc", [inner]) => (Shape::Holder(inner), "sync"),
            ("Rc", [inner]) => (Shape::Holder(inner), "rc"),
            ("VecDeque" | "LinkedList" | "BinaryHeap" | "BTreeSet", [item])
            | ("HashSet", [item] | [item, _]) => (Shape::Holder(item), "collections"),
            ("BTreeMap", [key, value]) | ("HashMap", [key, value] | [key, value, _]) => {
                let (hashed, hasher) = (name == "HashMap", types.get(2).copied());
                (Shape::Map { key, value, hashed, hasher }, "collections")
            }
            ("PhantomData", [_]) => (Shape::Empty, "marker"),
            ("Receiver", [_]) => return Shape::Opaque,
            _ => return Shape::Other,
        };
        if path.segments.len() == 1 || is_in_std(path, module) {
            shape
        } else {
            Shape::Other
        }
    }
}

/// Whether the path goes through that module of std, as `std::vec::Vec` and
/// `::prost::alloc::vec::Vec` do, or through its prelude.
fn is_in_std(path: &Path, module: &str) -> bool {
    let names: Vec<String> = path.segments.iter().map(|it| it.ident.to_string()).collect();
    names.windows(2).any(|pair| {
        matches!(pair[0].as_str(), "std" | "core" | "alloc")
            && (pair[1] == module || pair[1] == "prelude")
    })
}
