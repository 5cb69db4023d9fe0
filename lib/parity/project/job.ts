// The process of one check. It reads the check from its standard input, prints its progress, and writes the result to descriptor 3.
import { subscribe } from "node:diagnostics_channel";
import { readFileSync } from "node:fs";
import { writeAll } from "../../io/output.js";
import { PROGRESS_CHANNEL } from "../search/progress.js";
import { runCheck } from "./run.js";

subscribe(PROGRESS_CHANNEL, (words) => writeAll(1, `wxstring: ${words}\n`));
const { check, mode } = JSON.parse(readFileSync(0, "utf8"));
runCheck(check, mode).then(
  (result) => writeAll(3, JSON.stringify(result)),
  (error) => {
    const problem = `${error?.code === "ERR_WX_EFFECT" ? "ERR_WX_EFFECT: " : ""}${error?.message ?? error}`;
    writeAll(3, JSON.stringify({ problem, isOfPort: error?.name === "ProgramError" }));
  },
);
