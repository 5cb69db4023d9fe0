// A class from `cppClass` as the reference. Its inputs are the arguments of one constructor, and then a list of calls.

import type { Answers, Asking } from "../../cpp/compiled.js";
import type { CallAnswer, CompiledClass, MemberCall } from "../../cpp/compiled-class.js";
import { GIVES_ANOTHER, type Member, outputsOf } from "../../cpp/process/members.js";
import { type CppType, emptyValue, isOut, typesWithin } from "../../cpp/process/types.js";
import type { LeftOutMember } from "../../cpp/source/outline.js";
import { isSetter } from "../../cpp/source/paths.js";
import { nearest } from "../../io/nearest.js";
import { escaped, quoted } from "../../io/show.js";
import type { Answer, Leeway, Question } from "../cases/case.js";
import type { SampleForm } from "../cases/sample-files.js";
import { type Call, callsIn, methodNameOf, type Names, withNames } from "../cases/sequences.js";
import { fieldKey } from "../cases/values.js";
import { kindsFor, narrowedAmong } from "../inputs/cpp-kinds.js";
import type { Kind } from "../inputs/kind.js";
import { oftenSmall } from "../inputs/sequences/arguments.js";
import { withoutStrayObjects } from "../inputs/sequences/objects.js";
import { type Callable, Sequences } from "../inputs/sequences/sequences.js";
import { type Conversion, changedByType, normalising, recordType, withByteLists } from "../inputs/typed.js";
import { areSame, asReals } from "./compare.js";
import { CppReference, type CppSurroundings, requireStorable, unwrittenIn } from "./cpp-reference.js";
import type { Code, Methods, Observation, Reference } from "./reference.js";
import { type Doubt, Failure, type Inputs, NoAnswer, Sequence } from "./side.js";

interface Method extends Callable {
  member: Member;
  normalised: Conversion;
  withByteLists: Conversion;
  /** That of its result, with its out-parameters. */
  answerType: CppType;
}

/** A method that has come to what is not linked so often is called no more. */
const MOST_UNLINKED = 20;

export const callsOf = (inputs: Inputs): readonly Call[] => inputs.at(-1) as Call[];

/** A port has one constructor. Where the C++ has several, that is most likely the first that takes arguments. */
export const makerOf = ({ constructors }: CompiledClass): Member =>
  constructors.find(({ signature }) => signature.parameters.length > 0) ?? (constructors[0] as Member);

/** With the arguments of the constructor that an object may write to. */
export const methodsOf = (compiled: CompiledClass, maker: Member): Member[] => [
  ...compiled.methods,
  ...outputsOf(maker, compiled.executable.outline.class?.members.length ?? 0),
];

function methodFor(member: Member, { name, executable }: CompiledClass): Method {
  const { role, signature, isConst, makesObject } = member;
  const [{ parameters }, [result, ...items]] = [signature, signature.results as [CppType, ...CppType[]]];
  const types = parameters.map(({ type }) => type);
  requireStorable(member.label, typesWithin([...types, result, ...items]));
  return {
    ...{ member, types, isConst, makesObject, isConstructor: role === "constructor" },
    label: role === "constructor" ? name : member.label,
    isData: role === "field" || role === "output",
    isOfFirst: role === "output",
    kinds: kindsFor(parameters, executable.outline).map(oftenSmall),
    result,
    normalised: normalising(types),
    withByteLists: withByteLists(types),
    answerType: items.length > 0 ? recordType({ result, after: { kind: "tuple", items } }) : result,
  };
}

export class CppClassReference extends CppReference {
  readonly names: readonly string[];
  readonly kinds: readonly Kind[];
  override readonly rules: Reference["rules"];
  protected readonly types: readonly CppType[];
  protected readonly narrowed: readonly number[];
  readonly #maker: Method;
  /** By their labels. */
  readonly #methods: Map<string, Method>;
  readonly #sequences: Sequences;
  readonly #portNames: Names | undefined;
  /** The methods that should have been compared, and were not. */
  readonly #dropped = new Map<string, string>();
  readonly #withEffects = new Set<string>();
  readonly #unlinked = new Map<string, number>();
  /** The first answer of each method, until any has given another. */
  #firstAnswers: Map<string, unknown> | undefined = new Map();

  constructor(
    override readonly compiled: CompiledClass,
    given: CppSurroundings,
  ) {
    super(compiled, given);
    const maker = makerOf(compiled);
    const { parameters } = maker.signature;
    const methods = methodsOf(compiled, maker).map((each) => methodFor(each, compiled));
    if (methods.length === 0)
      throw new TypeError(
        `${this.name} has no method that can be called${compiled.leftOut.map(({ label, why }) => `\n  ${label}: ${why}`).join("")}`,
      );
    if (given.kinds && given.kinds.length !== parameters.length)
      throw new TypeError(
        `inputs must have an item for each of the ${parameters.length} parameters of ${maker.label}, got ${given.kinds.length}`,
      );
    this.#maker = { ...methodFor(maker, compiled), ...(given.kinds && { kinds: given.kinds }) };
    this.#methods = new Map([this.#maker, ...methods].map((each) => [each.label, each]));
    this.#portNames = given.names;
    this.#requireKnown(Object.keys(given.names ?? {}));
    this.#sequences = new Sequences(this.#maker, methods);
    this.#leaveOutLookalikes(methods);
    this.types = [this.#maker, ...methods].flatMap(({ types }) => types);
    this.names = [...parameters.map(({ name }) => name), "calls"];
    this.kinds = [...this.#maker.kinds, this.#sequences.kind];
    const isNarrowed = ({ member }: Method): boolean =>
      narrowedAmong(member.signature.parameters, compiled.executable.outline).length > 0;
    this.narrowed = [
      ...(given.kinds ? [] : narrowedAmong(parameters, compiled.executable.outline)),
      ...(methods.some(isNarrowed) ? [parameters.length] : []),
    ];
    const hasSignedZero = typesWithin(methods.map(({ answerType }) => answerType)).some(({ kind }) => kind === "real");
    this.rules = { result: undefined, hasSignedZero, joinsSurrogates: false, errors: compiled.passing.errors };
  }

  /** A port's `size` could stand for both `Size` and `m_size`. */
  #leaveOutLookalikes(methods: readonly Method[]): void {
    const unnamed = methods.filter((each) => !withNames<Call>({ call: each.label }, this.#portNames).as);
    for (const { label, member } of unnamed) {
      const name = methodNameOf(label);
      const isAlike = ({ member: other }: Method): boolean =>
        other.role === "method" && other.name !== name && fieldKey(other.name) === fieldKey(name);
      const other = /field|setter/.test(member.role) ? unnamed.find(isAlike) : undefined;
      if (other) this.leaveOut({ label, why: `its name is too like ${other.member.name}, so it needs \`names\`` });
    }
  }

  #requireKnown(keys: readonly string[]): void {
    const labels = [...this.#methods.keys(), ...this.compiled.leftOut.map(({ label }) => label)];
    const unknown = keys.find((key) => !labels.some((label) => key === label || key === methodNameOf(label)));
    if (unknown !== undefined)
      throw new TypeError(
        `names: ${this.name} has no method ${quoted(unknown)}; the nearest is ${nearest(unknown, labels)[0]}`,
      );
  }

  #withCalls(inputs: Inputs, way: "normalised" | "withByteLists"): Inputs {
    const calls = callsOf(inputs).map((call) => {
      const args = call.args && this.#methods.get(call.call)?.[way](call.args);
      return !args || args === call.args ? call : { ...call, args: args as unknown[] };
    });
    const isSame = calls.every((call, at) => call === callsOf(inputs)[at]);
    const own = this.#maker[way](inputs);
    return isSame ? own : own.with(-1, calls);
  }

  protected normalised(inputs: Inputs): Inputs {
    // A stored case may be of another constructor.
    if (inputs.length !== this.kinds.length) return inputs;
    const calls = withoutStrayObjects(callsOf(inputs));
    return this.#withCalls(calls === inputs.at(-1) ? inputs : inputs.with(-1, calls), "normalised");
  }

  #resolved(inputs: Inputs): MemberCall[] | Error {
    const calls = [{ call: this.name, args: inputs.slice(0, -1), into: 0 } as Call, ...callsOf(inputs)];
    const unknown = calls.find(({ call }) => !this.#methods.has(call));
    if (unknown)
      return new TypeError(
        `${this.name} has no method ${unknown.call} that can be called; the nearest is ${nearest(unknown.call, [...this.#methods.keys()])[0]}`,
      );
    return calls.map(({ call, args = [], on = 0, into }) => {
      const { member, isConstructor, makesObject } = this.#methods.get(call) as Method;
      return { member, args, on: isConstructor ? undefined : on, into: makesObject ? (into ?? 1) : undefined };
    });
  }

  #leewayOf({ member, args }: MemberCall, { answer, asserts }: CallAnswer, inputs: Inputs): Leeway {
    const leeway = asserts ? { asserts: true as const } : {};
    if (member.role === "output") {
      const { passed, parameters } = this.#maker.member.signature;
      const parameter =
        passed.filter(isOut)[member.index - (this.compiled.executable.outline.class?.members.length ?? 0)];
      const start =
        !parameter || parameter.implied
          ? emptyValue({ kind: "bytes" })
          : this.forPort(inputs)[parameters.indexOf(parameter)];
      return areSame(start, answer) ? { optional: true } : {};
    }
    if (member.signature.results.length === 1 || member.makesObject) return leeway;
    const given = (this.#methods.get(member.label) as Method).withByteLists(this.compiled.asMade(args) as Inputs);
    return { ...leeway, ...unwrittenIn(member.signature.passed, given, answer) };
  }

  protected ask(all: readonly Inputs[], asking: Asking): Answers & { leeways: Leeway[] } {
    const resolved = all.map((inputs) => this.#resolved(inputs));
    const ran = this.compiled.answer(
      resolved.map((calls) => (calls instanceof Error ? [] : calls)),
      asking,
    );
    const leeways: Leeway[] = [];
    const answers = resolved.map((calls, at) => {
      const whole = calls instanceof Error ? asking.refused(calls) : ran.answers[at];
      if (calls instanceof Error || !Array.isArray(whole)) return whole;
      const [[making, ...rest], inputs] = [whole as [CallAnswer, ...CallAnswer[]], all[at] as Inputs];
      leeways[at] = making.asserts ? { asserts: true } : {};
      if (making.answer instanceof Failure) return making.answer;
      return new Sequence(
        rest.map(({ answer }) => answer),
        rest.map((each, index) => this.#leewayOf(calls[index + 1] as MemberCall, each, inputs)),
        callsOf(inputs).map(({ call }) => call),
      );
    });
    return { answers, traces: ran.traces, leeways };
  }

  /** The method in which an input has come to its end. None for the first constructor, and for a destructor. */
  #lastMethodOf({ trial, trace }: Observation): string | undefined {
    const label = callsOf(trial.inputs)[(trace?.calls ?? 0) - 2]?.call;
    return label === this.name ? undefined : label;
  }

  protected override refuse(observation: Observation, fault: NoAnswer): void {
    const label = this.#lastMethodOf(observation);
    if (label === undefined || this.compiled.target.class?.methods || fault.place === "unconfined")
      super.refuse(observation, fault);
    this.#withEffects.add(`${label}`);
    this.leaveOut({ label: `${label}`, why: fault.error.message });
    observation.expected = new NoAnswer(fault.error, undefined, true);
  }

  override observe(...given: Parameters<CppReference["observe"]>): Observation[] {
    const all = super.observe(...given);
    // The port is not confined, so it must not run what has had an effect in the C++.
    for (const each of this.#withEffects.size > 0 ? all : [])
      if (callsOf(each.trial.inputs).some(({ call }) => this.#withEffects.has(call)))
        each.expected = new NoAnswer({ code: "ERR_WX_EFFECT", message: "it calls a method that has an effect" });
    return all;
  }

  protected override learn(observation: Observation): void {
    const { trial, expected, trace } = observation;
    const calls = callsOf(trial.inputs);
    if (expected instanceof Sequence) {
      this.#sequences.noteAnswers(calls, expected.outcomes);
      this.#noteVariety(expected);
    }
    if (!(expected instanceof NoAnswer) || !trace) return;
    this.#sequences.noteFault(calls, trace.calls - 2, expected.isDeath);
    const label = this.#lastMethodOf(observation);
    if (label !== undefined && expected.error.message.endsWith(GIVES_ANOTHER))
      this.leaveOut({ label, why: GIVES_ANOTHER });
    if (label === undefined || expected.error.code !== "ERR_WX_UNLINKED") return;
    const count = (this.#unlinked.get(label) ?? 0) + 1;
    this.#unlinked.set(label, count);
    this.#dropped.set(label, expected.error.message);
    if (count === MOST_UNLINKED) this.#sequences.drop(label);
  }

  #noteVariety(sequence: Sequence): void {
    for (const [at, outcome] of sequence.outcomes.entries()) {
      const [first, label] = [this.#firstAnswers, sequence.labelAt(at)];
      if (!first?.has(label)) first?.set(label, outcome);
      else if (!areSame(first.get(label), outcome)) this.#firstAnswers = undefined;
    }
  }

  override noteLacking(label: string): void {
    const [given] = withNames<Call>({ call: label }, this.#portNames).as ?? [];
    if (!isSetter(label) && Object.values(this.#portNames ?? {}).includes(`${given}`))
      throw new TypeError(`names: the port has no ${quoted(`${given}`)}, which is to stand for ${label}`);
    this.leaveOut({ label, why: "the port lacks it" });
  }

  override leaveOut({ label, why }: LeftOutMember): void {
    if (!this.#methods.has(label) || this.#dropped.has(label)) return;
    this.#dropped.set(label, why);
    this.#sequences.drop(label);
  }

  override get methods(): Methods {
    const called = [...this.#methods.values()].filter(
      (each) => each !== this.#maker && each.member.role !== "output" && !this.#dropped.has(each.label),
    );
    const others = this.compiled.constructors.filter((each) => each !== this.#maker.member);
    const why = `objects are made by ${this.#maker.member.label}; \`constructor\` names another`;
    return {
      called: called.map(({ label }) => label),
      leftOut: [
        ...Array.from(this.#dropped, ([label, reason]) => ({ label, why: reason })),
        ...others.map(({ label }) => ({ label, why })),
        ...this.compiled.leftOut,
      ],
    };
  }

  override get doubts(): Doubt[] {
    const dropped = [...this.#dropped.keys()];
    const entry = `methods = [${this.methods.called.map(quoted).join(", ")}]`;
    const unnamed = dropped.find((label) => /lacks|`names`/.test(`${this.#dropped.get(label)}`));
    const advice = [
      unnamed && `If the port has another name for one, add (--names):\n  names = { ${quoted(unnamed)} = "…" }`,
      this.methods.called.length > 0 && `To check only the others, add (--methods for each):\n  ${entry}`,
    ];
    const doubts = [
      dropped.length > 0 && {
        reason: `${escaped(dropped.slice(0, 3).join(", "))}${dropped.length > 3 ? ` and ${dropped.length - 3} more` : ""} could not be compared`,
        advice: advice.flatMap((each) => each || []),
      },
      this.#firstAnswers && {
        reason: `no method of ${this.name} gave two different answers`,
        advice: ["Private data is not compared, so `methods` needs one that shows what an object holds."],
      },
    ];
    return doubts.flatMap((each) => each || []);
  }

  /** The lines of a member that is not called need not be reached. */
  override get code(): Code {
    const called = [...this.#methods.values()].filter(({ label }) => !this.#dropped.has(label));
    const indexes = called.map(({ member }) => (member.role === "output" ? -1 : member.index));
    const code = super.code;
    const functions = code.functions.map((each) => ({
      ...each,
      isLikely: each.callers?.some((index) => indexes.includes(index)) ?? false,
    }));
    return { ...code, functions };
  }

  /** The calls may be left out, and may name an overload without its parameters. */
  override fromUser(inputs: Inputs): Inputs {
    const count = this.kinds.length - 1;
    const last = inputs.at(-1);
    const hasCalls =
      inputs.length > count || (Array.isArray(last) && last.length > 0 && last.every((each) => "call" in Object(each)));
    const own = this.#maker.normalised(hasCalls ? inputs.slice(0, -1) : inputs);
    if (own.length > count)
      throw new TypeError(`${this.#maker.member.label} takes ${count} arguments, got ${own.length}`);
    if (!hasCalls || last === undefined) return own;
    const calls = (callsIn(last) as Call[]).map((call) => {
      const overloads = [...this.#methods.values()].filter(({ member }) => member.name === call.call);
      if (this.#methods.has(call.call) || overloads.length === 0) return call;
      return {
        ...call,
        call: this.compiled.overloadFor(
          overloads.map(({ member }) => member),
          call.args ?? [],
        ).label,
      };
    });
    const whole = calls.map((call) => {
      const { isData, makesObject } = this.#methods.get(call.call) ?? {};
      return { ...call, ...(!isData && { args: call.args ?? [] }), ...(makesObject && { into: call.into ?? 1 }) };
    });
    return this.normalised([...Array.from({ length: count }, (_, at) => own[at]), whole]);
  }

  override forPort(inputs: Inputs): Inputs {
    return this.#withCalls(this.compiled.asMade(inputs) as Inputs, "withByteLists");
  }

  override namedForPort<T extends Call>(calls: readonly T[]): T[] {
    return calls.map((call) => withNames(call, this.#portNames, this.#methods.get(call.call)?.types.length !== 0));
  }

  override sampleFormAt(position: number): SampleForm | undefined {
    return this.#maker.types[position]?.kind === "byte list" ? "list" : super.sampleFormAt(position);
  }

  override withReals(outcome: unknown): unknown {
    if (!(outcome instanceof Sequence)) return outcome;
    return outcome.map((each, at) => {
      const type = each instanceof Failure ? undefined : this.#methods.get(outcome.labelAt(at))?.answerType;
      return changedByType(each, type, (value, { kind }) => (kind === "real" ? asReals(value) : value));
    });
  }

  override question(inputs: Inputs): Question {
    const { call, args = [], ...rest } = super.question(inputs);
    return {
      call,
      ...{ cpp: true },
      args: args.slice(0, -1),
      calls: args.at(-1) as unknown as Question["calls"],
      ...rest,
    };
  }

  override encode(outcome: unknown): Answer {
    if (!(outcome instanceof Sequence)) return super.encode(outcome);
    const answers = outcome.outcomes.map((each, at) => {
      // A port's answers have no labels, and are only shown.
      const hasOuts = (this.#methods.get(outcome.labelAt(at))?.member.signature.results.length ?? 0) > 1;
      return { ...(each !== undefined && this.encodeCall(each, hasOuts)), ...outcome.leewayAt(at) };
    });
    return { answers };
  }
}
