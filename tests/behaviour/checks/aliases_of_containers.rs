//! A name that the macro cannot see through is entered if it stands for any kind of container.

use nullsafe::NullSafe;
use std::collections::VecDeque;

#[derive(Default, NullSafe)]
struct Pool {
    #[nullsafe(required)]
    url: Option<String>,
    #[nullsafe(default = 4)]
    size: Option<u8>,
}

struct Id;
type Queue = VecDeque<Pool>;
type Boxed = Box<Pool>;
type Pair = (Id, Pool);

#[derive(NullSafe)]
struct Service {
    id: Id,
    queue: Queue,
    boxed: Boxed,
    pair: Pair,
    ids: Vec<Id>,
    queues: Vec<Queue>,
    boxes: Vec<Boxed>,
    pairs: Vec<Pair>,
}

fn service() -> Service {
    let pool = Pool::default;
    Service {
        id: Id,
        queue: [pool()].into(),
        boxed: pool().into(),
        pair: (Id, pool()),
        ids: vec![Id],
        queues: vec![[pool()].into()],
        boxes: vec![pool().into()],
        pairs: vec![(Id, pool())],
    }
}

#[test]
fn checks_go_into_each_on_its_own_and_in_a_list() {
    let places = ["queue[0]", "boxed", "pair[1]", "queues[0][0]", "boxes[0]", "pairs[0][1]"];
    let expected = places.map(|place| format!("{place}.url: is required")).join("; ");
    assert_eq!(service().check_fields().unwrap_err().to_string(), expected);
}

#[test]
fn so_does_filling() {
    let mut service = service();
    service.fill_defaults();
    let Service { id: Id, queue, boxed, pair, ids, queues, boxes, pairs } = service;
    for pool in [&queue[0], &boxed, &pair.1, &queues[0][0], &boxes[0], &pairs[0].1] {
        assert_eq!(pool.size, Some(4));
    }
    assert_eq!(ids.len(), 1);
}
