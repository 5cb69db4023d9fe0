// Which objects the calls of a sequence may use. A call never gets its own object as an argument, which Rust forbids.
import { type Call, objectIn } from "../../cases/sequences.js";

/** The numbers of the objects that these calls leave. */
export const objectsAfter = (calls: readonly Call[]): number[] => [
  ...new Set([0, ...calls.flatMap(({ into }) => into ?? [])]),
];

/** A call on an object that no earlier one has made goes to the first object, and one that takes such an object goes. */
export function withoutStrayObjects(calls: readonly Call[]): readonly Call[] {
  const made = [0];
  const kept = calls.flatMap((call) => {
    const { on = 0, ...plain } = call;
    const own = made.includes(on) ? on : 0;
    const objects = (call.args ?? []).map(objectIn).filter((each) => each !== undefined);
    if (objects.some((each) => each === own || !made.includes(each))) return [];
    if (call.into !== undefined) made.push(call.into);
    return own === 0 && "on" in call ? plain : call;
  });
  return kept.length === calls.length && kept.every((call, at) => call === calls[at]) ? calls : kept;
}
