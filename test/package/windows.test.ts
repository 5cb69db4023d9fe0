import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { emulation } from "../../scripts/release/platforms.mjs";
import { testExamples } from "../support/examples.js";
import { CLI, cli, output, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const wine = await emulation("win32-x64");
const env = { ...wine.env, WXSTRING_WINDOWS_NODE: wine.node };

testExamples((example) => example.needsPackages && !example.code.includes("kicad"), env);

const differences = [
  ...readFileSync("docs/platforms.md", "utf8").matchAll(/^\| .* \| `(.*)` +\| `(.*)` +\| `(.*)` +\| `(.*)` +\|$/gm),
];

test("the table of differences has rows", () => expect(differences.length).toBeGreaterThan(7));

test.each(differences.map((row) => row.slice(1)))(
  "%s is as the table of differences says",
  (expression, ...answers) => {
    const rows = cli(["eval", "--build", "all", "--", expression], { env }).stdout.trimEnd().split("\n");
    expect(rows.map((row) => row.replace(/^\w+ +| +<- differs$/g, "").replace(/^(RangeError).*/, "$1"))).toEqual(
      answers,
    );
    expect(rows.join()).toContain("<- differs");
  },
);

test("a name that wx would open as a shortcut is refused", () => {
  const windows = (expression: string) => cli(["eval", "--build", "windows", expression], { env });
  for (const call of ["Normalize()", 'equals("b")'])
    expect(windows(`wxFileName("a.LNK").${call}`).stderr).toContain("would open this shortcut");
  expect(windows('wxFileName("a.LNK").MakeAbsolute()').stdout).toBe("true\n");
});

test("batch, vectors and check run the Windows build", () => {
  const question = '{"call":"wxString.length","self":"a😀"}\n';
  expect(JSON.parse(cli(["batch", "--build", "windows"], { env, input: question }).stdout).result).toBe(3);

  const file = join(folder, "cases.jsonl");
  writeFileSync(file, cli(["vectors", "wxString.length", "wxString.ToLong", "--build", "windows"], { env }).stdout);
  expect(cli(["check", "--file", file], { env })).toMatchObject({ status: 0, stdout: "200 cases, 0 different\n" });
  expect(cli(["check", "--file", file, "--build", "wchar"]).status).toBe(1);

  const linux = ["--timeout", "500", "--", process.execPath, CLI, "batch"];
  const { status, stdout } = cli(
    ["check", "wxString.IsEmpty", "wxString.length", "--runs", "2000", "--seed", "1", "--build", "windows", ...linux],
    { env },
  );
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /agrees with wxString.IsEmpty .*\n.*differs from wxString.length .*Wine.*\n\n.*\n +"😀" +2 +1 /,
    ),
  ]);
});

test("the binaries load in a host that is not called node.exe, and workers keep their own locales", () => {
  copyFileSync(wine.node, join(folder, "host.exe"));
  const script = `const { Worker } = require("worker_threads");
    const work = (entry, locale) => {
      const wx = require(entry);
      wx.wxSetlocale(wx.LC_ALL, locale);
      const seen = new Set(Array.from({ length: 3000 }, () => String(wx.wxString.FromDouble(1.5))));
      require("worker_threads").parentPort.postMessage([...seen].join("|"));
    };
    const jobs = ["wxstring", "wxstring/utf8"].flatMap((entry) => ["C", "German_Germany.1252"].map((locale) => JSON.stringify([entry, locale])));
    Promise.all(jobs.map((job) => require("events").once(new Worker("(" + work + ")(..." + job + ")", { eval: true, stdout: true, stderr: true }), "message")))
      .then((seen) => require("fs").writeSync(1, seen.join(" ")));`;
  writeFileSync("build/windows-workers.cjs", script);
  expect(output("wine", [join(folder, "host.exe"), "build/windows-workers.cjs"], { env })).toBe("1.5 1,5 1.5 1,5");
});
