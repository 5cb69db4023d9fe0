//! The functions and the struct that `wxstring test` checks. `cargo test` replays their stored cases.
mod wxstring;

use partlist::*;
use wxstring::Outs;

fn port(call: &wxstring::Call) -> wxstring::Answer {
    match call.name {
        "EscapeName" => call.to(escape_name),
        "CompareRefs" => call.to(|a, b| compare_refs(a, b) as i32),
        "ParseRef" => call.to(parse_ref),
        "SplitValue" => call.to(|text| Outs(split_value(text).is_some(), split_value(text).unwrap_or_default())),
        "PartsFrame::Label" => call.to(label),
        "LoadParts" => call.try_to(files::load_parts),
        "ExportCsv" => call.try_to(files::export_csv),
        "Recent" => call.class(|call| call.try_make(Recent::new), recent),
        _ => call.unknown(),
    }
}

fn recent(recent: &mut Recent, call: &wxstring::Call) -> wxstring::Answer {
    match call.name {
        "Add" => call.to(|name| recent.add(name)),
        "Remove" => call.to(|name| recent.remove(name)),
        "GetCount" => call.to(|| recent.count()),
        "GetOldest" => call.to(|| recent.oldest().unwrap_or("")),
        _ => call.unknown(),
    }
}

fn main() {
    wxstring::serve(port);
}

#[test]
fn stored_cases() {
    wxstring::replay(port, "../cases");
}
