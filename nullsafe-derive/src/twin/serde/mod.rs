//! The twin's `Deserialize` and `Serialize`. The runtime's `twin::serde` says why each goes through
//! a hidden type.

mod hidden;
mod read;
mod write;

use self::hidden::Hidden;
use super::writer::Writer;
use crate::model::Side;
use proc_macro2::TokenStream;
use quote::quote;

pub fn write(writer: &Writer<'_>) -> TokenStream {
    let mut code = TokenStream::new();
    if let Some(wire) = &writer.twin.wire[Side::Read] {
        code.extend(read::write(Hidden::new(writer, wire, Side::Read)));
    }
    if let Some(wire) = &writer.twin.wire[Side::Write] {
        code.extend(write::write(Hidden::new(writer, wire, Side::Write)));
    }
    if code.is_empty() {
        return code;
    }
    let runtime = &writer.item.runtime;
    quote!(#runtime::if_serde! { use __ns::twin::serde as __serde; #code })
}
