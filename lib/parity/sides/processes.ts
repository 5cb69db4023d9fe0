// What /proc says of other processes.
import { readdirSync, readFileSync } from "node:fs";

/** /proc counts processor time in hundredths of a second. */
const MS_PER_UNIT = 10;

export interface Relation {
  pid: number;
  parent: number;
}

export interface Status extends Relation {
  isBusy: boolean;
  /** Its processor time, with that of the children that have ended. */
  workedMs: number;
}

/** One for each numbered entry of a folder in /proc. None on a system without that. */
export function statusesIn(folder: string): Status[] {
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
    const [state, parent, ...rest] = line.slice(line.lastIndexOf(") ") + 2).split(" ");
    const units = rest.slice(9, 13).reduce((sum, each) => sum + Number(each), 0);
    const isBusy = state === "R" || state === "D";
    return { pid: Number(pid), parent: Number(parent), isBusy, workedMs: units * MS_PER_UNIT };
  };
  const pids = attempt(() => readdirSync(folder)).filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => attempt(() => [statusOf(pid)]));
}

/** The pids of a process and all its descendants. */
export function familyIn(all: readonly Relation[], pid: number): Set<number> {
  const family = new Set([pid]);
  for (const member of family) for (const each of all) if (each.parent === member) family.add(each.pid);
  return family;
}
