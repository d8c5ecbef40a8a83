//! `apply_to` changes the variant in force field by field, and builds any other. `diff` undoes it.

use nullsafe::NullSafe;
use serde::{Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Debug, Deserialize, PartialEq, Serialize)))]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Contact {
    Email {
        #[nullsafe(not_blank)]
        address: String,
        name: Option<String>,
        #[nullsafe(partial = false)]
        is_verified: bool,
    },
    Sms {
        number: String,
        #[nullsafe(default = 44)]
        country: u16,
    },
    Never,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct User {
    login: String,
    #[nullsafe(nested)]
    contact: Contact,
}

fn read(body: Value) -> PartialUser {
    serde_json::from_value(body).unwrap()
}

fn patched(user: &User, contact: Value) -> Result<User, String> {
    let mut new = user.clone();
    let outcome = read(json!({"contact": contact})).apply_to(&mut new);
    assert!(outcome.is_ok() || new == *user);
    outcome.map(|()| new).map_err(|report| report.to_string())
}

#[test]
fn a_patch_keeps_or_changes_the_variant() {
    let email = |name: Option<&str>| Contact::Email {
        address: "ada@example.com".into(),
        name: name.map(String::from),
        is_verified: true,
    };
    let old = User { login: "ada".into(), contact: email(Some("Ada")) };

    let mut renamed = old.clone();
    read(json!({"login": "lovelace"})).apply_to(&mut renamed).unwrap();
    assert_eq!(renamed.contact, old.contact);
    assert_eq!(PartialContact::diff(&old.contact, &renamed.contact), PartialContact::Absent);
    assert_eq!(json!(PartialUser::diff(&old, &renamed)), json!({"login": "lovelace"}));

    // The same variant keeps what is left out, and its read-only field.
    assert_eq!(patched(&old, json!({"kind": "email"})).unwrap(), old);
    let new = patched(&old, json!({"kind": "email", "name": null, "is_verified": false})).unwrap();
    assert_eq!(new.contact, email(None));
    let changes = PartialUser::diff(&old, &new);
    assert_eq!(json!(changes), json!({"contact": {"kind": "email", "name": null}}));
    assert_eq!(changes.paths(), ["contact.name"]);
    assert_eq!(nullsafe::pointers(&changes), ["/contact/name"]);
    let blank = patched(&old, json!({"kind": "email", "address": ""})).unwrap_err();
    assert!(blank.starts_with("contact.address: "), "{blank}");

    // Another variant is built, and a diff has all of it.
    let lacking = patched(&old, json!({"kind": "sms", "country": 1}));
    assert_eq!(lacking.unwrap_err(), "contact.number: is required");
    let sms = patched(&old, json!({"kind": "sms", "number": "555"})).unwrap();
    assert_eq!(sms.contact, Contact::Sms { number: "555".into(), country: 44 });
    let full = json!({"contact": {"kind": "sms", "number": "555", "country": 44}});
    assert_eq!(json!(PartialUser::diff(&old, &sms)), full);

    let never = patched(&sms, json!({"kind": "never"})).unwrap();
    assert_eq!(never.contact, Contact::Never);
    assert_eq!(PartialUser::diff(&sms, &never).paths(), ["contact"]);
    assert!(PartialUser::diff(&never, &never).is_empty());

    // No request chooses a read-only field of a new variant either.
    let body = json!({"kind": "email", "address": "x@example.com", "is_verified": true});
    let back = patched(&never, body).unwrap();
    assert!(matches!(back.contact, Contact::Email { is_verified: false, .. }));
}
