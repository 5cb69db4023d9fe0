import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, cli, onTerminal, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

describe("from a pipe", () => {
  const lines = 'const s = wxString("é:b")\n\ns.BeforeFirst(\n  ":")\n`a\n\n b`\ns.utf8_str()';

  test.each([
    { saved: "UTF-8", input: lines },
    { saved: "UTF-8 with a BOM and CRLF", input: `\ufeff${lines.replaceAll("\n", "\r\n")}\r\n` },
    { saved: "UTF-16", input: Buffer.from(`\ufeff${lines}`, "utf16le") },
  ])("in $saved it keeps variables, joins lines and prints only answers", ({ input }) => {
    expect(cli(["repl"], { input })).toMatchObject({
      status: 0,
      stdout: '"é"\n"a\\n\\n b"\nc3 a9 3a 62\n',
      stderr: "",
    });
  });

  test("an error names its line, the rest is answered, and the status is 1", () => {
    expect(cli(["repl"], { input: '1\nwxString("a").GetChar(7)\n2\nwxString(' })).toMatchObject({
      status: 1,
      stdout: "1\n2\n",
      stderr: expect.stringMatching(/^wxstring: line 2: RangeError: GetChar.*\nwxstring: line 4: SyntaxError.*\n$/),
    });
  });

  test("a line that begins with a period or with else goes on with the one before, and .exit ends the run", () => {
    const input = 'wxString("a:b")\n  .AfterLast(":")\nif (true) 1;\nelse\n  2;\n.exit\n3\n';
    expect(cli(["repl"], { input })).toMatchObject({ status: 0, stdout: '"b"\n1\n' });
  });

  test("braces are an object where they can be", () => {
    expect(cli(["repl"], { input: "{ a: 1, b: 2 }\n{ let a = 3; a }" }).stdout).toBe("{ a: 1, b: 2 }\n3\n");
  });

  test("it takes eval's options", () => {
    const input = "buildInfo.storage\nwxString.FromDouble(1.5)";
    expect(cli(["repl", "--build", "utf8", "--locale", "de_DE.UTF-8"], { input }).stdout).toBe('"utf8"\n"1,5"\n');
    expect(cli(["repl", "--locale", "xx"], { input }).stderr).toContain("ERR_WX_LOCALE");
    expect(cli(["repl", "--build", "all"], { input: 'wxString("é").mb_str()', env: { PATH: "" } }).stdout).toMatch(
      /^wchar +<empty>\nutf8 +c3 a9 +<- differs\n/,
    );
  });
});

describe("on a terminal", () => {
  const [UP, END] = ["\x1b[A", "\x04"];
  const session = (history: string, ...dialogue: [string, string][]) =>
    onTerminal([process.execPath, CLI, "repl"], { env: { WXSTRING_HISTORY: join(folder, history) }, dialogue });

  test("Tab completes exports and members, and an error does not end it", () => {
    const screen = session(
      "completion",
      ["wx> ", "s = wxString('ab'), 40 + 1\r"],
      ["41", "s.MakeUp"],
      ["MakeUp", "\t"],
      ["per", "()\r"],
      ['"AB"', "wxIsdig"],
      ["wxIsdig", "\t"],
      ["it", "(null)\r"],
      ["TypeError", END],
    );
    expect(screen).toMatch(/TypeError: wxIsdigit: .*\n.*wx> /s);
  });

  test("Tab never makes a call", () => {
    const screen = session(
      "calls",
      ["wx> ", "s = wxString('abc'), 40 + 1\r"],
      ["41", "s.RemoveLast().Upper"],
      ["Upper", "\t"],
      ["", "().Append('!')\r"],
      ['!"', END],
    );
    expect(screen).toContain('"AB!"');
  });

  test("Ctrl-C while a line runs ends it, so nothing is answered from half changed state", () => {
    const showStatus = ["sh", "-c", 'trap : INT; "$@"; echo "status $?"', "sh"];
    const screen = onTerminal([...showStatus, process.execPath, CLI, "repl"], {
      env: { WXSTRING_HISTORY: "" },
      dialogue: [
        ["wx> ", 'withLocale("de_DE.UTF-8", () => { console.log("loop" + "ing"); for (;;); })\r'],
        ["looping", "\x03"],
        ["status", ""],
      ],
    });
    expect(screen).toContain("status 130");
  });

  test("Ctrl-C at the prompt drops the line, and keeps the variables", () => {
    const screen = session(
      "interrupt",
      ["wx> ", "x = 40, x + 1\r"],
      ["41", "x = 'dropped'"],
      ["dropped'", "\x03"],
      ["wx> ", "x + 2\r"],
      ["42\r", END],
    );
    expect(screen).toContain("\n42\r");
  });

  test("the next run has the history", () => {
    session("history", ["wx> ", 'wxString("kept").Upper()\r'], ["KEPT", END]);
    expect(session("history", ["wx> ", `${UP}\r`], ["KEPT", END])).toContain('wxString("kept").Upper()');
  });
});
