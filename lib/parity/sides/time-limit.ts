// A time limit for another process which the machine's load does not shorten.
import { readdirSync, readFileSync } from "node:fs";

const TICK_MS = 100;
/** /proc counts processor time in hundredths of a second. */
const MS_PER_UNIT = 10;

interface Status {
  pid: string;
  parent: string;
  isBusy: boolean;
  /** Its processor time, with that of the children that have ended. */
  workedMs: number;
}

/** One for each numbered entry of a folder in /proc. None on a system without that. */
function statusesIn(folder: string): Status[] {
  const attempt = <T>(read: () => T[]): T[] => {
    try {
      return read();
    } catch {
      // The process has ended meanwhile.
      return [];
    }
  };
  const statusOf = (pid: string): Status => {
    const line = readFileSync(`${folder}/${pid}/stat`, "latin1");
    const [state, parent = "", ...rest] = line.slice(line.lastIndexOf(") ") + 2).split(" ");
    const units = rest.slice(9, 13).reduce((sum, each) => sum + Number(each), 0);
    return { pid, parent, isBusy: state === "R" || state === "D", workedMs: units * MS_PER_UNIT };
  };
  const pids = attempt(() => readdirSync(folder)).filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => attempt(() => [statusOf(pid)]));
}

/** Of a process and its descendants together. */
function activityOf(pid: number | undefined): Pick<Status, "isBusy" | "workedMs"> {
  const all = statusesIn("/proc");
  const family = all.filter((each) => each.pid === `${pid}`);
  for (const member of family) family.push(...all.filter(({ parent }) => parent === member.pid));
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
