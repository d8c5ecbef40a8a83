//! What each `Place` stands for, and how many of them one layer may have.

use crate::origin::Origin;
use nullsafe_read::document::Numbering;
use nullsafe_read::tree::Place;
use std::cell::{Cell, RefCell};
use std::sync::{Arc, OnceLock};

// Memory goes by the number of values, and not by bytes: each `{},` may become a large struct.
const VALUE_LIMIT: usize = 1_000_000;
const CONTAINER_LIMIT: usize = 200_000;

/// The places of all layers. Their order is that in which problems are listed.
#[derive(Default)]
pub struct Places(Vec<Run>);

/// The places of one file, variable or named layer.
struct Run {
    name: Arc<str>,
    /// It stands for all of the layer. Each of the `lines` has one more.
    first: u32,
    /// A 0 stands for a value that has no line.
    lines: Vec<u32>,
    /// One for each of the run's places. They are made once any is asked for.
    origins: OnceLock<Vec<Origin>>,
}

impl Places {
    /// The place that the next call of `add` will give.
    pub fn next(&self) -> Place {
        Place(self.0.last().map_or(1, |run| run.first + run.lines.len() as u32 + 1))
    }

    /// Adds a place for all of `name`, and one after it for each of the `lines`.
    pub fn add(&mut self, name: Arc<str>, lines: Vec<u32>) -> Place {
        let first = self.next();
        self.0.push(Run { name, first: first.0, lines, origins: OnceLock::new() });
        first
    }

    pub fn origin(&self, place: Place) -> Option<&Origin> {
        let run = self.0[..self.0.partition_point(|run| run.first <= place.0)].last()?;
        let origin = |line: &u32| Origin {
            name: run.name.clone(),
            line: Some(*line as usize).filter(|line| *line > 0),
        };
        let origins =
            run.origins.get_or_init(|| [0].iter().chain(&run.lines).map(origin).collect());
        origins.get((place.0 - run.first) as usize)
    }
}

/// Numbers the values of one layer while it is parsed.
#[derive(Default)]
pub struct Counter {
    /// The place of all of the layer.
    pub first: Place,
    lines: RefCell<Vec<u32>>,
    size: Cell<Size>,
}

#[derive(Clone, Copy, Default)]
pub struct Size {
    pub values: usize,
    pub containers: usize,
}

impl Counter {
    pub fn after(first: Place) -> Self {
        Counter { first, ..Counter::default() }
    }

    /// The place of one more value, or why the layer may have no more.
    pub fn value(&self, line: usize) -> Result<Place, &'static str> {
        self.grow(Size { values: 1, containers: 0 })?;
        Ok(self.place(line))
    }

    /// The same for a table or a list.
    pub fn container(&self, line: usize) -> Result<Place, &'static str> {
        self.grow(Size { values: 1, containers: 1 })?;
        Ok(self.place(line))
    }

    /// A place that counts towards no limit, such as that of an error.
    pub fn place(&self, line: usize) -> Place {
        let mut lines = self.lines.borrow_mut();
        lines.push(line as u32);
        Place(self.first.0 + lines.len() as u32)
    }

    pub fn size(&self) -> Size {
        self.size.get()
    }

    pub fn grow(&self, by: Size) -> Result<(), &'static str> {
        let Size { values, containers } = self.size();
        let size = Size { values: values + by.values, containers: containers + by.containers };
        self.size.set(size);
        if size.containers > CONTAINER_LIMIT {
            Err("has more than 200,000 tables and lists")
        } else if size.values > VALUE_LIMIT {
            Err("has more than 1,000,000 values")
        } else {
            Ok(())
        }
    }

    pub fn into_lines(self) -> Vec<u32> {
        self.lines.into_inner()
    }
}

impl Numbering for Counter {
    fn next(&self) -> Result<Place, &'static str> {
        self.value(0)
    }

    fn count_container(&self) -> Result<(), &'static str> {
        self.grow(Size { values: 0, containers: 1 })
    }
}
