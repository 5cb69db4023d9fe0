// The system's load cannot be set, so /proc and the clock are stand-ins here.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { limitTime } from "../../lib/parity/sides/time-limit.js";

const processes = vi.hoisted(() => new Map<string, { state: string; parent: number; hundredths: number }>());

vi.mock("node:fs", () => ({
  readdirSync: (folder: string) => (folder === "/proc" ? [...processes.keys(), "self"] : [folder.split("/")[2]]),
  readFileSync(path: string) {
    const pid = path.split("/").at(-2);
    const { state, parent, hundredths } = processes.get(pid);
    return `${pid} (a name) S 1) ${state} ${parent} 0 0 0 0 0 0 0 0 0 ${hundredths} 0 0 0 20`;
  },
}));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The seconds after which a limit of 2 ends for process 7, whose child gets this share of a processor. */
function secondsUntilExpiry(state: string, share: number): number {
  const child = { state, parent: 7, hundredths: 0 };
  processes.set("7", { state: "S", parent: 1, hundredths: 0 }).set("8", child);
  processes.set("9", { state: "R", parent: 1, hundredths: 0 });
  const expired = vi.fn();
  const cancel = limitTime(7, 2, expired);
  let tenths = 0;
  for (; tenths < 600 && expired.mock.calls.length === 0; tenths++) {
    child.hundredths += 10 * share;
    vi.advanceTimersByTime(100);
  }
  cancel();
  return Math.round(tenths / 10);
}

test("a port that sleeps or loops is stopped at its limit", () => {
  expect([secondsUntilExpiry("S", 0), secondsUntilExpiry("R", 1)]).toEqual([2, 2]);
});

test("a port that gets a tenth of a processor has ten times as long", () => {
  expect(secondsUntilExpiry("R", 0.1)).toBe(20);
});
