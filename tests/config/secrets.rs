//! The loader shows no `secret`, and quotes no value in a message of its own.

use nullsafe::config::Loader;
use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(secret, default = "changeme")]
    password: String,
    #[serde(skip_serializing)]
    #[nullsafe(default = "pepper")]
    salt: String,
    #[nullsafe(secret)]
    private_key: Option<Key>,
    public_key: Option<Key>,
}

#[derive(Clone, Deserialize, Serialize)]
#[serde(try_from = "String")]
struct Key(String);

impl TryFrom<String> for Key {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        match text.starts_with("key-") {
            true => Ok(Key(text)),
            false => Err(format!("{text} is not a key")),
        }
    }
}

fn problem(text: &str) -> String {
    let error = Loader::<Config>::new().toml("app.toml", text).load().err().unwrap();
    assert_eq!(error.problems().len(), 1);
    error.to_string()
}

#[test]
fn no_output_shows_a_secret_or_a_field_that_is_never_written() {
    let loader = Loader::<Config>::new().toml("app.toml", "private_key = 'key-hunter2'");
    let template = loader.template();
    assert!(!template.contains("changeme") && !template.contains("pepper"), "{template}");
    let settings = loader.settings();
    assert!(settings[0].is_secret() && !settings[0].is_required() && !settings[3].is_secret());
    assert_eq!((settings[0].default(), settings[1].default()), (None, None));

    let loaded = loader.load().unwrap();
    let expected = [
        "password = <hidden> (default)",
        "salt = <hidden> (default)",
        "private_key = <hidden> (app.toml:1)",
        "public_key is not set",
    ];
    assert_eq!(loaded.explain().lines().collect::<Vec<_>>(), expected);
    assert_eq!(loaded.value().private_key.as_ref().unwrap().0, "key-hunter2");
}

#[test]
fn a_types_own_message_passes_unless_the_field_is_secret() {
    assert!(problem("public_key = 'oops'").contains("oops is not a key"));
    let hidden = problem("private_key = 'hunter2'");
    assert!(hidden.starts_with("app.toml:1: private_key: ") && !hidden.contains("hunter2"));
}

#[test]
fn no_message_quotes_a_value_or_a_line() {
    for text in
        ["password = [90210]", "salt = [90210]", "password = \"90210", "pasword = '90210'\n["]
    {
        assert!(!problem(text).contains("90210"), "{text}");
    }
}

#[test]
fn a_file_is_read_only_for_the_variant_whose_field_is_secret() {
    wholes! {
        #[serde(tag = "type")]
        enum Signing {
            Rsa { key: String },
            Hmac { #[nullsafe(secret)] key: String },
            Other { key: String },
        }
    }
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("signing-key");
    std::fs::write(&file, "hunter2\n").unwrap();
    let variables = [("APP_KEY_FILE", file.to_str().unwrap())];
    let hmac: Signing = crate::load("type = 'Hmac'", &variables);
    assert_eq!(hmac, Signing::Hmac { key: "hunter2".into() });
    for text in ["type = 'Rsa'", "type = 'Other'"] {
        assert_eq!(
            crate::problems(crate::loader::<Signing>(text, &variables)),
            ["APP_KEY_FILE: key: is not `secret`, so it is not read from a file; give its value, without `_FILE`"]
        );
    }
}

#[test]
fn a_secret_in_a_read_only_field_hides_the_value_that_holds_it() {
    wholes! {
        #[derive(serde::Deserialize, serde::Serialize)]
        struct Login {
            #[nullsafe(secret)]
            password: String,
        }

        #[derive(serde::Deserialize, serde::Serialize)]
        struct Upstream {
            #[nullsafe(partial = false)]
            login: Option<Login>,
        }

        struct Proxy {
            #[nullsafe(merge = replace)]
            upstream: Upstream,
        }
    }
    let loaded = crate::loader::<Proxy>("upstream.login.password = 'hunter2'", &[]).load().unwrap();
    assert_eq!(loaded.explain(), "upstream = <hidden> (app.toml:1)\n");
    let twin = PartialProxy::from(loaded.into_value());
    assert_eq!(format!("{twin:?}"), "PartialProxy { upstream: <hidden> }");
}
