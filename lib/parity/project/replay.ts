// Replays stored cases, for `wxstring test` and for `check --file`. Its rules are those in the header of their file.

import { requireFit } from "../../options/rules.js";
import { DEFAULT_TIMEZONE, OPTIONS } from "../../options/table.js";
import type { Answer, Case } from "../cases/case.js";
import { namesSample } from "../cases/sample-files.js";
import { type Names, withNames } from "../cases/sequences.js";
import { areNearlyAll } from "../report/doubts.js";
import type { Verdict } from "../report/types.js";
import { agreesBy, type CaseRules, errorFieldsOf, type ResultRule } from "../sides/compare.js";
import type { Program } from "../sides/program.js";
import { PORT_DIED, PORT_HUNG } from "../sides/side.js";
import { acceptanceOf } from "./accept.js";
import type { Header } from "./case-file.js";
import { buildIn } from "./headers.js";

const AT_ONCE = 250;
/** A replay ends after so many cases on which the port has died, and after one on which it has hung. */
const MOST_DEATHS = 20;

export interface FailedCase {
  case: Case;
  port: Answer;
}

/** What a replay needs of a port. */
export type ReplayedPort = Pick<Program, "tryEach" | "moveTo" | "verify" | "joinsSurrogates" | "close">;

export class Replay {
  readonly timezone: string;
  /** How many cases a port has been held to. */
  cases = 0;
  readonly failures: FailedCase[] = [];
  /** The cases that differ, and are marked as accepted. */
  readonly accepted: Case[] = [];
  /** Whether the port has died or hung so often that cases were left. */
  isCutShort = false;
  readonly rules: CaseRules;
  #deaths = 0;
  #skipsAccepted = false;

  /** `names` are those that the port has for the methods of a class. */
  constructor(
    header: Header,
    readonly names?: Names,
  ) {
    const { wxstring = 1, result, reals, tolerance, errors, timezone = DEFAULT_TIMEZONE } = header;
    for (const key of ["tolerance", "errors"] as const)
      if (header[key] !== undefined) requireFit(`the header's "${key}"`, OPTIONS[key].rule, header[key]);
    requireFit('the header\'s "timezone"', OPTIONS.timezone.rule, timezone);
    this.timezone = timezone as string;
    this.rules = {
      result: result as ResultRule | undefined,
      tolerance: tolerance as CaseRules["tolerance"],
      errors: errors as CaseRules["errors"],
      hasSignedZero: reals !== false,
      // The earlier formats write two surrogates as the character of their pair, and on Windows they are that.
      joinsSurrogates: Number(wxstring) < 3 || buildIn(header) === "windows",
    };
  }

  /** Whether a reference still gives a stored answer. It has to fail with the same error. */
  holds(stored: Case, now: Answer): boolean {
    const exactly = <T extends Answer>(each: T): T => ({
      ...each,
      asserts: undefined,
      answers: each.answers?.map(exactly),
    });
    const exact = exactly(stored);
    return now.error?.code === stored.error?.code && agreesBy(exact, now, { ...this.rules, errors: undefined });
  }

  /** Holds a port to more cases, and gives the failures among them. */
  async onPort(cases: readonly Case[], port: ReplayedPort): Promise<FailedCase[]> {
    const [failed, differed] = [this.failures.length, this.failures.length + this.accepted.length];
    port.moveTo(this.timezone);
    for (let waiting = [...cases]; !this.isCutShort; ) {
      // Each accepted hang would take its whole time, and none of those cases can fail.
      if (this.#skipsAccepted) waiting = waiting.filter((each) => acceptanceOf(each) === undefined);
      if (waiting.length === 0) break;
      // A sample may be large, so it goes alone.
      const next = waiting.slice(0, AT_ONCE);
      const together = next.some(namesSample) ? next.slice(0, next.findIndex(namesSample) || 1) : next;
      const errorFields = errorFieldsOf(this.rules);
      for (const answer of await port.tryEach(
        together.map((each) => ({
          ...each,
          calls: each.calls?.map((call) => withNames(call, this.names)),
          errorFields,
        })),
        { mostDeaths: 1 },
      ))
        this.#judge(waiting.shift() as Case, answer, port);
    }
    if (this.failures.length + this.accepted.length > differed) await port.verify();
    return this.failures.slice(failed);
  }

  #judge(stored: Case, answer: Answer, port: ReplayedPort): void {
    this.cases++;
    const joinsSurrogates = this.rules.joinsSurrogates || port.joinsSurrogates;
    if (agreesBy(stored, answer, { ...this.rules, joinsSurrogates })) return;
    const { code } = answer.error ?? {};
    const isDeath = code === PORT_DIED || code === PORT_HUNG;
    if (acceptanceOf(stored) !== undefined) {
      this.accepted.push(stored);
      this.#skipsAccepted ||= isDeath;
      return;
    }
    this.failures.push({ case: stored, port: answer });
    this.isCutShort = code === PORT_HUNG || (isDeath && ++this.#deaths === MOST_DEATHS);
  }

  /** It is inconclusive where nearly every case differs and is accepted. */
  get verdict(): Verdict {
    if (this.failures.length > 0) return "differs";
    return this.accepted.length > 0 && areNearlyAll(this.accepted.length, this.cases) ? "inconclusive" : "agrees";
  }
}
