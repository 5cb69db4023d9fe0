import { expect, test } from "vitest";
import { LOCALES } from "../support/platform.js";
import { inProcess } from "../support/processes.js";

test("eight workers with different locales and both builds make a million calls with no crossed result", () => {
  const reports = inProcess(
    async (_wx, locales) => {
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
      return { alone, together: await Promise.all(jobs.map((job) => start({ ...job, rounds: 21_000 }))) };
    },
    { data: LOCALES.filter((name) => name !== "C.UTF-8") },
  );
  expect(new Set(reports.alone.map(String)).size).toBeGreaterThanOrEqual(7);
  expect(reports.alone.join()).toMatch(/^(?=.*1\.234,5)(?=.*1234\.5)/);
  expect(reports.together).toEqual(reports.alone);
});
