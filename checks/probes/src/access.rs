//! Getters, setters and `nav!`.

use crate::Meter;
use nullsafe::{nav, NullSafe};
use std::hint::black_box;

mod proto {
    include!(concat!(env!("OUT_DIR"), "/proto/mod.rs"));
}

#[derive(Default, NullSafe)]
struct Top {
    middle: Option<Middle>,
}

#[derive(Default, NullSafe)]
struct Middle {
    bottom: Option<Bottom>,
}

#[derive(Default, NullSafe)]
struct Bottom {
    name: Option<String>,
    #[nullsafe(default = 8080)]
    port: Option<u32>,
    count: Option<u32>,
}

#[derive(Default, NullSafe)]
struct ConstTop {
    #[nullsafe(default = const { ConstMiddle { bottom: None } })]
    middle: Option<ConstMiddle>,
}

#[derive(Default, NullSafe)]
struct ConstMiddle {
    #[nullsafe(default = const { Bottom { name: None, port: None, count: None } })]
    bottom: Option<Bottom>,
}

/// Measures a second call of `probe`, which is reached through a pointer and so stays a function.
fn each<T>(meter: Meter, name: &str, values: &mut [T; 2], probe: fn(&mut T) -> usize) {
    for (value, state) in values.iter_mut().zip(["present", "absent"]) {
        let mut call = || {
            black_box(black_box(probe)(black_box(value)));
        };
        call();
        meter(&format!("{name} {state}"), &mut call);
    }
}

pub fn run(meter: Meter) {
    let mut theirs: [proto::chain::Top; 2] = Default::default();
    theirs[0].middle.mut_or_insert_default().bottom.mut_or_insert_default().set_name("a".into());
    each(meter, "empty", &mut theirs, |_| 0);
    each(meter, "chain protobuf", &mut theirs, |top| top.middle.bottom.name().len());

    let mut ours: [Top; 2] = Default::default();
    ours[0].middle_mut().bottom_mut().set_name("a");
    each(meter, "chain ours", &mut ours, |top| top.middle().bottom().name().len());
    each(meter, "nav ours", &mut ours, |top| nav!(top.middle?.bottom?.name).map_or(0, str::len));
    each(meter, "nav by hand", &mut ours, |top| {
        let bottom = top.middle.as_ref().and_then(|middle| middle.bottom.as_ref());
        bottom.and_then(|bottom| bottom.name.as_deref()).map_or(0, str::len)
    });

    let mut constant: [ConstTop; 2] = Default::default();
    constant[0].middle_mut().bottom_mut().set_name("a");
    each(meter, "chain const", &mut constant, |top| top.middle().bottom().name().len());

    let leaves =
        || [Bottom { name: Some("a".into()), port: Some(1), count: Some(1) }, Bottom::default()];
    let leaf =
        |name: &str, probe: fn(&mut Bottom) -> usize| each(meter, name, &mut leaves(), probe);
    leaf("text getter ours", |it| it.name().len());
    leaf("text getter by hand", |it| it.name.as_deref().unwrap_or("").len());
    leaf("number getter ours", |it| (it.port() + it.count()) as usize);
    leaf("number getter by hand", |it| (it.port.unwrap_or(8080) + it.count.unwrap_or(0)) as usize);
    leaf("number setter ours", |it| {
        it.set_port(it.count);
        0
    });
    leaf("number setter by hand", |it| {
        if it.count.is_some() {
            it.port = it.count;
        }
        0
    });
    leaf("text setter ours", |it| {
        it.set_name(black_box(Some(String::new())));
        0
    });
    leaf("text setter by hand", |it| {
        if let Some(name) = black_box(Some(String::new())) {
            it.name = Some(name);
        }
        0
    });
}
