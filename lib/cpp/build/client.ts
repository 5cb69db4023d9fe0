// Has a program built, in a process of its own. So a caller can wait for it, and only that process loads the parser.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { SHARED_ERROR, WxError } from "../../wx/bridge/errors.js";
import type { BuildOutcome, BuildRequest, Executable } from "./request.js";

Object.defineProperty(WxError.prototype, SHARED_ERROR, { value: true });

/** Progress goes to standard error. Where the code is at fault, the error's `cause` is the compiler's whole output. */
export function build(request: BuildRequest, folder: string = process.cwd()): Executable {
  if (process.platform === "win32")
    throw new WxError("ERR_WX_COMPILE", "running C++ needs Linux or macOS; on Windows, use WSL");
  const { stdout, status, signal, error } = spawnSync(process.execPath, [join(__dirname, "builder.js")], {
    input: JSON.stringify(request),
    stdio: ["pipe", "pipe", "inherit"],
    cwd: folder,
    // A test runner's loaders are not for this process.
    env: { ...process.env, NODE_OPTIONS: undefined },
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== 0)
    throw new WxError("ERR_WX_COMPILE", `the build was cut off (${error?.message ?? signal ?? status})`);
  const outcome: BuildOutcome = JSON.parse(stdout);
  if (!("problem" in outcome)) return outcome;
  if (outcome.isBadInput) throw new TypeError(outcome.problem);
  throw Object.defineProperty(new WxError("ERR_WX_COMPILE", outcome.problem), "cause", { value: outcome.output });
}
