// Pairs of a stored answer and what a port gives, with whether the two agree. The kit, pytest and cargo all run them.
import { expect } from "vitest";

interface Pair {
  /** The case's answer, with its tags. */
  stored: object;
  agrees: boolean;
  header?: object;
  /** An expression for each language that can give the value. `fail(…)` raises or throws. */
  py?: string;
  js?: string;
  rs?: string;
}

const result = (value: unknown) => ({ result: value });
const everywhere = (code: string) => ({ py: code, js: code, rs: code });
const THROWS = { error: { code: "ERR_WX_EXCEPTION", message: "" } };
const LARGE = result({ int: "2354223370235422337" });
const SURROGATES = result({ "code points": [0xd83d, 0xde00] });
const OWN_ERROR = { py: 'fail(ValueError("no"))', js: 'fail(new RangeError("no"))', rs: 'fail("no")' };
const WITHIN = { tolerance: { relative: 1e-9, absolute: 0.001 } };
/** That of `[1:a[1;#3fe0000000000000;2:é[]]1:btrue;]`. */
const DIGEST = result({ "large answer": { crc32: 422545430, keys: ["a", "b"] } });
const CLASSES = { errors: { PARSE: { port: "Bad", fields: ["m_lineNumber", "word"] } } };
const PARSE = { error: { ...THROWS.error, class: "PARSE", fields: { m_lineNumber: 3, word: 'é"\n' } } };
const thrown = (name: string, line: number) => ({
  py: `fail(type("Sub", (type("${name}", (Exception,), {"line_number": ${line}, "word": 'é"\\n'}),), {})())`,
  js: `fail(new (class Sub extends (class ${name} extends Error { lineNumber = ${line}; word = 'é"\\n' }) {})())`,
  rs: `Err::<(), _>(Fault::${name} { word: "é\\"\\n", line_number: Some(${line}) })`,
});
const leaving = (contents: unknown) => ({ writes: { 1: "" }, error: { ...THROWS.error, written: [contents] } });
/** That of `[0;]`. */
const ZERO_DIGEST = result({ "large answer": { crc32: 810250334, keys: [] } });
const BOTH = ["a", "b"];
const UNWRITTEN = { result: 1, after: ["a", "b"], unwritten: [0] };
const outs = (items: string) => ({
  py: `{"result": 1, "after": [${items}]}`,
  js: `({ result: 1, after: [${items}] })`,
  rs: `wxstring::Outs(1, (${items},))`,
});

const PAIRS: Pair[] = [
  { stored: result(2), agrees: true, ...everywhere("2.0") },
  { stored: result(2), agrees: false, ...everywhere("2.5") },
  { stored: result(2), agrees: false, ...everywhere('"2"') },
  { stored: result(0.1), agrees: true, ...everywhere("0.1") },
  { stored: result(0.3), agrees: false, ...everywhere("0.1 + 0.2") },
  { stored: result(1), agrees: false, py: "True", js: "true", rs: "true" },
  { stored: result(true), agrees: false, ...everywhere("1") },
  { stored: LARGE, agrees: true, py: "2354223370235422337", js: "2354223370235422337n", rs: "2354223370235422337u64" },
  { stored: LARGE, agrees: false, ...everywhere("2354223370235422337.0") },
  { stored: LARGE, agrees: false, py: "2354223370235422336", js: "2354223370235422336n", rs: "2354223370235422336u64" },
  { stored: result({ int: "9007199254740992" }), agrees: true, ...everywhere("9007199254740992.0") },
  { stored: result(2354223370235422000), agrees: true, ...everywhere("2354223370235422208.0") },
  { stored: result(2354223370235422000), agrees: true, py: "2354223370235422208", rs: "2354223370235422208u64" },
  { stored: result(0), agrees: false, ...everywhere("-0.0") },
  { stored: result([0]), header: { reals: false }, agrees: true, ...everywhere("[-0.0]") },
  { stored: result({ float: "-0" }), agrees: false, ...everywhere("0") },
  { stored: result({ float: "nan" }), agrees: true, py: 'float("nan")', js: "NaN", rs: "f64::NAN" },
  { stored: result({ float: "inf" }), agrees: false, py: '-float("inf")', js: "-Infinity", rs: "-f64::INFINITY" },
  { stored: result(null), agrees: true, py: "None", js: "undefined", rs: "()" },
  { stored: result(null), agrees: false, ...everywhere('""') },
  {
    stored: THROWS,
    agrees: false,
    py: "(lambda own: own.append(own) or own)([])",
    js: "((own) => own.push(own) && own)([])",
  },
  { stored: result(""), agrees: false, py: "[]", js: "[]", rs: "[0; 0]" },
  { stored: result({ hex: "61" }), agrees: true, py: 'b"a"', js: "Uint8Array.of(97)", rs: "[97u8]" },
  { stored: result({ hex: "61" }), agrees: false, ...everywhere('"a"') },
  { stored: result("😀"), agrees: true, ...everywhere('"😀"') },
  { stored: result("😀"), agrees: false, py: '"\\ud83d\\ude00"' },
  { stored: SURROGATES, agrees: true, py: '"\\ud83d\\ude00"', js: '"😀"' },
  { stored: SURROGATES, agrees: false, py: '"😀"', rs: '"😀"' },
  { stored: result("😀"), header: { wxstring: 2 }, agrees: true, py: '"\\ud83d\\ude00"', rs: '"😀"' },
  { stored: result(BOTH), agrees: true, py: '("a", "b")', js: 'new Set(["a", "b"])', rs: '("a", "b")' },
  { stored: result(BOTH), agrees: false, ...everywhere('["b", "a"]') },
  { stored: result(BOTH), agrees: false, ...everywhere('"ab"') },
  { stored: result([]), agrees: true, py: "{}", js: "({})", rs: "json!({})" },
  { stored: result([[1, 2]]), agrees: true, py: "{1: 2}", js: "new Map([[1, 2]])", rs: "BTreeMap::from([(1, 2)])" },
  { stored: result([BOTH]), agrees: false, py: '{"a": "b"}', js: '({ a: "b" })', rs: 'json!({ "a": "b" })' },
  { stored: result({ a: 1, b: null }), agrees: true, py: '{"a": 1}', js: "({ a: 1 })", rs: 'json!({ "a": 1 })' },
  {
    stored: result({ a: 1 }),
    agrees: false,
    py: '{"a": 1, "b": 0}',
    js: "({ a: 1, b: 0 })",
    rs: 'json!({ "a": 1, "b": 0 })',
  },
  { stored: { result: -1, compare: "sign" }, agrees: true, ...everywhere("-7") },
  { stored: { result: 0, compare: "sign" }, agrees: false, py: 'float("nan")', js: "NaN", rs: "f64::NAN" },
  { stored: { result: 1, compare: "sign" }, agrees: false, py: "True", js: "true", rs: "true" },
  {
    stored: result({ ok: false, value: 1 }),
    header: { result: "ok" },
    agrees: true,
    ...{ py: '{"ok": False}', js: "({ ok: false })", rs: 'json!({ "ok": false })' },
  },
  { stored: THROWS, agrees: true, ...OWN_ERROR },
  { stored: THROWS, agrees: true, py: "None.group(1)", js: "null[1]" },
  { stored: THROWS, agrees: false, py: "None", js: "null", rs: "()" },
  { stored: THROWS, agrees: false, py: "fail(ValeuError())", js: "fail(new RangeEror())", rs: "later()" },
  { stored: THROWS, agrees: false, py: '"".nope()', js: '"".nope()' },
  { stored: THROWS, agrees: false, py: "fail()", js: "1n + 1" },
  { stored: PARSE, header: CLASSES, agrees: true, ...thrown("Bad", 3) },
  { stored: PARSE, header: CLASSES, agrees: false, ...thrown("Bad", 4) },
  { stored: PARSE, header: CLASSES, agrees: false, ...thrown("Other", 3) },
  { stored: PARSE, header: CLASSES, agrees: false, ...OWN_ERROR },
  {
    stored: PARSE,
    header: CLASSES,
    agrees: true,
    py: `fail(type("Bad", (Exception,), {"_line_number": 2, "line_number": 3, "word": 'é"\\n'})())`,
    js: `fail(new (class Bad extends Error { _lineNumber = 2; lineNumber = 3; word = 'é"\\n' })())`,
  },
  { stored: PARSE, header: { errors: { PARSE: { port: "panic" } } }, agrees: true, rs: OWN_ERROR.rs },
  { stored: leaving(null), agrees: true, ...OWN_ERROR },
  { stored: leaving({ hex: "61" }), agrees: false, ...OWN_ERROR },
  { stored: PARSE, agrees: true, ...OWN_ERROR },
  { stored: THROWS, header: CLASSES, agrees: true, ...OWN_ERROR },
  { stored: result([[0.3]]), header: WITHIN, agrees: true, ...everywhere("[[0.1 + 0.2]]") },
  { stored: result(0.3), header: WITHIN, agrees: false, ...everywhere("0.302") },
  { stored: result({ float: "1000000000000" }), header: WITHIN, agrees: true, ...everywhere("1000000000001.0") },
  { stored: result(1000000000000), header: WITHIN, agrees: false, ...everywhere("1000000000001.0") },
  { stored: result({ float: "0" }), header: WITHIN, agrees: true, ...everywhere("-0.0") },
  { stored: result({ float: "2" }), agrees: false, ...everywhere("2.0001") },
  { stored: result({ float: "inf" }), header: WITHIN, agrees: false, ...everywhere("1e308") },
  { stored: result(0.5), header: WITHIN, agrees: false, py: 'float("nan")', js: "NaN", rs: "f64::NAN" },
  { stored: result({ float: "nan" }), header: WITHIN, agrees: true, py: 'float("nan")', js: "NaN", rs: "f64::NAN" },
  {
    stored: DIGEST,
    agrees: true,
    py: '__import__("collections").namedtuple("R", "c b a")(None, True, (1.0, 0.5, "é", b""))',
    js: '({ c: null, b: true, a: [1n, 0.5, "é", new Uint8Array()] })',
    rs: 'json!({ "c": null, "b": true, "a": [1.0, 0.5, "é", []] })',
  },
  {
    stored: DIGEST,
    agrees: false,
    py: '{"b": True, "a": [1, 0.5, "e", []]}',
    js: '({ b: true, a: [1, 0.5, "e", []] })',
    rs: 'json!({ "b": true, "a": [1, 0.5, "e", []] })',
  },
  { stored: ZERO_DIGEST, agrees: true, ...everywhere("[0.0]") },
  { stored: ZERO_DIGEST, agrees: false, ...everywhere("[-0.0]") },
  { stored: ZERO_DIGEST, header: { reals: false }, agrees: true, ...everywhere("[-0.0]") },
  { stored: UNWRITTEN, agrees: true, ...outs('"a", "b"') },
  { stored: UNWRITTEN, agrees: true, ...outs('"b"') },
  { stored: UNWRITTEN, agrees: false, ...outs('"a"') },
  { stored: UNWRITTEN, agrees: false, ...outs('"x", "b"') },
  { stored: UNWRITTEN, agrees: false, ...everywhere("1") },
  { stored: { ...UNWRITTEN, unwritten: [0, 1] }, agrees: true, ...everywhere("1") },
  { stored: result(1), agrees: false, ...OWN_ERROR },
  { stored: { result: 1, asserts: true }, agrees: true, ...OWN_ERROR },
  { stored: { result: 1, asserts: true }, agrees: true, ...everywhere("1") },
  { stored: { result: 1, asserts: true }, agrees: false, ...everywhere("2") },
  { stored: { result: 1, asserts: true }, agrees: false, py: "nope", js: "nope", rs: "later()" },
];

export type Language = "py" | "js" | "rs";

/** A port, which takes the number of a pair. For Rust it is the arms of a `match` on the call's name. */
export function portIn(language: Language): string {
  const own = PAIRS.flatMap((pair, at) => (pair[language] ? [[at, pair[language]]] : []));
  if (language === "py")
    return `def fail(error): raise error\ndef port(at): return {${own.map(([at, code]) => `${at}: lambda: ${code}`)}}[at]()`;
  if (language === "js")
    return `const fail = (error) => { throw error; };\nexport const port = (at) => ({${own.map(([at, code]) => `${at}: () => ${code}`)}})[at]();`;
  return `"F" => {
    use serde_json::json;
    use std::collections::BTreeMap;
    fn fail(words: &str) -> i32 { panic!("{}", words) }
    fn later() -> i32 { todo!() }
    #[derive(Debug)]
    enum Fault { Bad { word: &'static str, line_number: Option<u32> }, Other { word: &'static str, line_number: Option<u32> } }
    let wxstring::Answer::Returned(at) = call.to(|at: u64| at) else { unreachable!() };
    match at.as_u64().unwrap() { ${own.map(([at, code]) => `${at} => call.${`${code}`.startsWith("Err") ? "try_to" : "to"}(|| ${code}),`).join("\n")} _ => call.unknown() }
  }\n`;
}

/** For each pair that the language can give, a file of one case. The check's name says what is wanted of it. */
export function filesFor(language: Language, port?: string): Record<string, string> {
  const names = PAIRS.flatMap((pair, at) => (pair[language] ? [`${pair.agrees ? "same" : "other"}${at}`] : []));
  const files = names.map((check) => {
    const at = Number(check.replace(/\D+/, ""));
    const header = { wxstring: 3, check, projects: { "..": { port, checks: names } }, ...PAIRS[at].header };
    const stored = { id: check, call: "F", cpp: true, args: [at], ...PAIRS[at].stored };
    return [`parity/${check}.jsonl`, `${JSON.stringify(header)}\n${JSON.stringify(stored)}\n`];
  });
  return Object.fromEntries(files);
}

/** `failed` are the names of the checks that a replay has failed. */
export function expectVerdicts(language: Language, failed: readonly string[]): void {
  const wanted = Object.keys(filesFor(language)).flatMap((path) => /other\d+/.exec(path) ?? []);
  expect([...new Set(failed)].sort()).toEqual(wanted.sort());
}
