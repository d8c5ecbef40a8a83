//! Prints the effective settings of each Deployment in a file of Kubernetes manifests.
//!
//! Nearly every field of a manifest is optional, and the ones that matter lie four levels deep.

mod terminal;

use clap::Parser;
use nullsafe::NullSafe;
use serde::Deserialize;
use serde_json::Value;
use std::{error::Error, fmt::Display, fs, path::PathBuf};

#[derive(Deserialize, NullSafe)]
struct Deployment {
    metadata: Option<Metadata>,
    spec: Option<Spec>,
}

#[derive(Default, Deserialize, NullSafe)]
struct Metadata {
    #[nullsafe(default = "<none>")]
    name: Option<String>,
    #[nullsafe(default = "default")]
    namespace: Option<String>,
}

#[derive(Default, Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Spec {
    #[nullsafe(default = 1)]
    replicas: Option<u32>,
    #[nullsafe(default = 10)]
    revision_history_limit: Option<u32>,
    strategy: Option<Strategy>,
    template: Option<Template>,
}

#[derive(Default, Deserialize, NullSafe)]
struct Strategy {
    #[nullsafe(default = "RollingUpdate")]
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
    restart_policy: Option<String>,
    #[nullsafe(default = 30, rename = grace)]
    termination_grace_period_seconds: Option<u64>,
    containers: Option<Vec<Container>>,
}

#[derive(Deserialize, NullSafe)]
struct Container {
    #[nullsafe(default = "<none>")]
    image: Option<String>,
    ports: Option<Vec<Port>>,
}

#[derive(Deserialize, NullSafe)]
#[serde(rename_all = "camelCase")]
struct Port {
    container_port: u16,
    #[nullsafe(default = "TCP")]
    protocol: Option<String>,
}

fn print(deployment: &Deployment) {
    let line = |name: &str, value: &dyn Display, is_given: bool| {
        let value = terminal::printable(&value.to_string());
        terminal::print(format!("{name}: {value}{}", if is_given { "" } else { " (default)" }));
    };
    // No `unwrap`, `and_then` or `unwrap_or` at any depth.
    let (metadata, spec) = (deployment.metadata(), deployment.spec());
    let pod: &Pod = spec.template().spec();
    line("name", &metadata.name(), metadata.has_name());
    line("namespace", &metadata.namespace(), metadata.has_namespace());
    line("replicas", &spec.replicas(), spec.has_replicas());
    line("strategy", &spec.strategy().r#type(), spec.strategy().has_type());
    line("revisionHistoryLimit", &spec.revision_history_limit(), spec.has_revision_history_limit());
    line("restartPolicy", &pod.restart_policy(), pod.has_restart_policy());
    line("terminationGracePeriodSeconds", &pod.grace(), pod.has_grace());
    for container in pod.containers() {
        line("image", &container.image(), container.has_image());
        for port in container.ports() {
            line("port", &port.container_port, true);
            line("protocol", &port.protocol(), port.has_protocol());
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
    let text: String = match &flags.file {
        Some(file) => fs::read_to_string(file)?,
        None => include_str!("deployment.yaml").to_owned(),
    };
    for (index, mut deployment) in parse(&text)?.into_iter().enumerate() {
        // A flag that was not passed is `None`, and changes nothing.
        deployment.spec_mut().set_replicas(flags.replicas);
        deployment.metadata_mut().set_namespace(flags.namespace.clone());
        if index > 0 {
            terminal::print("");
        }
        print(&deployment);
    }
    Ok(())
}

fn parse(text: &str) -> Result<Vec<Deployment>, Box<dyn Error>> {
    // Documents become JSON values first: as in kubectl, the last of two equal keys then wins.
    let text: &str = text.trim_start_matches('\u{feff}');
    let as_json: Result<Vec<Value>, _> =
        serde_json::Deserializer::from_str(text).into_iter().collect();
    let documents: Vec<Value> = match as_json {
        Ok(documents) => documents,
        Err(_) => yaml_serde::Deserializer::from_str(text)
            .map(Value::deserialize)
            .collect::<Result<_, _>>()?,
    };
    let mut deployments: Vec<Deployment> = Vec::new();
    for document in &documents {
        // `kubectl get` wraps what it finds in a list.
        let items =
            document["items"].as_array().map_or(std::slice::from_ref(document), Vec::as_slice);
        for item in items
            .iter()
            .filter(|item| item["kind"] == "Deployment" || document["kind"] == "DeploymentList")
        {
            let mut item = yaml_serde::to_value(item)?;
            item.apply_merge()?;
            deployments.push(serde_path_to_error::deserialize(item)?);
        }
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
