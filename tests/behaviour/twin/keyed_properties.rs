//! Laws of lists with a `key`, on random values and patches from a fixed seed.

use super::properties::{for_all, Hits};
use nullsafe::NullSafe;
use proptest::collection::{btree_map, vec};
use proptest::option::{of, weighted};
use proptest::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Deserialize, Serialize)))]
struct Team {
    #[nullsafe(nested, key = id)]
    members: Vec<Member>,
    #[nullsafe(nested, key = id)]
    rooms: Option<BTreeMap<String, Vec<Member>>>,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Clone, Debug, Deserialize, Serialize)))]
struct Member {
    id: u8,
    #[nullsafe(range = 1..)]
    level: u8,
    note: Option<bool>,
    #[nullsafe(nested, default, key = name)]
    tokens: Vec<Token>,
    #[nullsafe(partial = false)]
    is_banned: bool,
}

#[derive(Clone, Debug, NullSafe, PartialEq)]
#[nullsafe(partial(derive(Clone, Debug, Deserialize, Serialize)))]
struct Token {
    name: Option<char>,
    scope: u8,
    #[nullsafe(partial = false)]
    is_used: bool,
}

fn unique<T, K: Ord>(mut items: Vec<T>, key: fn(&T) -> Option<K>) -> Vec<T> {
    let mut seen = BTreeSet::new();
    items.retain(|item| key(item).is_none_or(|key| seen.insert(key)));
    items
}

fn members() -> impl Strategy<Value = Vec<Member>> {
    let token = (weighted(0.8, prop::char::range('a', 'b')), 0..2_u8, any::<bool>())
        .prop_map(|(name, scope, is_used)| Token { name, scope, is_used });
    let tokens = vec(token, 0..3).prop_map(|tokens| unique(tokens, |it| it.name));
    let member = (0..4_u8, 1..3_u8, of(any::<bool>()), tokens, any::<bool>()).prop_map(
        |(id, level, note, tokens, is_banned)| Member { id, level, note, tokens, is_banned },
    );
    vec(member, 0..5).prop_map(|members| unique(members, |it| Some(it.id)))
}

fn team() -> impl Strategy<Value = Team> {
    (members(), of(btree_map("[ab]", members(), 0..3)))
        .prop_map(|(members, rooms)| Team { members, rooms })
}

/// Gives each item the read-only fields of the old item with its key, or else their defaults.
fn protect(members: &mut [Member], old: &[Member]) {
    for member in members {
        let old = old.iter().find(|it| it.id == member.id);
        member.is_banned = old.is_some_and(|it| it.is_banned);
        for token in &mut member.tokens {
            let mut old = old.iter().flat_map(|it| &it.tokens);
            token.is_used =
                token.name.is_some() && old.any(|it| it.name == token.name && it.is_used);
        }
    }
}

/// The same members, with none of their read-only fields set.
fn visible(members: &[Member]) -> Vec<Member> {
    let mut members = members.to_vec();
    protect(&mut members, &[]);
    members
}

#[test]
fn a_diff_gives_the_new_items_with_the_read_only_fields_of_the_old() {
    let hits = Hits::default();
    for_all((team(), team()), |(old, mut new)| {
        protect(&mut new.members, &old.members);
        for (name, members) in new.rooms.iter_mut().flatten() {
            let old = old.rooms.as_ref().and_then(|rooms| rooms.get(name));
            protect(members, old.map_or(&[], Vec::as_slice));
            hits.count("kept in a map", members.iter().any(|it| it.is_banned));
        }
        let diff = PartialTeam::diff(&old, &new);
        assert_eq!(diff.members.is_none(), visible(&old.members) == visible(&new.members));
        assert!(PartialTeam::diff(&new, &new).is_empty());

        for (at, (given, new)) in diff.members.iter().flatten().zip(&new.members).enumerate() {
            let old_at = old.members.iter().position(|it| it.id == new.id);
            let old = old_at.map(|at| &old.members[at]);
            assert_eq!(given.id, Some(new.id));
            assert_eq!(given.level.is_none(), old.is_some_and(|it| it.level == new.level));
            assert_eq!(given.note.is_none(), old.is_some_and(|it| it.note == new.note));
            hits.count("new", old.is_none());
            hits.count("moved", old_at.is_some_and(|old_at| old_at != at));
            hits.count("only a key", given.paths() == ["id"]);
            hits.count("kept in an item's list", new.tokens.iter().any(|it| it.is_used));
        }
        for twin in [from_value(json!(diff)).unwrap(), diff] {
            let mut patched = old.clone();
            PartialTeam::apply_to(twin, &mut patched).unwrap();
            // A token without a name is built anew, but only if its list is given.
            let mut expected = new.clone();
            forget_nameless(&mut patched);
            forget_nameless(&mut expected);
            assert_eq!(patched, expected);
        }
    });
    hits.assert_each_at_least(30);
}

fn forget_nameless(team: &mut Team) {
    let in_rooms = team.rooms.iter_mut().flat_map(|rooms| rooms.values_mut().flatten());
    for token in team.members.iter_mut().chain(in_rooms).flat_map(|it| &mut it.tokens) {
        token.is_used &= token.name.is_some();
    }
}

fn given_member() -> impl Strategy<Value = PartialMember> {
    (weighted(0.95, 0..4_u8), weighted(0.7, 0..6_u8), of(of(any::<bool>())))
        .prop_map(|(id, level, note)| PartialMember { id, level, note, tokens: None })
}

/// What the manual says of a patch, or the first thing that is wrong with it.
fn by_hand(old: &[Member], patch: &[PartialMember]) -> Result<Vec<Member>, String> {
    let mut members = Vec::<Member>::new();
    for (at, given) in patch.iter().enumerate() {
        let fault = |text: &str| format!("members[{at}].{text}");
        let id = given.id.ok_or(fault("id: is required"))?;
        if members.iter().any(|it| it.id == id) {
            return Err(fault("id: is not unique"));
        }
        let old = old.iter().find(|it| it.id == id);
        let level = given.level.or(old.map(|it| it.level)).ok_or(fault("level: is required"))?;
        if level == 0 {
            return Err(fault("level: must be at least 1"));
        }
        let new = Member { id, level, note: None, tokens: Vec::new(), is_banned: false };
        let base = old.cloned().unwrap_or(new);
        members.push(Member { level, note: given.note.unwrap_or(base.note), ..base });
    }
    Ok(members)
}

#[test]
fn a_patch_keeps_what_it_leaves_out_or_changes_nothing() {
    let hits = Hits::default();
    for_all((team(), vec(given_member(), 0..4)), |(old, patch)| {
        let mut new = old.clone();
        let twin = PartialTeam { members: Some(patch.clone()), rooms: None };
        let outcome = twin.apply_to(&mut new);
        let expected = by_hand(&old.members, &patch);
        hits.count("a ban is kept", expected.iter().flatten().any(|it| it.is_banned));
        for text in ["id: is required", "not unique", "level: is required", "at least 1"] {
            hits.count(text, expected.as_ref().is_err_and(|fault| fault.ends_with(text)));
        }
        match expected {
            Ok(members) => {
                assert_eq!((outcome, new), (Ok(()), Team { members, ..old }));
            }
            Err(fault) => {
                let report = outcome.unwrap_err();
                assert!(report.iter().any(|it| it.to_string() == fault), "{fault}, not {report}");
                assert_eq!(new, old);
            }
        }
    });
    hits.assert_each_at_least(50);
}
