// Examples, verdicts and reach on the command line.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LASTING, writeTree } from "../cpp/trees.js";
import { slowTest } from "../support/extent.js";
import { cli, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

function fileWith(text: string | Buffer): string {
  writeFileSync(join(folder, "examples"), text);
  return join(folder, "examples");
}

/** The arguments of the first stored cases, which are the examples. */
function firstCases(count: number, ...args: string[]) {
  const { stdout, stderr } = cli(["vectors", "--count", `${count}`, ...args]);
  expect(stderr).toBe("");
  return stdout
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => JSON.parse(line).args);
}

test("--example takes a parameter list, with a case's tags", () => {
  const examples = ['["a;b",";"]', '[{"units":[55357]},",","x"]'];
  expect(firstCases(2, "wxSplit", ...examples.flatMap((each) => ["--example", each]))).toEqual(
    examples.map((each) => JSON.parse(each)),
  );
});

test.each([
  ["lists", '[" a"]\n["é[1]"]\n'],
  ["texts", " a\né[1]"],
  ["one array over several lines", JSON.stringify([[" a"], ["é[1]"]], null, 2)],
  ["such an array with a list on each line", '[[" a"],\n["é[1]"]]'],
  [
    "stored cases",
    '{"wxstring":1}\n{"call":"wxStrlen","args":[" a"],"result":2}\n{"call":"wxIsEmpty","args":[""],"result":true}\n{"call":"wxStrlen","args":["é[1]"]}',
  ],
])("--examples takes a file of %s, however it was saved", (_name, text) => {
  const spaced = `\ufeff\r\n${text.replaceAll("\n", "\r\n\r\n")}`;
  for (const saved of [text, `\ufeff${text}`, spaced, Buffer.from(spaced, "utf16le")])
    expect(firstCases(2, "wxStrlen", "--examples", fileWith(saved))).toEqual([[" a"], ["é[1]"]]);
});

test("a text in brackets is no JSON", () => {
  expect(firstCases(2, "wxStrlen", "--examples", fileWith("[group]\n{a}"))).toEqual([["[group]"], ["{a}"]]);
});

test.each([
  [["--example", "R12"], "", `write --example '["R12"]'`],
  [["--example", "[1,2,3]"], "", "an example has no answer"],
  [["--examples"], "\n", "holds no examples"],
  [["--examples"], '["a"]\n["b",]', "line 2: the line is not JSON"],
  [["--examples"], '[\n"a",\n"b"\n]', 'item 1 of its JSON array must be a list of arguments, as in [["R12"], ["C3"]]'],
  [["--examples"], '[\n["a"],\n]', "starts as one JSON array over several lines, but is not JSON"],
  [["--examples"], Buffer.from("caf\xe9", "latin1"), "line 1: the line is not valid UTF-8"],
  [["--examples"], '{"call":"wxIsEmpty","args":[""]}', "has no case of wxStrlen"],
  [["--unreachable", "x"], "", "needs a C++ reference"],
])("%j is refused with %j", (options, text, message) => {
  const all = options.length === 1 ? [...options, fileWith(text)] : options;
  expect(cli(["vectors", "wxStrlen", ...all])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

const file = join(
  writeTree(join(LASTING, "verdict"), {
    "key.cpp": `bool IsKey(const wxString& text) {
      if (wxBase64Encode(text.utf8_str(), text.utf8_str().length()) != "b3BlbiBzZXNhbWU=")
        return false;
      return true;
    }`,
  }),
  "key.cpp",
);
const isKey = ["--cpp", file, "IsKey", "--seed", "1", "--alphabet", "ascii", "--timeout", "500"];
const script = `readline.createInterface({ input: process.stdin }).on("line", (line) => console.log(JSON.stringify({ result: JSON.parse(line).args[0] === "open sesame" })))`;
const check = (...more: string[]) =>
  cli(["check", ...isKey, "--runs", "1000", ...more, "--", process.execPath, "-e", script]);

slowTest("an inconclusive search has status 3, and with --no-strict 0, until an example gets past the check", () => {
  const stdout = expect.stringMatching(
    /^inconclusive: .*only 3 of the 4 lines of IsKey, and IsKey gave false for every input.*key\.cpp:4 {2}return true;/s,
  );
  expect(check()).toMatchObject({ status: 3, stdout });
  expect(check("--no-strict")).toMatchObject({ status: 0, stdout });
  expect(check("--strict", "--example", '["open sesame"]')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^the port agrees/),
  });
});

test("--json and --lcov give the reach", () => {
  const { stdout } = check("--json", "--lcov", join(folder, "lcov.info"));
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: "inconclusive",
    reach: { lines: 4, reached: 3, unreached: [{ file, line: 4 }] },
  });
  expect(readFileSync(join(folder, "lcov.info"), "utf8")).toBe(
    `SF:${file}\nFN:1,IsKey\nFNDA:1000,IsKey\nFNF:1\nFNH:1\nDA:1,1000\nDA:2,1000\nDA:3,1000\nDA:4,0\nLF:4\nLH:3\nend_of_record\n`,
  );
});

slowTest("vectors says when all its cases have one answer", () => {
  expect(cli(["vectors", ...isKey])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("IsKey gave false for every input"),
  });
});

test.each([
  ["a bad case line", ["check", "--file", "-"], '{"call":\x1b[2J}'],
  ["a bad line of a batch", ["batch"], "\x1b[2J\u009b2J"],
  ["a port's line", ["check", "wxStrlen", "--", process.execPath, "-p", '"\\x1b[2J"'], ""],
  [
    "a port's error",
    [
      "check",
      "wxStrlen",
      "--runs",
      "5",
      "--",
      process.execPath,
      "-e",
      script.replace(/result: .*sesame"/, 'error: { code: "\\x1b[2J", message: "\\x9b2J" }'),
    ],
    "",
  ],
  ["an exception", ["eval", 'throw new Error("\\x1b[2J")'], ""],
  ["an exception of C++", ["cpp", 'throw std::runtime_error("\\x1b[2J");'], ""],
])("an escape sequence in %s does not reach the terminal", (_name, args, input) => {
  const { stdout, stderr } = cli(args, { input });
  expect(stdout + stderr).toContain("\\u001b[2J");
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});
