//! A derived type is entered and merged whatever it is called.

#![allow(dead_code)]

use nullsafe::{Merge, NullSafe};
mod alerts {
    use super::*;
    #[derive(Default, NullSafe, Merge)]
    pub struct Receiver<C> {
        #[nullsafe(required)]
        pub name: Option<String>,
        #[nullsafe(default = 3)]
        pub retries: Option<u8>,
        #[nullsafe(merge = replace)]
        pub channel: Option<C>,
    }
}
#[derive(Default, NullSafe, Merge)]
#[nullsafe(merge_plain = replace)]
struct Config {
    receiver: alerts::Receiver<String>,
}
#[test]
fn a_type_called_receiver_is_checked_filled_and_merged() {
    let mut empty = Config::default();
    let checked = empty.check_fields().map_err(|r| r.to_string());
    empty.fill_defaults();
    let mut lower = Config::default();
    lower.receiver.set_name("ops");
    lower.merge(Config::default());
    assert_eq!(
        (checked, empty.receiver.retries, lower.receiver.name.as_deref()),
        (Err("receiver.name: is required".into()), Some(3), Some("ops"))
    );
}

mod geometry {
    use super::*;

    #[derive(Default, Merge, NullSafe)]
    pub struct Arc<N> {
        #[nullsafe(required, merge = replace)]
        pub radius: Option<N>,
    }

    #[derive(Merge, NullSafe)]
    pub struct Drawing {
        pub arc: Option<Arc<f32>>,
    }
}

#[test]
fn so_is_one_called_arc() {
    use geometry::{Arc, Drawing};
    let empty = Drawing { arc: Some(Arc::default()) };
    assert_eq!(empty.check_fields().unwrap_err().to_string(), "arc.radius: is required");
    let mut lower = Drawing { arc: Some(Arc { radius: Some(1.0) }) };
    lower.merge(empty);
    assert_eq!(lower.arc().radius, Some(1.0));
}

type Inbox<T> = std::sync::mpsc::Receiver<T>;

static UNNAMED: alerts::Receiver<u8> =
    alerts::Receiver { name: None, retries: None, channel: None };

#[derive(Merge, NullSafe)]
#[nullsafe(merge_plain = keep)]
struct Worker {
    texts: Inbox<&'static str>,
    sections: Inbox<&'static alerts::Receiver<u8>>,
    pairs: std::sync::mpsc::Receiver<(u8, &'static alerts::Receiver<u8>)>,
}

#[test]
fn a_channel_is_never_drained() {
    fn holding<T>(item: T) -> Inbox<T> {
        let (sender, inbox) = std::sync::mpsc::channel();
        sender.send(item).unwrap();
        inbox
    }
    let mut worker =
        Worker { texts: holding("a"), sections: holding(&UNNAMED), pairs: holding((1, &UNNAMED)) };
    worker.fill_defaults();
    assert_eq!(worker.check_fields(), Ok(()));
    assert_eq!(
        [worker.texts.iter().count(), worker.sections.iter().count(), worker.pairs.iter().count()],
        [1; 3]
    );
}
