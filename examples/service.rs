//! Builds a service's settings from layers: defaults < files < the environment < flags.
//!
//! It prints each setting with its origin, or every problem at once. Try
//! `APP_DATABASE__PASSWORD=007 cargo run --example service -- --port 9000`, and also
//! `-- --set database.max_connections=50` and `-- --template`.

mod terminal;

use clap::Parser;
use nullsafe::{config::Loader, Fault, FaultKind, NullSafe, Partial, Report};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeMap, net::IpAddr, path::PathBuf, time::Duration};

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Config {
    /// One of error, warn, info and debug.
    #[nullsafe(default = LogLevel::Info)]
    log_level: LogLevel,
    #[nullsafe(nested)]
    server: Server,
    #[nullsafe(nested)]
    database: Database,
    /// Where uploads are kept.
    #[nullsafe(nested)]
    store: Store,
    /// The services that this one calls, by name.
    #[nullsafe(nested)]
    upstreams: BTreeMap<String, Upstream>,
}

#[derive(Clone, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
enum LogLevel {
    Error,
    Warn,
    Info,
    Debug,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Server {
    /// The address to listen on.
    #[nullsafe(default = "127.0.0.1", not_blank)]
    host: String,
    #[nullsafe(default = 8080, range = 1..)]
    port: u16,
    /// How long a request may take.
    #[nullsafe(default = Duration::from_secs(30))]
    #[serde(with = "humantime_serde")]
    timeout: Duration,
    /// Whose `Forwarded` headers are believed.
    #[nullsafe(default)]
    trusted_proxies: Vec<IpAddr>,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)), check = connections_in_order)]
struct Database {
    #[nullsafe(default = "postgres://localhost/shop", not_blank, secret)]
    url: String,
    #[nullsafe(default, len = ..=128, secret)]
    password: String,
    #[nullsafe(default = 1)]
    min_connections: u16,
    #[nullsafe(default = 10, range = 1..)]
    max_connections: u16,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(tag = "type", rename_all = "lowercase")]
enum Store {
    #[nullsafe(default)]
    Disk {
        #[nullsafe(default = "uploads")]
        folder: PathBuf,
    },
    S3 {
        #[nullsafe(not_blank)]
        bucket: String,
        #[nullsafe(default = "eu-west-1")]
        region: String,
        #[nullsafe(secret, env = "AWS_SECRET_ACCESS_KEY")]
        key: String,
    },
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Upstream {
    #[nullsafe(not_blank)]
    url: String,
    #[nullsafe(default = 2, range = ..=10)]
    retries: u8,
}

/// Blames both fields, since they may come from different layers.
fn connections_in_order(database: &Database) -> Result<(), Report> {
    let fault = |path, text| Fault::new(path, FaultKind::Invalid).with_message(text);
    let mut report = Report::default();
    if database.min_connections > database.max_connections {
        report.push(fault("min_connections", "must be at most max_connections"));
        report.push(fault("max_connections", "must be at least min_connections"));
    }
    report.into_result()
}

/// Prints each setting with its value and where that came from.
#[derive(Parser)]
struct Flags {
    /// TOML, YAML or JSON files; a later one wins [default: a small sample]
    files: Vec<PathBuf>,
    /// The address to listen on [env: APP_SERVER__HOST]
    #[arg(long)]
    host: Option<String>,
    /// The port to listen on [env: APP_SERVER__PORT]
    #[arg(long)]
    port: Option<u16>,
    /// Any setting, as in `database.max_connections=50`
    #[arg(long, value_name = "PATH=VALUE")]
    set: Vec<String>,
    /// Print a TOML file with every setting, and do nothing else
    #[arg(long)]
    template: bool,
}

fn main() {
    let flags = Flags::parse();
    let mut loader = Loader::<Config>::new();
    if flags.files.is_empty() {
        loader = loader.toml("service.toml", include_str!("service.toml"));
    }
    // A flag that was not passed is `None`, which the setters ignore.
    let mut given = Partial::<Config>::default();
    given.server.set_host(flags.host).set_port(flags.port);
    let loader = flags
        .files
        .iter()
        .fold(loader, Loader::file)
        .env("APP_")
        .layer("flag", given)
        .set("--set", flags.set);
    if flags.template {
        return terminal::print(loader.template().trim_end());
    }
    let loaded = loader.load().unwrap_or_else(|error| terminal::fail(error));
    loaded.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    terminal::print(loaded.explain().trim_end());
}
