// The builder's process. The request is on standard input, and the outcome goes to standard output.
import { json } from "node:stream/consumers";
import { SetupError } from "../../toolchain/commands.js";
import { executableFor, listFor } from "./program.js";
import { BuildError, type BuildOutcome, type BuildRequest, type ListRequest } from "./request.js";

function outcomeOf(error: Error): BuildOutcome<never> {
  if (error instanceof BuildError) return { problem: error.message, output: error.output };
  if (error instanceof TypeError) return { problem: error.message, isBadInput: true };
  return { problem: error instanceof SetupError || "syscall" in error ? error.message : `${error.stack}` };
}

json(process.stdin)
  .then<unknown>((request) =>
    "listed" in Object(request) ? listFor(request as ListRequest) : executableFor(request as BuildRequest),
  )
  .catch(outcomeOf)
  .then((outcome) => process.stdout.write(JSON.stringify(outcome)));
