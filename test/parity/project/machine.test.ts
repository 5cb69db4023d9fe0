// Stored cases hold on any machine, and tell nothing of the one that made them.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeTree } from "../../cpp/trees.js";
import { slowTest } from "../../support/extent.js";
import { cli, scratchFolder } from "../../support/processes.js";
import { jsonLines, projectMaker } from "../../support/projects.js";

const project = projectMaker();
const outside = writeTree(scratchFolder(), { "secret.txt": "hunter3" });
const TOP = 'root = "program"\nruns = 200\ntimeout = 500\nalphabet = "ascii"\n';
const HEADERS = ["datetime", "ffile", "filename", "thread", "utils"]
  .map((name) => `#include <wx/${name}.h>\n`)
  .join("");

describe("a case is not stored where its answer rests on", () => {
  const SOURCES = {
    variable: 'wxGetenv("SECRET")',
    "whether one is set": 'wxGetEnv("SECRET", nullptr) ? "set" : "unset"',
    folder: "wxGetCwd()",
    "a path from it": 'wxFileName("a").GetAbsolutePath()',
    "its own path": "__FILE__",
    "its own folder": "wxPathOnly(__FILE__)",
    today: "wxDateTime::Today().FormatISODate()",
    "the exact time": "wxDateTime::UNow().FormatISODate()",
    "the day of the week": 'wxDateTime::Now().IsWorkDay() ? "work" : "rest"',
    "the start's time": 'wxString::Format("%ld", START / 86400)',
    "a file outside": `Read(${JSON.stringify(join(outside, "secret.txt"))})`,
    host: "wxGetHostName()",
    user: "wxGetHomeDir()",
    "the user's number": 'wxString::Format("%d", int(getuid()))',
    cores: 'wxString::Format("%d", wxThread::GetCPUCount())',
    "one day": 'wxDateTime::Today().GetDay() == what.length() + 25 ? "due" : "not due"',
  };
  const PORTABLE = {
    "a file in the tree": 'Read("program/units.txt")',
    plain: '"same"',
    "time that is dropped": '(time(nullptr), "same")',
  };
  const all = Object.entries({ ...SOURCES, ...PORTABLE });
  const { cwd, read, write } = project({
    "program/units.txt": "furlong",
    "program/ask.cpp": `${HEADERS}#include <stdexcept>
      #include <unistd.h>
      static const long START = time(nullptr);
      static wxString Read(const char* path) { wxString text; if (wxFileExists(path)) wxFFile(path).ReadAll(&text); return text; }
      wxString Ask(const wxString& what) {
        ${all.map(([name, code]) => `if (what == "${name}") return ${code};`).join("\n")}
        const wxString secret = wxGetenv("SECRET");
        for (size_t at = 0; at < secret.length() && at < what.length() && what[at] == secret[at]; ) at++;
        if (what == "error") throw std::runtime_error(wxGetenv("SECRET") ? wxGetenv("SECRET") : "none");
        return what;
      }`,
    "port.py": "def ask(what): return what",
    "wxstring.toml": `${TOP}count = 20\n[[check]]\nfunction = "Ask"\nport = "port.py:ask"\nexamples = ${JSON.stringify([...all.map(([name]) => [name]), ["error"]])}`,
  });
  const run = (SECRET: string, ...args: string[]) => cli(["test", ...args], { cwd, env: { SECRET } });
  const inputsIn = (text: string) => jsonLines(text).flatMap(({ args }) => args ?? []);

  test("the environment, a path, the clock or a file outside the tree, and those are counted", () => {
    const { stdout } = run("hunter2", "--update");
    const text = read("parity/Ask.jsonl");
    expect(inputsIn(text).filter((each) => each in SOURCES)).toEqual([]);
    expect(inputsIn(text)).toEqual(expect.arrayContaining([...Object.keys(PORTABLE), "error"]));
    for (const secret of ["hunt", cwd]) expect(text).not.toContain(secret);
    expect(stdout).toMatch(/; \d\d cases not stored\n.*\d\d cases not stored, as the answer rests on this machine/s);
  });

  slowTest("and one that an earlier release stored is no change, and goes with --update", () => {
    const old = { call: "Ask", cpp: true, args: ["variable"], result: "hunter2" };
    write({ "parity/Ask.jsonl": `{"wxstring":2}\n${JSON.stringify(old)}\n` });
    expect(run("other").stdout).toMatch(/^differs .*1 stored case left out, as the answer rests on the machine/s);
    run("hunter2", "--update");
    expect(read("parity/Ask.jsonl")).not.toContain("hunter2");
  });
});

slowTest("a check with no answer that may be stored is skipped by --stored, which no --update could mend", () => {
  const { run } = project({
    "program/here.cpp": `${HEADERS}wxString Here(bool) { return wxGetCwd(); }`,
    "port.py": "import os\ndef here(): return os.getcwd()",
    "wxstring.toml": `${TOP}[[check]]\nfunction = "Here"\nport = "port.py:here"`,
  });
  expect(run("test", "--update").stdout).toContain("2 cases not stored");
  expect(run("test", "--stored")).toMatchObject({ status: 0, stdout: expect.stringMatching(/Here +skipped: all its/) });
});

slowTest("cases are made and replayed in the check's zone, whatever the machine's", () => {
  const toml = (zone: string) =>
    `${TOP}count = 20\n${zone}\n[[check]]\nfunction = "Ticks"\nport = "port.py:ticks"\nfixed = ["2020-06-01T09:00:00.000"]`;
  const { cwd, read, write } = project({
    "program/ticks.cpp": `${HEADERS}long Ticks(const wxDateTime& date) { return date.GetTicks(); }`,
    "port.py": "from datetime import datetime\ndef ticks(date): return datetime.fromisoformat(date).timestamp()",
    "wxstring.toml": toml(""),
  });
  const statusIn = (TZ: string, ...args: string[]) => cli(args, { cwd, env: { TZ } }).status;
  const replays = (TZ: string) => [
    statusIn(TZ, "test"),
    statusIn(TZ, "test", "--stored"),
    statusIn(TZ, "check", "--file", "parity/Ticks.jsonl", "--port", "port.py:ticks"),
    statusIn(TZ, "check", "--file", "parity/Ticks.jsonl", "--root", "program", "Ticks"),
  ];
  const resultNow = () => jsonLines(read("parity/Ticks.jsonl"))[1].result;
  expect([statusIn("UTC", "test", "--update"), ...replays("Asia/Tokyo")]).toEqual([0, 0, 0, 0, 0]);
  const inUtc = resultNow();
  write({ "wxstring.toml": toml('timezone = "Asia/Tokyo"') });
  expect(cli(["test"], { cwd }).stdout).toMatch(/^changed .*stored in the zone UTC, and the check's is Asia\/Tokyo/s);
  expect([statusIn("UTC", "test", "--update"), ...replays("America/New_York")]).toEqual([0, 0, 0, 0, 0]);
  expect(inUtc - resultNow()).toBe(9 * 3600);
});

describe("a file of wx calls keeps its build", () => {
  const projectWith = (buildInfo: object, stored: object, more = "") => {
    const text = [
      { wxstring: 1, buildInfo },
      { call: "wxString.length", args: [], ...stored },
    ]
      .map((line) => `${JSON.stringify(line)}\n`)
      .join("");
    const toml = `runs = 200\ncount = 3\nalphabet = "ascii"\n${more}\n[[check]]\nname = "a"\ncall = "wxString.length"\nport = "port.mjs:count"`;
    return {
      text,
      ...project({
        "wxstring.toml": toml,
        "parity/a.jsonl": text,
        "port.mjs": "export const count = (text) => text.length",
      }),
    };
  };

  test("--update refuses one that was made for Windows, and a plain run does not call it changed", () => {
    const { run, read, text } = projectWith({ platform: "win32", storage: "wchar" }, { self: "😀", result: 2 });
    expect(run("test", "--update")).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("was made by the windows build"),
    });
    expect(run("test")).toMatchObject({ status: 0, stdout: expect.stringContaining("was made on another system") });
    expect(read("parity/a.jsonl")).toBe(text);
  });

  test("it keeps to the storage of another, unless the check names a different one", () => {
    const made = [
      { platform: "linux", storage: "utf8" },
      { self: "a", result: 1 },
    ] as const;
    const { run, read } = projectWith(...made);
    expect([run("test", "--update").status, jsonLines(read("parity/a.jsonl"))[0].buildInfo.storage]).toEqual([
      0,
      "utf8",
    ]);
    expect(projectWith(...made, 'build = "wchar"').run("test", "--update").stdout).toContain(
      'Set build = "utf8", or delete the file',
    );
  });
});
