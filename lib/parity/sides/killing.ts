// Ends other processes, so that none outlives this one, and removes their files.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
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

/** For `spawn`: a process group of its own, which `endWithNode` needs. On Windows, Node's children end with it anyway. */
export const OWN_GROUP: { detached: boolean } = { detached: process.platform !== "win32" };

/** Runs a command once Node has ended, unless it is dismissed first. No code of Node's runs after a SIGKILL, so another process waits for that. */
function afterNode(command: string, argument: string): () => void {
  const watchdog = spawn("/bin/sh", ["-c", `read -r line || { ${command}; }`, argument], {
    stdio: ["pipe", "ignore", "ignore"],
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
    detached: true,
  });
  for (const handle of [watchdog, watchdog.stdin]) {
    handle.on("error", () => undefined);
    (handle as { unref?(): void }).unref?.();
  }
  return () => watchdog.stdin.end("\n");
}

/** Kills a child's process group however Node ends. An idle program has a second in which to end itself. */
export function endWithNode(child: ChildProcess): void {
  if (OWN_GROUP.detached && child.pid !== undefined)
    child.on("close", afterNode('sleep 1; kill -s KILL -- "-$0"', `${child.pid}`));
}

/** Removes a temporary folder once Node and its programs have ended, unless the function that it gives is called. */
export const removeAfterNode = (folder: string): (() => void) | undefined =>
  OWN_GROUP.detached ? afterNode('sleep 2; rm -rf -- "$0"', folder) : undefined;
