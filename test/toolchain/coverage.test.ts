import "../recorded/recorded.js";
import { describe, expect, test } from "vitest";
import {
  filesInAssembly,
  functionsInAssembly,
  locationsIn,
  withCoverageCalls,
  withJumpsCovered,
  withReturnsCovered,
} from "../../lib/toolchain/coverage.js";
import { ASSEMBLERS, assemblyBy } from "../recorded/recorded.js";

const countIn = (assembly: string) => functionsInAssembly(assembly).find(({ symbol }) => symbol === "_Z5CountPKc").text;
const calleesIn = (text: string) => text.match(/(?<=^\t(callq?|bl)\t)\w+/gm);
const BLOCK = "__sanitizer_cov_trace_pc";

describe.each(ASSEMBLERS)("in the assembly of %s for %s", (compiler, arch) => {
  test("each function has its file, an inline one is shared, and no text is lost", () => {
    const assembly = assemblyBy(compiler, arch);
    const [functions, files] = [functionsInAssembly(assembly), filesInAssembly(assembly)];
    const named = functions.filter(({ symbol }) => symbol !== "");
    expect(named.map(({ symbol, file, isShared }) => [symbol, files.get(file).name, isShared]).sort()).toEqual([
      ["_Z5CountPKc", expect.stringMatching(/blocks.cpp$/), true],
      ["_Z6Largerii", expect.stringMatching(/library.h$/), true],
      ["_ZL5Twicei", expect.stringMatching(/blocks.cpp$/), false],
    ]);
    expect(functions.map(({ text }) => text).join("")).toBe(assembly);
  });

  test("the statements of a function have locations", () => {
    const lines = locationsIn(countIn(assemblyBy(compiler, arch))).map(({ line }) => line);
    expect(lines).toEqual(expect.arrayContaining([5, 6, 7, 8, 10, 12, 13, 14]));
  });

  test("the coverage calls can be taken out, and the others stay", () => {
    const text = withCoverageCalls(countIn(assemblyBy(compiler, arch)), () => undefined);
    expect(calleesIn(text)).toEqual(["_Z6Largerii", "_Z5Checki", "_ZL5Twicei"]);
  });

  test("a comparison can get another callee, with a constant as its third argument", () => {
    const text = withCoverageCalls(countIn(assemblyBy(compiler, arch)), (kind) =>
      /^cmp\d$/.test(kind) ? { callee: "Compare", position: 2, constant: -2 } : undefined,
    );
    const call = {
      x64: /\tmovl\t\$4294967294, %edx\n\tcallq?\tCompare\n/g,
      arm64: /\tmovz\tw2, #65534\n\tmovk\tw2, #65535, lsl #16\n\tbl\tCompare\n/g,
    }[arch];
    expect(text.match(call)).toHaveLength(2);
  });

  test("a block starts after a call that may not return, and the stack is as it was", () => {
    const before = countIn(assemblyBy(compiler, arch));
    const after = withReturnsCovered(before);
    const next = (text: string) => calleesIn(text)[calleesIn(text).indexOf("_Z5Checki") + 1];
    expect([next(before), next(after)]).toEqual(["_ZL5Twicei", BLOCK]);
    const [saving, restoring] = after
      .split(/_Z5Checki\n/)[1]
      .split("\t.loc")[0]
      .split(BLOCK);
    const registers = (text: string) => text.match(/%(xmm\d|r[acds][xi])|\b[qx]\d/g).sort();
    expect(registers(restoring)).toEqual(registers(saving));
    expect(registers(saving)).toEqual(expect.arrayContaining(arch === "x64" ? ["%rax", "%xmm0"] : ["x0", "q0"]));
  });
});

test("a break, for which GCC has no block, gets one", () => {
  const before = countIn(assemblyBy("gcc", "x64"));
  const atBreak = (text: string) => /\t\.loc \d+ 8 .*\n(.*)/.exec(text)[1];
  expect([before, withJumpsCovered(before)].map(atBreak)).toEqual(["\tnop", `\tcall\t${BLOCK}`]);
});

test("a coverage call that ends a function as a jump becomes a return", () => {
  expect(withCoverageCalls(`\tjmp\t${BLOCK}\n`, () => undefined)).toBe("\tret\n");
});
