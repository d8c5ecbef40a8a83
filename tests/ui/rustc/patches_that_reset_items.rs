//! A patch that would reset the fields of a list's items is an error at the call, and only there.

#![allow(dead_code)]

use nullsafe::NullSafe;
use std::collections::BTreeMap;

macro_rules! wholes {
    ($($whole:item)*) => { $(#[derive(Clone, NullSafe)] #[nullsafe(partial)] $whole)* };
}

wholes! {
    struct Member { id: u64, #[nullsafe(partial = false)] banned: bool }
    struct Login { user: String, #[serde(skip_serializing)] password: Option<String> }
    struct Seat { #[nullsafe(nested)] member: Option<Member> }
    // rustc reports one type once, so each call has its own.
    struct Item<const N: usize> { #[nullsafe(skip)] id: u64 }
    struct Roster { #[nullsafe(nested)] items: Vec<Item<0>> }
    struct Round { #[nullsafe(nested)] next: Vec<Round> }

    struct Team { #[nullsafe(nested)] members: Vec<Member> }
    struct Vault { #[nullsafe(nested)] logins: Vec<Login> }
    struct Hall { #[nullsafe(nested)] rows: Option<BTreeMap<u8, Vec<Seat>>> }
    struct League { #[nullsafe(nested, default = Roster { items: Vec::new() })] roster: Roster }
    struct Page<T> { #[nullsafe(nested)] items: Vec<T> }
    enum Guests { Listed(#[nullsafe(nested)] Vec<Item<2>>) }

    struct Mended {
        #[nullsafe(nested, key = id)] members: Vec<Member>,
        #[nullsafe(nested, key = false)] teams: Vec<Team>,
        #[nullsafe(nested)] rounds: Page<Round>,
    }
}

fn any<T>() -> T {
    unreachable!()
}

fn patch() {
    let _ = PartialLeague::default().build();
    let _ = PartialMended::default().apply_to(any());
    let _ = PartialTeam::default().apply_to(any()); //~ Member, key = id, key = false
    let _ = PartialVault::default().apply_to(any()); //~ Login, key = false
    let _ = PartialHall::default().apply_to(any()); //~ Seat, key = false
    let _ = PartialLeague::default().apply_to(any()); //~ Item<0>, key = false
    let _ = PartialPage::<Item<1>>::default().apply_to(any()); //~ Item<1>, key = false
    let _ = PartialGuests::default().apply_to(any()); //~ Item<2>, key = false
}

fn main() {}
