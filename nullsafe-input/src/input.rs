use crate::bounds::{IsBody, IsPatched};
use crate::hidden_keys;
use crate::reading::{read, Faults};
use crate::target::{Method, OnlyDefaults, Target};
use nullsafe_core::__private::twin::Adjustment;
use nullsafe_core::bounds::{CanApply, CanBuild};
use nullsafe_core::{FaultKind, Partial, Report};
use nullsafe_read::document;
use nullsafe_read::generated::Comparison;
use nullsafe_read::tree::Node;
use serde::{Deserialize, Deserializer};
use std::cell::Cell;
use std::fmt::{self, Debug};
use std::marker::PhantomData;

/// The body of a POST, PUT or PATCH request for a `T`, whose twin derives `Deserialize`. Needs the
/// `input` feature.
///
/// Reading one fails only on the format's own errors, and on nesting over 128 levels. Each method then
/// reports all that is wrong with it at once: wrong types, unknown keys, missing fields and broken rules.
///
/// ```
/// use nullsafe::{Input, NullSafe};
///
/// #[derive(Debug, NullSafe)]
/// #[nullsafe(partial(derive(serde::Deserialize)))]
/// struct User {
///     name: String,
///     age: u8,
/// }
///
/// let body: Input<User> = serde_json::from_str(r#"{"age": "5", "nme": "Ada"}"#)?;
/// assert_eq!(
///     format!("{:#}", body.build().unwrap_err()),
///     "age: must be an integer from 0 to 255\n\
///      nme: is not a field; did you mean `name`?\n\
///      name: is required",
/// );
/// # Ok::<(), serde_json::Error>(())
/// ```
pub struct Input<T> {
    body: Node,
    allows_unknown: bool,
    whole: PhantomData<fn() -> T>,
}

// Each method has its own bounds. On the impl, they would give E0599, which shows none of our messages.
impl<T> Input<T> {
    /// Ignores the keys that name no field, at any depth.
    #[must_use]
    pub fn allow_unknown(self) -> Self {
        Input { allows_unknown: true, ..self }
    }

    /// For POST: makes a new value, with a default for each field that is not given.
    ///
    /// # Errors
    ///
    /// The faults of reading in the body's order, and then every missing field and broken rule.
    pub fn build(self) -> Result<T, Report>
    where
        T: IsBody + CanBuild<Partial<T>>,
    {
        let (twin, faults) = self.read_new();
        faults.before(<T as CanBuild<_>>::build(twin))
    }

    /// Does as [`build`](Self::build), but lets `finish` change the value before it is checked, to set an
    /// id or an owner.
    ///
    /// # Errors
    ///
    /// Those of `build`. `finish` is not called if a required field is missing, but may be called for a
    /// body that has other faults.
    pub fn build_with(self, finish: impl FnOnce(&mut T)) -> Result<T, Report>
    where
        T: IsBody + CanBuild<Partial<T>>,
    {
        let (twin, faults) = self.read_new();
        faults.before(T::build_with(twin, finish))
    }

    /// For PATCH: changes what is given, and nothing else, as RFC 7396 has it. `T` must be `Clone`,
    /// `PartialEq` and `Serialize`.
    ///
    /// # Errors
    ///
    /// The faults of reading in the body's order, and then those of the result. The target is then
    /// unchanged.
    pub fn apply_to(self, target: &mut T) -> Result<(), Report>
    where
        T: IsBody + IsPatched + CanApply<Partial<T>>,
    {
        let (twin, faults) =
            self.read_over(Target::new(target, Comparison::NEW, Method::Patch, &self.body));
        apply(twin, target, faults)
    }

    /// For PUT: what is not given returns to its default or is required, as in [`build`](Self::build).
    /// Read-only fields keep their values, and so do those that are `create_only` or skipped by serde
    /// and are not given.
    ///
    /// # Errors
    ///
    /// Those of `build`, and each change to a `create_only` field. The target is then unchanged.
    pub fn replace(self, target: &mut T) -> Result<(), Report>
    where
        T: IsBody + Clone + CanBuild<Partial<T>> + CanApply<Partial<T>>,
    {
        let (mut twin, faults) = match T::COMPARISON {
            Some(it) => self.read_over(Target::new(target, it, Method::Put, &self.body)),
            None => self.read_new(),
        };
        target.clone().__nullsafe_adjust(&mut twin, Adjustment::KeepFixedFields);
        let mut patched = target.clone();
        match T::assemble(twin) {
            // A patch that gives all of the new value keeps just what any patch keeps.
            Ok(new) => {
                let mut patch = new.__nullsafe_into_twin();
                // This has the value of each fixed field: the body's, or else the target's.
                T::apply_unchecked(faults.twin_again::<T>(), &mut patched);
                patched.__nullsafe_adjust(&mut patch, Adjustment::RestoreFixedFields);
                target.clone().__nullsafe_adjust(&mut patch, Adjustment::RemoveOtherKeys);
                apply(patch, target, faults)
            }
            // There is no new value to compare, but as a patch the body still shows what it changes.
            Err(incomplete) => {
                let as_patch = <T as CanApply<_>>::apply(faults.twin_again::<T>(), &mut patched);
                let as_patch = as_patch.err().into_iter().flatten();
                let mut report = Report::default();
                report.extend(as_patch.filter(|fault| fault.kind() == FaultKind::Immutable));
                report.extend(incomplete);
                faults.before(Err(report))
            }
        }
    }

    fn read_over(&self, mut target: Target<'_, T>) -> (Partial<T>, Faults)
    where
        T: IsBody + Clone + CanApply<Partial<T>>,
    {
        // Most values come back as they were written, so that is first taken for granted.
        let outcome = read::<T>(&self.body, &target, self.allows_unknown);
        target.hiding = hidden_keys::values_that_hide(&target);
        if target.hiding.is_empty() {
            return outcome;
        }
        read::<T>(&self.body, &target, self.allows_unknown)
    }

    /// Reads the body with no value in force.
    fn read_new(&self) -> (Partial<T>, Faults)
    where
        T: IsBody,
    {
        read::<T>(&self.body, &OnlyDefaults::default(), self.allows_unknown)
    }
}

/// Applies `twin`. If its body had `faults`, that is done on a clone, only to find the others.
fn apply<T: IsBody + Clone + CanApply<Partial<T>>>(
    twin: Partial<T>,
    target: &mut T,
    faults: Faults,
) -> Result<(), Report> {
    if faults.is_empty() {
        return <T as CanApply<_>>::apply(twin, target);
    }
    faults.before(<T as CanApply<_>>::apply(twin, &mut target.clone()))
}

impl<'de, T> Deserialize<'de> for Input<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let body = document::read(deserializer, &Cell::new(0))?;
        Ok(Input { body, allows_unknown: false, whole: PhantomData })
    }
}

impl<T> Clone for Input<T> {
    fn clone(&self) -> Self {
        Input { body: self.body.clone(), ..*self }
    }
}

/// Shows nothing of the body, which may hold secrets.
impl<T> Debug for Input<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Input").finish_non_exhaustive()
    }
}
