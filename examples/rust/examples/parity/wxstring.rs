//! Serves plain functions and structs to `wxstring test`, and replays their stored cases. `wxstring init rust` wrote this file.
#![allow(dead_code)]

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{Deserialize, Deserializer, Error as _, IntoDeserializer, Visitor};
use serde::ser::{self, Serialize, SerializeStruct as _, Serializer};
use serde_json::{json, Error, Map, Value};
use std::cell::RefCell;
use std::io::{self, BufRead, Write};
use std::{any, any::Any, env, fmt::Debug, fs, panic, path::Path, process, thread};

const MOST_SHOWN: usize = 10;
const LONGEST_SHOWN: usize = 300;

/// A question: the name of the C++ function, class or method or of the wx call, and its arguments.
pub struct Call<'a> {
    pub name: &'a str,
    args: Vec<&'a Value>,
    question: &'a Value,
    is_method: bool,
}

pub enum Answer {
    Returned(Value),
    /// For an `Err`, `class` is the name of its type, and `message` is as `Debug` prints it.
    Failed { code: &'static str, class: &'static str, message: String, place: String },
    /// The function cannot be called at all.
    Problem(String),
    /// Those of a class, one for each call.
    Answers(Vec<Answer>),
}

/// An argument that is another object of the class, as in `call.to(|Object(other)| point.distance(&other))`. It is a clone.
pub struct Object<T>(pub T);

// The objects of the current case, by their numbers. The one that is being called is taken out.
thread_local!(static OBJECTS: RefCell<[Option<Box<dyn Any>>; 3]> = RefCell::default());

impl<'a, T: Clone + 'static> Deserialize<'a> for Object<T> {
    fn deserialize<D: Deserializer<'a>>(given: D) -> Result<Self, D::Error> {
        let number = Value::deserialize(given)?["the object"].as_u64();
        let found = OBJECTS.with(|all| all.borrow().get(number? as usize)?.as_ref()?.downcast_ref().cloned());
        found.map(Object).ok_or_else(|| D::Error::custom(format!("it is no {}", any::type_name::<T>())))
    }
}

/// The answer of a function with out-parameters: its result, and a tuple of their values.
pub struct Outs<R, A>(pub R, pub A);

impl<'a> Call<'a> {
    /// Calls a function of up to eight parameters. It need not take the last arguments.
    pub fn to<A, R: Serialize>(&self, function: impl Function<'a, A, R>) -> Answer {
        function.apply(self).map_or_else(|answer| answer, returned)
    }

    /// The same for one that returns a `Result`. An `Err` stands for an exception of the C++.
    pub fn try_to<A, R: Serialize, E: Debug>(&self, function: impl Function<'a, A, Result<R, E>>) -> Answer {
        function.apply(self).map_or_else(|answer| answer, |result| result.map_or_else(failed_with, returned))
    }

    /// Calls a constructor, or a method that gives a new object of its class.
    pub fn make<A, T: 'static>(&self, function: impl Function<'a, A, T>) -> Answer {
        function.apply(self).map_or_else(|answer| answer, |object| self.keep(object))
    }

    /// The same for one that returns a `Result`.
    pub fn try_make<A, T: 'static, E: Debug>(&self, function: impl Function<'a, A, Result<T, E>>) -> Answer {
        function.apply(self).map_or_else(|answer| answer, |result| result.map_or_else(failed_with, |object| self.keep(object)))
    }

    /// Answers a case of a class. `make` calls its constructor, and `methods` has a line for each method.
    pub fn class<T: 'static>(&self, make: impl Fn(&Call) -> Answer, methods: impl Fn(&mut T, &Call) -> Answer) -> Answer {
        OBJECTS.with(RefCell::take);
        let (made, mut answers) = (make(self), Vec::new());
        if !matches!(made, Answer::Returned(_)) {
            return made;
        }
        for question in self.question["calls"].as_array().into_iter().flatten() {
            let (call, on) = (Call { is_method: true, ..Call::new(question) }, question["on"].as_u64().unwrap_or(0) as usize);
            let answer = if call.name == self.name {
                caught(|| make(&call))
            } else {
                let Some(mut object) = OBJECTS.with(|all| all.borrow_mut()[on].take()).and_then(|each| each.downcast::<T>().ok()) else {
                    return Answer::Problem(format!("has no {} to call; use call.make for what gives one", any::type_name::<T>()));
                };
                let answer = caught(|| methods(&mut object, &call));
                // The call may have given an object of the same number.
                OBJECTS.with(|all| {
                    all.borrow_mut()[on].get_or_insert(object);
                });
                answer
            };
            let is_last = question.get("into").is_some() && !matches!(answer, Answer::Returned(_));
            answers.push(answer);
            if is_last {
                break;
            }
        }
        Answer::Answers(answers)
    }

    pub fn unknown(&self) -> Answer {
        let line = if self.question["calls"].is_array() { "call.class(|call| call.make(Yours::new), methods)" } else { "call.to(your_function)" };
        let words = format!("lacks this line in examples/parity/main.rs: {:?} => {},", self.name, line);
        if self.is_method { failed("ERR_PORT_LACKS", words) } else { Answer::Problem(words) }
    }

    fn new(question: &'a Value) -> Self {
        Call { name: question["call"].as_str().unwrap_or(""), args: arguments(question), question, is_method: false }
    }

    fn keep<T: 'static>(&self, object: T) -> Answer {
        OBJECTS.with(|all| all.borrow_mut()[self.question["into"].as_u64().unwrap_or(0) as usize] = Some(Box::new(object)));
        Answer::Returned(Value::Null)
    }

    fn argument<T: Deserialize<'a>>(&self, at: usize) -> Result<T, Answer> {
        let too_few = || Answer::Problem(format!("needs more than the {} arguments of {}", self.args.len(), self.name));
        T::deserialize(Untagged(self.args.get(at).ok_or_else(too_few)?))
            .map_err(|error| failed("BadArgument", format!("argument {}: {}", at + 1, error)))
    }
}

pub trait Function<'a, A, R> {
    fn apply(self, call: &Call<'a>) -> Result<R, Answer>;
}

macro_rules! functions {
    ($(($($T:ident $at:tt)*))*) => {$(
        impl<'a, Port: FnOnce($($T),*) -> R, R, $($T: Deserialize<'a>),*> Function<'a, ($($T,)*), R> for Port {
            fn apply(self, _call: &Call<'a>) -> Result<R, Answer> {
                if _call.question.get("probe").is_some() {
                    return Err(Answer::Returned(Value::Null));
                }
                Ok(self($(_call.argument::<$T>($at)?),*))
            }
        }
    )*};
}
functions! {
    () (A 0) (A 0 B 1) (A 0 B 1 C 2) (A 0 B 1 C 2 D 3) (A 0 B 1 C 2 D 3 E 4) (A 0 B 1 C 2 D 3 E 4 F 5)
    (A 0 B 1 C 2 D 3 E 4 F 5 G 6) (A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7)
}

fn returned(value: impl Serialize) -> Answer {
    let problem = |error| Answer::Problem(format!("returned what cannot be compared: {}", error));
    value.serialize(Tagging).map_or_else(problem, Answer::Returned)
}

fn failed(code: &'static str, message: String) -> Answer {
    Answer::Failed { code, class: "", message, place: String::new() }
}

fn failed_with<E: Debug>(error: E) -> Answer {
    Answer::Failed { code: "Err", class: any::type_name::<E>(), message: format!("{:?}", error), place: String::new() }
}

/// The text in quotes that `Debug` has printed at the start of `rest`, and what follows that.
fn unquoted(rest: &str, quote: char) -> (String, &str) {
    let (mut text, mut chars) = (String::new(), rest[1..].chars());
    while let Some(ch) = chars.next().filter(|&ch| ch != quote) {
        text.extend(match if ch == '\\' { chars.next() } else { None } {
            Some('u') => {
                let digits: String = chars.by_ref().skip(1).take_while(|&each| each != '}').collect();
                u32::from_str_radix(&digits, 16).ok().and_then(char::from_u32)
            }
            Some(other) => Some("nrt0".find(other).map_or(other, |at| b"\n\r\t\0"[at] as char)),
            None => Some(ch),
        });
    }
    (text, chars.as_str())
}

/// The names of the types and variants of an `Err`, and its fields that are numbers, booleans or texts.
fn classes_and_fields(class: &str, mut rest: &str) -> (Vec<String>, Map<String, Value>) {
    let is_in_word = |ch: char| ch.is_alphanumeric() || "_.+-".contains(ch);
    let mut classes: Vec<_> = class.split(|ch| !is_in_word(ch)).filter(|word| word.starts_with(char::is_uppercase)).map(String::from).collect();
    let (mut fields, mut key) = (Map::new(), None);
    while let Some(first) = rest.chars().next().filter(|_| !class.is_empty()) {
        let (word, after) = rest.split_at(rest.find(|ch| !is_in_word(ch)).unwrap_or(rest.len()).max(first.len_utf8()));
        let (text, behind) = if first == '"' || first == '\'' { unquoted(rest, first) } else { (String::new(), after) };
        let value = if first == '"' || first == '\'' { Some(json!(text)) } else { parse(word).ok() };
        if let (Some(name), Some(value)) = (key.filter(|_| value.is_some()), value) {
            fields.entry(name).or_insert(value);
        }
        classes.extend(first.is_uppercase().then(|| word.to_owned()));
        key = if behind.starts_with(':') { Some(word) } else { key.filter(|_| [":", " ", "Some", "("].contains(&word)) };
        rest = behind;
    }
    (classes, fields)
}

thread_local!(static PLACE: RefCell<String> = RefCell::default());

fn note_panics() {
    panic::set_hook(Box::new(|info| {
        if cfg!(panic = "abort") {
            let words = "panics, which cannot be caught with panic = \"abort\"; build it with \"unwind\", as `cargo run` in `command` does";
            println!("\nwxstring-answer {}", json!({ "problem": words }));
        }
        PLACE.with(|place| place.replace(info.location().map_or_else(String::new, |at| format!("    at {}", at))));
    }));
}

fn arguments(question: &Value) -> Vec<&Value> {
    question.get("self").into_iter().chain(question["args"].as_array().into_iter().flatten()).collect()
}

fn answer(port: fn(&Call) -> Answer, question: &Value) -> Answer {
    caught(|| port(&Call::new(question)))
}

fn caught(action: impl FnOnce() -> Answer) -> Answer {
    panic::catch_unwind(panic::AssertUnwindSafe(action)).unwrap_or_else(|cause| {
        let text = cause.downcast_ref::<String>().map(String::as_str).or_else(|| cause.downcast_ref().copied());
        Answer::Failed { code: "panic", class: "", message: text.unwrap_or("").to_owned(), place: PLACE.with(RefCell::take) }
    })
}

/// Answers the questions on standard input. The port may print.
pub fn serve(port: fn(&Call) -> Answer) {
    note_panics();
    println!("wxstring-server 1");
    for line in io::stdin().lock().lines() {
        let text = match parse(&line.expect("a question")).expect("a question") {
            Value::Array(all) => serde_json::to_string(&all.iter().map(|each| answer(port, each)).collect::<Vec<_>>()),
            one => serde_json::to_string(&answer(port, &one)),
        };
        if writeln!(io::stdout(), "\nwxstring-answer {}", text.expect("an answer")).is_err() {
            return;
        }
    }
}

/// Holds the port to each file of cases in a folder of the crate, and panics with those that differ.
pub fn replay(port: fn(&Call) -> Answer, folder: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let paths = fs::read_dir(&folder).into_iter().flatten().map(|entry| entry.expect("a file").path());
    let files: Vec<_> = paths.filter(|path| path.extension() == Some("jsonl".as_ref())).map(|path| read(&path)).collect();
    let mut failures = checks_without_cases(&files, &folder);
    let usual = panic::take_hook();
    note_panics();
    for lines in files.iter().filter(|lines| lines.len() > 1 && is_ours(&lines[0], &folder)) {
        let zone = lines[0]["timezone"].as_str().unwrap_or("UTC");
        let cases: Vec<_> = lines.iter().filter(|line| line.get("call").is_some()).collect();
        let (mut accepted, mut own) = (0, Vec::new());
        for (case, (answer, written)) in cases.iter().zip(answers_in(zone, port, &cases)) {
            match failure(case, &answer, &written, &lines[0]) {
                Some(_) if case["id"].get("accepted").is_some() => accepted += 1,
                found => own.extend(found),
            }
        }
        let name = lines[0].get("check").unwrap_or(&lines[1]["call"]).as_str().unwrap_or_default();
        if !own.is_empty() {
            let heading = format!("{}: {} of {} cases differ. The shortest:", name, own.len(), cases.len());
            own.sort_by_key(String::len);
            own.dedup();
            own.truncate(MOST_SHOWN);
            failures.push(format!("{}\n{}", heading, own.join("\n")));
        }
        let words = format!("{}: {} of {} cases differ, and are accepted", name, accepted, cases.len());
        if 10 * accepted >= 9 * cases.len() {
            failures.push(format!("{}, which is nearly all", words));
        } else if accepted > 0 {
            // cargo test would hide what eprintln! prints.
            writeln!(io::stderr(), "{}", words).ok();
        }
    }
    panic::set_hook(usual);
    failures.sort();
    failures.dedup();
    assert!(!files.is_empty(), "there are no cases in {}; run: wxstring test --update", folder.display());
    assert!(failures.is_empty(), "\n{}\n", failures.join("\n\n"));
}

/// On a thread of their own, as a library may keep the zone that a thread has first seen.
#[allow(unused_unsafe)]
fn answers_in(zone: &str, port: fn(&Call) -> Answer, cases: &[&Value]) -> Vec<(Answer, Value)> {
    // The tests of one file share a process, and this is the only one in its file.
    unsafe { env::set_var("TZ", zone) };
    let cases: Vec<Value> = cases.iter().map(|&case| case.clone()).collect();
    let answering = thread::Builder::new().stack_size(8 << 20).spawn(move || cases.iter().map(|case| answer_to_stored(port, case)).collect());
    answering.expect("a thread").join().expect("answers")
}

fn project() -> &'static Path {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    own.ancestors().find(|each| each.join("wxstring.toml").exists()).unwrap_or(own)
}

fn crc32(bytes: &[u8]) -> u64 {
    let table: Vec<u32> = (0..256).map(|byte| (0..8).fold(byte, |sum, _| sum >> 1 ^ (sum & 1) * 0xedb88320)).collect();
    (!bytes.iter().fold(!0, |sum: u32, &byte| sum >> 8 ^ table[(sum as u8 ^ byte) as usize])).into()
}

/// The contents of the sample that a value names, if it does.
fn sample_in(value: &Value) -> Result<Option<Vec<u8>>, String> {
    let Some(path) = value["sample file"]["path"].as_str().map(|path| project().join(path)) else { return Ok(None) };
    let problem = |words| format!("cannot be asked: the sample {} {}. If that is meant, run: wxstring test --update", path.display(), words);
    let bytes = fs::read(&path).map_err(|_| problem("is missing"))?;
    let is_same = value["sample file"]["crc32"] == crc32(&bytes);
    is_same.then_some(Some(bytes)).ok_or_else(|| problem("has changed since it was stored (other line ends count as a change)"))
}

/// The C++ had its files in another folder.
fn remove_folder(value: &mut Value, folder: &str) {
    match value {
        Value::String(text) => *text = text.replace(&format!("{}{}", folder, std::path::MAIN_SEPARATOR), "").replace(folder, ""),
        Value::Array(items) => items.iter_mut().for_each(|item| remove_folder(item, folder)),
        Value::Object(fields) => fields.values_mut().for_each(|item| remove_folder(item, folder)),
        _ => {}
    }
}

fn without_run(mut bytes: Vec<u8>, run: &[u8]) -> Vec<u8> {
    while let Some(at) = bytes.windows(run.len()).position(|each| each == run) {
        bytes.drain(at..at + run.len());
    }
    bytes
}

/// The port gets a sample's contents, and paths in the places of files. It gives its answer, and what it has written.
fn answer_to_stored(port: fn(&Call) -> Answer, case: &Value) -> (Answer, Value) {
    let folder = env::temp_dir().join(format!("wxstring-files-{}", process::id()));
    let path_in = |key: &str, at: usize| Some(folder.join(format!("file{}{}", at, case[key][at.to_string()].as_str()?)));
    let has_files = case.get("reads").or(case.get("writes")).is_some();
    if has_files {
        fs::remove_dir_all(&folder).ok();
        fs::create_dir(&folder).expect("a folder for the port's files");
    }
    let (given, mut args, mut writes) = (arguments(case), Vec::new(), Vec::new());
    while args.len() < given.len() || path_in("writes", args.len()).is_some() {
        let (at, value) = (args.len(), given.get(args.len()).copied().unwrap_or(&Value::Null));
        let sample = match sample_in(value) {
            Ok(sample) => sample,
            Err(words) => return (Answer::Problem(words), Value::Null),
        };
        writes.extend(path_in("writes", at));
        args.push(match (path_in("reads", at), path_in("writes", at), sample) {
            (Some(path), _, sample) => {
                fs::write(&path, sample.unwrap_or_else(|| Vec::deserialize(Untagged(value)).expect("bytes"))).expect("a file");
                json!(path)
            }
            (_, Some(path), _) => json!(path),
            (_, _, Some(bytes)) if value["sample file"]["as"] != "text" => json!(bytes),
            (_, _, Some(bytes)) => json!(String::from_utf8_lossy(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes))),
            _ => value.clone(),
        });
    }
    let mut given = answer(port, &json!({ "call": case["call"], "args": args, "calls": case["calls"] }));
    let without_folder = |bytes| [folder.join(""), folder.clone()].iter().fold(bytes, |rest, each| without_run(rest, each.to_string_lossy().as_bytes()));
    let written: Vec<_> = writes.iter().map(|path| fs::read(path).ok().map(without_folder)).collect();
    match &mut given {
        Answer::Returned(result) if has_files => {
            remove_folder(result, &folder.to_string_lossy());
            *result = if written.is_empty() { result.take() } else { json!({ "result": result, "written": written }) };
        }
        Answer::Failed { message, .. } if has_files => *message = message.replace(&*folder.join("").to_string_lossy(), ""),
        _ => {}
    }
    if has_files {
        fs::remove_dir_all(&folder).ok();
    }
    (given, json!(written))
}

/// What a header says of this crate's project. Formats 1 and 2 say nothing.
fn entry<'a>(header: &'a Value, folder: &Path) -> Option<&'a Value> {
    let project = project().canonicalize().ok();
    let mut all = header["projects"].as_object()?.iter();
    all.find(|(path, _)| folder.join(path).canonicalize().ok() == project).map(|(_, entry)| entry)
}

/// A check with a `port` of its own is not.
fn is_ours(header: &Value, folder: &Path) -> bool {
    entry(header, folder).map_or(true, |own| own.get("checks").is_some() && own.get("port").is_none())
}

/// A failure for each check that a header names, and that has no cases. One whose answers all rest on the machine can have none.
fn checks_without_cases(files: &[Vec<Value>], folder: &Path) -> Vec<String> {
    let headers = files.iter().filter_map(|lines| lines.first()).filter(|header| is_ours(header, folder));
    let peers = headers.clone().filter_map(|header| entry(header, folder)?["checks"].as_array()).flatten();
    let is_stored = |lines: &&Vec<Value>| lines.len() > 1 || lines.iter().any(|header| header["unportable"].as_u64() > Some(0));
    let stored: Vec<_> = files.iter().filter(is_stored).map(|lines| &lines[0]["check"]).collect();
    let missing = peers.chain(headers.filter_map(|header| header.get("check"))).filter(|name| !stored.contains(name));
    missing.map(|name| format!("{} has no stored cases; run: wxstring test --update", name.as_str().unwrap_or_default())).collect()
}

fn read(path: &Path) -> Vec<Value> {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {}", path.display(), error));
    let lines = text.trim_start_matches('\u{feff}').lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
    let checked = |(at, line)| match parse(line) {
        Ok(value) if value["wxstring"].as_u64() <= Some(3) => value,
        Ok(_) => panic!("{} has a later format; to renew wxstring.rs, run: wxstring test --update", path.display()),
        Err(error) => panic!("{}, line {}: {}", path.display(), at + 1usize, error),
    };
    lines.map(checked).collect()
}

/// These show a slip in the port, and never stand for an error of the C++.
fn is_broken(code: &str, message: &str) -> bool {
    code == "BadArgument" || code == "ERR_PORT_LACKS" || (code == "panic" && ["not implemented", "not yet implemented"].iter().any(|start| message.starts_with(start)))
}

/// Whether an error is what `errors` in wxstring.toml wants for the C++'s exception.
fn is_of_class(code: &str, class: &str, message: &str, thrown: &Value, header: &Value) -> bool {
    let wanted = &header["errors"][thrown["class"].as_str().unwrap_or_default()];
    let (classes, fields) = classes_and_fields(class, message);
    let key_of = |name: &str| name.strip_prefix("m_").unwrap_or(name).replace('_', "").to_lowercase();
    let is_equal = |name: &str| {
        let alike = fields.iter().filter(|(key, _)| key_of(key) == key_of(name));
        let actual = alike.min_by_key(|(key, _)| (*key != name, key.starts_with('_'))).map_or(&Value::Null, |(_, value)| value);
        thrown["fields"].get(name).map_or(true, |expected| is_same(expected, actual, header))
    };
    wanted["port"].as_str().map_or(true, |name| name == code || classes.iter().any(|each| each == name))
        && wanted["fields"].as_array().into_iter().flatten().filter_map(Value::as_str).all(is_equal)
}

fn shown(value: &Value) -> String {
    let text = value.to_string();
    let cut = text.char_indices().nth(LONGEST_SHOWN).map(|(at, _)| format!("{}... (wxstring test shows where it differs)", &text[..at]));
    cut.unwrap_or(text)
}

/// The answer without each choice of the references that the C++ has not changed.
fn without_unwritten(expected: &Value, unwritten: &[Value]) -> Vec<Value> {
    let without = |choice: usize| {
        let is_kept = |at: usize| unwritten.iter().position(|each| *each == at).map_or(true, |bit| choice >> bit & 1 == 0);
        let after: Vec<_> = expected["after"].as_array().into_iter().flatten().enumerate().filter(|(at, _)| is_kept(*at)).map(|(_, each)| each).collect();
        let (result, own) = (&expected["result"], &expected["self"]);
        if after.is_empty() && own.is_null() { result.clone() } else { json!({ "result": result, "self": own, "after": (!after.is_empty()).then_some(after) }) }
    };
    (1..1 << unwritten.len()).map(without).collect()
}

fn failure_of_calls(case: &Value, answers: &[Answer], header: &Value) -> Option<String> {
    let spelled = |call: &Value| format!("{}({})", call["call"].as_str().unwrap_or(""), arguments(call).into_iter().map(shown).collect::<Vec<_>>().join(", "));
    let mut made = vec![spelled(case)];
    for (at, expected) in case["answers"].as_array()?.iter().enumerate() {
        let (call, mut step) = (&case["calls"][at], expected.clone());
        (step["cpp"], step["call"], step["args"]) = (json!(true), call["call"].clone(), call["args"].clone());
        let answer = answers.get(at)?;
        if expected.get("optional").is_some() && matches!(answer, Answer::Failed { code: "ERR_PORT_LACKS", .. }) {
            continue;
        }
        if let Some(words) = failure(&step, answer, &Value::Null, header) {
            return Some(format!("after {}: {}", made.join("; "), words));
        }
        // Where the port has failed at an assertion and the C++ has not, the two objects part ways.
        if expected.get("asserts").is_some() && expected.get("error").is_none() && matches!(answer, Answer::Failed { .. }) {
            break;
        }
        made.push(spelled(call) + &call.get("on").map_or_else(String::new, |on| format!(" on object {}", on)));
    }
    None
}

fn failure(case: &Value, answer: &Answer, written: &Value, header: &Value) -> Option<String> {
    let must_fail = case.get("error").is_some();
    let expected = match case.get("after") {
        Some(after) if case.get("cpp").or(case.get("result")).is_none() => after.clone(),
        Some(after) => json!({ "result": case["result"], "after": after }),
        None => case["result"].clone(),
    };
    let others = without_unwritten(&expected, case["unwritten"].as_array().map_or(&[], Vec::as_slice));
    let rule = case.get("compare").unwrap_or(&header["result"]);
    let is_same = |expected, actual| is_same(expected, actual, header);
    let sign = |value| real(value).map(|number| number.partial_cmp(&0.0));
    let given = match answer {
        Answer::Problem(words) => return Some(format!("the port {}", words)),
        Answer::Answers(answers) if !must_fail => return failure_of_calls(case, answers, header),
        Answer::Answers(_) => "makes an object".to_owned(),
        Answer::Returned(_) if case.get("calls").is_some() => return Some("the port must answer a class with call.class".to_owned()),
        Answer::Failed { code, class, message, place } => {
            let has_left_same = case["error"].get("written").map_or(true, |left| is_same(left, written));
            let may_fail = case["asserts"] == true || (must_fail && has_left_same && is_of_class(code, class, message, &case["error"], header));
            if may_fail && !is_broken(code, message) {
                return None;
            }
            format!("fails with {}: {}{}", code, shown(&json!(message)), place)
        }
        Answer::Returned(actual) => {
            let agrees = match (expected.as_object(), actual.as_object()) {
                _ if rule == "sign" && sign(&expected).is_some() => sign(&expected) == sign(actual),
                (Some(own), Some(other)) if rule == "ok" && expected["ok"] == false => {
                    own.keys().chain(other.keys()).all(|key| key == "value" || is_same(&expected[key], &actual[key]))
                }
                _ => is_same(&expected, actual) || others.iter().any(|each| is_same(each, actual)),
            };
            if agrees && !must_fail {
                return None;
            }
            format!("gives {}", shown(actual))
        }
    };
    let args: Vec<_> = arguments(case).into_iter().map(shown).collect();
    let wanted = match case["error"]["class"].as_str() {
        Some(class) => format!("fail with the error for {} {}", class, case["error"].get("fields").unwrap_or(&json!({}))),
        None if must_fail => "fail with an error of its own".to_owned(),
        None => format!("give {}", shown(&expected)),
    };
    let left = case["error"].get("written").map_or_else(String::new, |left| format!(" and leave {} in its files", shown(left)));
    Some(format!("{}({}) must {}{}, but {}", case["call"].as_str()?, args.join(", "), wanted, left, given))
}

/// The text of whose checksum a large answer is stored.
fn spelled(value: &Value, reals: bool) -> String {
    let spelled = |value: &Value| spelled(value, reals);
    match (integer(value), real(value), value) {
        (Some(whole), _, _) => format!("{};", whole),
        (_, Some(number), _) if number.is_nan() => "nan;".to_owned(),
        (_, Some(number), _) if number % 1.0 == 0.0 => format!("{:.0};", if reals { number } else { number + 0.0 }),
        (_, Some(number), _) => format!("#{:016x};", number.to_bits()),
        (_, _, Value::String(text)) => format!("{}:{}", text.len(), text),
        (_, _, Value::Array(items)) => format!("[{}]", items.iter().map(spelled).collect::<String>()),
        (_, _, Value::Object(fields)) => {
            let sorted: std::collections::BTreeMap<_, _> = fields.iter().filter(|(_, item)| !item.is_null()).collect();
            format!("[{}]", sorted.iter().map(|(key, item)| spelled(&json!(key)) + &spelled(item)).collect::<String>())
        }
        _ => format!("{};", value),
    }
}

/// Only where the answers have `reals` is -0 another one than 0. A tolerance holds for no integer.
fn is_same(expected: &Value, actual: &Value, header: &Value) -> bool {
    if let Some(digest) = expected.get("large answer") {
        return digest["crc32"] == crc32(spelled(actual, header["reals"] != false).as_bytes());
    }
    if let (Some(own), Some(other)) = (real(expected), real(actual)) {
        let (reals, limit) = (header["reals"] != false, |name| real(&header["tolerance"][name]).unwrap_or(0.0));
        if header["tolerance"].is_object() && integer(expected).is_none() && own.is_finite() && other.is_finite() {
            return (own - other).abs() <= limit("absolute").max(limit("relative") * own.abs().max(other.abs()));
        }
        return match (integer(expected), integer(actual)) {
            (Some(own), Some(other)) => own == other,
            // An integer is not rounded to fit a real number.
            (Some(whole), None) if other as i128 != whole => false,
            _ => own.to_bits() == other.to_bits() || (own.is_nan() && other.is_nan()) || (own == other && !reals),
        };
    }
    let is_same = |expected, actual| is_same(expected, actual, header);
    match (tag(expected), expected, actual) {
        (Some(("hex" | "char", _)), _, _) => Value::deserialize(Untagged(expected)).ok().as_ref() == Some(actual),
        (Some(("units" | "code points", _)), _, _) => false,
        (_, Value::Array(own), Value::Array(other)) => {
            own.len() == other.len() && own.iter().zip(other).all(|(own, other)| is_same(own, other))
        }
        (_, Value::Array(own), Value::Object(other)) => own.is_empty() && other.is_empty(),
        (_, Value::Object(own), Value::Object(other)) => {
            own.keys().chain(other.keys()).all(|key| is_same(&expected[key], &actual[key]))
        }
        _ => expected == actual,
    }
}

// The rest carries values across. What JSON cannot hold is tagged, as in {"float":"nan"}.

fn tag(value: &Value) -> Option<(&str, &Value)> {
    let (key, content) = value.as_object().filter(|fields| fields.len() == 1)?.iter().next()?;
    Some((key, content))
}

fn integer(value: &Value) -> Option<i128> {
    match tag(value) {
        Some(("int", digits)) => digits.as_str()?.parse().ok(),
        _ => value.as_i64().map(i128::from).or_else(|| value.as_u64().map(i128::from)),
    }
}

fn real(value: &Value) -> Option<f64> {
    match tag(value) {
        Some(("float", digits)) => digits.as_str()?.parse().ok(),
        _ => value.as_f64().or_else(|| Some(integer(value)? as f64)),
    }
}

/// serde_json may read the last digit of a real number wrongly, so each is tagged first, and Rust reads it. An integer
/// from 2^53 on has its tag already, so plain digits of that size are those of a real number too.
fn parse(line: &str) -> Result<Value, Error> {
    let (bytes, mut tagged) = (line.as_bytes(), String::new());
    let (mut at, mut copied, mut is_in_text) = (0, 0, false);
    while at < bytes.len() {
        let start = at;
        at += 1;
        match bytes[start] {
            b'\\' => at += 1,
            b'"' => is_in_text = !is_in_text,
            b'-' | b'0'..=b'9' if !is_in_text => {
                at += bytes[at..].iter().take_while(|byte| b"0123456789.eE+-".contains(byte)).count();
                if line[start..at].parse::<i64>().map_or(true, |whole| whole.unsigned_abs() >= 1 << 53) {
                    tagged += &format!(r#"{}{{"float":"{}"}}"#, &line[copied..start], &line[start..at]);
                    copied = at;
                }
            }
            _ => {}
        }
    }
    serde_json::from_str(&(tagged + &line[copied..]))
}

struct Untagged<'a>(&'a Value);

impl<'a> IntoDeserializer<'a, Error> for Untagged<'a> {
    type Deserializer = Self;
    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'a> Deserializer<'a> for Untagged<'a> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        let bad = || Error::custom(format!("{} is no value", self.0));
        match (tag(self.0), self.0) {
            (Some(("units", _)), _) => Err(Error::custom("a String holds no lone surrogate; set wellFormed = true")),
            (Some(("float", _)), _) => visitor.visit_f64(real(self.0).ok_or_else(bad)?),
            (Some(("int", _)), _) => match integer(self.0).ok_or_else(bad)? {
                negative @ i128::MIN..=-1 => visitor.visit_i64(negative as i64),
                other => visitor.visit_u64(other as u64),
            },
            (Some(("char", code)), _) => {
                visitor.visit_char(code.as_u64().and_then(|code| char::from_u32(code as u32)).ok_or_else(bad)?)
            }
            (Some(("hex", Value::String(digits))), _) => {
                let byte = |at| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
                let bytes: Option<Vec<u8>> = (0..digits.len()).step_by(2).map(byte).collect();
                bytes.ok_or_else(bad)?.into_deserializer().deserialize_any(visitor)
            }
            (_, Value::Array(items)) => SeqDeserializer::new(items.iter().map(Untagged)).deserialize_any(visitor),
            (_, Value::Object(fields)) => {
                visitor.visit_map(MapDeserializer::new(fields.iter().map(|(key, item)| (key.as_str(), Untagged(item)))))
            }
            (_, plain) => plain.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'a>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.0 {
            Value::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'a>>(self, _: &'static str, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    serde::forward_to_deserialize_any! {
        <W: Visitor<'a>> bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf unit
        unit_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Answer::Returned(value) => serializer.collect_map([("returned", value)]),
            Answer::Answers(all) => serializer.collect_map([("answers", all)]),
            Answer::Problem(words) => serializer.collect_map([("problem", words)]),
            Answer::Failed { code, class, message, place } => {
                let (classes, fields) = classes_and_fields(class, message);
                let error = json!({ "code": code, "message": message, "traceback": place, "classes": classes, "fields": fields });
                serializer.collect_map([("error", error)])
            }
        }
    }
}

impl<R: Serialize, A: Serialize> Serialize for Outs<R, A> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Outs", 2)?;
        fields.serialize_field("result", &self.0)?;
        fields.serialize_field("after", &self.1)?;
        fields.end()
    }
}

/// serde_json's own serializer would make `null` of NaN and of the infinities.
struct Tagging;

/// The items of a list, or the keys and values of an object in turn.
struct Items(Vec<Value>);

const NO_VARIANT: &str = "a variant with data; map it to a struct or a tuple, or use try_to for a Result";

macro_rules! methods {
    ($($name:ident $(<$T:ident>)? ($($parameter:tt: $Type:ty),*) -> $Out:ty = $body:expr;)*) => {$(
        fn $name$(<$T: Serialize + ?Sized>)?(self, $($parameter: $Type),*) -> Result<$Out, Error> { $body }
    )*};
}

macro_rules! plain_methods {
    ($($name:ident $Type:ty)*) => { methods! { $($name(value: $Type) -> Value = Ok(json!(value));)* } };
}

impl Serializer for Tagging {
    type Ok = Value;
    type Error = Error;
    type SerializeSeq = Items;
    type SerializeTuple = Items;
    type SerializeTupleStruct = Items;
    type SerializeMap = Items;
    type SerializeStruct = Items;
    type SerializeTupleVariant = ser::Impossible<Value, Error>;
    type SerializeStructVariant = ser::Impossible<Value, Error>;

    plain_methods! {
        serialize_bool bool serialize_char char serialize_str &str serialize_bytes &[u8]
        serialize_i8 i8 serialize_i16 i16 serialize_i32 i32 serialize_i64 i64
        serialize_u8 u8 serialize_u16 u16 serialize_u32 u32 serialize_u64 u64
    }

    methods! {
        serialize_f32(value: f32) -> Value = Tagging.serialize_f64(value.into());
        serialize_f64(value: f64) -> Value =
            Ok(if value.is_finite() { json!(value) } else { json!({ "float": value.to_string().to_lowercase() }) });
        serialize_none() -> Value = Ok(Value::Null);
        serialize_unit() -> Value = Ok(Value::Null);
        serialize_unit_struct(_: &'static str) -> Value = Ok(Value::Null);
        serialize_unit_variant(_: &'static str, _: u32, name: &'static str) -> Value = Ok(json!(name));
        serialize_some<T>(value: &T) -> Value = value.serialize(Tagging);
        serialize_newtype_struct<T>(_: &'static str, value: &T) -> Value = value.serialize(Tagging);
        serialize_seq(_: Option<usize>) -> Items = Ok(Items(Vec::new()));
        serialize_tuple(_: usize) -> Items = Ok(Items(Vec::new()));
        serialize_tuple_struct(_: &'static str, _: usize) -> Items = Ok(Items(Vec::new()));
        serialize_map(_: Option<usize>) -> Items = Ok(Items(Vec::new()));
        serialize_struct(_: &'static str, _: usize) -> Items = Ok(Items(Vec::new()));
        serialize_newtype_variant<T>(_: &'static str, _: u32, _: &'static str, _: &T) -> Value =
            Err(Error::custom(NO_VARIANT));
        serialize_tuple_variant(_: &'static str, _: u32, _: &'static str, _: usize) -> Self::SerializeTupleVariant =
            Err(Error::custom(NO_VARIANT));
        serialize_struct_variant(_: &'static str, _: u32, _: &'static str, _: usize) -> Self::SerializeStructVariant =
            Err(Error::custom(NO_VARIANT));
    }
}

impl Items {
    fn list(self) -> Value {
        Value::Array(self.0)
    }

    /// An object, or a list of pairs where the keys are not texts.
    fn object(self) -> Value {
        let field = |pair: &[Value]| Some((pair[0].as_str()?.to_owned(), pair[1].clone()));
        let fields: Option<Map<String, Value>> = self.0.chunks(2).map(field).collect();
        fields.map_or_else(|| self.0.chunks(2).collect(), Value::Object)
    }
}

macro_rules! compounds {
    ($($Trait:ident $end:ident: $($method:ident $(($key:ident))?),*;)*) => {$(
        impl ser::$Trait for Items {
            type Ok = Value;
            type Error = Error;
            $(fn $method<T: Serialize + ?Sized>(&mut self, $($key: &'static str,)? value: &T) -> Result<(), Error> {
                self.0.extend([$(json!($key),)? value.serialize(Tagging)?]);
                Ok(())
            })*
            fn end(self) -> Result<Value, Error> {
                Ok(self.$end())
            }
        }
    )*};
}
compounds! {
    SerializeSeq list: serialize_element;
    SerializeTuple list: serialize_element;
    SerializeTupleStruct list: serialize_field;
    SerializeMap object: serialize_key, serialize_value;
    SerializeStruct object: serialize_field(key);
}
