//! Wide structs take much stack and memory, so a document within the other limits may still be refused.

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
            #[nullsafe(nested, default)]
            list: Vec<Tagged>,
        }

        #[derive(NullSafe)]
        #[nullsafe(partial(derive(Deserialize, Serialize)))]
        #[serde(tag = "type")]
        enum Tagged {
            Wide {
                $($field: Option<String>,)*
                #[nullsafe(nested)]
                next: Option<Box<Tagged>>,
            },
        }
    };
}
config!(a b c d e f g h i j k l m n o p q r s t u v w x y z aa ab ac ad);

#[test]
fn a_deep_document_of_wide_structs_is_loaded_or_refused_on_a_small_stack() {
    let nested =
        |open: &str, depth: usize| format!("{}null{}", open.repeat(depth), "}".repeat(depth));
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || {
        for depth in 1..126 {
            // serde reads this one from a buffer of its own.
            let tagged =
                format!(r#"{{"list": [{}]}}"#, nested(r#"{"type": "Wide", "next":"#, depth));
            for text in [nested(r#"{"next":"#, depth), tagged] {
                let mut json = serde_json::Deserializer::from_str(&text);
                if let Err(error) = Loader::<Config>::new().document("app.json", &mut json).load() {
                    assert_eq!(
                        error.to_string(),
                        "app.json: is nested too deep for this program's stack"
                    );
                    assert!(depth > 24, "{depth}");
                }
            }
        }
    });
    thread.unwrap().join().unwrap();
}

#[test]
fn many_wide_structs_are_refused_before_they_are_made() {
    let text = format!("list = [{}]", "1,".repeat(900_000));
    let error = Loader::<Config>::new().toml("app.toml", &text).load().unwrap_err();
    assert_eq!(error.to_string(), "app.toml: has more sections than fit in 128 MiB");
}
