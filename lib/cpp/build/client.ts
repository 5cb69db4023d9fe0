// Has a program built, in a process of its own. So a caller can wait for it, and only that process loads the parser.
import { execFile, spawnSync } from "node:child_process";
import { join } from "node:path";
import { SHARED_ERROR, WxError } from "../../wx/bridge/errors.js";
import type { BuildOutcome, BuildRequest, Executable, Listed, ListRequest } from "./request.js";

Object.defineProperty(WxError.prototype, SHARED_ERROR, { value: true });

const BUILDER = join(__dirname, "builder.js");

function optionsIn(folder: string): { cwd: string; env: NodeJS.ProcessEnv; encoding: "utf8"; maxBuffer: number } {
  if (process.platform === "win32")
    throw new WxError("ERR_WX_COMPILE", "running C++ needs Linux or macOS; on Windows, use WSL");
  // A test runner's loaders are not for this process.
  return { cwd: folder, env: { ...process.env, NODE_OPTIONS: undefined }, encoding: "utf8", maxBuffer: 2 ** 29 };
}

/** Progress goes to standard error. Where the code is at fault, the error's `cause` is the compiler's whole output. */
export function build(request: BuildRequest, folder: string = process.cwd()): Executable {
  const { stdout, status, signal, error } = spawnSync(process.execPath, [BUILDER], {
    ...optionsIn(folder),
    input: JSON.stringify(request),
    stdio: ["pipe", "pipe", "inherit"],
  });
  if (status !== 0)
    throw new WxError("ERR_WX_COMPILE", `the build was cut off (${error?.message ?? signal ?? status})`);
  const outcome: BuildOutcome<Executable> = JSON.parse(stdout);
  if (!("problem" in outcome)) return outcome;
  if (outcome.isBadInput) throw new TypeError(outcome.problem);
  throw Object.defineProperty(new WxError("ERR_WX_COMPILE", outcome.problem), "cause", { value: outcome.output });
}

/** What one file defines. `progress` gets the builder's lines. */
export function list(request: ListRequest, progress: (text: string) => void): Promise<BuildOutcome<Listed[]>> {
  return new Promise((resolve) => {
    const { stdin, stderr } = execFile(process.execPath, [BUILDER], optionsIn(process.cwd()), (error, stdout) =>
      resolve(
        error ? { problem: `the build was cut off (${error.signal ?? error.code})`, output: "" } : JSON.parse(stdout),
      ),
    );
    stderr?.on("data", progress);
    stdin?.end(JSON.stringify(request));
  });
}
