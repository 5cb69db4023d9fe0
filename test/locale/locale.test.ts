import { describe, expect, test } from "vitest";
import { ENTRIES, thrown } from "../support/entries.js";
import { inProcess } from "../support/processes.js";

describe.each(ENTRIES)("%s", (entry, { LC_ALL, LC_NUMERIC, withLocale, wxSetlocale }) => {
  test("withLocale restores a mixed locale, also when the function throws", () => {
    wxSetlocale(LC_NUMERIC, "de_DE.UTF-8");
    const mixed = wxSetlocale(LC_ALL, null);
    expect(() => withLocale("tr_TR.UTF-8", () => JSON.parse("{"))).toThrow(SyntaxError);
    expect(wxSetlocale(LC_ALL, null)).toBe(mixed);
    wxSetlocale(LC_ALL, "C");
  });

  test("a locale that is not installed is named, with a remedy", () => {
    const error = thrown(() => withLocale("xx_XX", () => 0));
    expect(error.code).toBe("ERR_WX_LOCALE");
    expect(error.message).toMatch(/"xx_XX" is not installed.*localedef/);
    expect(wxSetlocale(LC_ALL, "C\0de_DE.UTF-8")).toBeNull();
  });

  test('it starts as "C", "" takes the environment, and the host keeps its own', () => {
    const answers = inProcess(
      (wx) => {
        // The C library words this message in the thread's locale, which would show one that was left behind.
        const message = () => {
          try {
            process.dlopen({ exports: {} }, "/no/such.node");
          } catch (error) {
            return error.message;
          }
        };
        const [first, before] = [wx.wxSetlocale(wx.LC_ALL, null), message()];
        return [first, wx.wxSetlocale(wx.LC_ALL, ""), wx.wxConvLocal.decode(Buffer.of(0xc6)), before, message()];
      },
      { entry, env: { LC_ALL: "ru_RU.CP1251" } },
    );
    const english = expect.stringMatching(/no such file/i);
    expect(answers).toEqual(["C", "ru_RU.CP1251", "Ж", english, english]);
  });
});
