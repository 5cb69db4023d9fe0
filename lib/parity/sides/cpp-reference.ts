// What a C++ function and a C++ class share as references. Their inputs are generated, so they always run confined.
import { type Answers, type Asking, COMPILED, type Compiled } from "../../cpp/compiled.js";
import type { Circumstances } from "../../cpp/process/circumstances.js";
import type { CppFailure } from "../../cpp/process/failures.js";
import type { TimeLimit } from "../../cpp/process/requests.js";
import {
  type CppType,
  givenAmong,
  isOut,
  type Parameter,
  passes,
  type RecordType,
  typesWithin,
} from "../../cpp/process/types.js";
import { DEFAULT_TIMEZONE } from "../../options/table.js";
import { type Answer, type CaseError, errorOf, type Leeway, type Question } from "../cases/case.js";
import type { Names } from "../cases/sequences.js";
import { CodePoints, isRecord, isTag, MAX_DEPTH, toCaseValue } from "../cases/values.js";
import type { Kind } from "../inputs/kind.js";
import type { Trial } from "../inputs/parameters.js";
import type { Hints } from "../inputs/seeds.js";
import { areSame } from "./compare.js";
import { type Code, describeWx, type Observation, Reference, type Surroundings, type Variation } from "./reference.js";
import { Failure, type Inputs, NoAnswer, UNMADE } from "./side.js";

/**
 * The two times differ from each other in all that a program may ask of today: a Saturday morning in the summer of a
 * leap year, and a Wednesday evening in a winter. Both lie far ahead, so that a date which is still to come has passed.
 */
const VARIATIONS: Record<Variation, Circumstances[]> = {
  refilled: [{ filling: 1 }, { filling: 0 }],
  elsewhere: [
    { filling: 1, elsewhereAt: "2108-07-07T06:12:13Z" },
    { filling: 0, elsewhereAt: "9061-01-23T18:47:41Z" },
  ],
};

export function compiledIn(value: unknown): Compiled | undefined {
  return typeof value === "function" ? Reflect.get(value, COMPILED) : undefined;
}

/** In a case, an object whose only key is "hex", "char" or the like stands for another value. */
export function requireStorable(
  name: string,
  types: readonly CppType[],
  fieldsOf = ({ fields }: RecordType) => fields,
): void {
  for (const type of types) {
    const [only, other] = type.kind === "record" ? fieldsOf(type).filter(passes) : [];
    if (only && !other && isTag(only.name))
      throw new TypeError(
        `${name} has a struct whose one member is named ${only.name}, which a case cannot hold; give a wrapper that passes the member itself`,
      );
  }
}

/** How both sides give what JavaScript and a case cannot hold. A case has an answer inside a few levels of its own. */
export const READING: Pick<Asking, "surrogates" | "deepest"> = {
  surrogates: (codePoints) => new CodePoints(codePoints),
  deepest: MAX_DEPTH - 4,
};

export function errorOfCpp({ code, message, thrown, written }: CppFailure): CaseError {
  const members = Object.entries(thrown?.fields ?? {}).map(([name, value]) => [name, toCaseValue(value)]);
  const more = thrown && { class: thrown.class, ...(members.length > 0 && { fields: Object.fromEntries(members) }) };
  const left = code === "ERR_WX_EXCEPTION" && written && { written: toCaseValue(written) };
  return { code, message, ...more, ...left };
}

/** The references among `passed` that the call has left as they were. `given` are the arguments as a port gets them. */
export function unwrittenIn(passed: readonly Parameter[], given: Inputs, outcome: unknown): Leeway {
  const after = isRecord(outcome) && Array.isArray(outcome.after) ? outcome.after : [];
  const parameters = after.length > 0 ? givenAmong(passed) : [];
  const unwritten = (after.length > 0 ? passed.filter(isOut) : []).flatMap((each, at) =>
    each.passing === "reference" &&
    !each.implied &&
    at < after.length &&
    areSame(given[parameters.indexOf(each)], after[at])
      ? at
      : [],
  );
  return unwritten.length > 0 ? { unwritten: unwritten.slice(0, MOST_UNWRITTEN) } : {};
}

/** Each choice of them is tried on a port's answer. */
const MOST_UNWRITTEN = 8;

export interface CppSurroundings extends Surroundings {
  /** The user's own. */
  kinds?: readonly Kind[] | undefined;
  /** For a class. */
  names?: Names | undefined;
  /** A port then has to throw where wx asserts. */
  includeErrors?: boolean | undefined;
}

export abstract class CppReference extends Reference {
  readonly heading = "C++";
  readonly name: string;
  readonly setting: string;
  readonly locale: string | undefined;
  override readonly hints: Hints;
  /** Those of all that it can be passed. */
  protected abstract readonly types: readonly CppType[];
  protected abstract readonly narrowed: readonly number[];
  readonly #given: CppSurroundings;
  readonly #usual: Circumstances;
  #hasBegun = false;
  /** Once the function has hung, each case gets far less than its full time. */
  #timeLimit: TimeLimit = "briefAfterHang";
  #variedTimeLimit: TimeLimit = "briefAfterHang";

  constructor(
    readonly compiled: Compiled,
    given: CppSurroundings,
  ) {
    super();
    const { name, settings, executable } = compiled;
    const { outline, callerTexts, tree } = executable;
    const { build, locale = settings.locale, timezone } = given;
    if (build !== undefined && (settings.wx !== undefined || build !== settings.build))
      throw new TypeError(
        `build cannot be ${JSON.stringify(build)} here: give it to ${outline.class ? "cppClass" : "cppFunction"}`,
      );
    this.#given = given;
    this.#usual = { isConfined: true, timezone, ...(outline.class && { isFrugal: true }) };
    this.name = name;
    this.locale = locale === "C" ? undefined : locale;
    // __FILE__ would put this machine's paths into the inputs.
    const literals = outline.literals.filter((each) => !`${each}`.startsWith(`${tree}/`));
    // A port in JavaScript may keep a table of words in an object, which has this key too.
    const hasTable = literals.filter((each) => typeof each === "string" && /^[a-z]{2,}$/i.test(each)).length > 1;
    this.hints = {
      literals: hasTable ? [...literals, "constructor"] : literals,
      words: outline.words,
      callerTexts,
      functions: [],
    };
    const wx = describeWx(executable.wxVersion, settings.wx === undefined && settings.build, locale);
    const zone = timezone === undefined || timezone === DEFAULT_TIMEZONE ? "" : `, zone ${timezone}`;
    this.setting = `${wx}${zone}${executable.isSanitized ? "" : ", no sanitizers"}`;
  }

  /** The inputs in the one form that the search holds them in. They are the same object where nothing changes. */
  protected abstract normalised(inputs: Inputs): Inputs;

  /** An outcome for each list of inputs, and with it the leeway that the C++ alone decides. */
  protected abstract ask(all: readonly Inputs[], asking: Asking): Answers & { leeways: (Leeway | undefined)[] };

  /** The input has led to an effect. */
  protected refuse({ trial }: Observation, { error, place }: NoAnswer): void {
    this.compiled.refuse({ message: error.message, place }, trial.inputs);
  }

  /** Is told of each input of the search itself. */
  protected learn(_observation: Observation): void {}

  #failure(failure: CppFailure): Failure {
    const { code, message, place, isDeath } = failure;
    const isAnswer =
      code === "ERR_WX_EXCEPTION" ||
      code === "ERR_WX_LOCALE" ||
      (code === "ERR_WX_ASSERT" && this.#given.includeErrors);
    return isAnswer ? new Failure(errorOfCpp(failure)) : new NoAnswer({ code, message }, place, isDeath);
  }

  get #tracing(): "plain" | "detailed" {
    return this.hasDetailedTraces ? "detailed" : "plain";
  }

  #run(given: readonly Trial[], how: Partial<Asking>): Observation[] {
    const trials = given.map((trial) => {
      const inputs = this.normalised(trial.inputs);
      return inputs === trial.inputs ? trial : { ...trial, inputs };
    });
    const { answers, traces, leeways } = this.ask(
      trials.map(({ inputs }) => inputs),
      {
        locale: this.locale ?? "C",
        circumstances: this.#usual,
        timeLimit: this.#timeLimit,
        passing: this.#given.includeErrors ? "never" : "whileCheap",
        ...READING,
        failed: (failure) => this.#failure(failure),
        refused: (error) => new NoAnswer(errorOf(error)),
        ...how,
      },
    );
    return trials.map((trial, at) => ({
      trial,
      expected: answers[at],
      trace: traces[at],
      assertion: undefined,
      leeway: leeways[at],
    }));
  }

  /** In the usual process, where an effect ends the check. */
  #traced(trials: readonly Trial[], how: Partial<Asking>): Observation[] {
    const all = this.#run(trials, { ...how, tracing: this.#tracing });
    for (const observation of all) {
      const { expected, trace } = observation;
      const fault = expected instanceof NoAnswer ? expected : undefined;
      if (fault?.error.code === "ERR_WX_EFFECT") this.refuse(observation, fault);
      // The input is then one that the constructor of an argument does not take.
      else if (fault && (trace?.wasMaking || fault.error.message.includes(": the constructor of an argument")))
        observation.expected = new NoAnswer({ ...fault.error, code: UNMADE }, undefined, fault.isDeath);
      if (fault?.place === "runaway") this.#timeLimit = "brief";
      if (trace?.assertion === undefined || trace.wasMaking) continue;
      const assertion = this.#failure({
        ...this.compiled.failures.of("assertion", trace.assertion),
        isDeath: fault?.isDeath,
      });
      // What goes wrong after an assertion is what that has warned of.
      if (fault) observation.expected = assertion;
      else observation.assertion = assertion as NoAnswer;
    }
    return all;
  }

  observe(trials: readonly Trial[], meanwhile?: () => void): Observation[] {
    // A search starts afresh, so that its seed decides it, and so that it sees a static variable being set up.
    const fresh = this.#hasBegun ? "none" : "first";
    this.#hasBegun ||= trials.length > 0;
    const all = this.#traced(trials, { meanwhile, fresh });
    for (const each of all) this.learn(each);
    return all;
  }

  override afresh({ trial }: Observation): Observation {
    return this.#traced([trial], { fresh: "each", timeLimit: "full" })[0] as Observation;
  }

  #runVaried(changes: Circumstances, trials: readonly Trial[], how: Partial<Asking>): Observation[] {
    try {
      const circumstances = { ...this.#usual, ...changes };
      const all = this.#run(trials, { ...how, circumstances, timeLimit: this.#variedTimeLimit });
      if (all.some(({ expected }) => expected instanceof NoAnswer && expected.place === "runaway"))
        this.#variedTimeLimit = "brief";
      return all;
    } catch (error) {
      // Its initialisers need this machine.
      if (Object(error).code !== "ERR_WX_CRASH") throw error;
      return trials.map((trial) => ({ trial, expected: new NoAnswer(errorOf(error)) }));
    }
  }

  override varied(variation: Variation, trials: readonly Trial[], isAfresh: boolean): unknown[][] {
    const fresh = isAfresh ? "each" : "none";
    const all = VARIATIONS[variation].map((changes) => this.#runVaried(changes, trials, { fresh }));
    return trials.map((_, at) => all.map((each) => each[at]?.expected));
  }

  override withoutMachine(observations: readonly Observation[]): Observation[] {
    const trials = observations.map(({ trial }) => trial);
    return this.#runVaried(VARIATIONS.elsewhere[0] as Circumstances, trials, { tracing: this.#tracing });
  }

  override mayMove({ trial, trace }: Observation): boolean {
    const subjects = this.code.queries.flatMap(({ subject, block }) => (trace?.blocks.includes(block) ? subject : []));
    if (subjects.includes("identity")) return true;
    if (!subjects.includes("clock")) return false;
    // Two other days do not show that one input is the 14th. Its comparison with today does, unless that is inside wx.
    if (typesWithin(this.types).some(({ kind }) => kind === "date")) return true;
    const [one, other] = VARIATIONS.elsewhere.map(
      (changes) => this.#runVaried(changes, [trial], { tracing: this.#tracing, fresh: "each" })[0]?.trace,
    );
    return `${one?.blocks} ${one?.operands}` !== `${other?.blocks} ${other?.operands}`;
  }

  override inLocale(locale: string, trial: Trial): unknown[] {
    return this.#run([trial], { locale, fresh: "each" }).map(({ expected }) => expected);
  }

  override get code(): Code {
    const { executable, assumptions } = this.compiled;
    const { functions, definitions, tree, unseen, files, guesses } = executable;
    const queries = functions.flatMap((each) => each.queries);
    return {
      functions,
      definitions,
      queries,
      tree,
      assumptions,
      unseen,
      files,
      guesses,
      narrowed: this.narrowed,
    };
  }

  override question(inputs: Inputs): Question {
    const { call, ...rest } = super.question(inputs);
    const made = this.compiled.asMade(inputs) !== inputs && { made: inputs.map((value) => toCaseValue(value)) };
    return { call, cpp: true, ...rest, ...made } as Question;
  }

  /** With the out-parameters beside the result. In a case, "self" is the string of a wx call, so a member's object stays inside "result". */
  protected encodeCall(outcome: unknown, hasOuts: boolean): Answer {
    const isSplit = hasOuts && isRecord(outcome) && "after" in outcome && !("self" in outcome);
    return isSplit ? (toCaseValue(outcome) as Answer) : super.encode(outcome);
  }

  override close(): void {
    const all = [{}, ...Object.values(VARIATIONS).flat()];
    this.compiled.close(all.map((changes) => ({ ...this.#usual, ...changes })));
  }
}
