import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ENTRIES } from "../support/entries.js";
import { GLIBC } from "../support/platform.js";
import { inProcess, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

describe.each(ENTRIES)("%s", (entry, wx) => {
  const { wxCSConv, wxFileName, wxTextInputStream } = wx;

  test("a second read after a BOM alone is refused, as wx would take the BOM off a shorter length", () => {
    const stream = new wxTextInputStream(Buffer.from("\ufeff"));
    stream.ReadLine();
    expect(() => stream.ReadLine()).toThrow("shorter than the BOM");
  });

  // No other C library has such a charset.
  test.runIf(GLIBC)("a read on which wx would never return is refused", () => {
    const stream = new wxTextInputStream(Buffer.of(0x82, 0x0a), " ", new wxCSConv("TSCII"));
    expect(() => stream.ReadLine()).toThrow("wx would never return");
  });

  test("text that a stream cannot write is named as the cause, and none of it is written", () => {
    const output = new wx.wxMemoryOutputStream();
    const stream = new wx.wxTextOutputStream(output, wx.wxEOL_UNIX, wx.wxConvISO8859_1);
    expect(() => stream.WriteString("a€")).toThrow("WriteString: wx asserted, as the text does not convert");
    expect(() => stream.push("ab", "€")).toThrow("push: wx asserted, as value 2 does not convert");
    expect(`${output.toBuffer()}`).toBe("ab");
  });

  test("an edit on which wx asserts leaves the name as it was", () => {
    const name = new wxFileName("/a/b.c");
    expect(() => name.AppendDir("x/y")).toThrow("wx asserted");
    expect(() => name.RemoveDir(1)).toThrow("wx asserted");
    expect(() => name.Assign("/d", "e/f")).toThrow("wx asserted");
    expect(`${name}`).toBe("/a/b.c");
  });

  test("a volume's name never moves the process, and a current folder that is gone is an error", () => {
    const start = join(folder, wx.buildInfo.storage);
    mkdirSync(start);
    const answers = inProcess(
      (_wx, { entry, start }) => {
        const { wxFileName, wxPATH_DOS, wxPATH_NORM_ABSOLUTE, wxPATH_NORM_ENV_VARS } = require(entry);
        const attempt = (action) => {
          try {
            return `${action()}`;
          } catch (error) {
            return error.message;
          }
        };
        process.chdir(start);
        const moved = attempt(() => new wxFileName("C:a", wxPATH_DOS).MakeAbsolute("", wxPATH_DOS));
        require("node:fs").rmSync(start, { recursive: true });
        const expanded = () =>
          new wxFileName("\\\\$LANG\\a", wxPATH_DOS).Normalize(
            wxPATH_NORM_ABSOLUTE | wxPATH_NORM_ENV_VARS,
            "",
            wxPATH_DOS,
          );
        return [moved, attempt(() => wxFileName.GetCwd()), attempt(expanded)];
      },
      { data: { entry, start } },
    );
    const gone = expect.stringContaining("cannot get the current folder");
    expect(answers).toEqual([expect.stringContaining("pass cwd"), gone, gone]);
  });
});
