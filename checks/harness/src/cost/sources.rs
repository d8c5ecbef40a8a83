//! The crates whose compile time is measured. Each pair declares the same fields.

use crate::scratch::{dependencies_with_serde, dependency, output, Crate, SERDE};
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
    Confique,
}

impl Derive {
    fn dependencies(self) -> String {
        match self {
            Derive::ThreeMethods | Derive::AllMethods => dependency(),
            Derive::Getset => "getset = \"=0.1.7\"".to_owned(),
            Derive::Serde => SERDE.to_owned(),
            Derive::Twin => dependencies_with_serde(),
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
            Derive::Twin => "#[derive(nullsafe::NullSafe)] #[nullsafe(partial(derive(serde::Deserialize)))]",
            Derive::Confique => "#[derive(confique::Config)]",
        }
    }

    /// A whole has plain fields and marks its sections; the others have `Option`s.
    fn field(self, name: &str, ty: &str, is_section: bool) -> String {
        match self {
            Derive::Twin if is_section => format!("#[nullsafe(nested)] {name}: {ty}"),
            Derive::Confique if is_section => format!("#[config(nested)] {name}: {ty}"),
            Derive::Twin | Derive::Confique => format!("pub {name}: {ty}"),
            _ => format!("{name}: Option<{ty}>"),
        }
    }
}

/// A crate whose dependencies are already checked.
pub struct Subject {
    pub package: Crate,
    source: String,
}

impl Subject {
    pub fn new(derive: Derive, fields: usize, width: usize) -> Result<Self> {
        let name = format!("cost-{derive:?}-{fields}-{width}").to_lowercase();
        let package = Crate::new(&name, "2021", &derive.dependencies())?;
        let subject = Subject { package, source: structs(derive, fields, width) };
        subject.touch()?;
        output(&mut subject.package.cargo(&["check"]))?;
        Ok(subject)
    }

    /// Has cargo check the source again.
    pub fn touch(&self) -> Result<()> {
        self.package.write("src/lib.rs", &self.source)
    }
}

/// Structs of `width` fields, of five types in equal parts. The fifth is a section, of one of four
/// types in turn. The tree is three levels deep, so that no struct grows huge.
fn structs(derive: Derive, fields: usize, width: usize) -> String {
    let (attributes, mut source) = (derive.attributes(), String::new());
    for index in 0..4 {
        let field = derive.field("only", "u32", false);
        let _ = writeln!(source, "{attributes} pub struct First{index} {{ {field} }}");
    }
    for index in 0..fields / width {
        let _ = writeln!(source, "{attributes}\npub struct Model{index} {{");
        for field in 0..width {
            let section = format!("{}{}", if index < 4 { "First" } else { "Model" }, field / 5 % 4);
            let ty = ["String", "u32", "bool", "Vec<String>", &section][field % 5];
            let field = derive.field(&format!("field_{field}"), ty, field % 5 == 4);
            let _ = writeln!(source, "    {field},");
        }
        source.push_str("}\n");
    }
    source
}
