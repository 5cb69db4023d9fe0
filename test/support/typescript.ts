import { join } from "node:path";
import { ROOT } from "./platform.js";
import { run } from "./processes.js";

/** What a strict compiler says of a file, declarations included. */
export function typeErrors(file: string, cwd = ROOT): string {
  const flags = "--noEmit --strict --exactOptionalPropertyTypes --module nodenext --target es2022 --types node".split(
    " ",
  );
  const { status, stdout } = run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, file], {
    cwd,
  });
  return status === 0 ? "" : stdout || `status ${status}`;
}
