// One check: asks the reference the stored cases, replays them on the port, and searches.
import { type CppFunction, cppFunction } from "../../cpp/index.js";
import { escaped } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { findDifferences } from "../assert.js";
import type { Case } from "../cases/case.js";
import { fromCaseValue } from "../cases/values.js";
import { referenceFor, settingsFor } from "../options.js";
import { counted } from "../report/cells.js";
import { areNearlyAll } from "../report/doubts.js";
import { jsonOf } from "../report/json.js";
import { asSign, storedCases } from "../report/stored.js";
import type { Difference, ParityReport } from "../report/types.js";
import type { ResultRule } from "../search/compare.js";
import type { SearchSettings } from "../search/settings.js";
import { startPort } from "../sides/launch.js";
import type { Program } from "../sides/program.js";
import type { Reference } from "../sides/side.js";
import { Acceptor, staleWarning } from "./accept.js";
import { type CaseFile, caseFileText, type Header, keyOf, readCaseFile } from "./case-file.js";
import { headerFor } from "./headers.js";
import { remembered, remembering } from "./memory.js";
import { type Replay, replay } from "./replay.js";
import type { Check, Mode, Result } from "./types.js";
import { hasStaleMark, updatedCases } from "./update.js";
import { isOutdated, type Reasked, reasked } from "./upstream.js";
import * as words from "./words.js";

/** What the reference says today of the cases that are known. */
interface Today {
  reference: Reference;
  settings: SearchSettings;
  stored: Reasked[];
}

const currentIn = (all: readonly Reasked[]): Case[] => all.flatMap(({ current }) => current ?? []);

/** The kit's options, with plain values for the tags of wxstring.toml. */
function optionsOf({ options, cpp }: Check): Record<string, unknown> {
  const { examples = [], fixed } = options;
  const values = Object.entries(fixed ?? {}).map(([key, value]) => [
    key,
    cpp ? fromCaseValue(value, `fixed: ${key}`) : value,
  ]);
  return {
    ...options,
    examples: (examples as unknown[]).map((args) => ({ args })),
    fixed: Object.fromEntries(values),
    // A C++ function has its build already.
    build: cpp ? undefined : options.build,
  };
}

class CheckRun {
  readonly #acceptor: Acceptor;
  readonly #file: CaseFile | undefined;
  #port: Program | undefined;

  constructor(readonly check: Check) {
    this.#acceptor = new Acceptor(check.accept);
    this.#file = readCaseFile(check.casesFile, check);
  }

  get port(): Program {
    this.#port ??= startPort(this.check.port, { timeout: this.check.timeout });
    return this.#port;
  }

  async close(): Promise<void> {
    await this.#port?.close();
    this.#port = undefined;
  }

  #replay(cases: readonly Case[], hasSignedZero: boolean): Promise<Replay> {
    const result = this.check.options.result as ResultRule | undefined;
    return replay(cases, this.port, this.#acceptor, { result, hasSignedZero });
  }

  /** The verdict is that of the replay and the search alone. `listed` are the failures to show. */
  #resultOf(replayed: Replay, listed: Replay["failures"], earlier: readonly Case[], report?: ParityReport): Result {
    const { check } = this;
    const { failures } = replayed;
    const stored = this.#file?.cases.length ?? 0;
    const rows = report?.differences.map((each) => keyOf(each.case)) ?? [];
    const again = listed.filter((each) => earlier.includes(each.case) && !rows.includes(keyOf(each.case)));
    const known = listed.filter((each) => !earlier.includes(each.case));
    const verdict = failures.length > 0 ? "differs" : (report?.verdict ?? "agrees");
    const { total } = this.#acceptor;
    const clauses =
      verdict === "differs" ? words.failureClauses(replayed, report) : words.extentClauses(stored, report);
    return {
      name: check.name,
      verdict,
      isPassed: verdict === "agrees" || (verdict === "inconclusive" && !check.isStrict),
      line: [...clauses, ...(total > 0 ? [`${counted(total, "difference")} accepted`] : [])].join("; "),
      details: [
        ...words.failuresText(check, `that an earlier run found, and left in ${escaped(check.failuresFile)}`, again),
        ...words.failuresText(check, `of ${escaped(check.casesFile)}`, known),
        ...(known.length > 0 ? words.scopeAdvice(this.#file?.header ?? {}, check) : []),
        ...(report ? [report.summary] : []),
        ...words.acceptedText(this.#acceptor),
      ],
      warnings: [],
      stored,
      changes: [],
      failures,
      accepted: [],
      lcov: "",
      writes: [],
    };
  }

  #markWarnings(): string[] {
    if (!this.#file?.cases.some((each) => hasStaleMark(each, this.#acceptor))) return [];
    return ["accept has changed since the cases were stored. For pytest and cargo test, run: wxstring test --update"];
  }

  async stored(): Promise<Result> {
    const { check } = this;
    const { cases = [] } = this.#file ?? {};
    if (cases.length === 0)
      throw new UserError(`there are no cases in ${check.casesFile}; run: wxstring test --update`);
    const earlier = remembered(check);
    const replayed = await this.#replay([...earlier, ...cases], this.#file?.header.reals !== false);
    const result = this.#resultOf(replayed, replayed.failures, earlier);
    result.warnings = this.#markWarnings();
    if (!result.isPassed || !areNearlyAll(this.#acceptor.total, cases.length)) return result;
    const details = [
      "inconclusive: nearly every case differs and is accepted. Make accept take less.",
      ...result.details,
    ];
    return { ...result, verdict: "inconclusive", isPassed: !check.isStrict, details };
  }

  async whole(mode: Mode): Promise<Result> {
    const { check } = this;
    const given = check.cpp ? cppFunction({ ...check.cpp, name: check.call }) : check.call;
    const options = optionsOf(check);
    const reference = referenceFor(given, options);
    const settings = settingsFor(reference, undefined, options);
    const stored = reasked(this.#file?.cases ?? [], reference, settings);
    const memory = reasked(remembered(check), reference, settings);
    const earlier = currentIn(memory);
    const replayed = await this.#replay([...earlier, ...currentIn(stored)], settings.rules.hasSignedZero);
    // A program that has only died so far would be given up.
    if (replayed.isCutShort) await this.close();
    const ignore = ({ inputs }: Difference): boolean => this.#acceptor.takes(inputs);
    const report = await findDifferences(given as CppFunction, this.port, { ...options, strict: true, ignore });

    // For the other failures, the table of changes says it all.
    const changed = stored.some(({ change }) => change) ? [...stored, ...memory] : [];
    const broken = replayed.failures.filter((each) => !isOutdated(each, changed));
    const result = this.#resultOf(replayed, broken, earlier, report);
    Object.assign(result, { search: jsonOf(report), lcov: report.lcov });
    // A search that the port's deaths have ended may not have got as far as an accepted difference.
    if (!report.isCutShort) result.accepted = this.#acceptor.counts;
    result.warnings = check.accept
      .filter(({ isShared }, at) => !isShared && result.accepted[at] === 0)
      .map(staleWarning)
      .concat(mode === "update" ? [] : this.#markWarnings());
    const header = headerFor(check, reference, settings);
    const found = [...report.differences.map((each) => each.case), ...earlier];
    this.#noteChanges(result, stored, header, mode, broken.length > 0);
    // What the search finds after a change would pass for a broken port in the next run.
    if (mode === "update" || result.verdict !== "changed")
      result.writes = remembering(check, mode === "update" ? [] : found);
    if (mode === "update") this.#noteUpdate(result, { reference, settings, stored }, header, found);
    return result;
  }

  /** Tells a reference that has changed from a port that has broken. */
  #noteChanges(result: Result, stored: readonly Reasked[], header: Header, mode: Mode, hasBroken: boolean): void {
    const changes = stored.flatMap((each) => (each.change ? [{ case: each.stored, now: each.change }] : []));
    const moves = words.movesBetween(this.#file?.header ?? {}, header);
    if (changes.length === 0) {
      const doubt = "No stored answer has changed, but a difference may come from new code.";
      if (moves.length > 0 && !result.isPassed) result.details.push([...moves, doubt].join("\n"));
      return;
    }
    const advice = `${result.verdict === "differs" ? "Bring the port up to date, and store" : "Store"} the new answers with: wxstring test --update`;
    const notes = [...moves, ...(mode === "update" ? [] : [advice])].join("\n");
    result.changes = changes;
    result.line = `${words.changesLine(this.check, changes.length, stored.length)}; ${result.line}`;
    result.details.unshift(...words.changesText(this.check, changes, stored.length), ...(notes ? [notes] : []));
    if (hasBroken || (mode === "update" && result.verdict !== "differs")) return;
    Object.assign(result, { verdict: "changed", isPassed: false });
  }

  #noteUpdate(result: Result, { reference, settings, stored }: Today, header: Header, found: readonly Case[]): void {
    const { casesFile: path, count } = this.check;
    const examples = settings.plan.examples.length;
    const warn = (text: string): unknown => result.isPassed && result.warnings.push(text);
    const made = reasked([...storedCases(reference, settings, Math.max(count, examples), warn)], reference, settings);
    const failing = settings.rules.result === "sign" ? found.map(asSign) : found;
    const cases = updatedCases({ old: stored, made, examples, found: failing, count }, this.#acceptor);
    // The old cases stay, and so does the record of how they were made.
    const scope = this.#file?.header.scope ?? header.scope;
    result.writes.unshift({ path, text: caseFileText({ ...header, scope }, cases, this.#file) });
    const kept = currentIn(stored).length;
    const counts = { added: cases.length - kept, removed: stored.length - kept };
    for (const [what, count] of Object.entries(counts))
      if (count > 0) result.line += `; ${counted(count, "case")} ${what}`;
  }
}

export async function runCheck(check: Check, mode: Mode): Promise<Result> {
  const run = new CheckRun(check);
  try {
    return await (mode === "stored" ? run.stored() : run.whole(mode));
  } finally {
    await run.close();
  }
}
