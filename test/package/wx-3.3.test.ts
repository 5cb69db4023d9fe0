import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCase, runCasesOn } from "wxstring/parity";
import { condaPackages } from "../../lib/toolchain/conda.js";
import { testExamples } from "../support/examples.js";
import { cli } from "../support/processes.js";

const wx33 = await condaPackages({ wxwidgets: "3.3.2" });
const cwd = testExamples((example) => example.code.includes("wx33"));
symlinkSync(wx33, join(cwd, "wx33"));

const read = (member: string, self: string, ...args: number[]) => ({ call: `wxString.${member}`, self, args });
const decoded = (hex: string, conv: string, ...args: string[]) => ({
  call: "wxString",
  args: [{ hex }, { conv, args }],
});
/** The table's expressions, in its order. */
const QUESTIONS = [
  read("ToCLong", "-010", 0),
  read("ToCDouble", "-0x10"),
  read("ToCDouble", "0e1"),
  read("ToCLong", "0px", 10),
  read("ToCDouble", "0-5"),
  read("ToCDouble", "1\0a"),
  read("ToCDouble", "1e-320"),
  { call: "wxString.FromCDouble", args: [1e64, 0] },
  decoded("00dc00dc", "wxMBConvUTF16LE"),
  decoded("f040", "wxCSConv", "SHIFT_JIS"),
];

/** A case's result as JavaScript has it. */
function plain(value) {
  if (typeof value !== "object") return value;
  if ("int" in value) return BigInt(value.int);
  return "float" in value ? Number(value.float) : { ok: value.ok, value: plain(value.value) };
}

test("each row of the table of differences is what both versions answer", async () => {
  const rows = [...readFileSync("docs/versions.md", "utf8").matchAll(/^\| .* \| `(.*)` +\| `(.*)` +\| `(.*)` +\|$/gm)];
  expect(rows).toHaveLength(QUESTIONS.length);
  const on33 = await runCasesOn(join(wx33, "bin/wx-config"), QUESTIONS);
  for (const [index, [, expression, ...cells]] of rows.entries()) {
    expect(cli(["eval", "--", expression]).stdout.trimEnd()).toBe(cells[0]);
    const results = [runCase(QUESTIONS[index]), on33[index]].map(({ result }) => plain(result));
    expect(expression.endsWith(".IsEmpty()") ? results.map((text) => text === "") : results, expression).toEqual(
      cells.map((cell) => new Function(`return ${cell}`)()),
    );
  }
});
