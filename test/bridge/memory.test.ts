import { describe, expect, test } from "vitest";
import { inProcess } from "../support/processes.js";

/** How far a synchronous loop raises the peak of resident memory, in MB. */
function growth(entry: string, loop: (wx) => void): number {
  const measure = (wx, source: string) => {
    const before = process.memoryUsage.rss();
    new Function(`return ${source}`)()(wx);
    return (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
  };
  return inProcess(measure, { entry, data: `${loop}` });
}

describe.each(["wxstring", "wxstring/utf8"])("%s", (entry) => {
  test("4 million short temporaries add under 100 MB", () => {
    const added = growth(entry, ({ wxString }) => {
      const text = new wxString("the quick brown fox jumps over it");
      for (let index = 0; index < 4e6; index++) text.Mid(index & 7, 20);
    });
    expect(added).toBeLessThan(100);
  });

  test("4,000 temporaries of 200,000 characters, each made resident, add under 300 MB", () => {
    const added = growth(entry, ({ wxString }) => {
      const text = new wxString("x", 200_001);
      for (let index = 0; index < 4000; index++) text.Clone().Append("a").Append("b");
    });
    expect(added).toBeLessThan(300);
  });

  test("50,000 converters and tokenizers in one loop add under 300 MB", () => {
    const added = growth(entry, ({ wxCSConv, wxStringTokenizer }) => {
      const [bytes, text] = [Buffer.alloc(9000, 0xe0), "a ".repeat(5000)];
      for (let index = 0; index < 50_000; index++) {
        new wxCSConv("CP1251").decode(bytes);
        new wxStringTokenizer(text).GetNextToken();
      }
    });
    expect(added).toBeLessThan(300);
  });

  test("short strings that were cut from 1,000 texts of 1 MB do not keep them", () => {
    const added = growth(entry, ({ wxString }) => {
      for (let index = 0; index < 1000; index++) {
        const text = Buffer.alloc(1e6, `${index} `).toString("latin1");
        const start = new wxString(text.slice(0, 129));
        start.Find("x");
        start.length();
        wxString.Format(text.slice(0, 50));
      }
    });
    expect(added).toBeLessThan(300);
  });

  test("2,000 tokenizers that get 100,000 characters after they are made add under 300 MB", () => {
    const added = growth(entry, ({ wxStringTokenizer }) => {
      const text = "é ".repeat(50_000);
      for (let index = 0; index < 1000; index++) {
        new wxStringTokenizer().SetString(text);
        new wxStringTokenizer("").Reinit(text);
      }
    });
    expect(added).toBeLessThan(300);
  });

  test("4,000 tokenizers that are assigned one of 100,000 characters add under 300 MB", () => {
    const added = growth(entry, ({ wxStringTokenizer }) => {
      const source = new wxStringTokenizer("é ".repeat(50_000));
      for (let index = 0; index < 4000; index++) new wxStringTokenizer().assign(source);
    });
    expect(added).toBeLessThan(300);
  });

  test("2,000 configs of 2,000 entries, loaded or written, add under 300 MB", () => {
    const added = growth(entry, ({ wxFileConfig, wxMemoryOutputStream }) => {
      const bytes = Buffer.from(Array.from({ length: 2000 }, (_, at) => `key${at}=${"x".repeat(50)}\n`).join(""));
      for (let index = 0; index < 1000; index++) {
        new wxFileConfig(bytes).Save(new wxMemoryOutputStream());
        const config = new wxFileConfig(Buffer.alloc(0));
        for (let at = 0; at < 2000; at++) config.Write(`key${at}`, "x".repeat(50));
      }
    });
    expect(added).toBeLessThan(300);
  });

  test("a config that logs a million times, and files that are refused, add under 100 MB", () => {
    const added = growth(entry, ({ wxConvUTF8, wxFileConfig }) => {
      const config = new wxFileConfig(Buffer.from("a=7"));
      for (let index = 0; index < 1e6; index++) config.ReadBool("a", false);
      const bytes = Buffer.from(`${"a=1\n".repeat(25_000)}\xff`, "latin1");
      for (let index = 0; index < 2000; index++) {
        try {
          new wxFileConfig(bytes, wxConvUTF8);
        } catch {}
      }
    });
    expect(added).toBeLessThan(100);
  });

  test("a second pass over 200 strings of a million characters does not keep them in native memory", () => {
    const added = growth(entry, ({ wxString }) => {
      const text = "x".repeat(1e6);
      const strings = Array.from({ length: 200 }, () => new wxString(text));
      for (const each of strings) each.Find("y") + each.Find("z");
      for (const each of strings) each.Find("y");
    });
    // Their JavaScript copies take 200 MB, and as wide characters they would take 800.
    expect(added).toBeLessThan(700);
  });

  test("200,000 different formats add under 300 MB", () => {
    const added = growth(entry, ({ wxString }) => {
      for (let index = 0; index < 200_000; index++) wxString.Format(`${index}: %d`.padEnd(400), 1);
    });
    expect(added).toBeLessThan(300);
  });

  test("the memory of a huge string is given back once it is idle", () => {
    const kept = inProcess(
      async ({ wxString }) => {
        const before = process.memoryUsage.rss();
        new wxString("x", 100e6).Append("a").Append("b").utf8_str();
        for (let tries = 0; tries < 60 && process.memoryUsage.rss() - before > 50e6; tries++) {
          await new Promise((resolve) => setTimeout(resolve, 500));
          globalThis.gc();
        }
        return (process.memoryUsage.rss() - before) / 1e6;
      },
      { entry, flags: ["--expose-gc"] },
    );
    expect(kept).toBeLessThan(50);
  });
});
