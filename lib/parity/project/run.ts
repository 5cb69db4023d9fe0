// One check: asks the reference the stored cases, replays them on the port, and searches.
import { type CppFunction, cppClass, cppFunction } from "../../cpp/index.js";
import { escaped } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { findDifferences } from "../assert.js";
import type { Case } from "../cases/case.js";
import { namesSample, problemWithSample } from "../cases/sample-files.js";
import type { Names } from "../cases/sequences.js";
import { lengthOf } from "../cases/values.js";
import { type Options, referenceFor, settingsFor } from "../options.js";
import { LONGEST_CASE } from "../report/case-form.js";
import { counted } from "../report/cells.js";
import { openGuesses } from "../report/doubts.js";
import { jsonOf } from "../report/json.js";
import { asSign, storedCases, unportableWarning } from "../report/stored.js";
import type { Difference, ParityReport } from "../report/types.js";
import { takesUtf8 } from "../sides/cpp-port.js";
import { compiledIn } from "../sides/cpp-reference.js";
import { isInCpp } from "../sides/launch.js";
import { Acceptor, staleWarning } from "./accept.js";
import { type CaseFile, caseFileText, type Header, inputsOf, keyOf, readCaseFile } from "./case-file.js";
import { buildIn, headerFor, staleKeys, timezoneOf } from "./headers.js";
import { remembered, remembering } from "./memory.js";
import { type NamedPort, portNamed, searchedPort } from "./ports.js";
import { type FailedCase, Replay } from "./replay.js";
import type { Check, Mode, Result } from "./types.js";
import { updatedCases } from "./update.js";
import { isOutdated, type Reasked, Upstream } from "./upstream.js";
import * as words from "./words.js";

const currentIn = (all: readonly Reasked[]): Case[] => all.flatMap(({ current }) => current ?? []);

/** The kit's options. An example of wxstring.toml may have a case's tags, and a C++ function has its build already. */
function optionsOf(check: Check): Options {
  const { examples = [], build, ...rest } = check.options;
  const cases = (examples as unknown[]).map((each) => (Array.isArray(each) ? { args: each } : each));
  return { ...rest, examples: cases, timezone: timezoneOf(check), ...(!check.cpp && { build }) } as Options;
}

/** The check of a wx call keeps to the build that has made its cases. */
function inBuildOf(header: Header, check: Check, mode: Mode): { check: Check; isForeign: boolean } {
  const [made, { build }] = [check.cpp ? undefined : buildIn(header), check.options];
  const isForeign = made !== undefined && (made === "windows") !== (process.platform === "win32");
  if (made === undefined || (made === "windows" && !isForeign)) return { check, isForeign };
  if (mode === "update" && (isForeign || (build ?? made) !== made))
    throw new UserError(
      `${check.casesFile} was made by the ${made} build${isForeign ? " on another system" : ""}, and --update would give it the answers of another. ${isForeign ? "Update it there" : `Set build = "${made}"`}, or delete the file`,
    );
  return { check: isForeign || build ? check : { ...check, options: { ...check.options, build: made } }, isForeign };
}

class CheckRun {
  readonly check: Check;
  /** Whether its cases were made on Windows and this is another system, or the other way round. */
  readonly #isForeign: boolean;
  readonly #acceptor: Acceptor;
  readonly #file: CaseFile;
  /** How many of the file's cases name a sample that is missing or has changed. */
  readonly #stale: number;
  #port: NamedPort | undefined;

  constructor(
    given: Check,
    readonly mode: Mode,
  ) {
    this.#acceptor = new Acceptor(given.accept);
    this.#file = readCaseFile(given.casesFile, given) ?? { header: {}, cases: [], lines: new Map() };
    const stale = this.#file.cases.filter(problemWithSample);
    if (stale[0] && mode !== "update")
      throw new UserError(
        `${given.casesFile}: ${problemWithSample(stale[0])}. If that is meant, run: wxstring test --update`,
      );
    this.#file.cases = this.#file.cases.filter((each) => !stale.includes(each));
    this.#stale = stale.length;
    const { check, isForeign } = inBuildOf(this.#file.header, given, mode);
    this.check = check;
    this.#isForeign = isForeign;
  }

  get port(): NamedPort {
    const { port, portRoot, timeout, cpp, options } = this.check;
    const { root, wx, bytes, errors, build = options.build as undefined } = cpp ?? {};
    this.#port ??= portNamed(port, {
      portRoot,
      root,
      timeout,
      timezone: timezoneOf(this.check),
      wx,
      build,
      bytes,
      errors,
    });
    return this.#port;
  }

  async close(): Promise<void> {
    await this.#port?.close();
    this.#port = undefined;
  }

  /** By the header, but with today's `accept`, `result`, `tolerance` and `errors`. The failures are those of `cases` themselves. */
  async #replay(cases: readonly Case[], header: Header): Promise<Replay> {
    const { result, tolerance } = this.check.options;
    const replay = new Replay(
      {
        timezone: timezoneOf(this.check),
        ...header,
        result,
        tolerance,
        errors: this.check.cpp?.errors,
      },
      this.check.options.names as Names,
    );
    const originals = new Map(cases.map((each) => [this.#acceptor.marked(each), each]));
    for (const failure of await replay.onPort([...originals.keys()], this.port))
      failure.case = originals.get(failure.case) as Case;
    for (const each of replay.accepted) this.#acceptor.takes(inputsOf(each));
    return replay;
  }

  /** The verdict is that of the replay and the search alone. `listed` are the failures to show. */
  #resultOf(replay: Replay, listed: readonly FailedCase[], earlier: readonly Case[], report?: ParityReport): Result {
    const { check } = this;
    const stored = this.#file.cases.length;
    const rows = report?.differences.map((each) => keyOf(each.case)) ?? [];
    const again = listed.filter((each) => earlier.includes(each.case) && !rows.includes(keyOf(each.case)));
    const known = listed.filter((each) => !earlier.includes(each.case));
    const verdict = report && replay.verdict !== "differs" ? report.verdict : replay.verdict;
    const { total } = this.#acceptor;
    const clauses = verdict === "differs" ? words.failureClauses(replay, report) : words.extentClauses(stored, report);
    return {
      name: check.name,
      verdict,
      isPassed: verdict === "agrees" || (verdict === "inconclusive" && !check.isStrict),
      line: [...clauses, ...(total > 0 ? [`${counted(total, "difference")} accepted`] : [])].join("; "),
      details: [
        ...words.failuresText(
          check,
          replay.rules,
          `that an earlier run found, and left in ${escaped(check.failuresFile)}`,
          again,
        ),
        ...words.failuresText(check, replay.rules, `of ${escaped(check.casesFile)}`, known),
        ...(known.length > 0 ? words.scopeAdvice(this.#file.header, check) : []),
        ...(report ? [report.summary] : verdict === "inconclusive" ? [words.NEARLY_ALL_ACCEPTED] : []),
        ...words.acceptedText(this.#acceptor),
      ],
      warnings: [...(report?.warnings ?? []), ...(this.mode === "update" ? [] : this.#staleWarnings())],
      stored,
      changes: [],
      failures: replay.failures,
      accepted: [],
      lcov: "",
      writes: [],
    };
  }

  #staleWarnings(): string[] {
    const { header, cases } = this.#file;
    const hasStaleMark = cases.some((each) => this.#acceptor.marked(each) !== each);
    const keys = [...(hasStaleMark ? ["accept"] : []), ...staleKeys(header, this.check)];
    if (keys.length === 0 || cases.length === 0) return [];
    return [
      `${keys.join(" and ")} ${keys.length > 1 ? "have" : "has"} changed since the cases were stored. For pytest and cargo test, run: wxstring test --update`,
    ];
  }

  async stored(): Promise<Result> {
    const { check } = this;
    const { cases, header } = this.#file;
    if (cases.length === 0 && !header.unportable)
      throw new UserError(`there are no cases in ${check.casesFile}; run: wxstring test --update`);
    const earlier = remembered(check);
    const replay = await this.#replay([...earlier, ...cases], header);
    const result = this.#resultOf(replay, replay.failures, earlier);
    if (cases.length > 0 || !result.isPassed) return result;
    // No --update could mend that, so it is skipped, as in pytest and cargo test.
    const line = "skipped: all its answers rest on the machine, so only a search can check it";
    return { ...result, verdict: "inconclusive", line };
  }

  async whole(): Promise<Result> {
    const { check, mode } = this;
    const { header: old, cases } = this.#file;
    const named = { ...check.cpp, name: check.call };
    const given = check.isClass ? cppClass(named) : check.cpp ? cppFunction(named) : check.call;
    const options = optionsOf(check);
    const reference = referenceFor(given, options);
    // The stored cases owe nothing to the port's literals, but a port in C++ may be unable to take some texts.
    const ported = isInCpp(check.port) ? compiledIn(searchedPort(this.port, given)) : undefined;
    const wellFormed = options.wellFormed || (ported !== undefined && takesUtf8(ported));
    const upstream = new Upstream(reference, settingsFor(reference, undefined, { ...options, wellFormed }));
    const stored = upstream.reasked(this.#isForeign ? [] : cases, old, mode === "update");
    const memory = upstream.reasked(remembered(check), {}, false);
    const earlier = currentIn(memory);
    const replay = this.#isForeign
      ? await this.#replay([...earlier, ...cases], old)
      : await this.#replay([...earlier, ...currentIn(stored)], headerFor(check, reference, upstream.settings, old));
    // A program that has only died so far would be given up.
    if (replay.isCutShort) await this.close();
    const ignore = ({ inputs }: Difference): boolean => this.#acceptor.takes(inputs);
    const report = await findDifferences(given as CppFunction, searchedPort(this.port, given), { ...options, ignore });
    for (const each of report.methods?.leftOut ?? []) reference.leaveOut(each);

    // For the other failures, the table of changes says it all.
    const changed = stored.some(({ change }) => change) ? [...stored, ...memory] : [];
    const broken = replay.failures.filter((each) => !isOutdated(each, changed));
    const result = this.#resultOf(replay, broken, earlier, report);
    Object.assign(result, { search: jsonOf(report), lcov: report.lcov });
    // A search that has ended early, or that was busy with another difference, may have missed an accepted one.
    if (!report.isCutShort && result.verdict !== "differs") result.accepted = this.#acceptor.counts;
    result.warnings.push(
      ...check.accept.filter(({ isShared }, at) => !isShared && result.accepted[at] === 0).map(staleWarning),
      ...(this.#isForeign ? [words.foreignWarning(check)] : []),
      ...(mode === "update" ? [] : words.unportableWarnings(stored)),
    );
    // The search may have linked more files, with more assumptions.
    const header = headerFor(check, reference, upstream.settings, old);
    const found = [...report.differences.map((each) => each.case), ...earlier].filter(
      (each) => lengthOf(each) <= LONGEST_CASE,
    );
    this.#noteChanges(result, stored, header, broken.length > 0);
    // What the search finds after a change would pass for a broken port in the next run.
    if (mode === "update" || result.verdict !== "changed")
      result.writes = remembering(check, mode === "update" ? [] : found);
    // A replay would not know that its cases rest on a guess.
    const isGuessed = check.isStrict && openGuesses(reference.code, ported?.executable).length > 0;
    if (mode === "update" && isGuessed) result.line += "; no cases stored while a guess is open";
    else if (mode === "update") this.#noteUpdate(result, upstream, stored, header, found);
    return result;
  }

  /** Tells a reference that has changed from a port that has broken. */
  #noteChanges(result: Result, stored: readonly Reasked[], header: Header, hasBroken: boolean): void {
    const { mode } = this;
    const changes = stored.flatMap((each) => (each.change ? [{ case: each.stored, now: each.change }] : []));
    const moves = words.movesBetween(this.#file.header, header);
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

  #noteUpdate(
    result: Result,
    upstream: Upstream,
    old: readonly Reasked[],
    header: Header,
    found: readonly Case[],
  ): void {
    const { casesFile: path, count } = this.check;
    const { reference, settings } = upstream;
    const generated: Case[] = [];
    const making = storedCases(reference, settings, count, true);
    let step = making.next();
    for (; !step.done; step = making.next()) generated.push(step.value);
    const made = upstream.reasked(generated, header, false);
    // A sample is among those that were made, if it may be stored.
    const own = found.filter((each) => !namesSample(each));
    const failing = upstream.reasked(settings.rules.result === "sign" ? own.map(asSign) : own, header, true);
    const { given } = step.value;
    const most = count + Math.max(given - settings.plan.examples.length, 0);
    const cases = updatedCases({ old, made, given, found: currentIn(failing), count: most }, this.#acceptor);
    const unportable = step.value.unportable + [...old, ...failing].filter((each) => each.isUnportable).length;
    // A file with no cases says why, or a replay would ask for --update again and again.
    const whole = { ...header, ...(cases.length === 0 && { unportable }) };
    result.writes.unshift({ path, text: caseFileText(whole, cases, this.#file) });
    result.warnings.push(...step.value.warnings, ...(unportable > 0 ? [unportableWarning(unportable)] : []));
    const kept = currentIn(old).length;
    const counts = { added: cases.length - kept, removed: old.length + this.#stale - kept, "not stored": unportable };
    for (const [what, count] of Object.entries(counts))
      if (count > 0) result.line += `; ${counted(count, "case")} ${what}`;
  }
}

export async function runCheck(check: Check, mode: Mode): Promise<Result> {
  const run = new CheckRun(check, mode);
  try {
    return await (mode === "stored" ? run.stored() : run.whole());
  } finally {
    await run.close();
  }
}
