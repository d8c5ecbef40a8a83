//! A document within the 128 levels must load or be refused on a 2 MiB stack, in a debug build too.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

macro_rules! config {
    ($($field:ident)*) => {
        #[derive(NullSafe)]
        #[nullsafe(partial(derive(Deserialize, Serialize)))]
        struct Config {
            $($field: Option<String>,)*
            #[nullsafe(nested)]
            next: Option<Box<Config>>,
        }
    };
}
config!(a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad);

#[test]
fn a_deep_document_of_wide_structs_fits_the_stack() {
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(|| {
        let text = format!("{}{{}}{}", r#"{"next":"#.repeat(90), "}".repeat(90));
        assert!(serde_json::from_str::<PartialConfig>(&text).is_ok());
        let mut json = serde_json::Deserializer::from_str(&text);
        drop(Loader::<Config>::new().document("app.json", &mut json).load());
    });
    assert!(thread.unwrap().join().is_ok());
}
