//! `OptionExt` sets unless given `None`, turns `None` into a fault, and finds blank strings.

use nullsafe::{Fault, FaultKind, OptionExt};

#[derive(Debug, PartialEq)]
struct Token(u8);

fn address(host: Option<&str>, port: Option<u16>) -> Result<String, Fault> {
    let host: &str = host.required("server.host")?;
    let port: u16 = port.required("server.port")?;
    Ok(format!("{host}:{port}"))
}

#[test]
fn option_ext_sets_requires_and_finds_blanks() {
    let mut token: Option<Token> = None;
    token.set_if_some(None);
    assert_eq!(token, None);
    token.set_if_some(Some(Token(1)));
    token.set_if_some(None);
    assert_eq!(token, Some(Token(1)));
    token.set_if_some(Some(Token(2)));
    assert_eq!(token.required("token"), Ok(Token(2)));

    assert_eq!(address(Some(""), Some(0)).unwrap(), ":0");
    let fault = address(Some("db"), None).unwrap_err();
    assert_eq!(fault.path(), "server.port");
    assert!(matches!(fault.kind(), FaultKind::Absent));
    assert_eq!(fault.to_string(), "server.port: is required");

    let texts = [None, Some(""), Some(" \t\r\n"), Some(" a "), Some("0")];
    for (text, blank) in texts.into_iter().zip([true, true, true, false, false]) {
        let owned: Option<String> = text.map(String::from);
        assert_eq!(text.is_blank(), blank);
        assert_eq!(owned.is_blank(), blank);
        assert_eq!(owned.as_deref(), text);
    }
}
