import { describe, expect, test } from "vitest";
import { slowTest } from "../support/extent.js";
import { inProcess } from "../support/processes.js";

const ENTRIES = ["wxstring", "wxstring/utf8"];

describe.each(ENTRIES)("%s", (entry) => {
  test("every way to grow a string refuses past the limit before allocating, and changes nothing", () => {
    const { outcomes, addedMegabytes } = inProcess(
      (wx) => {
        const over = 2 ** 28 + 1;
        const piece = "y".repeat(2 ** 20);
        const half = new wx.wxString("x".repeat(1000));
        // Never written to, so it takes no memory.
        const untouched = Buffer.allocUnsafeSlow(over);
        const ways = [
          ...[over, -1].flatMap((count) => [
            (s) => s.Pad(count),
            (s) => s.Alloc(count),
            (s) => s.reserve(count),
            (s) => s.resize(count),
            (s) => s.Append("é", count),
            (s) => s.append(count, "a"),
            (s) => s.assign(count, "a"),
            (s) => s.insert(0, count, "a"),
            (s) => s.replace(0, 1, count, "a"),
            (s) => s.GetWriteBuf(count),
            () => new wx.wxString("a", count),
            () => wx.wxSnprintf(count, "a"),
          ]),
          (s) => s.Pad(2 ** 28),
          (s) => s.Replace("x", piece),
          (s) => s.Append("x".repeat(over)),
          (s) => s.PrintfV("%1$16777216s".repeat(17), ["a"]),
          (s) => s.concat(...Array(300).fill(piece)),
          () => wx.wxJoin(Array(300).fill(piece), ","),
          () => wx.wxJoin({ [Symbol.iterator]: () => ({ next: () => ({ value: piece }) }) }, ","),
          () => wx.wxString.FromDouble(1, 2 ** 24 + 1),
          () => wx.wxString.FromUTF8(untouched),
          () => wx.wxConvUTF8.decode(untouched),
          () => new wx.wxString(untouched, wx.wxConvISO8859_1),
        ];
        const before = process.memoryUsage.rss();
        const outcomes = ways.flatMap((grow) =>
          [new wx.wxString("x".repeat(300)), half].map((s) => {
            const old = `${s}`;
            try {
              grow(s);
              return `${grow} was allowed`;
            } catch (error) {
              return `${s}` === old && error.code === "ERR_WX_LIMIT" ? "refused" : `${grow}: ${error}`;
            }
          }),
        );
        return { outcomes, addedMegabytes: (process.resourceUsage().maxRSS * 1024 - before) / 1e6 };
      },
      { entry },
    );
    expect(new Set(outcomes)).toEqual(new Set(["refused"]));
    expect(addedMegabytes).toBeLessThan(100);
  });

  slowTest("a list of too many strings is refused", () => {
    const codes = inProcess(
      (wx) =>
        [() => wx.wxSplit(",".repeat(2 ** 24), ","), () => wx.wxJoin(Array(2 ** 24 + 1).fill(""), ",")].map((make) => {
          try {
            return make().length;
          } catch (error) {
            return error.code;
          }
        }),
      { entry },
    );
    expect(codes).toEqual(["ERR_WX_LIMIT", "ERR_WX_LIMIT"]);
  });

  test.each(["new", "assign"])("a tokenizer keeps its delimiters through 65,536 copies made with %s", (way) => {
    const { alone, copied } = inProcess(
      ({ wxStringTokenizer }, way) => {
        const source = new wxStringTokenizer("a,b;c", ",;");
        const copies = Array.from({ length: 2 ** 16 }, () =>
          way === "new" ? new wxStringTokenizer(source) : new wxStringTokenizer().assign(source),
        );
        for (const copy of copies.slice(0, 100)) copy.SetString("x", "ab");
        return { alone: [...new wxStringTokenizer("a,b;c", ",;")].map(String), copied: [...source].map(String) };
      },
      { entry, data: way },
    );
    expect(copied).toEqual(alone);
  });
});
