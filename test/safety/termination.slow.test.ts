import { expect, test } from "vitest";
import { SANITIZED } from "../support/platform.js";
import { inProcess } from "../support/processes.js";

test("300 workers that are terminated while loading or mid-call neither crash, deadlock nor leak", () => {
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
