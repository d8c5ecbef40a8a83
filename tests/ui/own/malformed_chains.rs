//! `nav!` takes one chain, and nothing around it.

use nullsafe::nav;

fn main() {
    let pair = (Some((1, 2)), 3);
    nav!(pair.0?.1 + 1); //~ chain, operator
    nav!(&pair.0?.1); //~ chain, operator
    nav!(pair.0?.1, 5); //~ chain
    nav!(inset pair.0?.1); //~ chain, insert
}
