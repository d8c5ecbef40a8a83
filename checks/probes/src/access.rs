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

#[derive(NullSafe)]
#[nullsafe(into)]
struct Label {
    text: Option<String>,
}

struct Server {
    sync: Option<TextSync>,
}

enum TextSync {
    Off,
    Options(Bottom),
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

/// What every count has to be lessened by.
pub fn empty_call(meter: Meter) {
    each(meter, "empty", &mut [0_u8; 2], |_| 0);
}

pub fn run(meter: Meter) {
    let mut theirs: [proto::chain::Top; 2] = Default::default();
    theirs[0].middle.mut_or_insert_default().bottom.mut_or_insert_default().set_name("a".into());
    each(meter, "chain protobuf", &mut theirs, |top| top.middle.bottom.name().len());

    let mut ours: [Top; 2] = Default::default();
    ours[0].middle_mut().bottom_mut().set_name("a");
    each(meter, "chain ours", &mut ours, |top| top.middle().bottom().name().len());
    each(meter, "nav ours", &mut ours, |top| nav!(top.middle?.bottom?.name).map_or(0, str::len));
    each(meter, "nav by hand", &mut ours, |top| {
        let bottom = top.middle.as_ref().and_then(|middle| middle.bottom.as_ref());
        bottom.and_then(|bottom| bottom.name.as_deref()).map_or(0, str::len)
    });

    assignments(meter);
    variants(meter);
    setters_with_into(meter);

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

fn setters_with_into(meter: Meter) {
    let measure = |name, probe: fn(&mut Label)| {
        for (text, state) in [(Some("old"), "present"), (None, "absent")] {
            // The first call warms the allocator.
            let [mut first, mut second] = [(); 2].map(|()| Label { text: text.map(String::from) });
            probe(&mut first);
            drop(first);
            meter(&format!("{name} {state}"), &mut || black_box(probe)(black_box(&mut second)));
        }
    };
    measure("into setter ours", |label| _ = label.set_text(black_box("new")));
    measure("into setter by hand", |label| label.text = Some(black_box("new").into()));
}

fn assignments(meter: Meter) {
    let measure = |name, probe| {
        let mut tops = [Top::default(), Top::default()];
        tops[0].middle_mut().bottom_mut();
        each(meter, name, &mut tops, probe);
    };
    // Each `insert` probe takes what it created away again, or the second call would find it there.
    measure("nav assign ours", |top: &mut Top| {
        let was_absent = top.middle.is_none();
        nav!(insert top.middle?.bottom?.count = black_box(Some(1)));
        undo(top, was_absent)
    });
    measure("nav assign by hand", |top: &mut Top| {
        let was_absent = top.middle.is_none();
        if let Some(count) = black_box(Some(1)) {
            let middle = top.middle.get_or_insert_with(Middle::default);
            middle.bottom.get_or_insert_with(Bottom::default).count = Some(count);
        }
        undo(top, was_absent)
    });
    measure("nav mut assign ours", |top: &mut Top| {
        nav!(mut top.middle?.bottom?.count = black_box(Some(1)));
        0
    });
    measure("nav mut assign by hand", |top: &mut Top| {
        let count = black_box(Some(1));
        if let (Some(Middle { bottom: Some(bottom) }), Some(_)) = (&mut top.middle, count) {
            bottom.count = count;
        }
        0
    });
}

#[inline(never)]
fn undo(top: &mut Top, was_absent: bool) -> usize {
    if black_box(was_absent) {
        top.middle = None;
    }
    0
}

fn variants(meter: Meter) {
    let options = TextSync::Options(Bottom { count: Some(1), ..Bottom::default() });
    let mut servers = [options, TextSync::Off].map(|sync| Server { sync: Some(sync) });
    each(meter, "nav variant ours", &mut servers, |server| {
        nav!(server.sync?.(TextSync::Options)?.count).unwrap_or(0) as usize
    });
    each(meter, "nav variant by hand", &mut servers, |server| {
        let count = match &server.sync {
            Some(TextSync::Options(options)) => options.count,
            _ => None,
        };
        count.unwrap_or(0) as usize
    });
}
