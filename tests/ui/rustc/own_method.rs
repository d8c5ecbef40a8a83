//! A method of the user's own with an accessor's name is an error at the field.

use nullsafe::NullSafe;

#[derive(NullSafe)]
pub struct Package {
    pub version: Option<u8>, //~ duplicate, version
}

impl Package {
    pub fn version(&self) {}
}

fn main() {}
