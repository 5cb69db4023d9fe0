import { expect, test } from "vitest";
import { CLI, run } from "../support/processes.js";

/** stderr ends with the peak. A process starts at the peak of the one that made it, so a small shell does. */
function measured(args: string[], input: string | Buffer) {
  const report = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const command = [process.execPath, "--import", `data:text/javascript,${encodeURIComponent(report)}`, CLI, ...args];
  return run("sh", ["-c", '"$@"; exit $?', "sh", ...command], {
    input,
    stdio: ["pipe", "ignore", "pipe"],
  });
}

const megabytesIn = (stderr: string) => Number(/\d+$/.exec(stderr.trimEnd())) / 1000;

function peak(args: string[], input: string | Buffer): number {
  const { status, stderr } = measured(args, input);
  expect(status).toBe(0);
  return megabytesIn(stderr);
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

test.each([
  ["UTF-8", ""],
  ["UTF-8 but for its last byte", "\xff"],
])("convert --from auto does not hold a piped input that is %s", (_kind, last) => {
  const input = Buffer.concat([Buffer.alloc(3e8, "текст ab\n."), Buffer.from(last, "latin1")]);
  const { status, stderr } = measured(["convert", "--from", "auto", "--to", "UTF-8"], input);
  expect([status, stderr.includes("fell back")]).toEqual([0, last !== ""]);
  expect(megabytesIn(stderr)).toBeLessThan(120);
});
