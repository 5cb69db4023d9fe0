// The wrapper that an error suggests. It compiles as it is printed, with wxstring_todo for what only the user knows.

import type { Outline } from "../source/outline.js";
import { qualifierOf } from "../source/paths.js";
import { type CppType, passes, typesWithin } from "./types.js";

export interface Shape extends Pick<Outline, "path" | "making"> {
  /** That of its host in native/runner, such as "function", "member" or "constructor". */
  kind: string;
  isAbstract: boolean;
  canMake: boolean;
  /** All its parameters, also those that cannot be passed. */
  declared: { name: string; spelling: string; type: CppType }[];
  fewest: number;
  /** The types of each of them after the call, of its result, and of the object that it may change. */
  givenBack: CppType[];
  result: CppType;
  object: CppType;
}

/** The name of a type in a result that shows nothing of its value, if there is one. */
export function unusableIn(result: CppType): string | undefined {
  const all = typesWithin([result], () => []);
  const found = all.find(
    (type) => type.kind === "unsupported" || (type.kind === "record" && !type.fields.some(passes)),
  );
  return found && "name" in found ? found.name : undefined;
}

/** A constructor's parameter of such a type can be one of the wrapper's. */
const SIMPLE =
  /^(const )?(wxString|std::w?string|bool|int|unsigned|long|double|size_t)( const)? ?&?$|^const (char|wchar_t|wxChar) ?\*$/;
const BUFFER = /^(const )?((un)?signed )?(char|wchar_t) ?\*$/;

const NUMBER_OUT = /^(?!const )[\w ]*\b(int|long|short|unsigned|size_t)\b[\w ]*[&*]$/;

const todo = (type: string): string => `wxstring_todo<${type}>()`;

/** What a call leaves in a variable of the wrapper. */
interface Output {
  name: string;
  isUsable: boolean;
}

function returning(outputs: readonly Output[]): string {
  const unusable = outputs.filter(({ isUsable }) => !isUsable).map(({ name }) => name);
  const values = [
    ...outputs.filter(({ isUsable }) => isUsable).map(({ name }) => name),
    ...(unusable.length > 0 ? [`${todo("wxString")} /* from ${unusable.join(" and ")} */`] : []),
  ];
  return `return ${values.length > 1 ? `std::make_tuple(${values.join(", ")})` : values[0]};`;
}

export function wrapperFor(shape: Shape): string {
  const { path, making, kind, isAbstract, canMake, declared, givenBack, fewest, result, object } = shape;
  const parameters: string[] = [];
  const taken = new Set(["object", "result"]);
  const nameFor = (wanted: string): string => {
    const name = wanted === "" || taken.has(wanted) ? `${wanted || "argument"}${taken.size - 1}` : wanted;
    taken.add(name);
    return name;
  };
  const parameter = (type: string, wanted: string): string => {
    const name = nameFor(wanted);
    parameters.push(`${type} ${name}`);
    return name;
  };
  const standIn = (type: string): string =>
    type.endsWith("*") && !/^const (char|wchar_t)/.test(type) ? `static_cast<${type}>(nullptr)` : todo(type);

  const owner = qualifierOf(path);
  const statements: string[] = [];
  const outputs: Output[] = [];
  // It outlives the wrapper, whether or not it can be copied.
  const shared = (type: string): string => `std::shared_ptr<${type}>`;
  if (kind === "member") {
    const isMade = !isAbstract && (canMake || making !== undefined);
    const given = isMade
      ? (making ?? []).map(({ name, type }) => (SIMPLE.test(type) ? parameter(type, name) : standIn(type)))
      : [];
    const made = isMade ? `(new ${owner}(${given.join(", ")}))` : ` = ${todo(shared(owner))}`;
    statements.push(`${shared(owner)} object${made};`);
    if (object.kind !== "nothing" || result.kind === "nothing")
      outputs.push({ name: "object", isUsable: object.kind !== "nothing" && !unusableIn(object) });
  }
  let buffer: string | undefined;
  const given = declared.slice(0, Math.max(fewest, declared.every(passes) ? declared.length : 0)).map((each, at) => {
    const { name, spelling } = each;
    // A number after a buffer is its size.
    const sized = each.type.kind === "integer" && !/[&*]$/.test(spelling) && buffer;
    buffer = undefined;
    if (sized) return `${sized}.size()`;
    if (passes(each))
      return spelling.endsWith("&&") || /unique_ptr/.test(spelling)
        ? `std::move(${parameter(spelling, name)})`
        : parameter(spelling, name);
    if (BUFFER.test(spelling)) {
      const text = spelling.includes("wchar_t") ? "std::wstring&" : "std::string&";
      buffer = parameter(spelling.startsWith("const ") ? `const ${text}` : text, name);
      return `(${spelling})&${buffer}[0]`;
    }
    const [, type] = /^(?!const )([^&]*[^& ]) ?&$/.exec(spelling) ?? [];
    if (!type) return standIn(spelling);
    const output = { name: nameFor(name), isUsable: !unusableIn(givenBack[at] as CppType) };
    outputs.push(output);
    statements.push(`auto ${output.name} = ${todo(shared(type))};`);
    return `*${output.name}`;
  });
  const callee =
    kind === "function" ? path : kind === "member" ? `object->${path.slice(owner.length + 2)}` : `new ${owner}`;
  const plain = `${callee}(${given.join(", ")})`;
  // A pointer to bytes does not say how many there are. An out-parameter may, and otherwise they mostly end in a NUL.
  const isBytes = result.kind === "unsupported" && /^(const )?(un)?signed char ?\*$/.test(result.name);
  const at = declared.findIndex(({ name, spelling }) => /len|size|count/i.test(name) && NUMBER_OUT.test(spelling));
  const size = isBytes && given[at] && `${declared[at]?.spelling.endsWith("*") ? "*" : ""}${given[at]}`;
  const call = size
    ? `[&](const void* bytes) { return bytes ? std::string((const char*)bytes, ${size}) : ""; }(${plain})`
    : isBytes
      ? `/* up to a NUL */ (const char*)${plain}`
      : kind === "constructor"
        ? `${shared(owner)}(${plain})`
        : plain;
  const isUsable = isBytes || (!unusableIn(result) && result.kind !== "iterator");
  if (outputs.length === 0 && isUsable) statements.push(`return ${call};`);
  else if (result.kind === "nothing") statements.push(`${call};`, returning(outputs));
  else statements.push(`auto&& result = ${call};`, returning([{ name: "result", isUsable }, ...outputs]));
  return `[](${parameters.join(", ")}) { ${statements.join(" ")} }`;
}

export function wrapperAdvice(shape: Shape): string {
  if (shape.path === "") return "Have the wrapper take and give only what can be passed.";
  const wrapper = wrapperFor(shape);
  return `Give a wrapper such as this${wrapper.includes("wxstring_todo") ? ", with a real value for wxstring_todo" : ""}:\n  ${wrapper}`;
}
