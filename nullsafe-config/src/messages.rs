//! Collecting problems and warnings, in the order of their places.

use crate::places::Places;
use crate::problem::Problem;
use nullsafe_read::tree::Place;
use nullsafe_read::way::{self, Step};

/// How many problems are listed, and how many warnings.
pub const LIMIT: usize = 1000;

pub const UNKNOWN: &str = "unknown setting";

const KUBERNETES: &str = "; Kubernetes sets such a variable for each service, so if it is none of \
    yours, pass its name to `ignore_variables`";

#[derive(Default)]
pub struct Messages {
    pub places: Places,
    pub allows_unknown: bool,
    /// The variables whose text starts with `tcp://` or `udp://`.
    pub service_links: Vec<Place>,
    pub problems: Notes,
    pub warnings: Notes,
}

impl Messages {
    pub fn problem(&mut self, place: Place, way: &[Step], message: &str) {
        let is_link = self.service_links.binary_search(&place).is_ok();
        self.problems.add(
            place,
            way,
            format!("{message}{}", if is_link { KUBERNETES } else { "" }),
        );
    }

    pub fn warning(&mut self, place: Place, way: &[Step], message: &str) {
        self.warnings.add(place, way, message.into());
    }

    /// A problem, or under `allow_unknown` a warning.
    pub fn unless_allowed(&mut self, place: Place, way: &[Step], message: &str) {
        match self.allows_unknown {
            true => self.warning(place, way, message),
            false => self.problem(place, way, message),
        }
    }
}

/// Each has its place, path and message.
#[derive(Default)]
pub struct Notes(Vec<(Place, String, String)>);

impl Notes {
    fn add(&mut self, place: Place, way: &[Step], message: String) {
        self.0.push((place, way::path(way).into_text(), message));
        if self.0.len() > 2 * LIMIT {
            self.keep_first();
        }
    }

    fn keep_first(&mut self) {
        self.0.sort_by_key(|(place, ..)| *place);
        // A value that takes keys from below has those read again.
        self.0.dedup();
        self.0.truncate(LIMIT + 1);
    }

    /// These notes in order, and then `more`, up to the limit.
    pub fn list(
        mut self,
        places: &Places,
        more: impl Iterator<Item = Problem>,
        noun: &str,
    ) -> Vec<Problem> {
        self.keep_first();
        let own = self.0.iter().map(|(place, path, message)| {
            Problem::new(places.origin(*place).cloned(), path, message)
        });
        let mut list: Vec<_> = own.chain(more).take(LIMIT + 1).collect();
        if let Some(last) = list.get_mut(LIMIT) {
            *last = Problem::new(None, "", &format!("too many {noun}; the list stops at {LIMIT}"));
        }
        list
    }
}
