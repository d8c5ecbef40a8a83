//! What an `Input` asks of a whole, as traits whose errors say what to add.

use nullsafe_read::generated::Describe;
use serde::{de::DeserializeOwned, Serialize};

/// What every method asks.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be read from a body; give it `#[nullsafe(partial(derive(Deserialize)))]`",
    note = "a whole that borrows from its input cannot be read either"
)]
pub trait IsBody: Describe<Partial: DeserializeOwned> {}

#[diagnostic::do_not_recommend]
impl<T: Describe<Partial: DeserializeOwned>> IsBody for T {}

/// What `apply_to` asks too.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "a patch takes what it leaves out from the value in force; derive `Clone`, `PartialEq` and `Serialize` for `{Self}`"
)]
pub trait IsPatched: Clone + PartialEq + Serialize {}

#[diagnostic::do_not_recommend]
impl<T: Clone + PartialEq + Serialize> IsPatched for T {}
