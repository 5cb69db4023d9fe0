import "../../recorded/recorded.js";
import { describe, expect, test } from "vitest";
import { demandsOn, doomedAmong } from "../../../lib/cpp/build/demands.js";
import { instrumented } from "../../../lib/cpp/build/instrument.js";
import { ASSEMBLERS, assemblyBy } from "../../recorded/recorded.js";

const isOwn = (file: string) => file === "/app/blocks.cpp";

describe.each(ASSEMBLERS)("with %s for %s", (compiler, arch) => {
  const edited = (change = (text: string) => text, own = isOwn, name = "") =>
    instrumented(change(assemblyBy(compiler, arch)), own, name);
  const linesOf = (symbol: string, { functions } = edited()) => functions.find((each) => each.symbol === symbol).lines;
  const blocksOf = (line: number) => linesOf("_Z5CountPKc").find((each) => each.line === line).blocks;

  test("only the program's own functions are traced", () => {
    const { text, functions } = edited();
    expect(functions.map(({ symbol }) => symbol).sort()).toEqual(["_Z5CountPKc", "_ZL5Twicei"]);
    expect(text).not.toContain("\t__sanitizer_cov");
    expect(/^_Z6Largerii:.*?cfi_endproc/ms.exec(text)[0]).not.toContain("wxstring");
    expect(text).toMatch(/wxstringCompare\d/);
  });

  test.each([
    ["a break", 8, 7],
    ["the other way out of a branch", 10, 8],
    ["a line behind a call that may throw", 13, 12],
  ])("%s shares no block with the line before it", (_name, line, before) => {
    expect(blocksOf(line).length).toBeGreaterThan(0);
    expect(blocksOf(line).filter((block) => blocksOf(before).includes(block))).toEqual([]);
  });

  /** The lines of the ways out of branches that a search has to take. */
  const demandedIn = (change?: (text: string) => string) => {
    const { functions } = edited(change);
    const own = functions.find(({ symbol }) => symbol === "_Z5CountPKc");
    return demandsOn(own, doomedAmong(functions), () => false).ways.map(({ point }) => point.line);
  };

  test("a loop and an if have two ways out each", () => {
    expect(demandedIn().sort()).toEqual([6, 6, 7, 7]);
  });

  test.each(["abort", "wxOnAssert"])(
    "a way that leads only to %s need not be taken, which leaves no choice",
    (name) => {
      expect(demandedIn((text) => text.replace(/(?<=\t(callq?|bl)\t)_Z6Largerii/, name))).toEqual([6, 6]);
    },
  );

  test("a static function has other blocks than its twin in another file, and an inline one the same", () => {
    const [one, other] = ["Count", "Other"].map((name) => edited(undefined, () => true, name));
    expect(linesOf("_ZL5Twicei", one)).not.toEqual(linesOf("_ZL5Twicei", other));
    expect(linesOf("_Z6Largerii", one)).toEqual(linesOf("_Z6Largerii", other));
  });
});
