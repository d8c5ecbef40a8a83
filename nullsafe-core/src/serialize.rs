//! The serde form of faults and reports. Its keys and codes are stable.

use crate::{fault::Fault, report::Report};
use serde::ser::{Serialize, SerializeStruct, Serializer};

impl Serialize for Fault {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fault = serializer.serialize_struct("Fault", 3)?;
        fault.serialize_field("path", self.path())?;
        fault.serialize_field("code", self.code())?;
        fault.serialize_field("message", self.message())?;
        fault.end()
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
