// A C++ function or class as the port. It is confined and traced as the reference is, and each of its faults is a difference.
import type { Answers, Asking, Compiled } from "../../cpp/compiled.js";
import type { CallAnswer, CompiledClass, MemberCall } from "../../cpp/compiled-class.js";
import type { CompiledFunction } from "../../cpp/compiled-function.js";
import type { Trace } from "../../cpp/process/answers.js";
import type { CppFailure } from "../../cpp/process/failures.js";
import type { Member } from "../../cpp/process/members.js";
import { type CppType, typesWithin } from "../../cpp/process/types.js";
import { isSetter } from "../../cpp/source/paths.js";
import { type Call, methodNameOf, nameAmong, PORT_LACKS } from "../cases/sequences.js";
import { makerOf, methodsOf } from "./cpp-class.js";
import { errorOfCpp, READING } from "./cpp-reference.js";
import { ProgramError } from "./program.js";
import type { Reference } from "./reference.js";
import { Failure, type Inputs, PORT_DIED, PORT_HUNG, type PortSide, Sequence } from "./side.js";

const BAD_ARGUMENT = "BadArgument";

function typesTakenBy(compiled: Compiled): CppType[] {
  const { constructors = [], methods = [] } = compiled as Partial<CompiledClass>;
  const signatures = compiled.target.class
    ? [...constructors, ...methods].map(({ signature }) => signature)
    : [(compiled as CompiledFunction).signature];
  return typesWithin(signatures.flatMap(({ parameters }) => parameters.map(({ type }) => type)));
}

/** UTF-8 holds no lone surrogate, so such a port cannot be asked about one. */
export const takesUtf8 = (compiled: Compiled): boolean => typesTakenBy(compiled).some(({ kind }) => kind === "narrow");

/** Such an argument cannot be set member by member: its private data may mean something else, or its members overlap. */
const isGuarded = (type: CppType): boolean =>
  type.kind === "record" && (type.makers.length > 0 || type.fields.some((each) => each.alternative !== undefined));

/** The calls of `named`, with the arguments of `inputs`. */
function withCallsOf(named: Inputs, inputs: Inputs): Inputs {
  const own = inputs.at(-1) as Call[];
  return inputs.with(
    -1,
    (named.at(-1) as Call[]).map((call, at) => ({ ...call, args: own[at]?.args })),
  );
}

/** Of its overloads, the one with the original's parameters, or else the first that the arguments fit. It need not take the last of them. */
function callOf(
  compiled: CompiledClass,
  overloads: readonly Member[],
  { call, args = [], on = 0, into }: Call,
): MemberCall {
  const parametersOf = (label: string): string => label.slice(methodNameOf(label).length).replaceAll(" ", "");
  const same = overloads.filter(
    ({ label }) => parametersOf(label) !== "" && parametersOf(label) === parametersOf(call),
  );
  const given = args.slice(0, Math.max(...overloads.map(({ signature }) => signature.parameters.length)));
  const member = compiled.overloadFor([...same, ...overloads], given);
  if (member.makesObject !== (into !== undefined))
    throw new TypeError(
      `${member.label} ${member.makesObject ? "gives an" : "gives no"} object of its class, unlike ${call}`,
    );
  return { member, args: given, on: member.role === "constructor" ? undefined : on, into };
}

function answersOfClass(compiled: CompiledClass, name: string, all: readonly Inputs[], asking: Asking): Answers {
  const methods = methodsOf(compiled, makerOf(compiled));
  const names = methods.flatMap(({ name: own, label }) => [own, label]);
  const overloadsOf = (call: Call): Member[] => {
    if (call.call === name) return compiled.constructors;
    const own = nameAmong(names, { ...call, as: [...(call.as ?? []), methodNameOf(call.call)] });
    const wanted = isSetter(call.call) ? `${own}=` : own;
    return methods.filter((each) => each.name === wanted || each.label === wanted);
  };
  // For each call, what to run or else its outcome.
  const planned = all.map((inputs) =>
    [{ call: name, args: inputs.slice(0, -1), into: 0 }, ...(inputs.at(-1) as Call[])].map((call: Call) => {
      const overloads = overloadsOf(call);
      if (overloads.length === 0)
        return new Failure({ code: PORT_LACKS, message: `it has no ${methodNameOf(call.call)} that can be called` });
      try {
        return call.probe ? undefined : callOf(compiled, overloads, call);
      } catch (error) {
        return asking.refused(error as Error) as Failure;
      }
    }),
  );
  const isRun = (step: unknown): step is MemberCall => step !== undefined && !(step instanceof Failure);
  const runnable = planned.map((steps, at) => {
    const calls = [{ into: 0 }, ...((all[at] as Inputs).at(-1) as Call[])];
    const end = steps.findIndex((step, index) => step instanceof Failure && calls[index]?.into !== undefined);
    return steps.slice(0, end < 0 ? undefined : end).filter(isRun);
  });
  const { answers, traces } = compiled.answer(runnable, asking);
  const outcomes = answers.map((whole, at) => {
    if (!Array.isArray(whole)) return whole;
    const given = (whole as CallAnswer[]).values();
    const [making, ...rest] = (planned[at] ?? []).map((step) => (isRun(step) ? given.next().value?.answer : step));
    return making instanceof Failure ? making : new Sequence(rest);
  });
  return { answers: outcomes, traces };
}

export interface PortSetting {
  /** That of the original. */
  name: string;
  locale: string | undefined;
  timezone: string | undefined;
}

export class CppPort {
  readonly #traces = new WeakMap<Inputs, Trace>();
  #timeLimit: Asking["timeLimit"] = "briefAfterHang";

  constructor(
    readonly compiled: Compiled,
    readonly setting: PortSetting,
  ) {}

  #failure(failure: CppFailure): Failure {
    const { code, message, isDeath } = failure;
    if (code === "ERR_WX_EXCEPTION" || code === "ERR_WX_EFFECT")
      return new Failure(errorOfCpp(failure), false, failure);
    if (code === "ERR_WX_UNLINKED" || code === "ERR_WX_LOCALE")
      throw new ProgramError(`the port ${this.compiled.name} cannot run: ${message}`);
    if (failure.place === "runaway") this.#timeLimit = "brief";
    const own = code === "ERR_WX_TIMEOUT" ? PORT_HUNG : isDeath ? PORT_DIED : "ERR_PORT_UNDEFINED";
    return new Failure({ code: own, message });
  }

  #run(all: readonly Inputs[], how: Partial<Asking>): Answers {
    const { compiled, setting } = this;
    const asking: Asking = {
      ...READING,
      locale: setting.locale ?? "C",
      circumstances: { isConfined: true, timezone: setting.timezone },
      timeLimit: this.#timeLimit,
      passing: "always",
      failed: (failure) => this.#failure(failure),
      refused: ({ message }) => new Failure({ code: BAD_ARGUMENT, message }),
      ...how,
    };
    const ran = compiled.target.class
      ? answersOfClass(compiled as CompiledClass, setting.name, all, asking)
      : (compiled as CompiledFunction).answer(
          all.map((inputs) => inputs.slice(0, (compiled as CompiledFunction).signature.parameters.length)),
          asking,
        );
    for (const [at, outcome] of ran.answers.entries())
      if (outcome instanceof Failure && outcome.error.code === "ERR_WX_EFFECT") {
        const { message, place } = outcome.thrown as CppFailure;
        compiled.refuse({ message: `in the port, ${message}`, place }, all[at] as Inputs);
      }
    return ran;
  }

  /**
   * @param cases each as the search holds it
   * @param all the same as any port gets them, with data members in place of a constructor's arguments
   */
  outcomes(cases: readonly Inputs[], all: readonly Inputs[], how: Partial<Asking> = {}): unknown[] {
    const made = this.compiled.target.class ? cases.map((each, at) => withCallsOf(all[at] as Inputs, each)) : cases;
    // Where its types refuse one form, it gets the other.
    const [usual, other] = typesTakenBy(this.compiled).some(isGuarded) ? [made, all] : [all, made];
    const { answers, traces } = this.#run(usual, how);
    const isRefused = (outcome: unknown): boolean =>
      outcome instanceof Sequence
        ? outcome.outcomes.some(isRefused)
        : outcome instanceof Failure && outcome.error.code === BAD_ARGUMENT;
    const again = [...cases.keys()].filter((at) => isRefused(answers[at]) && usual[at] !== other[at]);
    const second = this.#run(
      again.map((at) => other[at] as Inputs),
      how,
    );
    for (const [index, at] of again.entries())
      if (!isRefused(second.answers[index])) [answers[at], traces[at]] = [second.answers[index], second.traces[index]];
    for (const [at, trace] of traces.entries()) if (trace) this.#traces.set(cases[at] as Inputs, trace);
    return answers;
  }

  traceOf(inputs: Inputs): Trace | undefined {
    return this.#traces.get(inputs);
  }

  close(): void {
    this.compiled.close([{ isConfined: true, timezone: this.setting.timezone }]);
  }
}

export function cppPort(compiled: Compiled, reference: Reference, timezone: string | undefined): PortSide {
  const { name, locale, methods } = reference;
  if (!compiled.target.class !== !methods)
    throw new TypeError(`the port of ${name} must be a ${methods ? "class" : "function"}, got ${compiled.name}`);
  const port = new CppPort(compiled, { name, locale, timezone });
  const named = (inputs: Inputs): Inputs =>
    methods ? inputs.with(-1, reference.namedForPort(inputs.at(-1) as Call[])) : inputs;
  const answer = (cases: readonly Inputs[], how: Partial<Asking>): unknown[] =>
    port.outcomes(
      cases,
      cases.map((inputs) => named(reference.forPort(inputs))),
      how,
    );
  return {
    isFromJson: false,
    joinsSurrogates: false,
    answer: (cases) => answer(cases, { tracing: reference.hasDetailedTraces ? "detailed" : "plain" }),
    answerInFullTime: (inputs) => answer([inputs], { timeLimit: "full" })[0],
    traceOf: (inputs) => port.traceOf(inputs),
    get assumptions() {
      return compiled.assumptions;
    },
    get built() {
      return compiled.executable;
    },
    close: () => port.close(),
  };
}
