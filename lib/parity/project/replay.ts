// Holds a port to stored cases.
import type { Case } from "../cases/case.js";
import { agrees, type ResultRule } from "../search/compare.js";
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
  result: ResultRule | undefined,
): Promise<Replay> {
  const failures: Replay["failures"] = [];
  let hasDiffered = false;
  for (let next = 0; next < cases.length; ) {
    for (const answer of await port.tryEach(cases.slice(next, next + AT_ONCE), { mostDeaths: 1 })) {
      const stored = cases[next++] as Case;
      if (agrees(stored, answer, { result })) continue;
      hasDiffered = true;
      if (acceptor.takes(inputsOf(stored))) continue;
      failures.push({ case: stored, port: answer });
      if (isPortDeath(outcomeOf(undefined, answer))) return { failures, isCutShort: true };
    }
  }
  if (hasDiffered) await port.verify();
  return { failures, isCutShort: false };
}
