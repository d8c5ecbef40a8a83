//! What a mistaken option meant still holds where the struct is used.

use nullsafe::{Merge, NullSafe};

struct Socket;

#[derive(Merge, NullSafe)]
#[nullsafe(wiht)] //~ wiht, with
struct Client {
    #[nullsafe(defualt = Socket)] //~ defualt, default
    link: Option<Socket>,
    #[nullsafe(required, default = 3)] //~ required, default
    shards: Option<u8>,
    #[nullsafe(mrege = keep)] //~ mrege, merge
    flag: bool,
}

#[derive(Merge, NullSafe)]
#[repr(packed)] //~ packed
struct Frame {
    size: Option<u32>,
}

fn use_all(mut client: Client, upper: Client, mut frame: Frame) {
    client.merge(upper.with_shards(1));
    let _: &Socket = client.link();
    assert_eq!(client.try_shards(), Ok(client.shards()));
    frame.merge(Frame { size: None });
    assert_eq!(frame.set_size(1).size(), 1);
}

fn main() {}
