//! A read falls back to the default and changes nothing; a write creates what is missing.

use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
pub struct Server {
    #[nullsafe(default = "localhost")]
    host: Option<String>,
    #[nullsafe(default = 8080)]
    port: Option<u16>,
    tls: Option<Tls>,
}

#[derive(Default, NullSafe)]
pub struct Tls {
    cert: Option<String>,
    ciphers: Option<Vec<Cipher>>,
}

#[derive(Debug, PartialEq)]
pub struct Cipher(u16);

#[test]
fn a_read_never_changes_the_struct() {
    let cipher = Cipher(0x1301);

    let mut server = Server::default();
    assert_eq!(server.port(), 8080);
    assert_eq!(server.tls().cert(), "");
    assert_eq!(server.host(), "localhost");
    assert!(server.host.is_none() && server.port.is_none() && server.tls.is_none());

    server.set_host("example.org").set_host(None);
    server.tls_mut().ciphers_mut().push(cipher);

    let host: &str = server.host();
    let tls: &Tls = server.tls();
    let ciphers: &[Cipher] = tls.ciphers();
    assert_eq!(host, "example.org");
    assert_eq!(ciphers, [Cipher(0x1301)]);
    assert!(server.has_tls() && tls.has_ciphers());
    assert!(!server.has_port() && !tls.has_cert());

    // A default is not a value until `port_mut` stores it.
    let port: Option<u16> = server.port_opt();
    assert_eq!(port, None);
    let port: &mut u16 = server.port_mut();
    *port += 1;
    assert_eq!(server.port, Some(8081));

    // Zero and the empty string are values, and hide the default.
    let same: &mut Server = server.set_port(Some(0)).set_host("");
    assert_eq!((same.port(), same.host()), (0, ""));

    let held: Option<u16> = server.clear_port();
    assert_eq!(held, Some(0));
    assert_eq!(server.clear_port(), None);
    assert_eq!(server.port(), 8080);
}
