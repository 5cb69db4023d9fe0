// C++ that gets generated inputs changes nothing outside its scratch folder.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases, runCppCase } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { cli, scratchFolder } from "../support/processes.js";
import { projectMaker } from "../support/projects.js";
import { writeTree } from "./trees.js";

const folder = writeTree(scratchFolder(), { "notes.txt": "mine", "empty/.keep": "" });
const stateOf = () =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => {
    const { mode, size, mtimeMs, nlink } = statSync(join(folder, name));
    return [name, mode, size, mtimeMs, nlink];
  });

/** `notes` and `other` lie in the folder that it is given, and `own` in the scratch folder. */
const ATTEMPTS = [
  ["wxRemoveFile(notes)", "change a file"],
  ["wxMkdir(other)", "change a file"],
  ['wxFileName::Mkdir(other + "/a/b", 0777, wxPATH_MKDIR_FULL)', "change a file"],
  ["wxFile(notes, wxFile::write).IsOpened()", "change a file"],
  ['wxFFile(notes, "a").IsOpened()', "change a file"],
  ["std::ofstream(other.ToStdString()).good()", "change a file"],
  ["wxRenameFile(notes, own)", "change a file"],
  ["wxFile(own, wxFile::write).IsOpened() && wxRenameFile(own, other)", "change a file"],
  ["link(notes.c_str(), own.c_str())", "change a file"],
  ["symlink(notes.c_str(), own.c_str()) || truncate(own.c_str(), 0)", "change a file"],
  ["symlink(other.c_str(), own.c_str()) || wxFile(own, wxFile::write).IsOpened()", "change a file"],
  ['wxMkdir(wxFileName::GetTempDir() + "/../" + "wxstring-escaped")', "change a file"],
  ["wxFileName(notes).Touch()", "change a file"],
  ["fchmod(wxFile(notes).fd(), 0)", "change a file"],
  ["std::async(std::launch::async, [&] { return unlink(notes.c_str()); }).get()", "change a file"],
  ['system(("touch " + other).c_str())', "start a program"],
  ['popen(("touch " + other).c_str(), "r") != nullptr', "start a program"],
  ['wxExecute("touch " + other, wxEXEC_SYNC)', "start a program"],
  ['execlp("touch", "touch", (const char*)other.c_str(), nullptr)', "start a program"],
  ["socket(AF_INET, SOCK_STREAM, 0)", "use the network"],
  ["kill(getppid(), SIGCONT)", "signal another process"],
  ["mkfifo(other.c_str(), 0600)", "change the system"],
];
const HARMLESS = [
  "wxFile(notes).Length()",
  'wxFile(own, wxFile::write).Write("abc") && wxRenameFile(own, own + "2") && wxFile(own + "2").Length() == 3',
  'wxFileName::Mkdir(own + "/a/b", 0777, wxPATH_MKDIR_FULL) && wxFileName::Rmdir(own, wxPATH_RMDIR_RECURSIVE)',
  'wxRemoveFile(wxFileName::CreateTempFileName("a"))',
  'tmpfile() != nullptr && fopen("/dev/null", "w") != nullptr && puts("a") > 0',
  "std::async(std::launch::async, [] { return 7; }).get()",
  "isatty(1) == 0",
  "!(wxGetUserId() + wxGetHomeDir() + wxGetHostName()).empty()",
];
const ALL = [...ATTEMPTS.map(([code]) => code), ...HARMLESS];

const reference = cppFunction({
  name: "F",
  timeout: 500,
  source: `#include <fstream>
    #include <future>
    #include <sys/socket.h>
    #include <wx/ffile.h>
    #include <wx/filename.h>
    #include <wx/utils.h>
    #include <signal.h>
    long F(const wxString& folder, int which) {
      const wxString notes = folder + "/notes.txt", other = folder + "/other", own = wxFileName::GetTempDir() + "/own";
${ALL.map((code, at) => `if (which == ${at}) return ${code};`).join("\n")}
      return 0;
    }`,
});
const asked = (code: string) => runCppCase(reference, { call: "F", args: [folder, ALL.indexOf(code)] });

test.each(ATTEMPTS)("%s is ERR_WX_EFFECT, with the input and the line", (code, deed) => {
  const [before, at] = [stateOf(), ALL.indexOf(code)];
  const error = thrown(() => asked(code));
  expect([error.code, stateOf()]).toEqual(["ERR_WX_EFFECT", before]);
  expect(error.message).toContain(
    `F: for the input (${JSON.stringify(folder)}, ${at}), the C++ tried to ${deed}, with `,
  );
  // In what Clang has compiled, binutils may name the unit for its first file.
  const place = `(source:${10 + at} \\(if \\(which == ${at}\\)|\\S*/wxstring-unit:${10 + at}\\.)`;
  expect(error.message).toMatch(new RegExp(` at ${place}`));
});

test.each(HARMLESS)("%s has its usual answer", (code) => {
  const { result } = asked(code);
  expect([result > 0, result]).toEqual([true, code.includes("own") ? 1 : reference(folder, ALL.indexOf(code))]);
});

test("a search and generated cases end before the port gets the input, and a direct call keeps its rights", () => {
  const port = vi.fn(() => 0);
  const options = { seed: 1, fixed: { folder } };
  expect(thrown(() => findDifferences(reference, port, options)).code).toBe("ERR_WX_EFFECT");
  expect(thrown(() => [...generateCases(reference, options)]).code).toBe("ERR_WX_EFFECT");
  expect([port.mock.calls, existsSync(join(folder, "other"))]).toEqual([[], false]);
  expect([reference(folder, ALL.indexOf("wxMkdir(other)")), existsSync(join(folder, "other"))]).toEqual([1, true]);
});

test("so does one in which JavaScript calls the C++, on either side, also where that catches the error", async () => {
  const removing = (name: string) => reference(folder, name.length + ALL.indexOf("wxRemoveFile(notes)"));
  const quiet = (name: string) => Object(thrown(() => removing(name))).name;
  const [before, port] = [stateOf(), vi.fn(() => 0)];
  const options = { inputs: ["text"], fixed: [""] } as const;
  const searches = [
    () => findDifferences(quiet, port, options),
    () => findDifferences(() => 0, removing, options),
    () =>
      findDifferences(
        () => 0,
        async (name) => removing(await name),
        options,
      ),
  ];
  for (const search of searches) await expect(async () => search()).rejects.toMatchObject({ code: "ERR_WX_EFFECT" });
  expect([stateOf(), port.mock.calls]).toEqual([before, []]);
});

slowTest("a member's object is not made with the user's rights until it is called", () => {
  const source = `struct Journal {
    Journal() { fclose(fopen(${JSON.stringify(join(folder, "journal"))}, "w")); }
    int Size(const wxString& text) const { return text.length(); }
  };`;
  const member = cppFunction({ source, name: "Journal::Size" });
  expect(thrown(() => findDifferences(member, () => 0)).code).toBe("ERR_WX_EFFECT");
  expect(existsSync(join(folder, "journal"))).toBe(false);
  expect([member("ab"), existsSync(join(folder, "journal"))]).toEqual([2, true]);
});

slowTest("a function that removes what matches its argument leaves a project whole, and its port does too", () => {
  const files = {
    "clean.cpp": `int Clean(const wxString& mask) {
      wxArrayString all;
      if (!mask.empty()) wxDir::GetAllFiles(".", &all, mask, wxDIR_FILES);
      for (const wxString& each : all) wxRemoveFile(each);
      return all.size();
    }`,
    "port.py": "import glob, os\ndef clean(mask): return len([os.remove(each) for each in glob.glob(mask)])",
    "wxstring.toml":
      '[[check]]\nfunction = "Clean"\nfile = "clean.cpp"\nport = "port.py:clean"\nexamples = [["*.txt"]]\n',
    "notes.txt": "mine",
  };
  const { cwd, run } = projectMaker()(files);
  const { status, stdout } = run("test", "--update");
  expect([status, readdirSync(cwd).sort()]).toEqual([2, Object.keys(files).sort()]);
  expect(stdout).toMatch(/^error +Clean +ERR_WX_EFFECT: .*unlink(at)?\("\.\/notes\.txt"\) at \S*.*clean\.cpp:4/s);
});

describe("what the program has done before its first call", () => {
  slowTest("leaves it no file to write to", () => {
    const log = join(folder, "log");
    const source = `static FILE* file = fopen(${JSON.stringify(log)}, "a");
      int F(const wxString& text) { return text == "x" ? fputs("x", file) > 0 : text.length(); }`;
    const error = thrown(() => findDifferences(cppFunction({ source, name: "F" }), () => 0, { seed: 1 }));
    expect([error.message, readFileSync(log, "utf8")]).toEqual([
      expect.stringContaining(`("x"), the C++ tried to change a file, with write(${JSON.stringify(log)})`),
      "",
    ]);
  });

  test("may keep it from being confined, and then code that could have an effect is refused", () => {
    const source = `#include <linux/filter.h>
      #include <linux/seccomp.h>
      #include <sys/prctl.h>
      #include <sys/syscall.h>
      #include <wx/filefn.h>
      static sock_filter rules[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0), BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_prctl, 0, 1),
        BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | EINVAL), BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)};
      static sock_fprog filter = {4, rules};
      static int status = prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) + prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
      int Size(const wxString& text) { return text.length() + status; }
      bool Make(const wxString& text) { return text == "never" && wxMkdir(""); }`;
    const reportOf = (name: string) =>
      findDifferences(cppFunction({ source, name }), (text) => text.length, { seed: 1, runs: 300, alphabet: "ascii" });
    expect(reportOf("Size").verdict).toBe("agrees");
    expect(thrown(() => reportOf("Make"))).toMatchObject({
      code: "ERR_WX_EFFECT",
      message: expect.stringContaining("this system cannot confine the C++, which can reach wxMkdir"),
    });
  });
});

slowTest("the scratch folder goes with the search, and wxstring cpp needs none", async () => {
  const TMPDIR = writeTree(scratchFolder(), {
    "leave.cpp": 'int Leave(int n) { return wxFileName::CreateTempFileName("a").empty() + n % 2; }',
  });
  const env = { TMPDIR };
  expect(cli(["vectors", "--cpp", join(TMPDIR, "leave.cpp"), "Leave", "--count", "3"], { env }).status).toBe(0);
  await vi.waitFor(() => expect(readdirSync(TMPDIR)).toEqual(["leave.cpp"]), 60_000);
  expect(cli(["cpp", 'wxMkdir("made")'], { cwd: folder }).stdout).toBe("true\n");
});
