// What record.sh has written. Import this before the code under test, which is then told that it runs on Linux.
import { readFileSync } from "node:fs";
import { join } from "node:path";

Object.defineProperty(process, "platform", { value: "linux" });

export const recorded = (name: string): string => readFileSync(join(__dirname, "output", name), "latin1");

/** The assembly text of blocks.cpp. The code under test is told that it runs on that processor. */
export function assemblyBy(compiler: string, arch: string): string {
  Object.defineProperty(process, "arch", { value: arch });
  return recorded(`${compiler}-${arch}.s`);
}

export const ASSEMBLERS = [
  ["gcc", "x64"],
  ["clang", "x64"],
  ["clang", "arm64"],
];
