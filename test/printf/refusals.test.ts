import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";
import { sized } from "../support/extent.js";
import { Random } from "../support/random.js";

describe.each(ENTRIES)("%s", (_entry, { WxError, wxSnprintf, wxString, wxUniChar }) => {
  test.each([
    ["%s %d", ["a", 1.5], '"%d" (argument 2) needs an integer that fits int, got 1.5'],
    ["%d", [2 ** 32], "fits int, got 4294967296"],
    ["%hd", [-(2 ** 31) - 1], "fits int"],
    ["%lld", [2n ** 64n], "fits long long"],
    ["%f", [1n], '"%f" (argument 1) needs a number, got 1n'],
    ["%s", [1], "needs a string or wxString, or bytes or wide characters, got 1"],
    ["%c", ["ab"], 'needs a character, got "ab"'],
    ["%d %d", [1], "(argument 2) needs an integer that fits int, but it is missing"],
    ["%*d", ["5", 1], '"%*d" (argument 1) needs an integer'],
    ["%3$d %1$d", [1, 2, 3], "nothing uses argument 2"],
    ["%1$d %d", [1, 2], "has no position"],
    ["%1$d %1$s", [1], "needs another C type"],
    ["%1$*d", [1, 2], 'must have a position both for itself and for each "*"'],
    ["%1$*2$s", ["a", 2], "keeps wx from rewriting it"],
    ["%1$d %3$*2$d", [1, 2, 3], "on which wx asserts"],
    ["%n", [0], '"%n" would write to memory'],
    ["%p", [0], "needs a pointer"],
    ["100%", [], "cut short"],
    ["50% done", [], 'write "%%" for a percent sign'],
    ["%5%", [], "is not a specifier"],
    ["%'s", ["a"], "keeps wx from rewriting it"],
    ["%jd %s", [1, "a"], "read differently by wx's format parser"],
    [`%${"-".repeat(40)}d`, [1], "too long for wx's format parser"],
  ])("%j is refused with ERR_WX_FORMAT", (format, args, message) => {
    const text = new wxString("kept");
    const error = thrown(() => text.PrintfV(format, args));
    expect([error.code, `${text}`]).toEqual(["ERR_WX_FORMAT", "kept"]);
    expect(error.message).toMatch(/^PrintfV: /);
    expect(error.message).toContain(message);
  });

  test.each([
    ["%16777217d", [1]],
    ["%.16777217f", [1]],
    ["%99999999999999999999999999999999999999d", [1]],
    ["%*d", [2 ** 24 + 1, 1]],
    ["%*d", [-(2 ** 31), 1]],
    ["%.*f", [2 ** 24 + 1, 1]],
    ["%64$d", []],
    ["%d".repeat(64), Array(64).fill(1)],
    ["%*d".repeat(32), Array(64).fill(1)],
    ["%16777216d".repeat(17), Array(17).fill(1)],
  ])("a format past a limit is refused with ERR_WX_LIMIT: $0", (format, args) => {
    expect(thrown(() => wxString.FormatV(format, args)).code).toBe("ERR_WX_LIMIT");
  });

  test("extra arguments are ignored, and the largest width works", () => {
    expect(`${wxString.Format("%d", 1, {}, Symbol())}`).toBe("1");
    expect(wxString.Format("%16777216d", 1).length()).toBe(2 ** 24);
  });

  test("NaN prints the same whatever its sign bit, which JavaScript leaves to the processor", () => {
    const [negative, positive] = new Float64Array(BigUint64Array.of(0xfff8n << 48n, 0x7ff8n << 48n).buffer);
    expect(`${wxString.Format("%f %Lf", negative, negative)}`).toBe(`${wxString.Format("%f %Lf", positive, positive)}`);
    expect(`${wxString.FromDouble(negative)}`).toBe(`${wxString.FromDouble(positive)}`);
  });

  test("random formats with random arguments each give a result or one of our errors", () => {
    const random = new Random(12);
    const parts = [
      ..."%%%%%%%%%ddssccffgxuenpaSCF$$**..hhllqLjztZI-+ #'00112369é😀\0\ud800",
      "64",
      "999999999",
      "1$",
      "2$",
    ];
    const values = [
      0,
      1,
      -1,
      7,
      65,
      300,
      2 ** 31,
      2 ** 40,
      1.5,
      Number.NaN,
      5n,
      "",
      "a",
      "é😀",
      "a\0b",
      null,
      {},
      new wxUniChar(0x110000),
    ];
    let results = 0;
    for (let count = 0; count < sized(20_000, 100_000); count++) {
      const format = random.times(random.below(9), () => random.pick(parts)).join("");
      const args = random.times(random.below(5), () => random.pick(values));
      try {
        if (random.oneIn(5)) wxSnprintf(random.below(9), format, ...args);
        else [...wxString.FormatV(format, args).Left(20)];
        results++;
      } catch (error) {
        if (!(error instanceof WxError || error instanceof RangeError)) throw error;
      }
    }
    expect(results).toBeGreaterThan(sized(6000, 30_000));
  });
});
