//! The nearest right word to a wrong one.

/// What other crates call our options.
const SYNONYMS: &[(&str, &str)] = &[
    ("get", "getter"),
    ("set", "setter"),
    ("mut", "get_mut"),
    ("try", "try_get"),
    ("take", "clear"),
    ("ref", "by_ref"),
    ("get_copy", "copy"),
    ("set_with", "with"),
    ("builder", "with"),
    ("name", "rename"),
    ("ignore", "skip"),
    ("visibility", "vis"),
    ("pub", "vis"),
    ("dive", "nested"),
    ("inner", "each"),
    ("items", "each"),
    ("values", "each"),
    ("custom", "check"),
    ("validate", "check"),
    ("length", "len"),
    ("min", "range"),
    ("max", "range"),
    ("recurse", "deep"),
    ("immutable", "create_only"),
    ("msg", "message"),
    ("strategy", "merge"),
    ("overwrite", "replace"),
    ("extend", "append"),
    ("return", "or_return"),
];

/// The index in `words` of the one that `typed` most likely means.
pub fn nearest(typed: &str, words: &[&str]) -> Option<usize> {
    if let Some(exact) = words.iter().position(|word| *word == typed) {
        return Some(exact);
    }
    let typed = typed.to_lowercase();
    let synonym = SYNONYMS.iter().find(|(theirs, _)| *theirs == typed);
    if let Some(meant) = synonym.and_then(|(_, ours)| words.iter().position(|word| word == ours)) {
        return Some(meant);
    }
    let mut nearest = None;
    let mut too_far = typed.len().div_ceil(4) + 1;
    for (index, word) in words.iter().enumerate() {
        let distance = distance(&typed.replace('_', ""), &word.replace('_', ""));
        if distance < too_far {
            nearest = Some(index);
            too_far = distance;
        }
    }
    nearest
}

/// How many letters must be added, dropped, changed or swapped with a neighbour.
fn distance(from: &str, to: &str) -> usize {
    let from = from.as_bytes();
    let to = to.as_bytes();
    let mut cost = Vec::new();
    for i in 0..=from.len() {
        cost.push(Vec::from_iter(i..=i + to.len()));
    }
    for i in 1..=from.len() {
        for j in 1..=to.len() {
            let changed = cost[i - 1][j - 1] + usize::from(from[i - 1] != to[j - 1]);
            let mut least = changed.min(cost[i - 1][j] + 1).min(cost[i][j - 1] + 1);
            if i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1] {
                least = least.min(cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = least;
        }
    }
    cost[from.len()][to.len()]
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn slips_and_synonyms_find_their_word_and_strangers_none() {
        let words = ["default", "getter", "setter", "with"];
        assert_eq!(nearest("defualt", &words), Some(0));
        assert_eq!(nearest("Default", &words), Some(0));
        assert_eq!(nearest("geter", &words), Some(1));
        assert_eq!(nearest("set", &words), Some(2));
        assert_eq!(nearest("wiht", &words), Some(3));
        assert_eq!(nearest("colour", &words), None);
        assert_eq!(nearest("extend", &words), None);
    }
}
