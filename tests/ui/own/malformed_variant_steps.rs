//! A variant step is a path in parentheses with a `?` after it, and `insert` cannot take it.

use nullsafe::nav;

fn main() {
    let pair = (Some(Ok::<(u8,), u8>((1,))), 2);
    nav!(insert pair.0?.(Ok)?.0); //~ insert, variant, nav!(mut
    nav!(insert pair.0?.(Ok)?.0 = 1); //~ insert, variant, nav!(mut
    nav!(pair.0?.(Ok).0); //~ needs a `?`
    nav!(pair.0?.(Ok)); //~ needs a `?`
    nav!(pair.0?.(Ok(it))?.0); //~ only the variant's path
    nav!(pair.0?.()?.0); //~ only the variant's path
}
