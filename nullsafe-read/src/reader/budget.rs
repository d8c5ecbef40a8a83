//! Limits that go by the size of the twin. One level of a document, or one `{}`, is nothing for a small
//! struct, and takes kilobytes of stack or of memory for a large one.

use crate::description::{Form, Shape};
use crate::deserializer::TOO_DEEP_FOR_STACK;
use crate::way::Step;

/// The bytes of all the twins in the lists, maps and optional sections of one document.
const MEMORY_LIMIT: usize = 128 << 20;

/// The bytes of the twins that hold one another. In a debug build, reading and building take about 40
/// bytes of stack for each, and a thread has 2 MiB.
const STACK_LIMIT: usize = 32 << 10;

/// Only a type that contains itself has a way that is longer. Up to here, the type alone decides how much
/// stack it needs.
pub const USUAL_DEPTH: usize = 16;

#[derive(Default)]
pub struct Budget {
    bytes: usize,
    /// Why the document is refused, if it is.
    pub excess: Option<&'static str>,
}

fn size_of(shape: Shape) -> usize {
    match shape.form() {
        Form::Struct(section) | Form::Enum(section) => section.size,
        _ => 0,
    }
}

impl Budget {
    /// Counts `count` values of this shape.
    pub fn spend(&mut self, count: usize, shape: Shape) {
        self.bytes = self.bytes.saturating_add(count.saturating_mul(size_of(shape)));
        if self.bytes > MEMORY_LIMIT {
            self.excess = Some("has more sections than fit in 128 MiB");
        }
    }

    /// Counts the field at the end of `way`.
    pub fn enter(&mut self, way: &[Step], shape: Shape) {
        if let Shape::Optional(_) = shape {
            self.spend(1, shape);
        }
        let size = |step: &Step| if let Step::Field(section, _) = step { section.size } else { 0 };
        if way.len() > USUAL_DEPTH && way.iter().map(size).sum::<usize>() > STACK_LIMIT {
            self.excess = Some(TOO_DEEP_FOR_STACK);
        }
    }
}
