//! A value of the wrong form is an error that shows the right form, and the methods meant still exist.

use nullsafe::{Merge, NullSafe};

#[derive(Default, Merge, NullSafe)]
#[nullsafe(prefix = get_)] //~ prefix, string
#[nullsafe(vis = pub(crate))] //~ vis, string
#[nullsafe(crate = "nullsafe")] //~ crate, no quotes
#[nullsafe(on_none = "log")] //~ on_none, no quotes
struct Server {
    #[nullsafe(rename = "timeout")] //~ rename, no quotes
    tmo: Option<u8>,
    #[nullsafe(rename = self)] //~ rename, name
    me: Option<u8>,
    #[nullsafe(prefix = "a b")] //~ prefix, method's name
    spaced: Option<u8>,
    #[nullsafe(with = 1)] //~ with, true
    built: Option<u8>,
    #[nullsafe(required = true)] //~ required, no value
    needed: Option<u8>,
    #[nullsafe(default = )] //~ default, a value
    empty: Option<u8>,
    #[nullsafe(default(1))] //~ default, a value
    called: Option<u8>,
    #[nullsafe(default = 1 +)] //~ default, expression
    cut: Option<u8>,
    #[nullsafe(check = "is_even")] //~ check, no quotes
    even: Option<u8>,
    #[nullsafe(label = port)] //~ label, string
    labelled: Option<u8>,
    #[nullsafe(option = "u8")] //~ option, type
    aliased: Maybe,
    #[nullsafe(default = 1 with)] //~ expected, default
    no_comma: Option<u8>,
    #[nullsafe("default")] //~ expected an option
    quoted: Option<u8>,
    #[nullsafe = "skip"] //~ parentheses
    assigned: Option<u8>,
    #[nullsafe(colour = Vec::<u8, A>::new(), with)] //~ colour, a field takes
    unknown: Option<u8>,
    #[nullsafe(optin)] //~ optin, opt_in, struct
    misspelt_and_misplaced: Option<u8>,
    #[nullsafe(only = getter)] //~ only, list
    unlisted: Option<u8>,
    #[nullsafe(only(colour))] //~ colour, getter
    stranger: Option<u8>,
    #[nullsafe(only(getter = true))] //~ only, commas
    valued: Option<u8>,
    #[nullsafe(merge = apend)] //~ apend, append
    tags: Vec<u8>,
    #[nullsafe(merge = sum)] //~ sum, replace
    total: u8,
    #[nullsafe(merge = "keep")] //~ merge, no quotes
    kept: u8,
    #[nullsafe(merge = with)] //~ with, fn
    custom: u8,
    #[nullsafe(merge = by_key)] //~ by_key, append
    list: Vec<u8>,
}

type Maybe = Option<u8>;

fn main() {
    let mut server = Server::default().with_built(1).with_no_comma(1).with_unknown(1);
    server.merge(Server::default());
    assert_eq!(server.get_timeout() + server.get_aliased() + server.get_cut(), 0);
    assert!(server.try_needed().is_err());
}
