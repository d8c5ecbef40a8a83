use super::{FieldId, Step, Walker};

/// The state of `fill_defaults`: the defaults that it is inside, as a list on the call stack.
pub struct Filler<'a> {
    inside: Option<(FieldId, &'a Filler<'a>)>,
}

impl Filler<'_> {
    #[inline]
    pub(crate) fn new() -> Self {
        Filler { inside: None }
    }

    /// Runs `fill`, which stores a field's default and fills it, unless this is that default.
    pub fn in_default(&self, field: FieldId, fill: impl FnOnce(&mut Filler<'_>)) {
        let mut rest = self;
        while let Some((outer, next)) = rest.inside {
            if outer == field {
                return;
            }
            rest = next;
        }
        fill(&mut Filler { inside: Some((field, self)) });
    }
}

impl Walker for Filler<'_> {
    #[inline]
    fn faults(&self) -> usize {
        0
    }

    #[inline]
    fn under(&mut self, _: usize, _: Step<'_>) {}
}
