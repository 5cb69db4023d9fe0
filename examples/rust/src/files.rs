use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::{collections::HashMap, fs, io, path::Path};

pub struct Part {
    pub group: String,
    pub reference: String,
    pub count: u64,
    pub value: String,
}

impl Serialize for Part {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Part", 4)?;
        fields.serialize_field("group", &self.group)?;
        fields.serialize_field("ref", &self.reference)?;
        fields.serialize_field("count", &self.count)?;
        fields.serialize_field("value", &self.value)?;
        fields.end()
    }
}

#[derive(Debug)]
pub enum Error {
    ListError { line_number: usize },
    Io(io::Error),
}

fn take_word(line: &str) -> (&str, &str) {
    line.split_once(' ').map_or((line, ""), |(word, rest)| (word, rest.trim_start_matches(' ')))
}

fn read_parts(data: &[u8]) -> Result<Vec<Part>, Error> {
    let (text, mut parts, mut places, mut group) = (String::from_utf8_lossy(data), Vec::new(), HashMap::new(), "");
    for (index, line) in text.split('\n').map(|line| line.trim_end_matches([' ', '\r'])).enumerate() {
        if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            group = name;
        } else if !line.is_empty() && !line.starts_with('#') {
            let (reference, rest) = take_word(line);
            let (digits, value) = take_word(rest);
            // `parse` would also take a plus sign.
            let count = digits.parse::<u64>().ok().filter(|_| digits.len() <= 4 && !digits.starts_with('+'));
            let place = *places.entry(reference).or_insert(parts.len());
            if place == parts.len() {
                parts.push(Part { group: group.into(), reference: reference.into(), count: 0, value: value.into() });
            }
            parts[place].count += count.ok_or(Error::ListError { line_number: index + 1 })?;
        }
    }
    Ok(parts)
}

pub fn load_parts(path: &Path) -> Result<Vec<Part>, Error> {
    read_parts(&fs::read(path).map_err(Error::Io)?)
}

fn quoted(field: &str) -> String {
    if field.contains([',', '"']) {
        format!("\"{}\"", field.replace('"', "\"\""))
    } else {
        field.to_owned()
    }
}

pub fn export_csv(data: Vec<u8>, path: &Path) -> Result<usize, Error> {
    let parts = read_parts(&data)?;
    let row = |part: &Part| format!("{},{},{}\r\n", quoted(&part.reference), part.count, quoted(&part.value));
    fs::write(path, parts.iter().map(row).collect::<String>()).map_err(Error::Io)?;
    Ok(parts.len())
}
