import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { PRELOAD } from "../support/platform.js";
import { CLI, cli, run } from "../support/processes.js";

const batch = (input: string | Buffer) =>
  cli(["batch"], { input })
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const UPPER = '{"id":"x","call":"wxString.Upper","self":"aé😀\u0a0d"}';
const ANSWER = { id: "x", call: "wxString.Upper", self: "aé😀\u0a0d", args: [], result: "Aé😀\u0a0d" };

test("each answer comes before the next question is sent, and bad lines give status 2", async () => {
  const child = spawn(process.execPath, [CLI, "batch"], { env: { ...process.env, ...PRELOAD } });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  for (const [line, expected] of [
    ["{}", { line: 1 }],
    [UPPER, ANSWER],
    ["x", { line: 3 }],
  ]) {
    child.stdin.write(`${line}\n`);
    expect(JSON.parse((await answers.next()).value)).toMatchObject(expected as object);
  }
  child.stdin.end();
  expect((await once(child, "exit"))[0]).toBe(2);
});

const savedAs = (charset: string, text: string) => run("iconv", ["-f", "UTF-8", "-t", charset], { input: text }).bytes;

test.each([
  ["UTF-8", "", "\n"],
  ["UTF-8", "\ufeff", "\r\n"],
  ["UTF-16LE", "\ufeff", "\r\n"],
  ["UTF-16BE", "\ufeff", "\r"],
])("%s that begins with %j works with blank lines and the line ending %j", (charset, bom, ending) => {
  // Long enough for characters and line endings to fall across the edges of reads.
  const text = bom + [...Array(3000).fill(UPPER), "", " \t", "oops"].join(ending);
  expect(batch(savedAs(charset, text))).toEqual([...Array(3000).fill(ANSWER), expect.objectContaining({ line: 3003 })]);
});

test("another encoding ends the run, with what to do", () => {
  expect(cli(["batch"], { input: savedAs("UTF-32", UPPER) })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/standard input has a NUL, as UTF-32 does.*; save it as UTF-8/),
  });
});

test.each([
  ["{", "not JSON"],
  ["[]", "must be an object"],
  ['{"call":"wxString.Mdi","self":""}', "the nearest are wxString.Mid"],
  ['{"call":"wxString.Mid"}', 'needs "self"'],
  ['{"call":"wxStrlen","arg":["a"]}', 'no key "arg"'],
  ['{"call":"wxStrlen","args":[{"hex":"f"}]}', "pairs of hex digits"],
  ['{"call":"wxStrlen","args":["a"],"locale":"../../etc"}', "the name of a locale"],
  ['{"id":12345678901234567890,"call":"wxStrlen","args":["a"]}', '"id" must be a string'],
  [`{"call":"wxJoin","args":${"[".repeat(1e5)}${"]".repeat(1e5)}}`, "nested more than 100 levels"],
  [`"${"x".repeat(2 ** 24)}"`, "a line may have 16777216 bytes"],
  [Buffer.from('{"call":"wxStrlen","args":["é"]}', "latin1"), "not valid UTF-8"],
  ...["wxPrintf", "wxFprintf", "wxSetlocale", "wxString.constructor", "wxString.__proto__", "toString"].map((call) => [
    `{"call":"${call}"}`,
    `there is no call "${call}"`,
  ]),
])("a bad line gets an error with its number, and the run goes on: $1", (line, message) => {
  const answers = batch(Buffer.concat([Buffer.from("\n"), Buffer.from(line), Buffer.from(`\n${UPPER}`)]));
  expect(answers).toEqual([
    { line: 2, error: { code: "ERR_BAD_LINE", message: expect.stringContaining(message) } },
    ANSWER,
  ]);
});

test("a header is not answered, and one from a later format stops the run", () => {
  expect(batch(`{"wxstring":1}\n${UPPER}`)).toEqual([ANSWER]);
  expect(cli(["batch"], { input: `{"wxstring":4}\n${UPPER}` })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("format 4"),
  });
});
