// The process of one check. It reads the check from its standard input, and prints the result.
import { readFileSync } from "node:fs";
import { writeAll } from "../../io/output.js";
import { runCheck } from "./run.js";

const { check, mode } = JSON.parse(readFileSync(0, "utf8"));
runCheck(check, mode).then(
  (result) => writeAll(1, JSON.stringify(result)),
  (error) =>
    writeAll(1, JSON.stringify({ problem: `${error?.message ?? error}`, isOfPort: error?.name === "ProgramError" })),
);
