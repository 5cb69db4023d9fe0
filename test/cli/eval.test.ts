import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, cli, run } from "../support/processes.js";

test.each([
  [['wxString("a").Matches("a*?")'], "true"],
  [['wxString.Format("%2$s%1$03d", 7, "R")'], '"R007"'],
  [['wxString("é\\0\\u00a0\\u200b\\ud800\\u{e0001} \\n")'], '"é\\u0000\\u00a0\\u200b\\ud800\\u{e0001} \\n"'],
  [['wxString("Пр").mb_str(wxCSConv("CP1251"))'], "cf f0"],
  [['wxString("é").mb_str()'], "<empty>"],
  [
    ['const s = new wxString("7x"); [s.ToLong(), s.at(0), s instanceof wxString]'],
    '[{ ok: false, value: 7n }, "7" (U+0037), true]',
  ],
  [["--locale", "de_DE.UTF-8", "wxString.FromDouble(1.5)"], '"1,5"'],
  [["--build", "utf8", "buildInfo.storage"], '"utf8"'],
  [['wxString("ab").end()'], 'wxStringIterator { text: "ab", position: 2, isReverse: false }'],
  [["--", "-npos"], "1"],
])("eval %j prints %s", (args, expected) => {
  expect(cli(["eval", ...args])).toMatchObject({ status: 0, stdout: `${expected}\n`, stderr: "" });
});

test.each([
  [["eval", 'wxString("abc").GetChar(7)'], 1, "RangeError: GetChar: index 7 is past the end"],
  [["eval", 'wxString("a").Replace("", "")'], 1, "WxError [ERR_WX_ASSERT]: Replace"],
  [["eval", "wxString("], 1, "SyntaxError"],
  [["eval", "throw 5"], 1, "uncaught 5"],
  [["eval", "--locale", "xx", "1"], 1, "ERR_WX_LOCALE"],
  [["eval"], 2, "needs an EXPRESSION"],
  [["eval", "1", "2"], 2, "one EXPRESSION"],
  [["eval", "--build", "mac", "1"], 2, '--build must be one of wchar, utf8, windows, all, got "mac"'],
  [["eval", "--colour", "1"], 2, "--colour"],
  [["evil"], 2, 'there is no command "evil"'],
])("%j fails in one line", (args, status, message) => {
  const result = cli(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^wxstring: .*\n$/);
});

test.each([`eval '"x".repeat(1e6)'`, `eval 'wxPrintf("%1000000d", 1)'`, "vectors wxString.Mid --count 5000"])(
  "%s into a closed pipe ends quietly",
  (command) => {
    const env = { NODE: process.execPath, CLI };
    expect(run("sh", ["-c", `"$NODE" "$CLI" ${command} | head -c 1`], { env }).stderr).toBe("");
  },
);

test("--build windows says what is missing, and --build all goes on without it", () => {
  const env = { PATH: "", WXSTRING_WINDOWS_NODE: "/no/node.exe" };
  expect(cli(["eval", "--build", "windows", "1"], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /Wine.*ucrtbase.dll.*\n.*\n {2}micromamba create .*\n {2}export WXSTRING_WINDOWS_NODE/,
    ),
  });
  expect(cli(["eval", "--build", "all", 'wxString("é").mb_str()'], { env }).stdout).toMatch(
    /^wchar +<empty>\nutf8 +c3 a9 +<- differs\nwindows +\(not run: .*Wine/,
  );
});

test("info and --version", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(JSON.parse(cli(["info"]).stdout)).toMatchObject({
    version,
    wxVersion: expect.stringMatching(/^3\.2\./),
    storage: "wchar",
  });
  expect(cli(["--version"]).stdout).toBe(`${version}\n`);
});
