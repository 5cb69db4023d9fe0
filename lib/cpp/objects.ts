// A C++ class as a JavaScript one. Its objects live in the program's process, from one call to the next.
import { isDeepStrictEqual } from "node:util";
import { WxError } from "../wx/bridge/errors.js";
import type { CallAnswer, CompiledClass, MemberCall } from "./compiled-class.js";
import type { CppFailure } from "./process/failures.js";
import type { Member } from "./process/members.js";
import { OBJECT } from "./process/types.js";

/** What native/runner/sequence.cpp says of a number that it has no object for. */
const LOST = /: lost object$/;

/** A process that has ended takes its objects along. All their calls are then made again, where that can do no harm. */
class Objects {
  #history: { call: MemberCall; answer: unknown }[] = [];
  #count = 0;

  constructor(readonly compiled: CompiledClass) {}

  #run(calls: readonly MemberCall[]): unknown[] {
    const asking = this.compiled.directly(calls.at(-1)?.args ?? []);
    const failed = (failure: CppFailure): unknown => {
      if (failure.code === "ERR_WX_EXCEPTION")
        return new WxError(failure.code, `${this.compiled.name}: ${failure.message}`);
      // The call may have left its object half changed.
      this.compiled.close();
      return asking.failed(failure);
    };
    const { answers } = this.compiled.answer([calls], { ...asking, failed }, true);
    return (answers[0] as CallAnswer[]).map(({ answer }) => answer);
  }

  #answerTo(call: MemberCall): unknown {
    const canRepeat = this.compiled.executable.effects.length === 0 && this.#history.length > 0;
    try {
      return this.#run([call])[0];
    } catch (error) {
      if (!LOST.test(Object(error).message)) throw error;
    }
    this.compiled.close();
    try {
      const answers = canRepeat ? this.#run(this.#history.map((each) => each.call)) : [];
      // An object that rests on chance or the clock would be another one.
      const isSame = this.#history.every(({ answer }, at) => isDeepStrictEqual(answer, copyOf(answers[at])));
      if (canRepeat && isSame) return this.#run([call])[0];
      this.compiled.close();
    } catch (error) {
      if (!LOST.test(Object(error).message)) throw error;
    }
    throw new WxError(
      "ERR_WX_CRASH",
      `${this.compiled.name}: the object is gone, as its process was closed, failed or had to be linked again. Make a new one`,
    );
  }

  /** Its result, or the number of the object that it has made. */
  call(member: Member, args: readonly unknown[], on: number | undefined): unknown {
    const into = member.makesObject ? this.#count++ : undefined;
    const answer = this.#answerTo({ member, args, on, into });
    const hasThrown = answer instanceof WxError;
    const call = { member, args: copyOf(args) as unknown[], on, into };
    if (into === undefined || !hasThrown) this.#history.push({ call, answer: copyOf(answer) });
    if (hasThrown) throw answer;
    return into ?? answer;
  }

  close(): void {
    this.#history = [];
    this.compiled.close();
  }
}

/** The caller may change its arrays and bytes afterwards. This package's strings are their text. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return Uint8Array.from(value as Uint8Array);
  if ("wx_str" in value || "AsWChar" in value || "GetAsChar" in value) return `${value}`;
  return Array.isArray(value)
    ? value.map(copyOf)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]));
}

export function classFor(compiled: CompiledClass): (new (...args: unknown[]) => object) & { close(): void } {
  const objects = new Objects(compiled);
  const numbers = new WeakMap<object, number>();
  const call = (overloads: readonly Member[], given: readonly unknown[], self?: object): [Member, unknown] => {
    const args = given.map((each) => (numbers.has(each as object) ? { [OBJECT]: numbers.get(each as object) } : each));
    const member = compiled.overloadFor(overloads, args);
    const on = self && numbers.get(self);
    if (on === undefined && member.role !== "constructor" && !member.isStatic)
      throw new TypeError(`${compiled.name}: ${member.label} must be called on an object of the class`);
    return [member, objects.call(member, args, on)];
  };
  class Made {
    constructor(...args: unknown[]) {
      numbers.set(this, call(compiled.constructors, args)[1] as number);
    }
  }
  const methodOf = (overloads: readonly Member[]) =>
    function (this: object, ...args: unknown[]): unknown {
      const [member, answer] = call(overloads, args, this);
      if (!member.makesObject)
        return member.signature.shape.kind === "chaining" && answer === undefined ? this : answer;
      const made = Object.create(Made.prototype);
      numbers.set(made, answer as number);
      return made;
    };
  for (const key of new Set(compiled.methods.flatMap(({ name, label }) => [name, label]))) {
    const overloads = compiled.methods.filter(({ name, label }) => name === key || label === key);
    const method = methodOf(overloads);
    const { role } = overloads[0] as Member;
    const access = role === "field" ? { get: method } : role === "setter" ? { set: method } : { value: method };
    Object.defineProperty(Made.prototype, role === "setter" ? key.slice(0, -1) : key, {
      ...access,
      configurable: true,
    });
    if (overloads.some(({ isStatic }) => isStatic))
      Object.defineProperty(Made, key, { value: method, configurable: true });
  }
  return Object.defineProperty(Made, "close", { value: () => objects.close() }) as typeof Made & { close(): void };
}
