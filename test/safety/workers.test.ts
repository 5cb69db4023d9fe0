import { expect, test } from "vitest";
import { sized, slowTest } from "../support/extent.js";
import { LOCALES, SANITIZED } from "../support/platform.js";
import { inProcess } from "../support/processes.js";

test("eight workers with different locales and both builds make many calls with no crossed result", () => {
  const reports = inProcess(
    async (_wx, { locales, rounds }) => {
      const { Worker } = require("node:worker_threads");
      const { once } = require("node:events");
      // Each of these depends on state that wx or the C library keeps for the whole process.
      const work = ({ entry, locale, fallback, rounds }) => {
        const wx = require(entry);
        wx.wxUILocale.UseLocaleName(locale);
        wx.wxSetlocale(wx.LC_ALL, locale);
        wx.wxConvAuto.SetFallbackEncoding(wx[fallback]);
        const seen = new Set();
        for (let round = 0; round < rounds; round++) {
          const text = new wx.wxString("iЖ");
          const answers = [
            wx.wxString.Format("%4s %.1f", text, 1.5),
            text.Upper(),
            text.mb_str().toString("hex"),
            wx.wxConvLibc.IsUTF8(),
            wx.wxNumberFormatter.ToString(1234.5, 1),
          ];
          seen.add(`${answers} ${wx.wxConvUTF7.encode("é").length + wx.wxConvUTF7.encode("a").length}`);
          if (round % 20 === 0) seen.add(new wx.wxConvAuto().decode(Buffer.from("c0c1c2c3c4", "hex")));
        }
        return [...seen];
      };
      const start = async (job) => {
        const code = `require("node:worker_threads").parentPort.postMessage((${work})(${JSON.stringify(job)}))`;
        return (await once(new Worker(code, { eval: true }), "message"))[0];
      };
      const jobs = ["wxstring", "wxstring/utf8"].flatMap((entry) =>
        locales.map((locale, index) => ({ entry, locale, fallback: `wxFONTENCODING_CP125${index}` })),
      );
      const alone = [];
      for (const job of jobs) alone.push(await start({ ...job, rounds: 1 }));
      return { alone, together: await Promise.all(jobs.map((job) => start({ ...job, rounds }))) };
    },
    { data: { locales: LOCALES.filter((name) => name !== "C.UTF-8"), rounds: sized(2000, 21_000) } },
  );
  expect(new Set(reports.alone.map(String)).size).toBeGreaterThanOrEqual(7);
  expect(reports.alone.join()).toMatch(/^(?=.*1\.234,5)(?=.*1234\.5)/);
  expect(reports.together).toEqual(reports.alone);
});

slowTest("300 workers that are terminated while loading or mid-call neither crash, deadlock nor leak", () => {
  const { addedMegabytes, answer } = inProcess(async (wx) => {
    const { Worker } = require("node:worker_threads");
    const { once } = require("node:events");
    const work = (index) => {
      const { parentPort } = require("node:worker_threads");
      if (index % 3 === 0) parentPort.postMessage(0);
      const own = require(index % 2 ? "wxstring" : "wxstring/utf8");
      own.wxSetlocale(own.LC_ALL, "de_DE.UTF-8");
      // A leak of these would add a gigabyte.
      const kept = [new own.wxString("😀", 1e6).Append("a").Append("b"), new own.wxStringTokenizer("a".repeat(1e5))];
      parentPort.postMessage(0);
      for (;;) {
        own.wxSplit("a,b,c", ",");
        new own.wxConvAuto().decode(Buffer.from("é…"));
        try {
          kept[0].GetChar(-1);
        } catch {}
      }
    };
    let before = 0;
    for (let index = 0; index < 300; index += 4) {
      if (index === 60) before = process.memoryUsage.rss();
      const lives = [0, 1, 2, 3].map(async (offset) => {
        const worker = new Worker(`(${work})(${index + offset})`, { eval: true });
        await once(worker, "message");
        await new Promise((resolve) => setTimeout(resolve, index % 7));
        await worker.terminate();
      });
      await Promise.all(lives);
    }
    const utf8 = require("wxstring/utf8");
    return {
      addedMegabytes: (process.memoryUsage.rss() - before) / 1e6,
      answer: `${wx.wxString.FromDouble(1.5)} ${utf8.wxString.FromDouble(1.5)}`,
    };
  });
  expect(answer).toBe("1.5 1.5");
  // AddressSanitizer holds freed memory back; there, its own leak check judges.
  if (!SANITIZED) expect(addedMegabytes).toBeLessThan(200);
});
