//! JSON may be empty, may hold wide integers, and has nothing after its last brace.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    #[nullsafe(default = 1)]
    limit: u128,
    #[nullsafe(default = false)]
    require_login: bool,
}

#[test]
fn json_is_read_to_its_end() {
    let load =
        |text| Loader::<Config>::new().json("app.json", text).load().map(|it| it.into_value());
    let config = load("").unwrap();
    assert_eq!((config.limit, config.require_login), (1, false));
    assert_eq!(load(r#"{"limit": 20000000000000000001}"#).unwrap().limit, 20000000000000000001);
    assert!(load(r#"{"limit": 80}, "require_login": true}"#).is_err());
}
