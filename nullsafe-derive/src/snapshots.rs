//! What each macro writes for a typical input, kept in `snapshots/` for people to read.
//!
//! After changing a generator, run with `SNAPSHOTS=overwrite` and read the diff.

use crate::resolve::{self, Derive};
use proc_macro2::TokenStream;
use quote::quote;
use std::{env, fs, path::Path};

#[track_caller]
fn assert_snapshot(name: &str, expansion: TokenStream) {
    let text = prettyplease::unparse(&syn::parse2(expansion).unwrap());
    assert!(!text.contains("compile_error"), "{text}");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("snapshots/{name}.rs"));
    if env::var_os("SNAPSHOTS").is_some_and(|it| it == "overwrite") {
        fs::write(&path, &text).unwrap();
    }
    let pinned = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(text == pinned, "{name} now expands to:\n{text}");
}

fn both_derives(item: TokenStream) -> TokenStream {
    let null_safe = resolve::run(item.clone(), Derive::NullSafe, crate::expand_null_safe);
    let merge = resolve::run(item.clone(), Derive::Merge, crate::merge::expand);
    quote!(#item #null_safe #merge)
}

#[test]
fn a_configuration_with_both_derives() {
    let item = quote! {
        pub struct Config {
            /// What the service is called.
            #[nullsafe(required, not_blank)]
            name: Option<String>,
            #[nullsafe(default = 8080)]
            port: Option<u16>,
            #[nullsafe(merge = append)]
            plugins: Vec<String>,
            #[nullsafe(default)]
            database: Option<Database>,
        }
    };
    assert_snapshot("config", both_derives(item));
}

#[test]
fn a_generic_struct() {
    let item = quote! {
        #[nullsafe(only(getter, setter))]
        pub struct Page<'a, K, T> {
            title: Option<Title<'a>>,
            #[nullsafe(nested)]
            items: Option<BTreeMap<K, T>>,
        }
    };
    assert_snapshot("generic", both_derives(item));
}

#[test]
fn an_enum() {
    let item = quote! {
        #[serde(rename_all = "lowercase")]
        pub enum Source {
            Inline(Text),
            File {
                #[nullsafe(required)]
                path: Option<PathBuf>,
            },
            Nothing,
        }
    };
    assert_snapshot("enum", both_derives(item));
}

#[test]
fn a_struct_with_a_twin() {
    let item = quote! {
        #[nullsafe(only(), partial(derive(Debug, Deserialize)))]
        #[serde(rename_all = "camelCase")]
        pub struct User {
            #[nullsafe(partial = false)]
            id: u64,
            /// What others see.
            #[nullsafe(not_blank)]
            display_name: String,
            #[nullsafe(default = "en")]
            locale: String,
            #[nullsafe(nested)]
            address: Option<Address>,
            labels: BTreeMap<String, String>,
        }
    };
    let expansion = resolve::run(item.clone(), Derive::NullSafe, crate::expand_null_safe);
    assert_snapshot("twin", without_feature_gates(quote!(#item #expansion)));
}

/// Opens each gate, such as `path::if_alloc! { … }`, so that the code is laid out.
fn without_feature_gates(tokens: TokenStream) -> TokenStream {
    let text = ["if_alloc", "if_read", "if_serde"].iter().fold(tokens.to_string(), |text, gate| {
        text.replace(&format!(":: nullsafe :: __private :: {gate} !"), &format!("mod {gate}"))
    });
    text.parse().unwrap()
}

#[test]
fn a_chain() {
    let chain = quote!(pod.spec?.containers.first()?.image);
    let expansion = crate::nav::expand(quote!(nullsafe #chain));
    let before = quote!(
        fn written(pod: &Pod) -> Option<&str> {
            nav!(#chain)
        }
    );
    assert_snapshot("nav", quote!(#before fn expanded(pod: &Pod) -> Option<&str> { #expansion }));
}

#[test]
fn a_guarded_function() {
    let function = quote! {
        fn greet(
            #[guard(required, message = "who?")] name: Option<&str>,
            #[guard(default = "Hello")] word: Option<&str>,
        ) -> Result<String, Fault> {
            Ok(format!("{word}, {name}"))
        }
    };
    let expansion = crate::guard::expand(quote!(), function.clone());
    assert_snapshot("guard", quote!(#[guard] #function #expansion));
}
