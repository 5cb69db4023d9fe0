// Simpler versions of a sequence of calls, where several of its parts have to change at once.
import { OBJECT } from "../../cpp/process/types.js";
import { type Call, objectIn } from "../cases/sequences.js";
import type { Inputs } from "../sides/side.js";

/** With more calls, there are too many pairs of them. */
const FEW = 12;

/** The plainest values, each of which may take the place of any later one. */
const PLAINEST = { string: ["", "a", "b", "c", "A"], number: [0, 1, 2, 3] } as const;

function* plainerThan(value: string | number, used: ReadonlySet<unknown>): Generator<unknown> {
  const plainest: readonly unknown[] = PLAINEST[typeof value as "string"];
  yield* plainest
    .slice(0, plainest.includes(value) ? plainest.indexOf(value) : undefined)
    .filter((each) => !used.has(each) || !plainest.includes(value));
  if (typeof value === "number" && Number.isSafeInteger(value) && value > 4) yield* [Math.floor(value / 2), value - 1];
  const characters = typeof value === "string" && value.length <= 4 * FEW ? [...value] : [];
  for (const at of characters.length > 1 ? characters.keys() : []) yield characters.toSpliced(at, 1).join("");
}

/** `free` are the positions of the constructor's arguments that may change. `isFree` says the same of those of a call, and `name` is that of the class. */
export function* simplerCalls(
  name: string,
  inputs: Inputs,
  free: readonly number[],
  isFree: (call: Call, at: number) => boolean,
): Generator<Inputs> {
  const calls = inputs.at(-1) as readonly Call[];
  const withCalls = (others: readonly Call[], own = inputs): Inputs => own.with(-1, others);
  if (calls.length > 4 * FEW) return;
  const few = calls.length <= FEW ? [...calls.keys()] : [];
  for (const first of few)
    for (const second of few.slice(first + 2)) yield withCalls(calls.toSpliced(second, 1).toSpliced(first, 1));
  // A smaller limit is reached with fewer calls.
  for (const at of free.filter((each) => Number.isSafeInteger(inputs[each]) && (inputs[each] as number) > 0))
    for (const index of calls.keys())
      yield withCalls(calls.toSpliced(index, 1), inputs.with(at, (inputs[at] as number) - 1));
  // Another object in the place of the first.
  for (const [at, { call, args = [], into }] of calls.entries()) {
    const renamed = ({ on, ...rest }: Call): Call => ({
      ...rest,
      ...(rest.args && { args: rest.args.map((each) => (objectIn(each) === into ? { [OBJECT]: 0 } : each)) }),
      ...(on !== undefined && on !== into && { on }),
    });
    if (call === name && free.length === args.length) yield [...args, calls.slice(at + 1).map(renamed)];
    if (into !== undefined)
      yield withCalls(calls.toSpliced(at, 1).map((each, index) => (index < at ? each : renamed(each))));
  }
  const values = [
    ...free.map((at) => inputs[at]),
    ...calls.flatMap((call) => call.args?.filter((_, at) => isFree(call, at)) ?? []),
  ];
  const used = new Set(values);
  for (const old of used) {
    if (typeof old !== "string" && typeof old !== "number") continue;
    if (values.indexOf(old) === values.lastIndexOf(old)) continue;
    for (const value of plainerThan(old, used))
      yield withCalls(
        calls.map((call) =>
          call.args
            ? { ...call, args: call.args.map((each, at) => (each === old && isFree(call, at) ? value : each)) }
            : call,
        ),
        inputs.map((each, at) => (each === old && free.includes(at) ? value : each)),
      );
  }
}
