// The facts about this machine that the set-up chooses by.
import { existsSync, readFileSync } from "node:fs";

export interface Machine {
  /** As `process.platform`. */
  system: string;
  /** On Linux. */
  libc?: "glibc" | "musl";
  /** And so not Ubuntu, whose mirrors lack Debian's packages. */
  isDebian?: boolean;
}

export function thisMachine(): Machine {
  if (process.platform !== "linux") return { system: process.platform };
  const read = (path: string) => (existsSync(path) ? readFileSync(path, "latin1") : "");
  return {
    system: "linux",
    libc: read("/proc/self/maps").includes("/ld-musl-") ? "musl" : "glibc",
    isDebian: /^ID="?debian"?$/m.test(read("/etc/os-release")),
  };
}
