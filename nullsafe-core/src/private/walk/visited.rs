//! The shared values that a check has gone into, so that it goes into each only once.
//!
//! `alloc` has no hash map, and a `BTreeMap` here would be a third of what this crate compiles.
//! Values are only ever forgotten in the reverse of the order in which they came, so a hash table
//! needs no more than a list with links.

use alloc::vec::Vec;

/// Address, size and type: a struct shares its address with a field, a slice with its start.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct SharedId(usize, usize, &'static str);

impl SharedId {
    #[inline]
    pub(super) fn of<T: ?Sized>(value: &T) -> Self {
        SharedId(core::ptr::from_ref(value).addr(), size_of_val(value), core::any::type_name::<T>())
    }
}

pub(super) struct Visit {
    id: SharedId,
    pub(super) had_fault: bool,
    /// The visit before this one in the same bucket.
    previous: Option<usize>,
}

#[derive(Default)]
pub(super) struct Visited {
    visits: Vec<Visit>,
    /// The last visit of each bucket. There are at least as many buckets as visits.
    buckets: Vec<Option<usize>>,
}

impl Visited {
    pub(super) fn len(&self) -> usize {
        self.visits.len()
    }

    pub(super) fn find(&mut self, id: SharedId) -> Option<&mut Visit> {
        let mut index = (*self.buckets.get(self.bucket(id))?)?;
        while self.visits[index].id != id {
            index = self.visits[index].previous?;
        }
        Some(&mut self.visits[index])
    }

    pub(super) fn add(&mut self, id: SharedId) {
        let mut first_unlinked = self.len();
        self.visits.push(Visit { id, had_fault: false, previous: None });
        if self.len() > self.buckets.len() {
            self.buckets = alloc::vec![None; 4 * self.len()];
            first_unlinked = 0;
        }
        for index in first_unlinked..self.len() {
            let bucket = self.bucket(self.visits[index].id);
            self.visits[index].previous = self.buckets[bucket].replace(index);
        }
    }

    /// Forgets all but the first `len` visits.
    pub(super) fn truncate(&mut self, len: usize) {
        for index in (len..self.len()).rev() {
            let bucket = self.bucket(self.visits[index].id);
            self.buckets[bucket] = self.visits[index].previous;
        }
        self.visits.truncate(len);
    }

    /// Fibonacci hashing, which spreads addresses that lie at even distances.
    fn bucket(&self, SharedId(address, size, _): SharedId) -> usize {
        let hash = (address as u64 ^ (size as u64) << 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        ((u128::from(hash) * self.buckets.len() as u128) >> 64) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::{SharedId, Visited};

    #[test]
    fn truncating_forgets_only_the_later_visits() {
        let values = [0_u8; 1000];
        let mut visited = Visited::default();
        for (index, value) in values.iter().enumerate() {
            assert!(visited.find(SharedId::of(value)).is_none());
            visited.add(SharedId::of(value));
            visited.find(SharedId::of(value)).unwrap().had_fault = index % 3 == 0;
        }
        visited.truncate(100);
        for (index, value) in values.iter().enumerate() {
            let had_fault = visited.find(SharedId::of(value)).map(|visit| visit.had_fault);
            assert_eq!(had_fault, (index < 100).then_some(index % 3 == 0));
        }
    }

    #[test]
    fn values_at_one_address_differ_by_size_and_type() {
        let values = [0_u8; 2];
        let mut visited = Visited::default();
        visited.add(SharedId::of(&values[..1]));
        assert!(visited.find(SharedId::of(&values[..1])).is_some());
        assert!(visited.find(SharedId::of(&values[..2])).is_none());
        assert!(visited.find(SharedId::of(&values[0])).is_none());
    }
}
