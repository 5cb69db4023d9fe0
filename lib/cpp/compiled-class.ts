// A C++ class that is ready to be called, in sequences of calls.
import { WxError } from "../wx/bridge/errors.js";
import type { Target } from "./build/request.js";
import { type Answers, type Asking, Compiled, Failed, type Passing } from "./compiled.js";
import type { CppSettings } from "./options.js";
import { type Member, membersFrom } from "./process/members.js";
import { Cases, type LaidOutCall } from "./process/requests.js";
import { completed, omissionsOf, withOuts } from "./process/signature.js";
import { argumentsFor } from "./process/types.js";
import type { LeftOutMember } from "./source/outline.js";
import { withoutParameters } from "./source/paths.js";

/** Objects go by their numbers. */
export interface MemberCall {
  member: Member;
  args: readonly unknown[];
  /** None for a constructor, and for a static method that is called without an object. */
  on: number | undefined;
  /** For a call that makes an object. */
  into: number | undefined;
}

export interface CallAnswer {
  answer: unknown;
  /** Whether the call went on after an assertion. */
  asserts: boolean;
}

function laidOut({ member, args, on, into }: MemberCall): LaidOutCall {
  const { index, signature, label, isConst } = member;
  const { passed } = signature;
  return {
    member: index,
    mayChange: !isConst,
    on,
    into,
    passed,
    values: argumentsFor(passed, completed(signature, label, args)),
  };
}

export class CompiledClass extends Compiled {
  readonly constructors: Member[];
  /** With its public data members. */
  readonly methods: Member[];
  readonly leftOut: LeftOutMember[];

  constructor(target: Target, settings: CppSettings, passing: Passing) {
    super(target, settings, passing);
    const { members, leftOut } = membersFrom(this.described, this.executable.outline, settings.bytes);
    this.constructors = members.filter(({ role }) => role === "constructor");
    this.methods = members.filter(({ role }) => role !== "constructor");
    this.leftOut = leftOut;
    this.orClosed(() => this.#requireChosen());
  }

  #requireChosen(): void {
    const own = `${this.executable.outline.path.replace(/<.*/, "").replace(/^.*::/, "")}(`;
    const reasons = (all: readonly LeftOutMember[]): string =>
      all.map(({ label, why }) => `\n  ${label}: ${why}`).join("");
    if (this.constructors.length === 0)
      throw new WxError(
        "ERR_WX_COMPILE",
        `no constructor of ${this.name} can be called. A \`function\` with a \`wrapper\` can make the object.${reasons(this.leftOut.filter(({ label }) => label.startsWith(own)))}`,
      );
    for (const wanted of this.target.class?.methods ?? []) {
      const name = withoutParameters(wanted);
      const refused = this.leftOut.filter(({ label, isUnnamed }) => withoutParameters(label) === name && !isUnnamed);
      // A bare name may stand for several overloads, of which one is enough.
      const isBare = this.target.class?.methods?.includes(name);
      if (this.methods.some((each) => each.name === name) && (isBare || refused.length === 0)) continue;
      throw new WxError("ERR_WX_COMPILE", `methods: ${wanted} cannot be called.${reasons(refused)}`);
    }
  }

  get assumptions(): string[] {
    const omissions = [...this.constructors, ...this.methods].flatMap(({ label, signature }) =>
      omissionsOf(signature, signature.results, undefined).map((each) =>
        each.replace(/^the parameter/, `in ${label}, $&`),
      ),
    );
    return [...new Set([...this.executable.assumptions, ...omissions])];
  }

  /**
   * For each sequence, a `CallAnswer` for each call that was made, or else what stands for the failure of it all. A call
   * that throws is followed by the next, unless it was to make an object.
   */
  answer(
    all: readonly (readonly MemberCall[])[],
    { failed, refused, ...running }: Asking,
    keepsObjects = false,
  ): Answers {
    const cases = new Cases();
    const sequences = all.map((calls) => {
      try {
        const sequence = calls.map(laidOut);
        cases.addSequence(sequence, keepsObjects);
        return sequence;
      } catch (error) {
        return error as Error;
      }
    });
    const ran = this.answersTo(cases, { ...running, seconds: this.settings.timeout });
    const outcomeOf = ({ cause }: Failed): unknown => (cause instanceof TypeError ? refused(cause) : failed(cause));
    const traces: Answers["traces"] = [];
    let next = 0;
    const answers = sequences.map((sequence, at) => {
      if (!Array.isArray(sequence)) return refused(sequence);
      traces[at] = ran.traces[next];
      const whole = ran.answers[next++] as Failed | [answer: unknown, asserts: boolean][];
      if (whole instanceof Failed) return outcomeOf(whole);
      return whole.map(([answer, asserts], index): CallAnswer => {
        const { member } = (all[at] as MemberCall[])[index] as MemberCall;
        if (answer instanceof Failed) return { answer: outcomeOf(answer), asserts };
        const count = sequence[index]?.values.length ?? 0;
        return { answer: member.makesObject ? undefined : withOuts(member.signature, answer, count), asserts };
      });
    });
    return { answers, traces };
  }

  /** The first of these that the arguments fit. It throws the error of the first that takes so many. */
  overloadFor(members: readonly Member[], args: readonly unknown[]): Member {
    const errors = new Map<Member, unknown>();
    for (const member of members) {
      try {
        if (members.length > 1) new Cases().addSequence([laidOut({ member, args, on: 0, into: 0 })], false);
        return member;
      } catch (error) {
        errors.set(member, error);
      }
    }
    const fitting = members.find(
      ({ signature }) => args.length >= signature.fewest && args.length <= signature.parameters.length,
    );
    throw errors.get(fitting ?? (members[0] as Member));
  }
}
