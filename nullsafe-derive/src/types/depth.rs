//! How far a probe must look into a type, and which type parameters it would come to.

use super::tree::{Kind, Ty};

/// How many containers an unknown name may stand for.
const ALIAS_DEPTH: usize = 3;

impl<'a> Ty<'a> {
    /// Whether checks may find a derived type in this one. If not, no code is written for it.
    pub fn may_hold_section(&self) -> bool {
        self.may_be_derived()
            || matches!(self.kind, Kind::Param | Kind::Dyn)
            || self.contents().iter().any(Ty::may_hold_section)
    }

    /// How many types the probe of checks may have to look at.
    pub fn check_steps(&self) -> usize {
        let inside: usize = self.contents().iter().map(Ty::check_steps).sum();
        match self.kind {
            Kind::Unknown(_) | Kind::Param | Kind::Dyn => inside.max(1) + ALIAS_DEPTH,
            // A `PathBuf` leads to its components.
            Kind::Text(_) => 2,
            _ => inside + 1,
        }
    }

    /// How many of std's containers are written around a user's type: 2 for `Vec<Box<Level>>`.
    pub fn layers_around_a_name(&self) -> Option<usize> {
        match (&self.kind, self.contents()) {
            (Kind::Unknown(_) | Kind::Param, []) => Some(0),
            (Kind::Unknown(_) | Kind::Tuple(_), _) => None,
            (_, contents) => Some(contents.first()?.layers_around_a_name()? + 1),
        }
    }

    /// How many of the outermost containers a probe can go through by their names alone.
    pub fn layers_to_open(&self) -> usize {
        match &self.kind {
            Kind::Option(inner) | Kind::Vec(inner) | Kind::Box(inner) => inner.layers_to_open() + 1,
            _ => 0,
        }
    }

    /// `check_steps` for merging, which must reach the end to know that it is a leaf.
    pub fn merge_steps(&self) -> usize {
        let inside = self.contents().iter().map(Ty::merge_steps).max().unwrap_or(1);
        match self.kind {
            Kind::Option(_) | Kind::Box(_) | Kind::Map { .. } => inside + 1,
            _ => inside + ALIAS_DEPTH,
        }
    }

    /// The type parameters that checks would come to.
    pub fn checked_params(&self) -> Vec<&Ty<'a>> {
        match self.kind {
            Kind::Param => vec![self],
            _ => in_each(self.contents(), Ty::checked_params),
        }
    }

    /// What is left inside the containers that merging surely enters.
    pub fn merged_end(&self) -> &Ty<'a> {
        match &self.kind {
            Kind::Option(inner) | Kind::Box(inner) | Kind::Map { value: inner, .. } => {
                inner.merged_end()
            }
            _ => self,
        }
    }

    /// Every type parameter and associated type that is written in this type.
    pub fn written_params(&self) -> Vec<&Ty<'a>> {
        match &self.kind {
            Kind::Param => vec![self],
            Kind::Unknown(arguments) => in_each(&arguments.all, Ty::written_params),
            _ => in_each(self.contents(), Ty::written_params),
        }
    }

    /// What is left behind any `Option`s and pointers.
    pub fn pointee(&self) -> &Ty<'a> {
        match &self.kind {
            Kind::Option(to)
            | Kind::Box(to)
            | Kind::Cow(to)
            | Kind::Shared(to)
            | Kind::Ref { to, .. } => to.pointee(),
            _ => self,
        }
    }

    /// The named types whose defaults the default of this one is made of: the `Tls` of a `Box<[Tls; 2]>`.
    pub fn defaulted_parts(&self) -> Vec<&Ty<'a>> {
        match (&self.kind, self.syntax) {
            (
                Kind::Box(_) | Kind::Cow(_) | Kind::Shared(_) | Kind::Ref { .. } | Kind::Tuple(_),
                _,
            )
            | (_, syn::Type::Array(_)) => in_each(self.contents(), Ty::defaulted_parts),
            (Kind::Unknown(arguments), _) => match &arguments.all[..] {
                [inner] if ["Mutex", "RwLock", "Cell", "RefCell"].contains(&&*self.last_name()) => {
                    inner.defaulted_parts()
                }
                _ => vec![self],
            },
            _ => Vec::new(),
        }
    }

    /// The type parameters that `nested` asks to be `Merge`.
    pub fn merged_params(&self) -> Vec<&Ty<'a>> {
        let end = self.merged_end();
        match &end.kind {
            Kind::Param => vec![end],
            Kind::Unknown(arguments) if !arguments.is_probably_list => {
                in_each(end.contents(), Ty::merged_params)
            }
            _ => Vec::new(),
        }
    }
}

/// All that `find` finds in `types`.
fn in_each<'t, 'a>(
    types: &'t [Ty<'a>],
    find: fn(&'t Ty<'a>) -> Vec<&'t Ty<'a>>,
) -> Vec<&'t Ty<'a>> {
    let mut found = Vec::new();
    for ty in types {
        found.append(&mut find(ty));
    }
    found
}
