//! What `cargo check` costs on generated structs.

use super::side_by_side;
use super::sources::{enum_twins, generic_twin, mixed, newtypes, Derive};
use super::subject::{least_usage, Subject};
use super::table::Table;
use anyhow::Result;

pub fn accessors(table: &mut Table) -> Result<()> {
    let count = |subject: &dyn Fn(Derive) -> Result<Subject>| {
        side_by_side(
            [subject(Derive::ThreeMethods)?, subject(Derive::Getset)?],
            Subject::instructions,
        )
    };
    table.ratio(
        ["200 fields, `only(getter, get_mut, setter)`", "getset 0.1.7's three derives"],
        count(&|derive| mixed(derive, 200, 20))?,
        1.57,
    );
    table.ratio(
        ["the same, each field of another newtype", "getset"],
        count(&|derive| newtypes(derive, 200, 20, false))?,
        3.06,
    );
    table.ratio(
        ["the same, each a `Vec` of another newtype", "getset"],
        count(&|derive| newtypes(derive, 200, 20, true))?,
        2.75,
    );

    let subjects = [
        mixed(Derive::AllMethods, 200, 20)?,
        mixed(Derive::Serde, 200, 20)?,
        mixed(Derive::AllMethods, 200, 200)?,
    ];
    let [all, serde, wide] = side_by_side(subjects, Subject::instructions)?;
    table.ratio(["200 fields, all default methods", "serde's two derives"], [all, serde], 0.54);
    table.ratio(["the same in one struct", "ours in ten"], [wide, all], 1.05);
    Ok(())
}

pub fn twins(table: &mut Table) -> Result<()> {
    let subjects = [mixed(Derive::Twin, 1000, 20)?, mixed(Derive::Confique, 1000, 20)?];
    let counts = side_by_side(subjects, Subject::instructions)?;
    table.ratio(["1,000 fields, twins that derive `Deserialize`", "confique 0.5"], counts, 1.05);
    Ok(())
}

pub fn generic_twins(table: &mut Table) -> Result<()> {
    let counts = side_by_side([generic_twin(100)?, generic_twin(10)?], Subject::instructions)?;
    table.ratio(["a generic twin of 100 `nested` fields", "one of 10"], counts, 6.6);
    Ok(())
}

pub fn enums(table: &mut Table) -> Result<()> {
    let counts = side_by_side([enum_twins(true)?, enum_twins(false)?], Subject::instructions)?;
    table.ratio(
        ["twins of 10 enums, each with 4 variants of 5 fields", "of 40 such structs"],
        counts,
        0.86,
    );
    Ok(())
}

pub fn config_feature(table: &mut Table) -> Result<()> {
    let subjects = [mixed(Derive::TwinWithConfig, 200, 20)?, mixed(Derive::Twin, 200, 20)?];
    let counts = side_by_side(subjects, Subject::instructions)?;
    table.ratio(["200 fields of twins, with the feature `config`", "without it"], counts, 1.1);
    Ok(())
}

pub fn large_crates(table: &mut Table) -> Result<()> {
    for (ours, theirs, work, peer) in [
        (Derive::ThreeMethods, Derive::Getset, "three methods", "getset"),
        (Derive::AllMethods, Derive::Serde, "all default methods", "serde"),
    ] {
        let subjects = [mixed(ours, 2000, 20)?, mixed(theirs, 2000, 20)?];
        let used = least_usage(subjects, Subject::check)?;
        let work = format!("2,000 fields, {work}, CPU seconds");
        table.report([&work, peer], used.map(|it| it.seconds));
        table.report(["the same, peak MB", peer], used.map(|it| it.megabytes));
    }
    Ok(())
}
