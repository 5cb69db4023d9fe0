// Runs wx's own tests of wxFileConfig on the binding. They are read from wx's source, and rewritten as JavaScript.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { wxSource } from "../../lib/toolchain/wx-source.js";
import { ENTRIES } from "../support/entries.js";

const source = readFileSync(join((await wxSource()).folder, "tests/config/fileconf.cpp"), "utf8");

const REWRITES: [RegExp, string][] = [
  [/\/\*.*?\*\/|^ *\/\/[^\n]*/gms, ""],
  [/"\s*\n\s*"/g, ""],
  [/static const char \*|const wxLongLong_t /g, "const "],
  [/wxStringInputStream (\w+)\(/g, "const $1 = Buffer.from("],
  [/wxFileConfig (\w+)\((\w+)\)/g, "const $1 = new wxFileConfig($2)"],
  // One that is given no file.
  [/wxFileConfig (\w+)(\(""[^)]*\))?;/g, "const $1 = new wxFileConfig(Buffer.alloc(0));"],
  [/wxConfigPathChanger \w+\(&(\w+), ("[^"]*)\/\w+"\)/g, '$1.SetPath($2")'],
  [/wxLL\((\w+)\)/g, "BigInt.asIntN(64, $1n)"],
  [/wxString (\w+);/g, 'const $1 = { value: "" };'],
  [/float (\w+);/g, "const $1 = { value: 0 };"],
  [/(\w+) == (-?[\d.]+)f/g, "Math.fround($1.value) == Math.fround($2)"],
  // A variable is a long, which is too small on Windows.
  [/wxLongLong_t (\w+);/g, "let $1;"],
  [/\.Read\(("\w+"), &(ll)\)/g, ".HasEntry($1) && ($2 = fc.ReadLongLong($1, 0)) !== 0n"],
  [/wxMemoryBuffer (\w+);/g, "const $1 = { value: Buffer.alloc(0) };"],
  [/memcmp\(("[^"]*"), (\w+)\.GetData.*?\)\) ==/g, "Buffer.from($1).compare($2.value) =="],
  [/\w+\.SetDataLen\(0\);\s*(\w+)\.AppendData\(("[^"]*"), \d+\)(.*?)\1\)/gs, "$1.value = Buffer.from($2)$3$1.value)"],
  [/, &(\w+)\)/g, ", $1)"],
  [/\bREQUIRE\(/g, "CHECK("],
];
const rewritten = (cpp: string) => REWRITES.reduce((text, [from, to]) => text.replace(from, to), cpp);

const shared = rewritten(/^static const char \*\w+ =.*?^;/ms.exec(source)[0]);
const all = [...source.matchAll(/^TEST_CASE\("(.*?)".*?^\{(.*?)^\}/gms)].map(([, name, body]) => ({ name, body }));
const withoutFile = all.filter(({ body }) => !body.includes("wxRemoveFile"));

describe.each(ENTRIES)("%s", (_entry, wx) => {
  test("wx's checks that need no file hold", () => {
    let [count, current] = [0, ""];
    const CHECK = (holds: unknown) => {
      count++;
      expect(holds, current).toBe(true);
    };
    const Dump = (config) => {
      const output = new wx.wxMemoryOutputStream();
      config.Save(output);
      return new wx.wxString(output.toBuffer().toString().replaceAll("\r\n", "\n"));
    };
    const lists =
      (names: string, counter: string) =>
      (config, path: string, number: number, ...expected: string[]) => {
        config.SetPath(`${path}/`);
        CHECK(config[counter]() === number && config[names]().join() === expected.join());
      };
    const scope = {
      ...{ wxFileConfig: wx.wxFileConfig, CHECK, Dump },
      wxVERIFY_FILECONFIG: (text: string, config) => CHECK(Dump(config).equals(text)),
      ChangePath: (config, path: string) => config.SetPath(path) ?? `${config.GetPath()}`,
      CheckGroupEntries: lists("entryNames", "GetNumberOfEntries"),
      CheckGroupSubgroups: lists("groupNames", "GetNumberOfGroups"),
    };
    for (const { name, body } of withoutFile) {
      current = name;
      new Function(...Object.keys(scope), `${shared}\n${rewritten(body)}`)(...Object.values(scope));
    }
    expect([all.length, withoutFile.length, count]).toEqual([24, 23, 96]);
  });
});
