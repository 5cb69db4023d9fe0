import { expect, test } from "vitest";
import { CLI, run } from "../support/processes.js";

/** In megabytes. A process starts at the peak of the one that made it, so a small shell does. */
function peak(args: string[], input: string | Buffer): number {
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const command = [process.execPath, "--import", `data:text/javascript,${encodeURIComponent(report)}`, CLI, ...args];
  const { status, stderr } = run("sh", ["-c", '"$@"; exit $?', "sh", ...command], {
    input,
    stdio: ["pipe", "ignore", "pipe"],
  });
  expect(status).toBe(0);
  return Number(stderr) / 1000;
}

test("batch needs no more memory for a million lines than for a fifth of them", () => {
  const block = `${'{"call":"wxString.Mid","self":"hello","args":[1,3]}\n'.repeat(49)}{"call":"wxString.mb_str","self":"é","args":[{"conv":"wxCSConv","args":["CP1252"]}]}\n`;
  const peakFor = (lines: number) => peak(["batch"], block.repeat(lines / 50));
  expect(peakFor(1e6) - peakFor(2e5)).toBeLessThan(30);
});

test("convert takes more than a string can hold, in a fraction of its size", () => {
  const input = Buffer.alloc(2 ** 28 + 1e6, "text \xe0\xe1\n", "latin1");
  expect(peak(["convert", "--from", "CP1251", "--to", "KOI8-R"], input)).toBeLessThan(200);
});
