//! Finds the value that one of a twin's `paths()` names, in order to print it.

use serde_json::Value;

/// The part of `json` at a path such as `server.port` or `upstreams["eu"].url`.
pub fn value_at<'a>(json: &'a Value, path: &str) -> Option<&'a Value> {
    if path.is_empty() {
        return Some(json);
    }
    // A key may hold dots and brackets, so the path is matched against the keys, not split.
    json.as_object()?.iter().find_map(|(key, value)| {
        let after_field = path.strip_prefix(key).filter(|rest| !rest.starts_with(is_in_name));
        let rest = path.strip_prefix(&format!("[{key:?}]")).or(after_field)?;
        value_at(value, rest.trim_start_matches('.'))
    })
}

fn is_in_name(character: char) -> bool {
    !matches!(character, '.' | '[')
}
