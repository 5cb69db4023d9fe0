import { copyFileSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { emulation } from "../../scripts/release/platforms.mjs";
import { writeTree } from "../cpp/trees.js";
import { testExamples } from "../support/examples.js";
import { CLI, cli, output, run, scratchFolder } from "../support/processes.js";

const [folder, scratch] = [scratchFolder(), realpathSync(scratchFolder())];
const wine = await emulation("win32-x64");
// The command has to choose Microsoft's runtime by itself.
const env = { ...wine.env, WINEDLLOVERRIDES: "", WXSTRING_WINDOWS_NODE: wine.node };

testExamples((example) => /--build (windows|all)/.test(example.code), env);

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

describe.each([
  ["no DLL", undefined],
  ["a file that is no DLL", "not a DLL"],
  ["Wine's own DLL", readFileSync(join(wine.env.WINEPREFIX, "drive_c/windows/system32/ucrtbase.dll"))],
])("with %s beside node.exe", (name, dll) => {
  const cwd = writeTree(join(scratch, name), {
    "node.exe": readFileSync(wine.node),
    ...(dll && { "ucrtbase.dll": dll }),
  });
  const options = { cwd, env: { ...env, WXSTRING_WINDOWS_NODE: "node.exe" } };
  const remedy = expect.stringMatching(/needs Microsoft's ucrtbase.dll.*\n.*\n {2}micromamba create/);

  test.each(["info", "eval 1", "vectors wxStrlen", "check wxStrlen --port nothing.mjs:length"])(
    "%s is refused",
    (command) => {
      writeFileSync(join(cwd, "nothing.mjs"), "export const length = () => 0;");
      expect(cli([...command.split(" "), "--build", "windows"], options)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: remedy,
      });
    },
  );

  test("eval --build all shows that build as not run", () => {
    expect(cli(["eval", "--build", "all", "1"], options).stdout.split("windows  (not run: ")[1]).toEqual(remedy);
  });
});

test("the commands in the refusal get Microsoft's runtime", () => {
  const { stderr } = cli(["info", "--build", "windows"], { env: { ...env, WXSTRING_WINDOWS_NODE: "" } });
  const script = `${stderr.match(/^ {2}.*/gm).join(" >&2\n")}\n"$0" "$1" info --build windows`;
  const mamba = { MAMBA_ROOT_PREFIX: join(folder, "mamba"), MAMBA_REGISTER_ENVS: "false" };
  const info = output("sh", ["-ec", script, process.execPath, CLI], { cwd: folder, env: { ...env, ...mamba } });
  expect(JSON.parse(info).runtime).toMatch(/^Microsoft/);
});

test("a folder in place of node.exe is refused by name", () => {
  const { status, stderr } = cli(["info", "--build", "windows"], { env: { ...env, WXSTRING_WINDOWS_NODE: scratch } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${scratch} is not a file`)]);
});

test("the command runs from a folder on Wine's drive C", () => {
  const cwd = join(wine.env.WINEPREFIX, "drive_c");
  expect(cli(["eval", "--build", "windows", "wxGetCwd().Left(2)"], { env, cwd }).stdout).toBe('"C:"\n');
});

test("a current folder or a command line that is too long for Windows is refused, and is no difference", () => {
  const [fitting, tooLong] = [256, 257].map((length) => join(scratch, "a".repeat(length - scratch.length - 1)));
  for (const each of [fitting, tooLong]) mkdirSync(each);
  const evaluate = (build: string, expression: string, cwd = scratch) =>
    cli(["eval", "--build", build, expression], { env, cwd });
  expect(evaluate("windows", "wxGetCwd().length()", fitting).stdout).toBe("258\n");
  expect(evaluate("windows", "1", tooLong)).toMatchObject({ status: 2, stderr: expect.stringContaining("has 259") });
  expect(evaluate("all", "1", tooLong).stdout).toMatch(/windows +\(not run: .*current folder/);

  expect(evaluate("windows", `1//${"\\a".repeat(16_000)}`).stdout).toBe("1\n");
  for (const escaped of ['\\"'.repeat(8200), ` ${"\\".repeat(16_400)}`]) {
    expect(evaluate("windows", `1//${escaped}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("command line"),
    });
  }
});

test("the current folder is measured by the shell's name for it, as Wine takes that", () => {
  const evaluateThroughLink = (length: number) => {
    const PWD = join(scratch, "b".repeat(length - scratch.length - 1));
    symlinkSync(scratch, PWD);
    return cli(["eval", "--build", "windows", "wxGetCwd().length()"], { env: { ...env, PWD }, cwd: PWD });
  };
  expect(evaluateThroughLink(256).stdout).toBe("258\n");
  expect(evaluateThroughLink(257)).toMatchObject({ status: 2, stderr: expect.stringContaining("has 259") });
});

test("a Wine that cannot be run is named as the cause", () => {
  writeFileSync(join(scratch, "wine"), "");
  expect(cli(["eval", "--build", "windows", "1"], { env: { ...env, PATH: scratch } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Wine could not be run"),
  });
});

test.each([1, 5])("Node for Windows that ends with status %i and no message has given no answer", (status) => {
  const expression = `process.platform === "win32" && process.exit(${status})`;
  expect(cli(["eval", "--build", "all", expression], { env }).stdout).toMatch(
    new RegExp(`windows +\\(not run: .*status ${status}\\)`),
  );
});

test.each(["\\n", "\\r", "\\x01"])("an error with %s in it is the same answer from each build", (control) => {
  const { stdout } = cli(["eval", "--build", "all", `throw "a${control}b"`], { env });
  expect([stdout.match(/uncaught a/g).length, /not run|differs/.test(stdout)]).toEqual([3, false]);
});

test("a status that the command does not have becomes 2, with a message", () => {
  expect(cli(["eval", "--build", "windows", "process.exit(5)"], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("status 5"),
  });
});

test.each([{}, { runtime: "Wine ucrtbase.dll" }])("cases of another runtime (%o) still open", (runtime) => {
  const buildInfo = { wxVersion: "3.2.8", storage: "wchar", platform: "win32", compiler: "mingw-w64 gcc 12-posix" };
  const check = (format: string) => {
    const lines = [
      { wxstring: 1, buildInfo: { ...buildInfo, ...runtime } },
      { call: "wxString.Format", args: [format, "ab"], result: "   ab" },
    ];
    return cli(["check", "--file", "-"], { env, input: lines.map((line) => JSON.stringify(line)).join("\n") });
  };
  expect(check("%5s")).toMatchObject({ status: 0, stderr: "" });
  expect(check("%05s")).toMatchObject({ status: 1, stdout: expect.stringContaining('now:    "000ab"') });
});

test("convert keeps a surrogate pair whole across its blocks, and names one that cannot be written", () => {
  const [input, converted] = [join(folder, "input"), join(folder, "converted")];
  const text = `a${"😀".repeat(300_000)}`;
  writeFileSync(input, text, "utf16le");
  const convert = (to: string) =>
    run("wine", [wine.node, CLI, "convert", "--from", "UTF-16LE", "--to", to, input, "-o", converted], {
      env: wine.env,
    });
  expect(convert("UTF-8").status).toBe(0);
  expect(readFileSync(converted, "utf8") === text).toBe(true);
  expect(convert("latin1").stderr).toContain('character offset 1, line 1, "😀" (U+1F600)');
});

test("convert --from auto can replace its input, and falls back after half a pair", () => {
  const file = join(folder, "itself");
  const bytes = Buffer.concat([Buffer.from("eda080", "hex"), Buffer.alloc(6e5, "a"), Buffer.of(0xff)]);
  writeFileSync(file, bytes);
  const args = [wine.node, CLI, "convert", "--from", "auto", "--to", "UTF-8", file, "-o", file];
  expect(run("wine", args, { env: wine.env })).toMatchObject({ status: 0, stderr: expect.stringContaining("Latin-1") });
  expect(readFileSync(file, "utf8") === bytes.toString("latin1")).toBe(true);
});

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
  copyFileSync(wine.dll, join(folder, "ucrtbase.dll"));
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
  expect(output("wine", [join(folder, "host.exe"), "build/windows-workers.cjs"], { env: wine.env })).toBe(
    "1.5 1,5 1.5 1,5",
  );
});
