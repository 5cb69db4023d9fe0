// Holds a port to stored cases.
import type { Case } from "../cases/case.js";
import { agreesBy, type Rules } from "../search/compare.js";
import type { Program } from "../sides/program.js";
import { isPortDeath, outcomeOf } from "../sides/side.js";
import type { Acceptor } from "./accept.js";
import { inputsOf } from "./case-file.js";
import type { Result } from "./types.js";

const AT_ONCE = 250;

export interface Replay {
  failures: Result["failures"];
  /** The port has died or hung on the last failure, and the cases after that were left. */
  isCutShort: boolean;
}

export async function replay(
  cases: readonly Case[],
  port: Program,
  acceptor: Acceptor,
  rules: Omit<Rules, "isFromJson">,
): Promise<Replay> {
  const failures: Replay["failures"] = [];
  let hasDiffered = false;
  for (let waiting = [...cases]; waiting.length > 0; ) {
    for (const answer of await port.tryEach(waiting.slice(0, AT_ONCE), { mostDeaths: 1 })) {
      const stored = waiting.shift() as Case;
      if (agreesBy(stored, answer, rules)) continue;
      hasDiffered = true;
      const isAccepted = acceptor.takes(inputsOf(stored));
      if (!isAccepted) failures.push({ case: stored, port: answer });
      if (!isPortDeath(outcomeOf(undefined, answer))) continue;
      if (!isAccepted) return { failures, isCutShort: true };
      // Each accepted hang would take its whole time, and none of those cases can fail.
      waiting = waiting.filter((each) => acceptor.reasonFor(inputsOf(each)) === undefined);
      break;
    }
  }
  if (hasDiffered) await port.verify();
  return { failures, isCutShort: false };
}
