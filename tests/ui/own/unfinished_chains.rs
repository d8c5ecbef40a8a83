//! A chain that stops at a `.` still expands, for the editor's sake, and gives only one error.

use nullsafe::nav;

fn main() {
    let mut pair = (Some((1, Ok::<(u8,), u8>((1,)))), 2);
    nav!(pair.0?.); //~ expected a field
    nav!(pair.0.); //~ expected a field
    nav!(pair.0?.?.len()); //~ expected a field
    nav!(mut pair.0?.); //~ expected a field
    nav!(insert pair.); //~ expected a field
    nav!(mut pair.0?. = 1); //~ expected a field
    nav!(insert pair. = None); //~ expected a field
    nav!(pair.0?.1.(Ok)?.); //~ expected a field
    nav!(pair.0?..len()); //~ expected a field
    nav!(); //~ one chain
    nav!(mut); //~ one chain
}
