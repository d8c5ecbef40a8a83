//! An `Input` is read from any format that describes itself, and has its twin's schema.

use crate::faults;
use nullsafe::{Input, NullSafe, Partial};
use schemars::{schema_for, JsonSchema};

#[derive(Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(serde::Deserialize, JsonSchema)))]
struct Job {
    #[nullsafe(len = ..=8)]
    name: String,
    retries: Option<u8>,
}

#[test]
fn toml_and_yaml_give_the_faults_that_json_gives() {
    let inputs: [Input<Job>; 3] = [
        serde_json::from_str(r#"{"retries": -1, "title": "a"}"#).unwrap(),
        toml::from_str("retries = -1\ntitle = 'a'").unwrap(),
        yaml_serde::from_str("retries: -1\ntitle: a").unwrap(),
    ];
    for input in inputs {
        let expected = [
            "retries: must be an integer from 0 to 255",
            "title: is not a field",
            "name: is required",
        ];
        assert_eq!(faults(input.build()), expected);
    }
}

#[test]
fn an_input_may_be_a_part_of_a_body_and_be_sent_to_a_thread() {
    let inputs: Vec<Input<Job>> = serde_json::from_str(r#"[{"name": "a"}, 5]"#).unwrap();
    let built = std::thread::spawn(|| Vec::from_iter(inputs.into_iter().map(|it| it.build().ok())));
    assert_eq!(built.join().unwrap(), [Some(Job { name: "a".into(), retries: None }), None]);
}

#[test]
fn the_schema_is_that_of_the_twin() {
    let schema = schema_for!(Vec<Input<Job>>);
    assert_eq!(schema, schema_for!(Vec<Partial<Job>>));
    assert_eq!(schema.as_value()["$defs"]["PartialJob"]["properties"]["name"]["maxLength"], 8);
}

/// This is how serde_json passes a number under its feature `arbitrary_precision`.
#[test]
fn a_type_with_room_for_all_the_digits_of_a_number_gets_them() {
    #[derive(Debug, serde::Deserialize, PartialEq)]
    struct Decimal {
        #[serde(rename = "$serde_json::private::Number")]
        digits: String,
    }
    #[derive(Debug, NullSafe, PartialEq)]
    #[nullsafe(partial(derive(serde::Deserialize)))]
    struct Price {
        exact: Decimal,
        rounded: f64,
        count: u128,
    }
    let number = |digits: &str| serde_json::json!({"$serde_json::private::Number": digits});
    let long = "0.1000000000000000000001";
    let body = serde_json::json!({"exact": number(long), "rounded": number(long), "count": number("18446744073709551616")});
    let price = crate::body::<Price>(&body.to_string()).build().unwrap();
    assert_eq!(
        price,
        Price { exact: Decimal { digits: long.into() }, rounded: 0.1, count: 1 << 64 }
    );
}

#[test]
fn a_binary_format_has_its_own_form_of_an_address() {
    #[derive(Clone, Debug, serde::Deserialize, PartialEq, serde::Serialize)]
    struct Peer {
        ip: std::net::IpAddr,
        port: u16,
    }
    wholes! {
        struct Host {
            ip: std::net::Ipv4Addr,
            peer: Peer,
        }
    }
    let ip = std::net::Ipv4Addr::LOCALHOST;
    let host = Host { ip, peer: Peer { ip: ip.into(), port: 1 } };
    let mut bytes = Vec::new();
    ciborium::into_writer(&host, &mut bytes).unwrap();
    let input: nullsafe::Input<Host> = ciborium::from_reader(&bytes[..]).unwrap();
    assert_eq!(input.build().unwrap(), host);
}
