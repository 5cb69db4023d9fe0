import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { atMost } from "../options.js";

export const help: string = `wxstring build
    Compiles the binaries for this machine.
`;

export const example: string = `npx wxstring build`;

export function run(args: string[]): number {
  atMost(0, args, "no argument");
  return spawnSync(process.execPath, [join(__dirname, "toolchain.js")], { stdio: "inherit" }).status ?? 2;
}
