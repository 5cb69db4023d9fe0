//! A port of ../../partlist.
pub mod files;
mod recent;

pub use recent::Recent;

use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::cmp::Ordering;

pub struct PartRef<'a> {
    pub prefix: &'a str,
    pub number: i64,
}

// With serde's "derive" feature, #[derive(Serialize)] does this.
impl Serialize for PartRef<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("PartRef", 2)?;
        fields.serialize_field("prefix", self.prefix)?;
        fields.serialize_field("number", &self.number)?;
        fields.end()
    }
}

/// `trim` would also take spaces outside ASCII.
fn strip(text: &str) -> &str {
    text.trim_matches(|ch| matches!(ch, ' ' | '\t'..='\r'))
}

pub fn escape_name(name: &str) -> String {
    let mut escaped = String::new();
    let mut previous = ' ';
    for ch in name.chars() {
        match ch {
            '/' => escaped.push_str("{slash}"),
            '{' if !matches!(previous, '$' | '~') => escaped.push_str("{brace}"),
            _ => escaped.push(ch),
        }
        previous = ch;
    }
    escaped
}

/// A number sorts among the other characters as its digits do.
fn sort_key(text: &str) -> Vec<(char, u64)> {
    let mut key: Vec<(char, u64)> = Vec::new();
    for ch in text.to_uppercase().chars() {
        match (ch.to_digit(10), key.last_mut()) {
            (Some(digit), Some(('0', number))) => *number = number.saturating_mul(10).saturating_add(digit.into()),
            (Some(digit), _) => key.push(('0', digit.into())),
            (None, _) => key.push((ch, 0)),
        }
    }
    key
}

pub fn compare_refs(first: &str, second: &str) -> Ordering {
    sort_key(first).cmp(&sort_key(second))
}

pub fn parse_ref(text: &str) -> PartRef<'_> {
    let prefix = text.trim_end_matches(|ch: char| ch.is_ascii_digit());
    match text[prefix.len()..].parse() {
        Ok(number) if text.len() - prefix.len() <= 6 => PartRef { prefix, number },
        _ => PartRef { prefix: text, number: -1 },
    }
}

pub fn split_value(text: &str) -> Option<(f64, String)> {
    let text = strip(text).replacen(',', ".", 1);
    let unit = text.trim_start_matches(|ch| "0123456789.+-".contains(ch));
    let digits = &text[..text.len() - unit.len()];
    let value: f64 = digits.parse().ok()?;
    // wx refuses what is too large or too small for a double.
    let is_in_range = value.is_normal() || !digits.contains(|ch| ('1'..='9').contains(&ch));
    is_in_range.then(|| (value, strip(unit).to_owned()))
}

pub fn label(text: &str) -> String {
    match parse_ref(strip(text)) {
        PartRef { prefix, number: -1 } => format!("{prefix} ?"),
        PartRef { prefix, number } => format!("{prefix} {number:03}"),
    }
}
