import { describe, expect, test } from "vitest";
import { CompilerError, errorFor } from "../../../lib/cpp/build/compiler-errors.js";
import { wxSource } from "../../../lib/toolchain/wx-source.js";
import { recorded } from "../../recorded/recorded.js";

const wx = { flags: ["-isystem", `${(await wxSource()).folder}/include`] };
const messageFor = (output: string, { root = undefined, assumptions = [], files = [] } = {}) =>
  errorFor(
    { wx, root } as never,
    new CompilerError(output, { assumptions, files, headers: [], refusing: [] }),
    "a.cpp does not compile",
  ).message;

describe.each(["gcc", "clang"])("with the words of %s", (compiler) => {
  const [errors, lost] = ["errors", "lost"].map((name) => recorded(`${compiler}-${name}.txt`));

  test("a message keeps the errors and their source lines, and drops the noise", () => {
    const message = messageFor(errors);
    expect(message).toMatch(/^a.cpp does not compile:\n(.*\n)?\/app\/errors.cpp:3:25: error: .*\n +3 \| int Misspelt/);
    expect(message).not.toMatch(/In file included|errors generated/);
  });

  test("a long one is cut", () => {
    expect(messageFor(errors.repeat(9)).split("\n").slice(26)).toEqual(["..."]);
  });

  test("a header that is not found is named, with the flag, and outside a tree with root", () => {
    expect(messageFor(lost)).toMatch(/\ngone.h, which \/app\/lost.cpp includes, was not found. .* -I, or give `root`/);
    expect(messageFor(lost, { root: "/app" })).toMatch(/\ngone.h, which lost.cpp includes, was not found. .* -I\.\n/);
  });

  test("an expression, which cannot have a root, is not told to give one", () => {
    const both = `${lost}${errors.replaceAll("nope", "wxMessageBox")}`.replaceAll(/\/app\/\w+\.cpp/g, "CODE");
    expect(messageFor(both)).toMatch(/with -I\.\nwxMessageBox belongs to wx's GUI, which an expression cannot use/);
  });

  test("in a tree, the guesses and the lack of compile commands are named", () => {
    expect(messageFor(errors, { root: "/app", assumptions: ["a guess"] })).toMatch(
      /\nThis was assumed:\n {2}a guess\nNo compile_commands.json was found/,
    );
  });

  test.each([
    ["wxMessageBox", undefined, "belongs to wx's GUI, in <wx/msgdlg.h>. Give `root`"],
    ["wxMessageBox", "/app", "Add `-include wx/msgdlg.h` to the flags"],
    ["wxSocketClient", undefined, "is in wx's NET library, which the pinned wx lacks"],
    ["wxRegEx", "/app", "wxRegEx is declared in <wx/regex.h>, which errors.cpp does not include"],
  ])("an unknown %s with the root %s gets its hint", (name, root, hint) => {
    expect(messageFor(errors.replaceAll("nope", name), { root })).toContain(hint);
  });

  test("only a name whose header was read is blamed on how wx was built", () => {
    const output = errors.replaceAll("nope", "wxFileSystemWatcherEvent");
    expect(messageFor(output)).not.toContain("built without");
    expect(messageFor(output, { files: ["/wx/include/wx/fswatcher.h"] })).toContain("this wx was built without it");
  });
});
