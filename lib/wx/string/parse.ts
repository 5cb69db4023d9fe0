import { call, wx } from "../bridge/call.js";
import { int, isNumeric } from "../values/checks.js";
import { own } from "../values/text.js";
import type { Parsed } from "../values/types.js";

/** `args` are all that a `To…` member was given. C++ has an out-parameter first, which must not pass for the base. */
export function parsed<T>(member: string, self: unknown, args: readonly unknown[]): Parsed<T> {
  const hasBase = !member.endsWith("Double");
  if (args.length > Number(hasBase)) {
    const base = hasBase ? (isNumeric(args[1]) ? args[1] : "base") : "";
    throw new TypeError(
      `${member}: expected ${hasBase ? "at most a base" : "no argument"}, got ${args.length} argument${args.length > 1 ? "s" : ""}. ` +
        `There is no out-parameter: write const { ok, value } = text.${member}(${base})`,
    );
  }
  const base = hasBase ? (args[0] === undefined ? 10 : int(args[0], `${member}: base`)) : undefined;
  const [ok, value] = call<[boolean, T | null]>(wx[member], own(self), base);
  return { ok, value: value ?? undefined } as Parsed<T>;
}
