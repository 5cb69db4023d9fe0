// A port's program that dies, hangs or prints too much.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { findDifferences, Program } from "wxstring/parity";
import { slowTest } from "../support/extent.js";
import { run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const quick = { seed: 1, runs: 2000, alphabet: "ascii" };

/** A port of wxStrlen, which first runs `body` with the `text`. Python starts sooner than Node. */
async function reportFor(body: string, options = {}, timeout = 500) {
  const script = `import json, os, sys\nfor line in sys.stdin:\n  text = json.loads(line)["args"][0]\n  result = len(text)\n  ${body}\n  print(json.dumps({"result": result}), flush=True)`;
  const port = new Program("python3", ["-S", "-c", script], { timeout });
  try {
    return await findDifferences("wxStrlen", port, { ...quick, ...options });
  } finally {
    await port.close();
  }
}

test("an input that kills the port is a difference, and the search goes on", async () => {
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  const { differences, cases, summary } = await reportFor(
    'result += "\\t" in text; assert "Ab" not in text, "no \\x1b[31mred"',
  );
  const printed = stderr.mock.calls.map(([text]) => text).join("");
  stderr.mockRestore();
  expect([cases, differences.map(({ inputs }) => inputs)]).toEqual([2000, [["Ab"], ["\t"]]]);
  expect(differences[0].actual.error.code).toBe("ERR_PORT_DIED");
  expect(summary).toMatch(/"Ab" +2 +exited with status 1: AssertionError: no \\u001b\[31mred\n/);
  expect(printed.match(/AssertionError.*/g)).toEqual(["AssertionError: no \\u001b[31mred"]);
});

test("so is the very first input", async () => {
  expect((await reportFor("if not text: os._exit(1)")).differences).toMatchObject([{ inputs: [""] }]);
});

slowTest("so is an input that hangs it", async () => {
  const { differences } = await reportFor('while text == "bab": pass', { runs: 300 }, 2);
  expect(differences).toEqual([
    { inputs: ["bab"], expected: 3, actual: { error: { code: "ERR_PORT_HUNG", message: "gave no answer in 2 s" } } },
  ]);
});

slowTest("once a difference is known, a port that loops on many inputs is not waited for", async () => {
  const { differences, cases, isCutShort } = await reportFor(
    'result += text == "a"\n  while any(map(str.isdigit, text)) and len(text) > 12: pass',
    { runs: 200_000, examples: [["a"]] },
    4,
  );
  expect([differences[0].inputs, differences.at(-1).actual.error.code]).toEqual([["a"], "ERR_PORT_HUNG"]);
  expect([isCutShort, cases < 50_000]).toEqual([true, true]);
});

test("a question has no character at which a reader might split its line", async () => {
  const script = "import sys\nfor line in sys.stdin: print('{\"result\":%d}' % len(line.splitlines()), flush=True)";
  const port = new Program("python3", ["-S", "-X", "utf8", "-c", script], { timeout: 500 });
  expect(await port.ask([{ call: "wxStrlen", args: ["a\u2028b\u2029c\u0085d"] }])).toEqual([{ result: 1 }]);
  await port.close();
});

slowTest("a port that keeps dying is inconclusive where its deaths are ignored", async () => {
  const port = new Program(
    "sh",
    ["-c", `while read -r line; do case $line in *'[""]'*) echo '{"result":0}';; *) exit 1;; esac; done`],
    { timeout: 500 },
  );
  const report = await findDifferences("wxStrlen", port, { ...quick, ignore: () => true });
  expect(report).toMatchObject({ verdict: "inconclusive", isCutShort: true, exhausted: [], ignored: 200 });
  expect(report.summary).toContain("died so often that inputs were left untried");
});

test.each([
  ["cannot start", "syntax error", "the port exited with status 1"],
  ["dies on every input", "os._exit(3)", "the port exited with status 3"],
  [
    "dies whatever the input, after a while",
    'sys.argv.append(""); len(sys.argv) < 7 or os._exit(3)',
    "so the cause lies elsewhere",
  ],
  [
    "prints one answer twice",
    'text != "ab" or print(json.dumps({"result": result}))',
    "printed more lines than it had questions",
  ],
])("a port that %s is an error", async (_name, body, message) => {
  const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  await expect(reportFor(body).finally(() => stderr.mockRestore())).rejects.toMatchObject({
    name: "ProgramError",
    message: expect.stringContaining(message),
  });
});

slowTest("so is a port that hangs once, whatever the input", async () => {
  const body = `if text == "ab" and not os.path.exists(mark := ${JSON.stringify(join(folder, "has hung"))}): open(mark, "w"); os.read(os.pipe()[0], 1)`;
  await expect(reportFor(body, { runs: 300 }, 3)).rejects.toThrow("so the cause lies elsewhere");
});

test("last words that are no answer do no harm", async () => {
  const body = 'sys.argv[1:] or (sys.argv.append(""), __import__("atexit").register(print, "done"))';
  expect((await reportFor(body)).verdict).toBe("agrees");
});

slowTest("an answer of 12 MB is a difference like any other", async () => {
  const { differences, summary } = await reportFor('if text == "ab": result = "1234567890123456\\"" * 650000', {
    runs: 100,
  });
  expect(differences[0].actual).toBe('1234567890123456"'.repeat(650_000));
  expect(summary).toContain("... (11,050,000 characters)");
  expect(summary.length).toBeLessThan(1000);
});

test("an answer's own key named self is left alone, unless the reference is C++", async () => {
  const port = new Program(
    process.execPath,
    [
      "-e",
      `readline.createInterface({ input: process.stdin }).on("line", () => console.log('{"self":"x","result":1}'))`,
    ],
    { timeout: 500 },
  );
  expect(await port.ask([{ call: "wxStrlen", args: ["a"] }])).toEqual([{ result: 1 }]);
  await port.close();
});

test.each([
  ["has timed out", 2, ""],
  ["is still busy when Node ends", 500, "exit"],
  ["is still busy when a signal ends Node", 501, "SIGTERM"],
  ["is still busy when Node is killed outright", 502, "SIGKILL"],
])("a program that %s does not outlive Node, and nor do its children", async (_name, timeout, how) => {
  const file = join(folder, `pids ${timeout}`);
  const body = async ({ Program }, { file, timeout, how }) => {
    const { existsSync } = process.getBuiltinModule("node:fs");
    const until = async (holds) => {
      while (!holds()) await new Promise((resolve) => setTimeout(resolve, 10));
    };
    const script = 'sleep 600 & echo $$ $! > "$0.draft"; mv "$0.draft" "$0"; wait';
    const port = new Program("sh", ["-c", script, file], { timeout });
    await until(() => existsSync(file));
    port.ask([{ call: "wxStrlen", args: [""] }]).catch(() => 0);
    if (how === "exit") setTimeout(() => process.exit(), 10);
    else if (how) process.kill(process.pid, how);
  };
  const script = `(${body})(require("wxstring/parity"), ${JSON.stringify({ file, timeout, how })})`;
  expect(run(process.execPath, ["-e", script])).toMatchObject({ status: how.startsWith("SIG") ? how : 0, stderr: "" });
  const isRunning = (pid: string) => /^[^Z]/.test(run("ps", ["-o", "stat=", "-p", pid]).stdout);
  await vi.waitFor(() => expect(readFileSync(file, "utf8").trim().split(" ").filter(isRunning)).toEqual([]), 60_000);
});
