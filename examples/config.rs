//! Layers a configuration: defaults < a TOML file < environment variables < flags.
//!
//! One struct is every layer. Try
//! `APP_PORT=4000 cargo run --example config -- --verbose --plugin auth`.

mod terminal;

use clap::{Args, Parser};
use nullsafe::{Merge, NullSafe};
use serde::{Deserialize, Serialize};
use std::{env, fmt::Display, fs, path::PathBuf, str::FromStr};

#[derive(Args, Default, Deserialize, Merge, NullSafe, Serialize)]
#[serde(deny_unknown_fields)]
struct Config {
    /// Log each request; `--verbose=false` switches it off [env: APP_VERBOSE]
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    #[nullsafe(default = false)]
    verbose: Option<bool>,
    /// Load this plugin too [env: APP_PLUGINS, between commas]
    #[arg(long = "plugin", value_name = "NAME")]
    #[nullsafe(default, merge = append)]
    plugins: Option<Vec<String>>,
    #[command(flatten)]
    #[nullsafe(default)]
    server: Option<Server>,
    // `default` has an absent section filled and checked, so an empty file reports `database.url`.
    #[command(flatten)]
    #[nullsafe(default)]
    database: Option<Database>,
}

#[derive(Args, Default, Deserialize, Merge, NullSafe, Serialize)]
#[serde(deny_unknown_fields)]
struct Server {
    /// The address to listen on [env: APP_HOST]
    #[arg(long)]
    #[nullsafe(default = "127.0.0.1", not_blank)]
    host: Option<String>,
    /// The port to listen on [env: APP_PORT]
    #[arg(long)]
    #[nullsafe(default = 8080, range = 1..)]
    port: Option<u16>,
}

#[derive(Args, Default, Deserialize, Merge, NullSafe, Serialize)]
#[serde(deny_unknown_fields)]
struct Database {
    /// Where the database is [env: APP_DATABASE_URL]
    #[arg(long = "database-url")]
    #[nullsafe(required, not_blank)]
    url: Option<String>,
    /// How many connections to keep [env: APP_POOL]
    #[arg(long)]
    #[nullsafe(default = 4, range = 1..)]
    pool: Option<u16>,
}

/// Prints the effective configuration.
#[derive(Parser)]
struct Flags {
    /// A TOML file [default: a small sample]
    file: Option<PathBuf>,
    #[command(flatten)]
    config: Config,
}

fn from_file(file: Option<PathBuf>) -> Result<Config, String> {
    let Some(file) = file else {
        return toml::from_str(include_str!("config.toml")).map_err(|error| error.to_string());
    };
    let failed = |error: &dyn Display| format!("{}: {error}", file.display());
    let text: String = fs::read_to_string(&file).map_err(|error| failed(&error))?;
    toml::from_str(&text).map_err(|error| failed(&error))
}

/// An unset or empty variable is `None`, which the setters ignore.
fn variable<T: FromStr<Err: Display>>(name: &str) -> Result<Option<T>, String> {
    let Some(text) = env::var_os(name).filter(|text| !text.is_empty()) else { return Ok(None) };
    let text: &str = text.to_str().ok_or_else(|| format!("{name}: is not UTF-8"))?;
    text.parse().map(Some).map_err(|error| format!("{name}: {error}"))
}

fn between_commas(list: &str) -> Vec<String> {
    list.split(',').map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect()
}

fn from_environment() -> Result<Config, String> {
    let mut layer = Config::default();
    let plugins: Option<String> = variable("APP_PLUGINS")?;
    layer.set_plugins(plugins.as_deref().map(between_commas));
    layer.set_verbose(variable("APP_VERBOSE")?);
    layer.server_mut().set_host(variable("APP_HOST")?).set_port(variable("APP_PORT")?);
    layer.database_mut().set_url(variable("APP_DATABASE_URL")?).set_pool(variable("APP_POOL")?);
    Ok(layer)
}

fn run(flags: Flags) -> Result<String, String> {
    let mut config: Config = from_file(flags.file)?;
    config.merge(from_environment()?);
    config.merge(flags.config);
    // Checks pass over an absent field, so the defaults are stored first.
    config.fill_defaults();
    config.check_fields().map_err(|report| format!("the configuration has faults\n{report:#}"))?;
    toml::to_string(&config).map_err(|error| error.to_string())
}

fn main() {
    match run(Flags::parse()) {
        Ok(effective) => terminal::print(effective.trim_end()),
        Err(error) => terminal::fail(error),
    }
}
