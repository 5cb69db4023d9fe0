// The calls that a case of a class makes, and the names that a port may have for their methods.
import { OBJECT } from "../../cpp/process/types.js";
import { isSetter, withoutParameters } from "../../cpp/source/paths.js";
import { type CaseValue, fieldKey, isRecord, malformed } from "./values.js";

/** One call on an object. Objects go by numbers, and the first, which the case's own arguments make, is 0. */
export interface MethodCall<Value = CaseValue> {
  /** A method, with its parameters if it is overloaded, or a data member, with "=" to set it. The class's own name makes another object. */
  call: string;
  /** None for a data member. An object is `{ "the object": NUMBER }`. */
  args?: Value[];
  /** The object that it is called on: 0 by default. */
  on?: number;
  /** The number of the object that it gives. An earlier one of that number is not used again. */
  into?: number;
  /** @internal The names to look for in the port, where those are not the method's own. No case has it. */
  as?: string[];
  /** @internal Only asks whether the port has the method. No case has it. */
  probe?: true;
}

/** With plain values. */
export type Call = MethodCall<unknown>;

/** The code of the error by which a port says that it has no such method. */
export const PORT_LACKS = "ERR_PORT_LACKS";

/** A case has no more objects. */
export const MOST_OBJECTS = 3;

export const objectIn = (value: unknown): number | undefined =>
  isRecord(value) ? (value[OBJECT] as number) : undefined;

export function callsIn(value: unknown): MethodCall[] {
  const isNumber = (each: unknown): boolean =>
    each === undefined || (Number.isInteger(each) && (each as number) >= 0 && (each as number) < MOST_OBJECTS);
  const isCall = (each: unknown): boolean =>
    isRecord(each) &&
    typeof each.call === "string" &&
    Object.keys(each).every((key) => ["call", "args", "on", "into"].includes(key)) &&
    Array.isArray(each.args ?? []) &&
    [each.on, each.into, ...((each.args ?? []) as unknown[]).map(objectIn)].every(isNumber);
  if (Array.isArray(value) && value.every(isCall)) return value;
  return malformed(
    '"calls"',
    `an array of calls, as in [{"call":"Add","args":["a"]}], with objects from 0 to ${MOST_OBJECTS - 1}`,
    value,
  );
}

/** Without the parameters of an overload, or the "=" of a setter. */
export const methodNameOf = (label: string): string =>
  isSetter(label) ? label.slice(0, -1) : withoutParameters(label);

const PYTHON_OPERATORS: Record<string, string> = {
  ...{ "==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge", "[]": "getitem", "()": "call" },
  ...{ "+": "add", "-": "sub", "*": "mul", "/": "truediv", "%": "mod", "&": "and", "|": "or", "^": "xor" },
  ...{ "<<": "lshift", ">>": "rshift", "~": "invert", " bool": "bool", " double": "float", " int": "int" },
};

/** What Python calls an operator, and what JavaScript mostly does. Nothing for any other method. */
export function operatorNamesOf(call: string, hasArguments: boolean): string[] | undefined {
  const [, sign] = /^operator\b(.*)/.exec(methodNameOf(call)) ?? [];
  if (sign === undefined) return undefined;
  if (/^ .*(wxString|string|char)/.test(sign)) return ["__str__", "toString"];
  const unary = hasArguments ? undefined : { "-": "neg", "+": "pos" }[sign];
  const inPlace = PYTHON_OPERATORS[sign.replace(/=$/, "")];
  const name = unary ?? PYTHON_OPERATORS[sign] ?? (inPlace && `i${inPlace}`);
  return [...(name ? [`__${name}__`] : []), ...(sign === "==" ? ["equals"] : [])];
}

export type Names = Readonly<Record<string, string>>;

/** The call with the names to look for in the port. */
export function withNames<T extends Call>(
  call: T,
  names: Names = {},
  hasArguments: boolean = (call.args ?? []).length > 0,
): T {
  const key = [call.call, methodNameOf(call.call)].find((each) => Object.hasOwn(names, each));
  const all = key === undefined ? operatorNamesOf(call.call, hasArguments) : [names[key]];
  return all ? { ...call, as: all } : call;
}

/** Of the names that a port has, the one for a call. They match whatever their case and underscores, but for Python's operators. */
export function nameAmong(names: readonly string[], call: Call): string | undefined {
  const { as = [methodNameOf(call.call)] } = call;
  const alike = (wanted: string): string[] =>
    wanted.startsWith("__") ? [] : names.filter((name) => name[0] !== "_" && fieldKey(name) === fieldKey(wanted));
  return as.find((wanted) => names.includes(wanted)) ?? as.flatMap(alike)[0];
}
