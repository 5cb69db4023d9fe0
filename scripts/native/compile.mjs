// program.mjs for a caller that cannot wait for a promise: the request is on standard input, the outcome on its output.
import { json } from "node:stream/consumers";
import { outcomeOf } from "./program.mjs";

const request = /** @type {import("./program.mjs").Request} */ (await json(process.stdin));
process.stdout.write(JSON.stringify(await outcomeOf(request)));
