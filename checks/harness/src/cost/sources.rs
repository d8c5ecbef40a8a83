//! The crates whose compile time is measured. Each pair declares the same fields.

use super::subject::Subject;
use crate::scratch::{dependencies_with_serde, dependency, root, SERDE};
use anyhow::Result;
use std::fmt::Write;

/// One way to derive on a struct.
#[derive(Clone, Copy, Debug)]
pub enum Derive {
    ThreeMethods,
    Getset,
    AllMethods,
    Serde,
    Twin,
    TwinWithConfig,
    Confique,
}

impl Derive {
    fn subject(self, shape: &str, source: &str) -> Result<Subject> {
        Subject::new(&format!("{self:?}-{shape}").to_lowercase(), &self.dependencies(), source)
    }

    fn dependencies(self) -> String {
        match self {
            Derive::ThreeMethods | Derive::AllMethods => dependency(),
            Derive::Getset => "getset = \"=0.1.7\"".to_owned(),
            Derive::Serde => SERDE.to_owned(),
            Derive::Twin => dependencies_with_serde(),
            Derive::TwinWithConfig => {
                format!("nullsafe = {{ path = {:?}, features = [\"config\"] }}\n{SERDE}", root())
            }
            Derive::Confique => {
                "confique = { version = \"0.5\", default-features = false }".to_owned()
            }
        }
    }

    fn attributes(self) -> &'static str {
        match self {
            Derive::ThreeMethods => "#[derive(Default, nullsafe::NullSafe)] #[nullsafe(only(getter, get_mut, setter))]",
            Derive::Getset => "#[derive(Default, getset::Getters, getset::MutGetters, getset::Setters)] #[getset(get = \"pub\", get_mut = \"pub\", set = \"pub\")]",
            Derive::AllMethods => "#[derive(Default, nullsafe::NullSafe)]",
            Derive::Serde => "#[derive(Default, serde::Serialize, serde::Deserialize)]",
            Derive::Twin | Derive::TwinWithConfig => "#[derive(nullsafe::NullSafe)] #[nullsafe(partial(derive(serde::Deserialize)))]",
            Derive::Confique => "#[derive(confique::Config)]",
        }
    }

    /// A whole has plain fields and marks its sections; the others have `Option`s.
    fn field(self, name: &str, ty: &str, is_section: bool) -> String {
        match self {
            Derive::Twin | Derive::TwinWithConfig if is_section => {
                format!("#[nullsafe(nested)] {name}: {ty}")
            }
            Derive::Confique if is_section => format!("#[config(nested)] {name}: {ty}"),
            Derive::Twin | Derive::TwinWithConfig | Derive::Confique => format!("pub {name}: {ty}"),
            _ => format!("{name}: Option<{ty}>"),
        }
    }
}

/// Structs of `width` fields, of five types in equal parts. The fifth is a section, of one of four
/// types in turn. The tree is three levels deep, so that no struct grows huge.
pub fn mixed(derive: Derive, fields: usize, width: usize) -> Result<Subject> {
    let attributes = derive.attributes();
    let mut source = String::new();
    for index in 0..4 {
        let field = derive.field("only", "u32", false);
        writeln!(source, "{attributes} pub struct First{index} {{ {field} }}")?;
    }
    for index in 0..fields / width {
        writeln!(source, "{attributes}\npub struct Model{index} {{")?;
        for field in 0..width {
            let section = format!("{}{}", if index < 4 { "First" } else { "Model" }, field / 5 % 4);
            let ty = ["String", "u32", "bool", "Vec<String>", &section][field % 5];
            let field = derive.field(&format!("field_{field}"), ty, field % 5 == 4);
            writeln!(source, "    {field},")?;
        }
        source.push_str("}\n");
    }
    derive.subject(&format!("mixed-{fields}-{width}"), &source)
}

/// Structs of `width` fields, each of a newtype of its own that does not derive `NullSafe`.
pub fn newtypes(derive: Derive, fields: usize, width: usize, in_lists: bool) -> Result<Subject> {
    let mut source = String::new();
    for index in 0..fields {
        writeln!(source, "#[derive(Default)] pub struct Id{index}(pub u32);")?;
    }
    for index in 0..fields / width {
        writeln!(source, "{}\npub struct Model{index} {{", derive.attributes())?;
        for field in 0..width {
            let id = format!("Id{}", index * width + field);
            let ty = if in_lists { format!("Vec<{id}>") } else { id };
            writeln!(source, "    {},", derive.field(&format!("field_{field}"), &ty, false))?;
        }
        source.push_str("}\n");
    }
    derive.subject(if in_lists { "lists" } else { "newtypes" }, &source)
}

/// One struct whose fields are all sections that hold its type parameter.
pub fn generic_twin(fields: usize) -> Result<Subject> {
    let attributes = Derive::Twin.attributes();
    let mut source = format!("{attributes} pub struct Section<T> {{ pub value: T }}\n");
    writeln!(source, "{attributes}\npub struct Model<T> {{")?;
    for field in 0..fields {
        let field = Derive::Twin.field(&format!("field_{field}"), "Section<T>", true);
        writeln!(source, "    {field},")?;
    }
    source.push_str("}\n");
    Derive::Twin.subject(&format!("generic-{fields}"), &source)
}

/// Forty sets of five fields: as the variants of ten enums, or else as structs.
pub fn enum_twins(as_variants: bool) -> Result<Subject> {
    let attributes = Derive::Twin.attributes();
    let fields = "{ name: String, size: u32, on: bool, tags: Vec<String>, note: Option<String> }";
    let mut source = String::new();
    for index in 0..10 {
        if as_variants {
            writeln!(source, "{attributes} #[serde(tag = \"type\")] pub enum Model{index} {{")?;
            writeln!(source, "    A {fields}, B {fields}, C {fields}, D {fields}\n}}")?;
        } else {
            for name in ["A", "B", "C", "D"] {
                writeln!(source, "{attributes} pub struct {name}{index} {fields}")?;
            }
        }
    }
    Derive::Twin.subject(if as_variants { "enums" } else { "structs" }, &source)
}
