// A wx call as the reference.
import { entryFor, type Wx } from "../../builds.js";
import type { wxMBConv, wxString } from "../../index.js";
import { type ConverterValue, type Signature, signatureOf } from "../cases/calls.js";
import { type Answer, answerFor, type Case, errorOf, type Question, questionFor } from "../cases/case.js";
import { cppProgram } from "../cases/cpp/standalone.js";
import { parameterNames } from "../cases/names.js";
import { answer, type Caller, callerFor, inLocaleOf, isCallError, makeConverter } from "../cases/run.js";
import { CodePoints, isRecord, needsFormat3 } from "../cases/values.js";
import { CONVERTERS } from "../inputs/bytes.js";
import type { Kind } from "../inputs/kind.js";
import { ROLE_KINDS } from "../inputs/kinds.js";
import type { Trial } from "../inputs/parameters.js";
import { rulesOfCall } from "./compare.js";
import type { Program } from "./program.js";
import { describeWx, type Observation, Reference, type Surroundings } from "./reference.js";
import { Failure, failureOfWx, type Inputs, outcomeOf, plain } from "./side.js";

/** A format's arguments follow it. */
const MOST_AFTER_FORMAT = 64;

abstract class WxCall extends Reference {
  readonly heading = "wx";
  override readonly isOfWx = true;
  override readonly edits: boolean;
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  readonly signature: Signature;

  constructor(
    readonly name: string,
    readonly locale: string | undefined,
  ) {
    super();
    this.signature = signatureOf(name);
    this.names = parameterNames(name);
    this.kinds = this.signature.parameters.map((role) => ROLE_KINDS[role]);
    this.edits = Boolean(this.signature.edits);
  }

  override get mostArguments(): number {
    return this.signature.parameters.at(-1) === "format" ? MOST_AFTER_FORMAT : this.kinds.length;
  }

  override fixedValue(value: unknown, label: string): unknown {
    if (isRecord(value) && "ToWChar" in value)
      throw new TypeError(`${label} must name its converter, as in { conv: "wxCSConv", args: ["CP1252"] }`);
    return super.fixedValue(value, label);
  }

  override question(inputs: Inputs): Question {
    return questionFor(this.name, inputs, this.locale);
  }

  override encode(outcome: unknown): Answer {
    return outcome instanceof Failure ? { error: outcome.error } : answerFor(this.signature, outcome);
  }

  override decode(given: Answer): unknown {
    return outcomeOf(this.signature, given);
  }

  override programFor(stored: Case): string {
    return cppProgram(stored);
  }
}

/** Where wx's characters are code points, two surrogates in a row are not the character of their pair. */
function exactText(value: object): unknown {
  const text = value.toString();
  if (!/[\ud800-\udbff][\udc00-\udfff]/.test(text) || !("wx_str" in value)) return text;
  const length = (value as wxString).length();
  return length === [...text].length ? text : new CodePoints([...(value as wxString).wc_str()].slice(0, length));
}

/** On this package's own wx. */
export class OwnWxCall extends WxCall {
  readonly setting: string;
  override readonly rules: Reference["rules"];
  readonly #wx: Wx;
  readonly #caller: Caller;

  constructor(call: string, { build, locale }: Surroundings) {
    super(call, locale);
    const wx = entryFor(build);
    // At once, rather than as the answer to every case.
    if (locale !== undefined) inLocaleOf(wx, call, locale, () => undefined);
    this.#wx = wx;
    this.setting = describeWx(wx.buildInfo.wxVersion, wx.buildInfo.storage, locale);
    this.rules = { ...rulesOfCall(this.signature), joinsSurrogates: wx.buildInfo.wcharSize === 2 };
    // The kit's own converters have no state, so each is made once.
    const kept = new Map<ConverterValue, wxMBConv>();
    this.#caller = callerFor(wx, call, (_wx, value) => {
      const made = kept.get(value) ?? makeConverter(wx, value);
      if (CONVERTERS.includes(value)) kept.set(value, made);
      return made;
    });
  }

  #outcomeFor(inputs: Inputs): unknown {
    try {
      return plain(this.#caller(inputs), this.rules.joinsSurrogates ? undefined : exactText);
    } catch (error) {
      if (!isCallError(this.#wx, error)) throw error;
      return failureOfWx(errorOf(error));
    }
  }

  #observeIn(locale: string, trials: readonly Trial[]): Observation[] {
    // Nobody sees these errors' stacks, which cost more than the calls.
    const limit = Error.stackTraceLimit;
    Reflect.set(Error, "stackTraceLimit", 0);
    try {
      return inLocaleOf(this.#wx, this.name, locale, () =>
        trials.map((trial) => ({ trial, expected: this.#outcomeFor(trial.inputs) })),
      );
    } finally {
      Reflect.set(Error, "stackTraceLimit", limit);
    }
  }

  observe(trials: readonly Trial[]): Observation[] {
    return this.#observeIn(this.locale ?? "C", trials);
  }

  override inLocale(locale: string, trial: Trial): unknown[] {
    return this.#observeIn(locale, [trial]).map(({ expected }) => expected);
  }

  /** As `runCase` gives it, which tells a character from a text. */
  override caseFor(observation: Observation): Case {
    const exact = super.caseFor(observation);
    return needsFormat3(exact) ? exact : answer(this.#wx, this.question(observation.trial.inputs));
  }
}

/** On a wx in another process, such as the Windows build under Wine. */
export class RemoteWxCall extends WxCall {
  readonly setting: string;
  override readonly rules: Reference["rules"];

  constructor(
    call: string,
    readonly program: Program,
    { locale }: Surroundings,
  ) {
    super(call, locale);
    this.setting = `${program.name}, locale ${JSON.stringify(locale ?? "C")}`;
    this.rules = { ...rulesOfCall(this.signature), joinsSurrogates: true };
  }

  async observe(trials: readonly Trial[]): Promise<Observation[]> {
    const answers = await this.program.ask(trials.map(({ inputs }) => this.question(inputs)));
    return trials.map((trial, at) => ({ trial, expected: this.decode(answers[at] as Answer) }));
  }
}
