//! A `nested` type that has no twin is one error at that field.

use nullsafe::NullSafe;

#[derive(Debug, NullSafe)]
pub struct Tls {
    pub cert: Option<String>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Debug, serde::Deserialize, serde::Serialize)))]
pub struct Server {
    #[nullsafe(nested)]
    pub backups: std::collections::BTreeMap<u8, Tls>, //~ Tls, no twin, partial, replace
    #[nullsafe(nested)]
    pub tls: Tls, //~ Tls, no twin, partial, replace
}

fn main() {
    assert!(PartialServer::default().build().is_err());
}
