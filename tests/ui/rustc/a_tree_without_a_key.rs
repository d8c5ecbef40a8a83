//! A whole that is the item of its own list is told of `key`.

#[derive(Clone, nullsafe::NullSafe)]
#[nullsafe(partial)]
struct Node {
    #[nullsafe(partial = false)]
    id: u8,
    #[nullsafe(nested)]
    children: Vec<Node>,
}

fn main() {
    let mut node = Node { id: 1, children: Vec::new() };
    let _ = PartialNode::default().apply_to(&mut node); //~ key = id, key = false
}
