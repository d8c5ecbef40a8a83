//! Knowing the types of std, and a few of other crates, by their names.

use super::scope::Scope;
use super::tree::{bare, type_arguments, Kind, Text, Ty, TypeArguments};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, Path, PathArguments, Type};

impl Scope {
    /// Reads `syntax` as a tree.
    pub fn ty<'a>(&self, syntax: &'a Type) -> Ty<'a> {
        let inner = |ty: &'a Type| Box::new(self.ty(ty));
        let kind = match bare(syntax) {
            Type::Path(ty) => match &ty.qself {
                Some(qself) if matches!(self.ty(&qself.ty).kind, Kind::Param) => Kind::Param,
                Some(_) => self.unknown(&ty.path),
                None => self.known(&ty.path).unwrap_or_else(|| self.unknown(&ty.path)),
            },
            Type::Reference(ty) => {
                Kind::Ref { to: inner(&ty.elem), mutable: ty.mutability.is_some() }
            }
            Type::Slice(ty) => Kind::Slice(inner(&ty.elem)),
            Type::Array(ty) => Kind::Collection(inner(&ty.elem)),
            Type::Tuple(ty) if ty.elems.is_empty() => Kind::Empty,
            Type::Tuple(ty) => Kind::Tuple(ty.elems.iter().map(|part| self.ty(part)).collect()),
            Type::TraitObject(_) => Kind::Dyn,
            Type::FnPtr(_) | Type::Ptr(_) | Type::Never(_) => Kind::Opaque,
            _ => Kind::Unknown(TypeArguments::default()),
        };
        Ty::new(syntax, kind)
    }

    /// A type parameter, or a type of std.
    fn known<'a>(&self, path: &'a Path) -> Option<Kind<'a>> {
        let first = path.segments.first()?;
        let last = path.segments.last()?;
        if path.leading_colon.is_none() && self.types.contains(&first.ident) {
            return Some(Kind::Param);
        }
        let (lifetimes, count) = match &last.arguments {
            PathArguments::None => (0, 0),
            PathArguments::AngleBracketed(list) => {
                let lifetimes =
                    list.args.iter().filter(|it| matches!(it, GenericArgument::Lifetime(_)));
                (lifetimes.count(), list.args.len())
            }
            PathArguments::Parenthesized(_) => return None,
        };
        let name = last.ident.to_string();
        let types = type_arguments(path);
        if types.len() + lifetimes != count || lifetimes != usize::from(name == "Cow") {
            return None;
        }

        let nth = |index: usize| Box::new(self.ty(types[index]));
        let (kind, module) = match (name.as_str(), types.len()) {
            ("Option", 1) => (Kind::Option(nth(0)), "option"),
            ("String", 0) => (Kind::Text(Text::String), "string"),
            ("Vec", 1) => (Kind::Vec(nth(0)), "vec"),
            (
                "bool" | "char" | "f32" | "f64" | "u8" | "u16" | "u32" | "u64" | "u128" | "usize"
                | "i8" | "i16" | "i32" | "i64" | "i128" | "isize",
                0,
            ) => (Kind::Primitive, "primitive"),
            ("str", 0) => (Kind::Str, "primitive"),
            ("PathBuf", 0) => (Kind::Text(Text::PathBuf), "path"),
            ("OsString", 0) => (Kind::Text(Text::OsString), "ffi"),
            ("OsStr" | "CStr", 0) => (Kind::OtherStr, "ffi"),
            ("Box", 1) => (Kind::Box(nth(0)), "boxed"),
            ("Cow", 1) => (Kind::Cow(nth(0)), "borrow"),
            ("OnceLock", 1) => (Kind::Once(nth(0)), "sync"),
            ("OnceCell", 1) => (Kind::Once(nth(0)), "cell"),
            ("Arc", 1) => (Kind::Shared(nth(0)), "sync"),
            ("Rc", 1) => (Kind::Shared(nth(0)), "rc"),
            ("VecDeque" | "LinkedList" | "BinaryHeap" | "BTreeSet", 1) | ("HashSet", 1 | 2) => {
                (Kind::Collection(nth(0)), "collections")
            }
            ("BTreeMap" | "HashMap", _) if is_map(&name, types.len()) => {
                (Kind::Map { key: nth(0), value: nth(1) }, "collections")
            }
            ("PhantomData", 1) => (Kind::Empty, "marker"),
            _ => return None,
        };
        if path.segments.len() == 1 || is_in_std(path, module) {
            Some(kind)
        } else {
            None
        }
    }

    /// How the name ends is only a guess at which arguments `nested` should bound: of an
    /// `IndexMap<K, T>` it asks `T: NullSafe`, and nothing of `K`. What is entered or merged is up
    /// to the compiler.
    fn unknown<'a>(&self, path: &'a Path) -> Kind<'a> {
        let all: Vec<_> = type_arguments(path).into_iter().map(|ty| self.ty(ty)).collect();
        let name = last_name(path);
        let ends_with = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
        let values = match all.len() {
            2.. if ends_with(&["Map"]) => 1..2,
            2.. if ends_with(&["Set", "Vec"]) => 0..1,
            count => 0..count,
        };
        let is_probably_list = ends_with(&["Vec", "Set", "List", "Deque"]);
        Kind::Unknown(TypeArguments { all, values, is_probably_list })
    }
}

/// A map, taken apart.
pub struct MapType<'a> {
    /// Its name, without arguments.
    pub path: TokenStream,
    pub key: Ty<'a>,
    pub value: Ty<'a>,
    pub is_hashed: bool,
    pub hasher: Option<Ty<'a>>,
}

impl MapType<'_> {
    /// Whether its order differs from run to run.
    #[cfg(any(feature = "read", test))]
    pub fn is_unordered(&self) -> bool {
        self.path.to_string().ends_with("HashMap")
    }

    /// The same kind of map, of these types.
    pub fn of(&self, key: &TokenStream, values: &TokenStream) -> TokenStream {
        let MapType { path, hasher, .. } = self;
        let hasher = hasher.iter();
        quote!(#path<#key, #values #(, #hasher)*>)
    }
}

/// Any crate's counts, since a twin's code only needs the usual methods. `Kind::Map` is only std's.
fn is_map(name: &str, arguments: usize) -> bool {
    matches!((name, arguments), ("BTreeMap", 2) | ("HashMap" | "IndexMap", 2 | 3))
}

impl<'a> Ty<'a> {
    pub fn as_map(&self, scope: &Scope) -> Option<MapType<'a>> {
        let Type::Path(syn::TypePath { qself: None, path, .. }) = self.syntax else { return None };
        let name = last_name(path);
        let arguments = type_arguments(path);
        let colon = &path.leading_colon;
        let names = path.segments.iter().map(|it| &it.ident);
        if !is_map(&name, arguments.len()) {
            return None;
        }
        Some(MapType {
            path: quote!(#colon #(#names)::*),
            key: scope.ty(arguments[0]),
            value: scope.ty(arguments[1]),
            is_hashed: name != "BTreeMap",
            hasher: arguments.get(2).map(|hasher| scope.ty(hasher)),
        })
    }

    /// Whether it is a number or a `bool`.
    #[cfg(any(feature = "read", test))]
    pub fn is_written_without_quotes(&self) -> bool {
        matches!(self.kind, Kind::Primitive) && self.last_name() != "char"
    }

    /// Whether it is `NonZero<u8>`, `NonZeroU32` or the like.
    pub fn is_non_zero(&self) -> bool {
        let name = self.last_name();
        let (Kind::Unknown(arguments), Some(rest)) = (&self.kind, name.strip_prefix("NonZero"))
        else {
            return false;
        };
        match rest.strip_prefix(['U', 'I']) {
            Some(size) => matches!(size, "8" | "16" | "32" | "64" | "128" | "size"),
            None => rest.is_empty() && arguments.all.len() == 1,
        }
    }

    /// Only the full name counts: `Value` alone is too many types' name.
    pub fn is_json(&self) -> bool {
        let Type::Path(syn::TypePath { qself: None, path, .. }) = self.syntax else { return false };
        last_name(path) == "Value" && path.segments.iter().any(|it| it.ident == "serde_json")
    }

    /// Whether only the compiler can tell if this is a derived type. Users have an `Arc` or a
    /// `LinkedList` of their own often enough, and such fields are few, so those are looked at too.
    pub fn may_be_derived(&self) -> bool {
        match (&self.kind, self.syntax) {
            (Kind::Shared(_) | Kind::Collection(_) | Kind::Once(_), Type::Path(ty)) => {
                ty.path.segments.len() == 1
            }
            (kind, _) => matches!(kind, Kind::Unknown(_)),
        }
    }
}

pub fn last_name(path: &Path) -> String {
    path.segments.last().map(|it| it.ident.to_string()).unwrap_or_default()
}

/// Whether the path goes through that module of std, as `std::vec::Vec` and
/// `::prost::alloc::vec::Vec` do, or through its prelude.
fn is_in_std(path: &Path, module: &str) -> bool {
    let names: Vec<_> = path.segments.iter().map(|it| it.ident.to_string()).collect();
    names.windows(2).any(|pair| {
        matches!(pair[0].as_str(), "std" | "core" | "alloc")
            && (pair[1] == module || pair[1] == "prelude")
    })
}

/// Whether a generic type of this name is invariant in its arguments.
pub(super) fn is_invariant(name: &str) -> bool {
    let endings = ["Guard", "Sender", "Receiver"];
    name == "Cow" || endings.iter().any(|ending| name.ends_with(ending)) || is_lock(name, true)
}

/// Any crate's counts, but a spreadsheet's `Cell` or a chemist's `AtomicNumber` does not.
pub(super) fn is_lock(name: &str, has_arguments: bool) -> bool {
    match name.strip_prefix("Atomic") {
        Some("Bool" | "Usize" | "Isize") => true,
        Some(rest) => {
            let bits = rest.strip_prefix(['U', 'I', 'F']).unwrap_or_default();
            has_arguments || bits.parse::<u8>().is_ok()
        }
        None if has_arguments => matches!(
            name,
            "Mutex"
                | "RwLock"
                | "ReentrantLock"
                | "ReentrantMutex"
                | "FairMutex"
                | "ShardedLock"
                | "Cell"
                | "RefCell"
                | "UnsafeCell"
                | "SyncUnsafeCell"
                | "OnceCell"
                | "OnceLock"
                | "LazyCell"
                | "LazyLock"
        ),
        None => name == "Condvar",
    }
}
