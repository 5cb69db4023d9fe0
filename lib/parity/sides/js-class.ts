// Makes the calls of a case on a class in JavaScript, in this process or in its server.
import { isSetter } from "../../cpp/source/paths.js";
import { type Call, methodNameOf, nameAmong, objectIn, PORT_LACKS } from "../cases/sequences.js";
import { type AnyFunction, Failure, type Inputs, isThenable, plainOfPort, Sequence } from "./side.js";

const BUILT_IN: unknown[] = [Object.prototype, Function.prototype];

/** Its methods first, and then its data. */
function namesOf(owner: unknown): string[] {
  const chain = [];
  for (let each = owner; each && !BUILT_IN.includes(each); each = Object.getPrototypeOf(each)) chain.push(each);
  // Any function has a name and a length, which are no static members.
  const isOwn = (each: unknown, name: string): boolean =>
    name !== "constructor" &&
    !(
      typeof each === "function" &&
      /^(name|length|prototype)$/.test(name) &&
      typeof Reflect.get(each, name) !== "function"
    );
  return [...chain.slice(1), ...chain.slice(0, 1)].flatMap((each) =>
    Object.getOwnPropertyNames(each).filter((name) => isOwn(each, name)),
  );
}

/** For each class, where the methods are that have been called so far. */
const places = new WeakMap<object, Map<string, { name: string; isStatic: boolean }>>();

function placeOf(object: object, call: Call): { name: string; isStatic: boolean } | undefined {
  const owner = Object.getPrototypeOf(object) ?? object;
  const known = places.get(owner) ?? new Map();
  const key = `${call.call} ${call.as}`;
  const kept = known.get(key);
  if (kept && (kept.isStatic || kept.name in object)) return kept;
  const own = nameAmong(namesOf(object), call);
  const name = own ?? (object.constructor === Object ? undefined : nameAmong(namesOf(object.constructor), call));
  if (name === undefined) return undefined;
  places.set(owner, known.set(key, { name, isStatic: own === undefined }));
  return known.get(key);
}

const constructors = new WeakMap<AnyFunction, boolean>();

/** An arrow function or a method is none. */
function isConstructor(port: AnyFunction): boolean {
  try {
    if (!constructors.has(port)) constructors.set(port, Reflect.construct(Object, [], port) !== undefined);
  } catch {
    constructors.set(port, false);
  }
  return constructors.get(port) as boolean;
}

/** With no value it only asks whether it could. */
function assigned(owner: Record<string, unknown>, name: string, given: readonly unknown[]): Failure | undefined {
  let holder = owner;
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder);
  const { writable, set, value } = Object.getOwnPropertyDescriptor(holder, name) as PropertyDescriptor;
  if (!(set ?? (writable && typeof value !== "function")))
    return new Failure({ code: PORT_LACKS, message: `its ${name} cannot be set` });
  if (given.length > 0) owner[name] = given[0];
  return undefined;
}

function* outcomesOf(
  port: AnyFunction,
  name: string,
  inputs: Inputs,
  failed: (thrown: unknown) => unknown,
): Generator<unknown> {
  // A function that returns the object will do too.
  const make = (args: Inputs): unknown =>
    isConstructor(port) ? Reflect.construct(port, args) : port(...(args as never[]));
  const [objects, outcomes]: [unknown[], unknown[]] = [[], []];
  try {
    objects[0] = yield make(inputs.slice(0, -1));
  } catch (thrown) {
    return failed(thrown);
  }
  for (const call of inputs.at(-1) as Call[]) {
    const { args = [], on = 0, into } = call;
    const object = Object(objects[on]);
    const place = call.call === name ? undefined : placeOf(object, call);
    const given = args.map((each) => objects[objectIn(each) ?? -1] ?? each);
    let value: unknown;
    try {
      const owner = place?.isStatic ? object.constructor : object;
      if (call.call === name) value = yield make(given);
      else if (!place)
        value = new Failure({ code: PORT_LACKS, message: `it has no ${call.as?.[0] ?? methodNameOf(call.call)}` });
      else if (isSetter(call.call)) value = assigned(owner, place.name, call.probe ? [] : given);
      else if (!call.probe)
        value = yield typeof owner[place.name] === "function" ? owner[place.name](...given) : owner[place.name];
    } catch (thrown) {
      value = failed(thrown);
    }
    if (value instanceof Failure) {
      outcomes.push(value);
      if (into !== undefined) break;
    } else {
      if (into !== undefined) objects[into] = value;
      outcomes.push(into !== undefined || value === object ? undefined : plainOfPort(value));
    }
  }
  return new Sequence(outcomes);
}

/**
 * A `Sequence`, or a `Failure` where no object could be made. It is a promise once a method has given one.
 * @param name that of the C++ class, which as a call makes another object
 */
export function outcomeOfCalls(
  port: AnyFunction,
  name: string,
  inputs: Inputs,
  failed: (thrown: unknown) => unknown,
): unknown {
  const steps = outcomesOf(port, name, inputs, failed);
  const from = (first: IteratorResult<unknown>): unknown => {
    let step = first;
    while (!step.done && !isThenable(step.value)) step = steps.next(step.value);
    if (step.done) return step.value;
    return Promise.resolve(step.value).then(
      (value) => from(steps.next(value)),
      (thrown) => from(steps.throw(thrown)),
    );
  };
  return from(steps.next());
}
