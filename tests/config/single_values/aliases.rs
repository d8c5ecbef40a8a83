//! Inside a single value, a variable overrides the key that the file spelt by a serde alias.

use nullsafe::{config::Loader, NullSafe};
use serde::Deserialize;

#[derive(Deserialize)]
struct Account {
    #[serde(alias = "login")]
    user: String,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize)))]
struct Config {
    account: Account,
}

#[test]
fn a_variable_overrides_an_alias() {
    let loader = Loader::<Config>::new().toml("app.toml", "account.login = 'ada'");
    let loaded = loader.variables("APP_", [("APP_ACCOUNT__USER", "eve")]).load().unwrap();
    assert_eq!(loaded.value().account.user, "eve");
}
