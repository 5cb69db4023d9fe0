// Where the binding keeps wxFileConfig from losing text, or from undefined behaviour.
import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";
import { inProcess } from "../support/processes.js";

describe.each(ENTRIES)("%s", (entry, wx) => {
  const { wxConvUTF8, wxFileConfig, wxMemoryInputStream, wxMemoryOutputStream } = wx;
  const configOf = (text: string) => new wxFileConfig(Buffer.from(text));
  const saved = (config, conv?) => {
    const output = new wxMemoryOutputStream();
    config.Save(output, conv);
    return output.toBuffer().toString("latin1").replaceAll("\r", "");
  };

  test.each([
    ["bytes that do not convert", Buffer.from("a=1\nb=\xff\n", "latin1"), wxConvUTF8, 6, /rejects the bytes/],
    ["a character that is cut short", Buffer.from("a=é").subarray(0, -1), wxConvUTF8, 2, /rejects the bytes/],
    ["bytes that belie their BOM", Buffer.from("\xef\xbb\xbfa=\xff", "latin1"), undefined, 5, /rejects the bytes/],
    ["a NUL", Buffer.from("a=1\0\nb=2"), undefined, 3, /NUL/],
    ["a NUL in UTF-7", Buffer.from("a=+AAA-1"), new wx.wxMBConvUTF7(), 8, /NUL/],
    ["only zeros", Buffer.alloc(64), undefined, 0, /NUL/],
    ["UTF-16 with a BOM", Buffer.from("\ufeffa=1", "utf16le"), undefined, 8, /UTF-16/],
    ["UTF-16 without one", Buffer.from("a=1", "utf16le"), undefined, 1, /UTF-16/],
    ["UTF-16 with its converter", Buffer.from("a=1", "utf16le"), new wx.wxMBConvUTF16LE(), 6, /UTF-16/],
    [
      "UTF-16 that has lost a byte",
      Buffer.from("\xff\xfea\0=1\0\n\0\0\0", "latin1").subarray(0, -2),
      undefined,
      8,
      /rejects/,
    ],
  ])("a file with %s is refused, and its stream stays unread", (_name, bytes, conv, offset, message) => {
    const input = new wxMemoryInputStream(bytes);
    const error = thrown(() => new wxFileConfig(input, conv));
    expect(error).toMatchObject({ code: "ERR_WX_CONVERSION", offset, message: expect.stringMatching(message) });
    expect(input.TellI()).toBe(0);
  });

  test("a stream is read from where it is, and not a second time", () => {
    const input = new wxMemoryInputStream("version 2\ra=1");
    new wx.wxTextInputStream(input).ReadLine();
    expect(saved(new wxFileConfig(input))).toBe("a=1\n");
    expect(() => new wxFileConfig(input)).toThrow(/input has been read to its end/);
    expect(saved(configOf(""))).toBe("");
  });

  test.each([
    [
      "a character that the charset lacks",
      "x€",
      wx.wxConvISO8859_1,
      3,
      /cannot write the character at index 3.*"b=x€"/,
    ],
    ["a NUL", "x\0y", wxConvUTF8, 3, /NUL at index 3.*"b=x"/],
    ["a NUL, through wxConvAuto", "x\0y", undefined, 3, /NUL/],
    ["UTF-16", "x", new wx.wxMBConvUTF16LE(), 0, /UTF-16/],
    ["UTF-32", "x", new wx.wxMBConvUTF32BE(), 0, /UTF-32/],
  ])("Save with %s throws, and writes nothing", (_name, value, conv, offset, message) => {
    const [config, output] = [configOf("a=1"), new wxMemoryOutputStream()];
    config.Write("b", value);
    const error = thrown(() => config.Save(output, conv));
    expect(error).toMatchObject({ code: "ERR_WX_CONVERSION", offset, message: expect.stringMatching(message) });
    expect(output.GetLength()).toBe(0);
  });

  test("a converter with state reads what it has written", () => {
    for (const make of [() => new wx.wxMBConvUTF7(), () => new wx.wxCSConv("ISO-2022-JP")]) {
      const bytes = Buffer.from(saved(configOf("日=本\n[語]\na=日\n"), make()), "latin1");
      expect(new wxFileConfig(bytes, make())).toEqual(configOf("日=本\n[語]\na=日\n"));
    }
  });

  test("the root can be emptied from its first entry on, and written again", () => {
    for (const last of [
      (config) => config.DeleteEntry("b") && config.Write("c", 2),
      (config) => config.RenameEntry("b", "c"),
    ]) {
      const config = configOf("a=1\nb=2\n[g]\nd=4\n");
      config.DeleteEntry("/a");
      last(config);
      expect(saved(config)).toBe("c=2\n[g]\nd=4\n");
    }
  });

  test("the root can be emptied from both ends", () => {
    const config = configOf("a=1\nb=2\nc=3\n");
    expect([..."acb"].map((key) => config.DeleteEntry(key))).toEqual([true, true, true]);
    expect(saved(config)).toBe("");
  });

  test.each([
    ["Write", ["new/", "x"], /can't set value of a group/],
    ["Write", ["new/", 0], /can't set value of a group/],
    ["RenameEntry", ["g/a", "b"], /paths are not supported/],
    ["RenameEntry", ["a", ""], /newName must not be empty/],
    ["RenameEntry", ["a", "!b"], /newName must not begin with "!"/],
    ["Write", ["g/".repeat(300), ""], /256 groups, but this has 300/],
    ["Read", [`${"g/".repeat(1e6)}a`], /256 groups/],
    ["RenameGroup", ["g", "x".repeat(70_000)], /65536 characters/],
    [
      "Write",
      ["a", undefined],
      /Write: value must be text, a number, a bigint, a boolean or a Uint8Array, got undefined/,
    ],
    ["Write", ["a", 2n ** 64n], /fits 64 bits/],
    ["Read", ["a", true], /use ReadDouble, ReadBool/],
    ["Read", ["a", 1.5], /use ReadDouble, ReadBool/],
    ["Read", ["a", Buffer.of(1)], /got a Buffer/],
    ["Read", ["a", { value: null }], /variable.value must be/],
    ["Read", ["a", { value: 1n }, "2"], /defVal must be an integer/],
    ["Read", ["a", "b", "c"], /variable must be a wxString or { value }/],
    ["Save", ["settings.ini"], /output must be a wxMemoryOutputStream/],
  ])("%s is refused, and changes nothing (%#)", (member, args, message) => {
    const config = configOf("a=1\ng/a=2\n[g]\n");
    expect(() => config[member](...args)).toThrow(message);
    expect([config, config.GetNumberOfGroups(true)]).toEqual([configOf("a=1\ng/a=2\n[g]\n"), 1]);
  });

  test("no file is opened by its name", () => {
    for (const input of ["settings.ini", undefined]) expect(() => new wxFileConfig(input)).toThrow(/a file's bytes/);
  });

  test("groups may not nest so deep that wx would use up the stack", () => {
    expect(`${configOf(`[${"g/".repeat(255)}g] ; ${"/".repeat(300)}\na=1`).Read(`${"g/".repeat(256)}a`)}`).toBe("1");
    expect(thrown(() => configOf(` [${"g/".repeat(1e6)}]`)).code).toBe("ERR_WX_LIMIT");
    const config = configOf("");
    expect(() => {
      for (;;) config.SetPath("g");
    }).toThrow(/256 groups/);
  });

  test("the longest path that can be written can be loaded", () => {
    const config = configOf("");
    config.Write(`/${" ".repeat(65_533)}/a`, 1);
    expect(configOf(saved(config))).toEqual(config);
  });

  test("a value with 200,000 faults, each of which wx would log with all of the value, is read", () => {
    const config = configOf(`a="${'b"'.repeat(2e5)}`);
    expect(config.takeMessages().length).toBeLessThan(50);
    expect(`${config.Read("a")}`).toBe("b".repeat(2e5));
  });

  test("each config has its own messages, and says when it had no room for more", () => {
    const [first, second] = [configOf("a\n"), configOf("a\n".repeat(40_000))];
    expect(second.takeMessages().at(-1).text).toBe("there was no room for any further messages");
    expect([first.takeMessages().length, first.takeMessages(), second.takeMessages()]).toEqual([1, [], []]);
  });

  test("a worker gets its messages too, and none reaches stderr", () => {
    const inWorker = async (_wx, name: string) => {
      const { Worker } = require("node:worker_threads");
      const source = `const wx = require(${JSON.stringify(require.resolve(name))}); wx.wxExpandEnvVars("$(a");
        require("node:worker_threads").parentPort.postMessage(new wx.wxFileConfig(Buffer.from("[a]\\n[a]\\nb")).takeMessages())`;
      return (await require("node:events").once(new Worker(source, { eval: true }), "message"))[0];
    };
    expect(inProcess(inWorker, { entry, data: entry })).toEqual(configOf("[a]\n[a]\nb").takeMessages());
  });
});
