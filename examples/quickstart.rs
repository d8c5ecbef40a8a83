use nullsafe::NullSafe;

#[derive(Default, NullSafe)]
struct Server {
    #[nullsafe(default = 8080)]
    port: Option<u16>,
    tls: Option<Tls>,
}

#[derive(Default, NullSafe)]
struct Tls {
    cert: Option<String>,
}

fn main() {
    let mut server = Server::default();
    // By hand: server.tls.as_ref().and_then(|tls| tls.cert.as_deref()).unwrap_or("")
    assert_eq!((server.port(), server.tls().cert()), (8080, ""));
    server.set_port(443).set_port(None); // `None` is ignored
    server.tls_mut().set_cert("site.pem"); // creates `tls`
    println!("{} {}", server.port(), server.tls().cert());
}
