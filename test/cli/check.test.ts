import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sized, slowTest } from "../support/extent.js";
import { CLI, cli, onTerminal, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const FIXTURE = "test/fixtures/format-1.jsonl";
/** On a busy machine a port can take longer than the default just to start. */
const PATIENT = ["--timeout", "500"];

function checkText(text: string | Buffer, ...more: string[]) {
  writeFileSync(join(folder, "cases"), text);
  return cli(["check", "--file", join(folder, "cases"), ...more]);
}

/** A port that answers each question with the given JavaScript, in which `q` is the question. */
function checkPort(body: string, ...args: string[]) {
  const script = `readline.createInterface({ input: process.stdin }).on("line", (line) => { const q = JSON.parse(line); ${body} })`;
  return cli(["check", ...PATIENT, ...args, "--seed", "1", "--", process.execPath, "-e", script]);
}

test("the format 1 fixture opens whole, and wx still gives each answer", () => {
  const count = readFileSync(FIXTURE, "utf8").trimEnd().split("\n").length - 1;
  expect(count).toBeGreaterThan(200);
  expect(cli(["check", "--file", FIXTURE])).toMatchObject({
    status: 0,
    stdout: `${count} cases, 0 different\n`,
    stderr: "",
  });
});

slowTest("vectors gives a header and N cases for each call, the same bytes each time", () => {
  const make = (...more: string[]) =>
    cli(["vectors", "wxString.ToDouble", "wxSplit", "--count", "30", "--locale", "de_DE.UTF-8", ...more]).stdout;
  const first = make();
  const [header, ...cases] = first
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(header).toMatchObject({ wxstring: 1, seed: 1, buildInfo: { storage: "wchar" } });
  expect(cases.map(({ call, locale }) => `${call} ${locale}`)).toEqual(
    ["wxString.ToDouble", "wxSplit"].flatMap((call) => Array(30).fill(`${call} de_DE.UTF-8`)),
  );
  expect(make()).toBe(first);
  expect(make("--seed", "2").split("\n").slice(1)).not.toEqual(first.split("\n").slice(1));
  expect(cli(["vectors", "wxSplit", "nope"])).toMatchObject({ status: 2, stdout: "" });
});

slowTest("vectors gives a comparison as -1, 0 or 1, whatever the processor's memcmp gives", () => {
  const { stdout } = cli(["vectors", "wxCmpNatural", "wxString.Cmp", "--count", "3000", "--build", "utf8"]);
  const [_header, ...cases] = stdout.trimEnd().split("\n");
  expect(new Set(cases.map((line) => JSON.parse(line).result))).toEqual(new Set([-1, 0, 1]));
});

slowTest("check --file uses the header's build, and lists the cases that differ in another", () => {
  const stored = cli(["vectors", "wxString.mb_str", "--build", "utf8"]).stdout;
  expect(checkText(Buffer.from(`\ufeff${stored.replaceAll("\n", "\r\n\r\n")}`, "utf16le")).status).toBe(0);
  expect(checkText(stored, "--build", "wchar")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^line \d+: \{.*\n {2}stored: .*\n {2}now: /),
  });
});

test.each([
  ["", "holds no cases"],
  ['{"call":"wxStrlen","args":["a"]}', 'line 1: it must be an object with "result"'],
  ['{"call":"wxStrlen","args":["a"],"result":1}\n{', "line 2: the line is not JSON"],
  ['{"call":"wxStrlen","args":["a"],"locale":"xx","result":1}', "is not installed"],
])("check --file gives status 2 for what it cannot check: $1", (text, message) => {
  expect(checkText(text)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("wx itself is a port that agrees", () => {
  const calls = ["wxString.Replace", "wxString.GetChar", "wxMBConv.decode", "wxString.Format", "wxString.ToCDouble"];
  const { status, stdout } = cli([
    "check",
    ...calls,
    "--runs",
    "200",
    ...PATIENT,
    "--",
    process.execPath,
    CLI,
    "batch",
  ]);
  expect([status, stdout.match(/agrees/g).length]).toEqual([0, calls.length]);
});

const LENGTH = "console.log(JSON.stringify({ result: q.call === 'wxIsEmpty' ? q.args[0] === '' : q.args[0].length }))";

test("each call gets a verdict, and a difference is shrunk and shown with both answers and the seed", () => {
  const { status, stdout, stderr } = checkPort(
    LENGTH,
    "wxIsEmpty",
    "wxStrlen",
    "--alphabet",
    "unicode",
    "--runs",
    "2000",
  );
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(
    /^the port agrees with wxIsEmpty on 2,000 cases.*\nthe port differs from wxStrlen in 1 way \(seed 1, .*\n\n +str +wx +port\n +"😀" +1 +2 /,
  );
});

test("--fix holds a parameter still, and --json gives each difference as a case, with its C++", () => {
  const port = "console.log(JSON.stringify({ result: q.self }))";
  const { status, stdout } = checkPort(port, "wxString.BeforeFirst", "--fix", 'ch="|"', "--json", "--runs", "500");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      ...{ call: "wxString.BeforeFirst", cases: 500, seed: 1 },
      differences: [
        {
          case: { self: "|", args: ["|"], result: "" },
          port: { result: "|" },
          cpp: expect.stringContaining("int main()"),
        },
      ],
    },
  ]);
});

test.each([
  [["--fix", "ch=:"], `write --fix 'ch=":"'`],
  [["--fix", "ch"], "--fix must be NAME=JSON"],
  [["--fix", "sep=1"], "its parameters are self, ch"],
  [["--alphabet", "latin"], '--alphabet must be one of "ascii", "unicode", "all", got "latin"'],
])("check and vectors refuse %j", (option, message) => {
  for (const result of [checkPort("", "wxString.Freq", ...option), cli(["vectors", "wxString.Freq", ...option])])
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("questions do not wait for each other's answers", () => {
  // After the first, this port answers only when it has two.
  const port = `const answer = (each) => console.log(JSON.stringify({ result: each.args[0] === "" }));
    if (q.id === 1 || q.id === 200) answer(q); else if (q.id % 2) [globalThis.held, q].map(answer); else globalThis.held = q;`;
  expect(checkPort(port, "wxIsEmpty", "--runs", "200").status).toBe(0);
});

test("a long search shows its progress: on a terminal it wipes that, and without one it prints lines", () => {
  // The command's clock jumps by a minute once the port has been asked.
  const [mark, clock] = ["asked", "clock.cjs"].map((name) => join(folder, name));
  const hasMark = `require("node:fs").existsSync(${JSON.stringify(mark)})`;
  writeFileSync(clock, `const { now } = Date; Date.now = () => now() + (${hasMark} ? 60_000 : 0);`);
  const script = `readline.createInterface({ input: process.stdin }).on("line", (line) => { const q = JSON.parse(line);
    if (q.id === 1) fs.writeFileSync(${JSON.stringify(mark)}, ""); ${LENGTH} })`;
  const check = ["check", "wxStrlen", "--runs", "300", "--alphabet", "ascii", ...PATIENT];
  const command = ["-r", clock, CLI, ...check, "--", process.execPath, "-e", script];
  expect(run(process.execPath, command).stderr).toMatch(/^wxstring: wxStrlen: \d+ of 300 cases\n/);
  rmSync(mark);
  const stdout = onTerminal([process.execPath, ...command]);
  expect(stdout.replaceAll("\r\x1b[K", "|")).toMatch(
    /^\|wxStrlen: \d+ of 300 cases.*\|the port agrees with wxStrlen on 300 cases/,
  );
});

test("check --file goes on after a case that kills the port, and lists it", () => {
  const stored = ["a", "die", "abc"].map((text) =>
    JSON.stringify({ call: "wxStrlen", args: [text], result: text.length }),
  );
  const script = `readline.createInterface({ input: process.stdin }).on("line", (line) => { const q = JSON.parse(line);
    if (q.args[0] === "die") process.exit(4); ${LENGTH} })`;
  expect(checkText(stored.join("\n"), ...PATIENT, "--", process.execPath, "-e", script)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^line 2: .*port: +ERR_PORT_DIED: exited with status 4\n3 cases, 1 different\n$/s),
  });
});

slowTest("check --file runs stored cases on a port", () => {
  const stored = cli(["vectors", "wxStrlen", "--alphabet", "unicode", "--count", "3000"]).stdout;
  const script = `readline.createInterface({ input: process.stdin }).on("line", (line) => { const q = JSON.parse(line); ${LENGTH} })`;
  expect(checkText(stored, ...PATIENT, "--", process.execPath, CLI, "batch")).toMatchObject({
    status: 0,
    stdout: "3000 cases, 0 different\n",
  });
  expect(checkText(stored, ...PATIENT, "--", process.execPath, "-e", script)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^line \d+: \{.*\n {2}stored: \d+\n {2}port: {3}\d+\n/),
  });
  const lines = checkText(stored, "--json", ...PATIENT, "--", process.execPath, "-e", script)
    .stdout.trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.pop()).toEqual({ cases: 3000, different: lines.length, bad: 0 });
});

test.each([
  ...sized(
    [],
    [
      ["process.exitCode = 3; process.stdin.destroy()", "the port exited with status 3; the question was {"],
      ["process.kill(process.pid, 'SIGKILL')", "was killed by SIGKILL"],
      ["for (;;);", "gave no answer in 0.5 s"],
    ],
  ),
  ["console.log('hello')", 'printed "hello", which is not an answer'],
  ["console.log('{}')", 'must be an object with "result"'],
  ["console.log(JSON.stringify({ id: 0, result: 0 }))", 'its "id" must be 1'],
  ['console.log(\'{"result":0}\\n{"result":0}\')', "printed more lines than it had questions"],
  ["process.stdout.write('{}\\n', 'utf16le')", "have it print UTF-8"],
  ["process.stdout.write(Buffer.alloc(2 ** 28 + 1, 'x'))", "without a line ending"],
])("a port that does %s is reported", (body, message) => {
  const timeout = body.startsWith("for") ? ["--timeout", "0.5"] : [];
  expect(checkPort(body, "wxStrlen", ...timeout)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("the command is not given to a shell", () => {
  expect(cli(["check", "wxStrlen", "--", "echo hello"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("could not be started"),
  });
});
