//! Prints the effective settings of each Deployment in a file of Kubernetes manifests.
//!
//! Nearly every field of a manifest is optional, and the ones that matter lie four levels deep.

mod manifests;
mod terminal;

use clap::Parser;
use nullsafe::NullSafe;
use serde::{Deserialize, Deserializer};
use std::{error::Error, fmt::Display, fs, path::PathBuf};

#[derive(Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Deployment {
    #[nullsafe(default = ApiVersion::V1)]
    api_version: Option<ApiVersion>,
    metadata: Option<Metadata>,
    spec: Option<Spec>,
}

/// Any other version is an error, since its defaults are not known.
#[derive(Deserialize)]
enum ApiVersion {
    #[serde(rename = "apps/v1")]
    V1,
    #[serde(rename = "apps/v1beta2")]
    V1Beta2,
    #[serde(rename = "apps/v1beta1")]
    V1Beta1,
    #[serde(rename = "extensions/v1beta1")]
    Extensions,
}

impl ApiVersion {
    /// Of the defaults that are printed, only this one differs between versions.
    fn revision_history_limit(&self) -> u32 {
        match self {
            Self::V1 | Self::V1Beta2 => 10,
            Self::V1Beta1 => 2,
            Self::Extensions => i32::MAX as u32,
        }
    }
}

#[derive(Default, Deserialize, NullSafe)]
struct Metadata {
    #[nullsafe(default = "<none>")]
    #[serde(default, deserialize_with = "non_empty")]
    name: Option<String>,
    #[nullsafe(default = "default")]
    #[serde(default, deserialize_with = "non_empty")]
    namespace: Option<String>,
}

#[derive(Default, Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Spec {
    #[nullsafe(default = 1)]
    replicas: Option<u32>,
    #[nullsafe(rename = history)]
    revision_history_limit: Option<u32>,
    strategy: Option<Strategy>,
    template: Option<Template>,
}

#[derive(Default, Deserialize, NullSafe)]
struct Strategy {
    #[nullsafe(default = "RollingUpdate")]
    #[serde(default, deserialize_with = "non_empty")]
    r#type: Option<String>,
}

#[derive(Default, Deserialize, NullSafe)]
struct Template {
    spec: Option<Pod>,
}

#[derive(Default, Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Pod {
    #[nullsafe(default = "Always")]
    #[serde(default, deserialize_with = "non_empty")]
    restart_policy: Option<String>,
    #[nullsafe(default = 30, rename = grace)]
    termination_grace_period_seconds: Option<u64>,
    init_containers: Option<Vec<Container>>,
    containers: Option<Vec<Container>>,
}

#[derive(Deserialize, NullSafe)]
struct Container {
    #[nullsafe(default = "<none>")]
    #[serde(default, deserialize_with = "non_empty")]
    image: Option<String>,
    ports: Option<Vec<Port>>,
}

#[derive(Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Port {
    container_port: u16,
    #[nullsafe(default = "TCP")]
    #[serde(default, deserialize_with = "non_empty")]
    protocol: Option<String>,
}

/// Kubernetes cannot tell an empty string from a missing one, and gives both the default.
fn non_empty<'de, D: Deserializer<'de>>(input: D) -> Result<Option<String>, D::Error> {
    Ok(Option::<String>::deserialize(input)?.filter(|text| !text.is_empty()))
}

fn print(deployment: &Deployment) {
    let line = |name: &str, value: &dyn Display, is_given: bool| {
        let value = terminal::printable(&value.to_string());
        terminal::print(format!("{name}: {value}{}", if is_given { "" } else { " (default)" }));
    };
    // No `unwrap` or `and_then` at any depth.
    let (metadata, spec) = (deployment.metadata(), deployment.spec());
    let pod = spec.template().spec();
    line("name", &metadata.name(), metadata.has_name());
    line("namespace", &metadata.namespace(), metadata.has_namespace());
    line("replicas", &spec.replicas(), spec.has_replicas());
    line("strategy", &spec.strategy().r#type(), spec.strategy().has_type());
    let history = spec.history_opt().unwrap_or(deployment.api_version().revision_history_limit());
    line("revisionHistoryLimit", &history, spec.has_history());
    line("restartPolicy", &pod.restart_policy(), pod.has_restart_policy());
    line("terminationGracePeriodSeconds", &pod.grace(), pod.has_grace());
    for (prefix, containers) in [("init ", pod.init_containers()), ("", pod.containers())] {
        for container in containers {
            line(&format!("{prefix}image"), &container.image(), container.has_image());
            for port in container.ports() {
                line(&format!("{prefix}port"), &port.container_port, true);
                line(&format!("{prefix}protocol"), &port.protocol(), port.has_protocol());
            }
        }
    }
}

/// Prints the effective settings of each Deployment in a file.
#[derive(Parser)]
struct Flags {
    /// Kubernetes manifests, as YAML or JSON [default: a small sample]
    file: Option<PathBuf>,
    /// Overrides the number of replicas
    #[arg(long, value_name = "N")]
    replicas: Option<u32>,
    /// Overrides the namespace
    #[arg(long, value_name = "NAME")]
    namespace: Option<String>,
}

fn run(flags: &Flags) -> Result<(), Box<dyn Error>> {
    let text = match &flags.file {
        Some(file) => fs::read_to_string(file)?,
        None => include_str!("deployment.yaml").to_owned(),
    };
    for (index, mut deployment) in parse(&text)?.into_iter().enumerate() {
        // A flag that was not passed is `None`, and changes nothing.
        deployment.spec_mut().set_replicas(flags.replicas);
        deployment
            .metadata_mut()
            .set_namespace(flags.namespace.clone().filter(|it| !it.is_empty()));
        if index > 0 {
            terminal::print("");
        }
        print(&deployment);
    }
    Ok(())
}

fn parse(text: &str) -> Result<Vec<Deployment>, Box<dyn Error>> {
    let mut deployments = Vec::new();
    for object in manifests::objects(text)?.iter().filter(|it| it["kind"] == "Deployment") {
        // A YAML value refuses a list in place of a struct, which a JSON value would read.
        deployments.push(serde_path_to_error::deserialize(yaml_serde::to_value(object)?)?);
    }
    if deployments.is_empty() {
        return Err("no document has `kind: Deployment`".into());
    }
    Ok(deployments)
}

fn main() {
    let flags = Flags::parse();
    if let Err(error) = run(&flags) {
        // An error may quote the file, line breaks and all.
        let file = flags.file.unwrap_or_default();
        terminal::fail(terminal::printable(&format!("{}: {error}", file.display())));
    }
}
