// Reads types and parameters as the headers in native/runner describe them.
import { isCountName } from "../source/counts.js";
import { type CppType, type Maker, type Parameter, type RecordType, typesWithin } from "./types.js";

export type DescribedParameter = [
  spelling: unknown,
  isOptional: boolean,
  passing: unknown,
  given: unknown,
  givenBack: unknown,
];

/** The type in the compiler's spelling of a template, as it can be written in C++. */
export function typeIn(spelling: string): string {
  const type = /T = (.*)\]$/.exec(spelling)?.[1] ?? spelling;
  return type
    .replace(/__cxx11::|__1::|\{anonymous\}::|\(anonymous namespace\)::/g, "")
    .replaceAll("std::basic_string<char>", "std::string");
}

const OMISSIONS: Record<string, string> = {
  part: "is passed as its items or its text, and any other data member of it is left out",
  base: "is passed without the data members of any class that is derived from it",
};

/** `open` are the records that the type lies in. */
export function typeFrom(described: unknown, bytes: boolean, open: readonly RecordType[] = []): CppType {
  const [given, ...rest] = described as unknown[];
  const kind = `${given}` as CppType["kind"];
  const inner = (each: unknown): CppType => typeFrom(each, bytes, open);
  const omission = OMISSIONS[`${given}`];
  if (omission) return { ...inner(rest[1]), omission: `${typeIn(`${rest[0]}`)} ${omission}` };
  switch (kind) {
    case "list":
    case "optional":
    case "C string":
      return { kind, item: inner(rest[0]) };
    case "tuple":
      return { kind, items: rest.map(inner) };
    case "integer":
    case "character": {
      const [least, most, isLong = false, named = []] = rest as [number, number, boolean?, [unknown, number][]?];
      return { kind, least, most, isLong, enumerators: named.map(([name, value]) => [`${name}`, value]) };
    }
    case "real":
      return { kind, isSingle: rest[0] === true };
    case "record": {
      const [spelling, fields, hasDefault = true, makers] = rest as [
        unknown,
        [unknown, unknown, number][]?,
        boolean?,
        unknown?,
      ];
      const record: RecordType = { kind, name: typeIn(`${spelling}`), fields: [], hasDefault, makers: [] };
      const publicNames = `${(makers as unknown[] | undefined)?.[0]}`.split(";").at(-1)?.split(",");
      record.fields = (fields ?? []).map(([name, type, alternative]) => ({
        name: `${name}`,
        ...(publicNames?.includes(`${name}`) && { isPublic: true }),
        type: typeFrom(type, bytes, [...open, record]),
        ...(alternative >= 0 && { alternative }),
      }));
      record.makers = makersIn(makers, record.name, bytes, [...open, record]);
      return (!fields && open.find(({ name }) => name === record.name)) || record;
    }
    case "unsupported":
      return { kind, name: typeIn(`${rest[0]}`) };
    default:
      return kind === "narrow" && bytes ? { kind: "bytes", isString: true } : ({ kind } as CppType);
  }
}

const stemOf = (name: string): string => name.replace(/^(a|n|p|i|u|sz)(?=[A-Z])|_/g, "").toLowerCase();

/** Whether an integer is the number of the bytes at the pointer before it. */
function isCountOf({ type, spelling, name }: Parameter, next: Parameter | undefined): next is Parameter {
  if (next?.type.kind !== "integer" || next.type.enumerators.length > 0 || next.passing !== "value") return false;
  if (type.kind === "byte pointer") return isCountName(next.name);
  const [, owner] = /^(.*?)(len|length|size|bytes)$/.exec(stemOf(next.name)) ?? [];
  return (
    /^const char ?\*$/.test(spelling) &&
    owner !== undefined &&
    (/^(n|num)?$/.test(owner) || stemOf(name).startsWith(owner))
  );
}

/** Marks the parameters that follow from the one before them. */
function withImplied(all: readonly Parameter[]): Parameter[] {
  const marked = [...all];
  for (const [at, parameter] of marked.entries()) {
    const [{ type, spelling, implied }, next] = [parameter, marked[at + 1]];
    if (type.kind === "output stream") marked[at] = { ...parameter, implied: "output" };
    else if (type.kind === "iterator" && !implied && next?.type.kind === "iterator")
      marked[at + 1] = { ...next, implied: "end" };
    else if (isCountOf(parameter, next))
      marked.splice(at, 2, { ...parameter, type: { kind: "byte pointer" } }, { ...next, implied: "count" });
    else if (type.kind === "byte pointer") marked[at] = { ...parameter, type: { kind: "unsupported", name: spelling } };
  }
  return marked;
}

/** Their names and their declared types, as far as the parser has found them. */
export interface Naming {
  /** What an error calls their function. */
  owner: string;
  names: readonly string[];
  types: readonly string[];
}

function parametersIn(
  all: readonly DescribedParameter[],
  { owner, names, types }: Naming,
  bytes: boolean,
  open: readonly RecordType[],
): Parameter[] {
  return withImplied(
    all.map(([spelled, , passing, type], at) => {
      const [name, spelling] = [names.length === all.length ? (names[at] as string) : "", typeIn(`${spelled}`)];
      const label = `${owner}: ${name || `argument ${at + 1}`}`;
      const declared = types.length === all.length ? (types[at] as string) : spelling;
      return {
        name,
        label,
        passing: `${passing}` as Parameter["passing"],
        type: typeFrom(type, bytes, open),
        spelling,
        declared,
      };
    }),
  );
}

function makersIn(described: unknown, name: string, bytes: boolean, open: readonly RecordType[]): Maker[] {
  const [names = "", ...all] = (described ?? []) as [unknown, ...(DescribedParameter[] | null)[]];
  return all.flatMap((parameters, at) => {
    const naming = { owner: name, names: `${names}`.split(";")[at]?.split(",") ?? [], types: [] };
    const passed = parametersIn(parameters ?? [], naming, bytes, open);
    const label = `${name}(${passed.map(({ spelling }) => spelling.replace(/ (?=[&*])/g, "")).join(", ")})`;
    // What the object wrote to such a stream would go unseen.
    return parameters && !passed.some(({ implied }) => implied === "output") ? { number: at + 1, label, passed } : [];
  });
}

/** Takes out each constructor, data member and parameter that needs an object which no constructor can make. */
function withoutUnmakeable(lists: readonly Parameter[][]): void {
  const records = new Set<RecordType>();
  const add = (types: readonly CppType[]): void => {
    for (const type of typesWithin(types)) if (type.kind === "record") records.add(type);
  };
  add(lists.flat().map(({ type }) => type));
  for (const { makers } of records) add(makers.flatMap(({ passed }) => passed.map(({ type }) => type)));
  const made = new Set<CppType>();
  const canBeMade = ({ type }: { type: CppType }): boolean =>
    typesWithin([type], () => []).every(
      (each) => each.kind !== "unsupported" && (each.kind !== "record" || made.has(each)),
    );
  for (let before = -1; made.size > before; ) {
    before = made.size;
    for (const each of records)
      if (each.hasDefault || each.makers.some(({ passed }) => passed.every(canBeMade))) made.add(each);
  }
  for (const record of records) {
    record.makers = record.makers.filter(({ passed }) => passed.every(canBeMade));
    for (const field of record.fields)
      if (field.type.kind !== "unsupported" && !canBeMade(field))
        Object.assign(field, { type: { kind: "unsupported", name: field.name }, isSkipped: true });
  }
  for (const each of lists.flat()) if (!canBeMade(each)) each.type = { kind: "unsupported", name: each.spelling };
}

export function parametersFrom(all: readonly DescribedParameter[], naming: Naming, bytes: boolean): Parameter[] {
  const parameters = parametersIn(all, naming, bytes, []);
  withoutUnmakeable([parameters]);
  return parameters;
}

/** For the object of a member. */
export function makersFrom(described: unknown, name: string, bytes: boolean): Maker[] {
  const makers = makersIn(described, name, bytes, []);
  withoutUnmakeable(makers.map(({ passed }) => passed));
  return makers.filter(({ passed }) => passed.every(({ type }) => type.kind !== "unsupported"));
}
