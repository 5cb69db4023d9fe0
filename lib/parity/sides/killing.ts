// Ends other processes, so that none outlives this one.
import { spawnSync } from "node:child_process";
import { familyIn, type Relation, statusesIn } from "./processes.js";

/** A Linux container may have no `ps`, and Debian's hangs where a sanitizer is preloaded. */
function allProcesses(): Relation[] {
  if (process.platform === "linux") return statusesIn("/proc");
  const listed = `${spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { timeout: 10_000 }).stdout}`;
  return Array.from(listed.matchAll(/(\d+) +(\d+)/g), ([, pid, parent]) => ({
    pid: Number(pid),
    parent: Number(parent),
  }));
}

/** A launcher such as a shell or npx does the work in a process of its own. */
export function killWithDescendants(pid: number): void {
  if (process.platform === "win32") return void spawnSync("taskkill", ["/T", "/F", "/PID", `${pid}`]);
  for (const member of familyIn(allProcesses(), pid)) {
    try {
      process.kill(member, "SIGKILL");
    } catch {
      // It has ended meanwhile.
    }
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Node drops a signal whose listener is removed before it could run, so a short wait goes without one. */
const LONG_WAIT_MS = 200;

const killers = new Set<() => void>();

function killAll(): void {
  for (const kill of killers) kill();
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/** A listener keeps the signal from ending Node. So it is sent again, unless the user's own listener decides that. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  killAll();
  stopListening();
  process.kill(process.pid, signal);
}

function listen(): void {
  for (const signal of SIGNALS)
    if (!process.listeners(signal).includes(onSignal)) process.prependListener(signal, onSignal);
}

/** Calls `kill` if Node exits or a signal ends it, until the result is called. */
export function killIfNodeEnds(kill: () => void): () => void {
  if (!process.listeners("exit").includes(killAll)) process.on("exit", killAll);
  killers.add(kill);
  const timer = setTimeout(listen, LONG_WAIT_MS).unref();
  return () => {
    clearTimeout(timer);
    killers.delete(kill);
    if (killers.size === 0) stopListening();
  };
}
