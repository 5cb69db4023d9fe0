import { join } from "node:path";
import { ROOT } from "./platform.js";
import { run } from "./processes.js";

const STRICT = "--noEmit --strict --exactOptionalPropertyTypes --module nodenext --target es2022 --types node";

/** What a strict compiler says of a file. Checking the declarations themselves takes most of the time. */
export function typeErrors(file: string, cwd = ROOT, { declarations = false } = {}): string {
  const flags = [...STRICT.split(" "), ...(declarations ? [] : ["--skipLibCheck"])];
  const { status, stdout } = run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, file], {
    cwd,
  });
  return status === 0 ? "" : stdout || `status ${status}`;
}
