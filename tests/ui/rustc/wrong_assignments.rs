//! An assignment in `nav!` takes what a setter takes, and says so.

use nullsafe::nav;

#[derive(Default)]
struct Spec {
    replicas: Option<u8>,
    paused: bool,
    owner: Option<Option<u8>>,
}

fn assign(spec: &mut Option<Spec>) {
    nav!(insert spec?.replicas = "three"); //~ setter, u8, &str
    nav!(mut spec?.paused = 1_u8); //~ setter, bool, u8
    nav!(mut spec?.owner = 1_u8); //~ double option, u8
    nav!(mut spec?.owner = Some(1_u8)); //~ double option, Option<u8>
    nav!(insert spec?.replica = 1); //~ no field, replica
}

fn main() {}
