//! A bound that only one method of a twin needs fails that call, at any depth, and not the derive.

use nullsafe::NullSafe;

#[derive(Clone)]
pub struct Id;

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
pub struct Record {
    #[nullsafe(partial = false)]
    pub id: Id,
    pub owner: Id,
    #[nullsafe(nested)]
    pub parent: Option<Box<Table>>,
}

#[derive(Clone, NullSafe)]
#[nullsafe(partial)]
pub struct Table {
    #[nullsafe(nested, key = false)]
    pub records: Vec<Record>,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Unique {
    pub size: u8,
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Closing {
    pub id: Id, //~ Drop, Id, default
}

impl Drop for Closing {
    fn drop(&mut self) {}
}

#[derive(NullSafe)]
#[nullsafe(partial)]
pub struct Hidden {
    pub listed: Vec<Unique>, //~ Unique, nested, replace
    pub shared: Option<std::sync::Arc<Unique>>, //~ Unique, nested, replace
    pub valued: std::collections::BTreeMap<u8, Box<Unique>>, //~ Unique, nested, replace
    pub boxed: Box<std::collections::HashMap<u8, u8>>, //~ map, replace
}

fn calls(table: &mut Table, unique: &mut Unique) {
    let _ = PartialTable::default().build(); //~ build, default, Id
    let _ = PartialTable::diff(table, table); //~ diff, Id, PartialEq
    let _ = PartialUnique::default().apply_to(unique); //~ apply_to, Unique, Clone
}

fn patch(table: &mut Table) {
    let _ = PartialTable::default().apply_to(table); //~ build, default, Id
}

fn main() {}
