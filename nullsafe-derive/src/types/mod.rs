//! What can be told of a type from how it is written.

mod depth;
mod items;
mod mentions;
mod names;
mod scope;
mod static_form;
mod tree;
mod values;

pub use self::names::{last_name, MapType};
pub use self::scope::Scope;
pub use self::static_form::StaticForm;
pub use self::tree::{Kind, Text, Ty};
