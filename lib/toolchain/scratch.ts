// Folders for work in progress, which go however the work ends.
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { killChildren } from "./commands.js";

const DAY = 24 * 60 * 60 * 1000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const open = new Set<string>();

/** A compiler that has just been killed may still add a file. */
const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

function interrupted(signal: NodeJS.Signals): void {
  killChildren();
  for (const folder of open) close(folder);
  process.kill(process.pid, signal);
}

function listenForSignals(): void {
  for (const signal of SIGNALS) if (!process.listeners(signal).includes(interrupted)) process.on(signal, interrupted);
}

function close(folder: string): void {
  remove(folder);
  open.delete(folder);
  if (open.size === 0) for (const signal of SIGNALS) process.off(signal, interrupted);
}

/** Those of a process that was killed outright. */
function removeAbandoned(parent: string): void {
  for (const name of readdirSync(parent).filter((entry) => entry.startsWith("partial-"))) {
    const changed = statSync(join(parent, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > DAY) remove(join(parent, name));
  }
}

/** Runs `work`, and then removes the folder or file, also when a signal ends the process. */
export async function removedAfterwards<T>(folder: string, work: (folder: string) => Promise<T>): Promise<T> {
  listenForSignals();
  open.add(folder);
  try {
    return await work(folder);
  } finally {
    close(folder);
  }
}

export async function withScratch<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  removeAbandoned(parent);
  // Before the folder exists, or a signal in between would leave it behind.
  listenForSignals();
  return removedAfterwards(mkdtempSync(join(parent, "partial-")), work);
}
