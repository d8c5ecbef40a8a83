//! A default is computed only when needed, afresh when stored, and from `NullDefault` if none is written.

use nullsafe::{NullDefault, NullSafe};
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

static ISSUED: AtomicU32 = AtomicU32::new(0);

#[derive(Debug, PartialEq)]
struct Level(u8);

impl NullDefault for Level {
    fn null_default() -> Self {
        Level(3)
    }
}

#[derive(Default, NullSafe)]
struct Pool {
    #[nullsafe(default = 4)]
    size: Option<u8>,
}

#[derive(Default, NullSafe)]
struct Job {
    #[nullsafe(default = ISSUED.fetch_add(1, SeqCst) + 1)]
    ticket: Option<u32>,
    #[nullsafe(default = vec![1, 2])]
    steps: Option<Vec<u8>>,
    level: Option<Level>,
    #[nullsafe(default)]
    spelled: Option<Level>,
    boxed: Option<Box<Level>>,
    note: Option<Box<str>>,
    #[nullsafe(default = Pool { size: Some(9) })]
    pool: Option<Pool>,
}

#[test]
fn a_default_is_computed_when_needed_and_afresh_when_stored() {
    let mut job = Job::default();
    assert_eq!((job.ticket_opt(), job.has_ticket()), (None, false));
    job.set_ticket(None).set_ticket(50);
    *job.ticket_mut() += 1;
    job.fill_defaults();
    assert_eq!((job.ticket(), job.clear_ticket()), (51, Some(51)));
    assert_eq!(ISSUED.load(SeqCst), 0);

    assert_eq!(*job.ticket_mut(), 1);
    assert_eq!(*job.ticket_mut(), 1);
    assert_eq!(*Job::default().ticket_mut(), 2);
    job.clear_ticket();
    job.fill_defaults();
    assert_eq!(job.ticket, Some(3));

    // Changing a stored default changes no other.
    let mut job = Job::default();
    assert_eq!(job.steps(), [1, 2]);
    job.steps_mut().push(3);
    assert_eq!(job.clear_steps(), Some(vec![1, 2, 3]));
    assert_eq!(job.steps(), [1, 2]);
    assert_eq!(*Job::default().steps_mut(), [1, 2]);

    assert_eq!((u8::null_default(), String::null_default().len()), (0, 0));
    let levels: [&Level; 3] = [job.level(), job.spelled(), job.boxed()];
    assert_eq!(levels, [&Level(3); 3]);
    let boxed: &mut Box<Level> = job.boxed_mut();
    assert_eq!(**boxed, Level(3));
    assert_eq!(job.note(), "");

    // Once the section is there, its own defaults apply.
    assert_eq!(job.pool().size(), 9);
    job.set_pool(Pool::default());
    assert_eq!(job.pool().size(), 4);
}
