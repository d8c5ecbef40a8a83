//! A `?` too many or too few is an error at that step.

use nullsafe::nav;

struct Pod {
    spec: Option<Spec>,
    name: String,
}

struct Spec {
    replicas: Option<u8>,
    sizes: Vec<u8>,
}

#[rustfmt::skip]
fn steps(pod: &mut Pod) {
    nav!(pod
        .name? //~ Option, String
        .len());
    nav!(pod
        .spec
        .replicas); //~ replicas, Option
    nav!(mut pod
        .spec?
        .sizes? //~ Option, Vec
        .pop());
    nav!(insert pod
        .spec? //~ Spec, default
        .replicas);
    nav!(insert pod.spec.as_mut()? //~ insert, store
        .sizes);
}

fn main() {}
