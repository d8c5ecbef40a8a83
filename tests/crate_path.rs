//! With `crate = path`, generated code works where the name `nullsafe` means another crate.

extern crate nullsafe as renamed;
extern crate serde_json as nullsafe;

mod vendor {
    pub(crate) use renamed as safety;
}

use vendor::safety::NullSafe;

#[derive(Default, NullSafe)]
#[nullsafe(crate = crate::vendor::safety)]
struct Mail {
    #[nullsafe(default = "inbox", try_get)]
    folder: Option<String>,
    relay: Option<Relay>,
}

#[derive(Default, NullSafe)]
#[nullsafe(crate = ::renamed)]
struct Relay {
    #[nullsafe(default = 25)]
    port: Option<u16>,
}

#[test]
fn generated_code_calls_the_crate_at_the_given_path() {
    assert!(::nullsafe::Value::Null.is_null());

    let mut mail = Mail::default();
    assert_eq!((mail.folder(), mail.relay().port()), ("inbox", 25));
    assert_eq!(mail.try_folder().unwrap_err().path(), "folder");
    mail.set_folder("sent").relay_mut().set_port(587);
    assert_eq!((mail.folder(), mail.relay().port()), ("sent", 587));
    assert_eq!(mail.check_fields(), Ok(()));
}
