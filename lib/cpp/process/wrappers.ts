// The wrapper that an error suggests. It compiles as it is printed, with wxstring_todo for what only the user knows.
import { WxError } from "../../wx/bridge/errors.js";
import { qualifierOf } from "../source/names.js";
import type { Outline } from "../source/outline.js";
import { type CppType, passes } from "./types.js";

export interface Shape extends Pick<Outline, "path" | "making"> {
  kind: "function" | "member" | "constructor";
  isAbstract: boolean;
  canMake: boolean;
  /** All its parameters, also those that cannot be passed. */
  declared: { name: string; spelling: string; type: CppType }[];
  fewest: number;
  returnsNothing: boolean;
}

/** A constructor's parameter of such a type can be one of the wrapper's. */
const SIMPLE =
  /^(const )?(wxString|std::w?string|bool|int|unsigned|long|double|size_t)( const)? ?&?$|^const (char|wchar_t|wxChar) ?\*$/;
const BUFFER = /^(const )?((un)?signed )?(char|wchar_t) ?\*$/;

const todo = (type: string): string => `wxstring_todo<${type}>()`;

/** `hasUnusableResult` where what the function gives has to be turned into something else. */
export function wrapperFor(
  { path, making, kind, isAbstract, canMake, declared, fewest, returnsNothing }: Shape,
  hasUnusableResult = false,
): string {
  const parameters: string[] = [];
  const taken = new Set(["object", "result"]);
  const parameter = (type: string, wanted: string): string => {
    const name = wanted === "" || taken.has(wanted) ? `${wanted || "argument"}${taken.size - 1}` : wanted;
    taken.add(name);
    parameters.push(`${type} ${name}`);
    return name;
  };
  const standIn = (type: string): string =>
    type.endsWith("*") && !/^const (char|wchar_t)/.test(type) ? `static_cast<${type}>(nullptr)` : todo(type);

  const owner = qualifierOf(path);
  const statements: string[] = [];
  if (kind === "member") {
    const isMade = !isAbstract && (canMake || making !== undefined);
    const given = isMade
      ? (making ?? []).map(({ name, type }) => (SIMPLE.test(type) ? parameter(type, name) : standIn(type)))
      : [];
    statements.push(
      isMade
        ? `${owner} object${given.length > 0 ? `((${given.join("), (")}))` : ""};`
        : `${owner}& object = ${todo(`${owner}&`)};`,
    );
  }
  let buffer: string | undefined;
  const given = declared.slice(0, Math.max(fewest, declared.every(passes) ? declared.length : 0)).map((each) => {
    const { name, spelling } = each;
    // A number after a buffer is its size.
    const sized = each.type.kind === "integer" && !/[&*]$/.test(spelling) && buffer;
    buffer = undefined;
    if (sized) return `${sized}.size()`;
    if (passes(each))
      return spelling.endsWith("&&") || /unique_ptr/.test(spelling)
        ? `std::move(${parameter(spelling, name)})`
        : parameter(spelling, name);
    if (!BUFFER.test(spelling)) return standIn(spelling);
    buffer = parameter(spelling.includes("wchar_t") ? "std::wstring" : "std::string", name);
    return `(${spelling})&${buffer}[0]`;
  });
  const callee = { function: path, member: `object.${path.slice(owner.length + 2)}`, constructor: owner }[kind];
  const call = `${callee}(${given.join(", ")})`;
  if (hasUnusableResult)
    statements.push(`const auto& result = ${call};`, `return ${todo("wxString")}; /* from result */`);
  else if (kind === "member" && returnsNothing)
    statements.push(`${call};`, `return ${todo("wxString")}; /* from object */`);
  else statements.push(`return ${call};`);
  return `[](${parameters.join(", ")}) { ${statements.join(" ").replace(/\(\((\w+)\)\)/g, "($1)")} }`;
}

export function wrapperAdvice(shape: Shape, hasUnusableResult = false): string {
  if (shape.path === "") return "Have the wrapper take and give only what can be passed.";
  const wrapper = wrapperFor(shape, hasUnusableResult);
  return `Give a wrapper such as this${wrapper.includes("wxstring_todo") ? ", with a real value for wxstring_todo" : ""}:\n  ${wrapper}`;
}

export function wrapperError(problem: string, shape: Shape, hasUnusableResult = false): WxError {
  return new WxError("ERR_WX_COMPILE", `${problem}. ${wrapperAdvice(shape, hasUnusableResult)}`);
}
