import { expect, test } from "vitest";
import { CLI, run } from "../support/processes.js";

test("batch needs no more memory for a million lines than for a fifth of them", () => {
  const peak = (lines: number) => {
    const report = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
    const block = `${'{"call":"wxString.Mid","self":"hello","args":[1,3]}\n'.repeat(49)}{"call":"wxString.mb_str","self":"é","args":[{"conv":"wxCSConv","args":["CP1252"]}]}\n`;
    const { status, stderr } = run(process.execPath, ["--import", report, CLI, "batch"], {
      input: block.repeat(lines / 50),
      stdio: ["pipe", "ignore", "pipe"],
    });
    expect(status).toBe(0);
    return Number(stderr) / 1000;
  };
  expect(peak(1e6) - peak(2e5)).toBeLessThan(30);
});
