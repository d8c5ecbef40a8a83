//! An optional file that is a link to nowhere is a problem.

use nullsafe::{config::Loader, NullSafe};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    #[nullsafe(default = false)]
    require_login: bool,
}

#[test]
fn a_link_to_nowhere_is_a_problem() {
    let link = std::env::temp_dir().join(format!("dangling-{}.toml", std::process::id()));
    std::os::unix::fs::symlink("not-mounted/app.toml", &link).unwrap();
    let loaded = Loader::<Config>::new().optional_file(&link).load();
    std::fs::remove_file(&link).unwrap();
    assert!(loaded.is_err());
    assert!(Loader::<Config>::new().optional_file(&link).load().is_ok());
}
