// A time limit for another process which the machine's load does not shorten.
import { familyIn, type Status, statusesIn } from "./processes.js";

const TICK_MS = 100;

/** Of a process and its descendants together. */
function activityOf(pid: number | undefined): Pick<Status, "isBusy" | "workedMs"> {
  if (pid === undefined) return { isBusy: false, workedMs: 0 };
  const all = statusesIn("/proc");
  const pids = familyIn(all, pid);
  const family = all.filter((each) => pids.has(each.pid));
  return {
    isBusy: family.some((member) => statusesIn(`/proc/${member.pid}/task`).some(({ isBusy }) => isBusy)),
    workedMs: family.reduce((sum, { workedMs }) => sum + workedMs, 0),
  };
}

/**
 * Calls `expired` once the process has worked or slept for so many seconds. On Linux, the time in which it waits for a
 * processor does not count. The result cancels the limit.
 */
export function limitTime(pid: number | undefined, seconds: number, expired: () => void): () => void {
  const tick = Math.min(TICK_MS, 1000 * seconds);
  let [spent, lastWorked] = [0, Number.POSITIVE_INFINITY];
  // Ticks are counted in place of the clock, as this process may be the one that is kept waiting.
  const timer = setInterval(() => {
    const { isBusy, workedMs } = activityOf(pid);
    spent += isBusy ? Math.min(Math.max(workedMs - lastWorked, 0), tick) : tick;
    lastWorked = workedMs;
    if (spent >= 1000 * seconds) expired();
  }, tick);
  return () => clearInterval(timer);
}
