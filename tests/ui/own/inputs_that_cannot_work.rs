use nullsafe::{Input, NullSafe};

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
struct Unread {
    name: String,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial(derive(serde::Deserialize)))]
struct Unwritten {
    name: String,
}

#[derive(serde::Deserialize)]
struct Plain {
    name: String,
}

fn unread(body: Input<Unread>) {
    _ = body.build();
}

fn unwritten(body: Input<Unwritten>, target: &mut Unwritten) {
    _ = body.apply_to(target);
}

fn plain(body: Input<Plain>) {
    _ = body.build();
}

fn main() {}
