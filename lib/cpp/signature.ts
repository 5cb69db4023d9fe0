// A function's type, as native/runner/function.h describes it.
import { WxError } from "../wx/bridge/errors.js";
import { typeIn } from "./failures.js";

export interface Range {
  least: number | bigint;
  most: number | bigint;
}

export type CppType =
  | { kind: "text" | "narrow" | "bytes" | "flag" | "real" }
  | ({ kind: "integer" | "character"; enumerators: number[] } & Range)
  | { kind: "list"; item: CppType };

export interface Parameter {
  /** Empty if it has none. */
  name: string;
  /** For errors. */
  label: string;
  passing: "value" | "reference" | "pointer" | "const pointer" | "C string";
  type: CppType;
}

export interface Signature {
  parameters: Parameter[];
  /** The others have default arguments. */
  fewest: number;
  /** Whether what it gives can hold a real number, and so -0. */
  givesReals: boolean;
}

export const isOut = ({ passing }: Parameter): boolean => passing === "reference" || passing === "pointer";

/** What an out-parameter holds when it is left out. */
export function emptyValue(type: CppType): unknown {
  const values = {
    text: "",
    narrow: "",
    bytes: Buffer.of(),
    flag: false,
    real: 0,
    integer: 0,
    character: "\0",
    list: [],
  };
  return values[type.kind];
}

function typeFrom([given, ...rest]: unknown[], bytes: boolean): CppType {
  const kind = `${given}`;
  if (kind === "list") return { kind, item: typeFrom(rest[0] as unknown[], bytes) };
  if (kind !== "integer" && kind !== "character")
    return { kind: kind === "narrow" && bytes ? "bytes" : (kind as "text") };
  const [least, most, enumerators = []] = rest as [number, number, number[]?];
  return { kind, least, most, enumerators: [...new Set(enumerators)] };
}

export function wrapperError(problem: string, wrapper: string): WxError {
  return new WxError("ERR_WX_COMPILE", `${problem}. Add a wrapper such as this, and name that:\n  ${wrapper}`);
}

type Described = [isKnown: boolean, result: string, fewest: number, parameters: [passing: string, type: unknown][]];

export function signatureFrom(described: unknown, name: string, names: readonly string[], bytes: boolean): Signature {
  const [isKnown, result, fewest, all] = described as Described;
  const nameAt = (at: number): string => (names.length === all.length ? (names[at] as string) : "");
  const unsupported = all.findIndex(([passing]) => passing === "unsupported");
  if (unsupported >= 0) {
    const type = typeIn(`${all[unsupported]?.[1]}`);
    throw wrapperError(
      `parameter ${nameAt(unsupported) || unsupported + 1} of ${name} has the type ${type}, which cannot be passed`,
      /char ?\*$/.test(type)
        ? `auto Wrapped(std::string data) { return ${name}((${type})data.data(), data.size()); }`
        : `auto Wrapped(const wxString& text) { return ${name}(/* its arguments, made from text */); }`,
    );
  }
  if (!isKnown) {
    throw wrapperError(
      `${name} returns the type ${typeIn(result)}, which cannot be passed`,
      `auto Wrapped(const wxString& text) { auto result = ${name}(text); return std::make_tuple(/* its members */); }`,
    );
  }
  const parameters = all.map(([passing, type], at) => ({
    name: nameAt(at),
    label: `${name}: ${nameAt(at) || `argument ${at + 1}`}`,
    passing: passing as Parameter["passing"],
    type: typeFrom(type as unknown[], bytes),
  }));
  const isReal = (type: CppType): boolean => (type.kind === "list" ? isReal(type.item) : type.kind === "real");
  const givesReals = /double|float/i.test(result) || parameters.filter(isOut).some(({ type }) => isReal(type));
  return { parameters, fewest, givesReals };
}
