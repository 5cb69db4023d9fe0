// The facts about this machine that the set-up chooses by. Each choice takes them as an argument, so that a test can
// give it another platform's.
import { existsSync, readFileSync } from "node:fs";

/**
 * @typedef {object} Machine
 * @property {string} system as `process.platform`
 * @property {"glibc" | "musl"} [libc] on Linux
 * @property {boolean} [isDebian] and so not Ubuntu, whose mirrors lack Debian's packages
 */

/** @returns {Machine} */
export function thisMachine() {
  if (process.platform !== "linux") return { system: process.platform };
  const read = (/** @type {string} */ path) => (existsSync(path) ? readFileSync(path, "latin1") : "");
  return {
    system: "linux",
    libc: read("/proc/self/maps").includes("/ld-musl-") ? "musl" : "glibc",
    isDebian: /^ID="?debian"?$/m.test(read("/etc/os-release")),
  };
}
