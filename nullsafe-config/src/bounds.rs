//! What the loader asks of a whole, as traits whose errors say what to add.

use nullsafe_core::{bounds::CanBuild, Partial};
use nullsafe_read::generated::{Describe, Writable};
use serde::de::DeserializeOwned;

/// What `load` asks of a whole.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be loaded; give it `#[nullsafe(partial(derive(Deserialize)))]`"
)]
pub trait Load: Describe<Partial: DeserializeOwned> + CanBuild<Partial<Self>> {}

impl<T: Describe<Partial: DeserializeOwned> + CanBuild<Partial<T>>> Load for T {}

/// What `explain`, `template` and `settings` ask of a whole.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "the settings of `{Self}` cannot be shown; give it `#[nullsafe(partial(derive(Deserialize, Serialize)))]`"
)]
pub trait Show: Writable {}

#[diagnostic::do_not_recommend]
impl<T: Writable> Show for T {}
