//! An assignment in `nav!` has `mut` or `insert`, a field, a plain `=` and one value.

use nullsafe::nav;

fn main() {
    let mut pair = (Some((Some(1), vec![2])), 3);
    nav!(pair.0?.0 = 1); //~ assignment, insert, mut
    nav!(insert pair.0?.0 += 1); //~ only with `=`, `+=`, result
    nav!(mut pair.0?.0 <<= 1); //~ only with `=`, `<<=`, result
    nav!(mut pair.0?.0 == 1); //~ chain, operator
    nav!(mut pair.0?.1.first_mut() = 1); //~ call, end the chain in a field
    nav!(mut pair.0?.1.first_mut()? = 1); //~ call, end the chain in a field
    nav!(mut pair.clone() = 1); //~ call, end the chain in a field
    nav!(mut Some(1) = 1); //~ call, end the chain in a field
    nav!(insert pair.0?.0? = 1); //~ remove this `?`
    nav!(insert pair.0?.0 =); //~ expected a value
    nav!(insert pair.0?.0 = 1, 2); //~ one chain
    pair.1 = 4;
}
