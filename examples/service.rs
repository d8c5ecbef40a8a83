//! Builds a service's settings from layers: defaults < TOML files < the environment < flags.
//!
//! The program gets a struct of plain fields, and each layer is that struct's partial twin. Try
//! `APP_DATABASE__PASSWORD=007 cargo run --example service -- --port 9000`.
//!
//! In a variable's name, `__` leads into a section, a map or a list: `APP_SERVER__PORT`,
//! `APP_UPSTREAMS__BILLING__RETRIES`, `APP_SERVER__TRUSTED_PROXIES__0`.

mod paths;
mod terminal;

use clap::Parser;
use nullsafe::{Fault, FaultKind, Merge, NullSafe, Partial, Report};
use serde::{de, Deserialize, Deserializer, Serialize, Serializer};
use std::{collections::BTreeMap, env, error::Error, fs};
use std::{net::IpAddr, path::PathBuf, time::Duration};

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(deny_unknown_fields)]
struct Config {
    #[nullsafe(default = LogLevel::Info)]
    log_level: LogLevel,
    #[nullsafe(nested)]
    server: Server,
    #[nullsafe(nested)]
    database: Database,
    #[nullsafe(nested)]
    upstreams: BTreeMap<String, Upstream>,
}

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
enum LogLevel {
    Error,
    Warn,
    Info,
    Debug,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(deny_unknown_fields)]
struct Server {
    #[nullsafe(default = "127.0.0.1", not_blank)]
    host: String,
    #[nullsafe(default = 8080, range = 1..)]
    port: u16,
    #[nullsafe(default = Duration::from_secs(30))]
    #[serde(with = "humantime_serde")]
    timeout: Duration,
    #[nullsafe(default)]
    trusted_proxies: Vec<IpAddr>,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)), check = connections_in_order)]
#[serde(deny_unknown_fields)]
struct Database {
    #[nullsafe(default = "postgres://localhost/shop", not_blank)]
    url: String,
    #[nullsafe(default, len = ..=128)]
    #[serde(deserialize_with = "read_secret", serialize_with = "hide_secret")]
    password: String,
    #[nullsafe(default = 1)]
    min_connections: u16,
    #[nullsafe(default = 10, range = 1..)]
    max_connections: u16,
}

#[derive(NullSafe)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
#[serde(deny_unknown_fields)]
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

/// serde's own error would quote a password that was written as a number.
fn read_secret<'de, D: Deserializer<'de>>(input: D) -> Result<String, D::Error> {
    String::deserialize(input).map_err(|_| de::Error::custom("expected a string"))
}

fn hide_secret<S: Serializer>(_: &str, output: S) -> Result<S::Ok, S::Error> {
    output.serialize_str("<hidden>")
}

/// Prints each setting with its value and where that came from.
#[derive(Parser)]
struct Flags {
    /// TOML files; a later one wins [default: a small sample]
    files: Vec<PathBuf>,
    /// The address to listen on [env: APP_SERVER__HOST]
    #[arg(long)]
    host: Option<String>,
    /// The port to listen on [env: APP_SERVER__PORT]
    #[arg(long)]
    port: Option<u16>,
}

/// An origin's name, and the settings that it gives.
type Layer = (String, Partial<Config>);

fn from_toml(name: String, text: &str) -> Result<Layer, String> {
    let layer = toml::from_str(text).map_err(|mut error| {
        // With its input, the error would quote the line, which may hold the password.
        error.set_input(None);
        let start = error.span().map_or(0, |span| span.start);
        let line = 1 + text.bytes().take(start).filter(|&byte| byte == b'\n').count();
        format!("{name}:{line}: {}", error.to_string().trim_end().replace('\n', " "))
    })?;
    Ok((name, layer))
}

fn from_environment() -> Result<Layer, Box<dyn Error>> {
    let mut reader = envious::Config::new();
    reader.with_prefix("APP_").with_separator("__");
    let mut variables = Vec::new();
    // `env::vars` would panic on a value that is not UTF-8, and print it.
    for (name, value) in env::vars_os() {
        let name = name.to_string_lossy().into_owned();
        if name.starts_with("APP_") {
            let value = value.into_string().map_err(|_| format!("{name}: is not UTF-8"))?;
            // envious names no variable in its errors, so each is first tried alone.
            let alone: Result<Partial<Config>, _> = reader.build_from_iter([(&name, &value)]);
            alone.map_err(|error| format!("{name}: {error}"))?;
            variables.push((name, value));
        }
    }
    let layer = reader.build_from_iter(variables).map_err(|error| format!("APP_*: {error}"))?;
    Ok(("environment".into(), layer))
}

fn read_layers(flags: Flags) -> Result<Vec<Layer>, Box<dyn Error>> {
    let mut layers = Vec::new();
    if flags.files.is_empty() {
        layers.push(from_toml("service.toml".into(), include_str!("service.toml"))?);
    }
    for file in flags.files {
        let name = file.display().to_string();
        let text = fs::read_to_string(file).map_err(|error| format!("{name}: {error}"))?;
        layers.push(from_toml(name, &text)?);
    }
    layers.push(from_environment()?);
    // A flag that was not passed is `None`, which the setters ignore.
    let mut layer = Partial::<Config>::default();
    layer.server.set_host(flags.host).set_port(flags.port);
    layers.push(("flag".into(), layer));
    Ok(layers)
}

fn run(flags: Flags) -> Result<(), Box<dyn Error>> {
    let mut merged = Partial::<Config>::default();
    let mut given = Vec::new();
    for (name, layer) in read_layers(flags)? {
        given.extend(layer.paths().into_iter().map(|path| (path, name.clone())));
        merged.merge(layer);
    }
    // The last layer to give this setting, or something in this section.
    let origin = |wanted: &str| {
        let section = format!("{wanted}.");
        let last = given.iter().rfind(|(path, _)| path == wanted || path.starts_with(&section));
        last.map_or("default", |(_, name)| name)
    };

    let config = merged.build().map_err(|report| {
        let lines = report.iter().map(|fault| match fault.path().rsplit_once('.') {
            // No layer gave a missing field, so the one that gave its section is named.
            Some((section, _)) if fault.kind() == FaultKind::Absent => (fault, origin(section)),
            _ => (fault, origin(fault.path())),
        });
        lines.map(|(fault, origin)| format!("{fault} ({origin})")).collect::<Vec<_>>().join("\n")
    })?;

    let all = Partial::<Config>::from(config);
    let json = serde_json::to_value(&all)?;
    for path in all.paths() {
        let value = paths::value_at(&json, &path).ok_or("a setting was not serialized")?;
        terminal::print(format!("{path} = {value} ({})", origin(&path)));
    }
    Ok(())
}

fn main() {
    run(Flags::parse()).unwrap_or_else(|error| terminal::fail(error));
}
