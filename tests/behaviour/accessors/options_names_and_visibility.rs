//! `prefix`, `rename`, `option` and `vis` shape the methods; the field's setting wins over the struct's.

mod net {
    use nullsafe::NullSafe;

    type MaybePort = Option<u16>;

    #[derive(Default, NullSafe)]
    #[nullsafe(prefix = "get_")]
    pub struct Peer {
        host: Option<String>,
        #[nullsafe(prefix = "is_")]
        secure: Option<bool>,
        #[nullsafe(rename = timeout, default = 30)]
        tmo: Option<u32>,
        #[nullsafe(option = u16, default = 443)]
        port: MaybePort,
    }

    #[derive(Default, NullSafe)]
    #[nullsafe(vis = "pub(self)")]
    pub struct Login {
        #[nullsafe(vis = "pub(crate)")]
        user: Option<String>,
        #[nullsafe(default = 1234)]
        pin: Option<u16>,
    }

    pub fn pin_of(login: &Login) -> u16 {
        login.pin()
    }
}

// A trait's method is reached only where the struct has no visible one of that name.
trait Fallback {
    fn host(&self) -> &str {
        "fallback"
    }
    fn get_tmo(&self) -> &str {
        "fallback"
    }
    fn pin(&self) -> &str {
        "fallback"
    }
}

impl Fallback for net::Peer {}
impl Fallback for net::Login {}

#[test]
fn prefix_rename_option_and_vis_shape_the_methods() {
    // The prefix is for the getter alone.
    let mut peer = net::Peer::default();
    peer.set_host("a").set_secure(true).host_mut().push('b');
    assert_eq!((peer.get_host(), peer.host_opt()), ("ab", Some("ab")));
    assert!(peer.is_secure() && peer.has_secure());

    assert_eq!(peer.get_timeout(), 30);
    *peer.set_timeout(5).timeout_mut() += 1;
    assert_eq!(peer.clear_timeout(), Some(6));
    assert_eq!((peer.host(), peer.get_tmo()), ("fallback", "fallback"));

    let port: (u16, Option<u16>) = (peer.get_port(), peer.port_opt());
    assert_eq!(port, (443, None));
    assert_eq!(peer.set_port(80).set_port(None).clear_port(), Some(80));

    let mut login = net::Login::default();
    assert_eq!(login.set_user("ada").user(), "ada");
    assert_eq!((net::pin_of(&login), login.pin()), (1234, "fallback"));
}
