// The types whose values cross, as the headers in native/runner describe them.

export interface Range {
  least: number | bigint;
  most: number | bigint;
}

/** An integer as it crosses: a `bigint` only where a number cannot hold it. */
export const smallest = (value: bigint): number | bigint =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;

/** A date as it crosses, with a group for each field. */
export const DATE: RegExp = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)\.(\d{3})$/;

export interface IntegerType extends Range {
  kind: "integer" | "character";
  /** Whether it is a `long` of 64 bits, with or without a sign, as `size_t` and `int64_t` both are. */
  isLong: boolean;
  /** For an enum that is a parameter. */
  enumerators: [name: string, value: number | bigint][];
}

export interface Parameter {
  /** Empty if it has none. */
  name: string;
  /** For errors. */
  label: string;
  passing: "value" | "reference" | "pointer" | "const pointer";
  type: CppType;
  /** As in C++. */
  spelling: string;
  /** Set where no argument is given for it: the number of the bytes before it, the end of a text, or an output stream. */
  implied?: "count" | "end" | "output";
}

export interface Field {
  name: string;
  type: CppType;
}

export interface RecordType {
  kind: "record";
  name: string;
  /** A field may lead back to the record itself. */
  fields: Field[];
}

/** A parameter that names a file, whose bytes stand for it. */
export interface FileType {
  kind: "file";
  /** With its dot. */
  extension: string;
  isRead: boolean;
  isWritten: boolean;
  /** That of its name. */
  nameType: CppType;
}

/** `omission` says in words what a value may have that does not cross. */
export type CppType = { omission?: string } & Form;

type Form =
  // `isString` is for a `std::string` that the option `bytes` has made one.
  | { kind: "bytes"; isString?: true }
  | { kind: "text" | "narrow" | "flag" | "path" | "date" | "nothing" }
  // To a port, a "byte list" is an array of numbers.
  | { kind: "byte list" | "byte pointer" | "stream" | "output stream" | "iterator" }
  | FileType
  | { kind: "real"; isSingle: boolean }
  | IntegerType
  | { kind: "list" | "optional" | "C string"; item: CppType }
  | { kind: "tuple"; items: CppType[] }
  | RecordType
  | { kind: "unsupported"; name: string };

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
      const [spelling, fields] = rest as [unknown, [unknown, unknown][]?];
      const record: RecordType = { kind, name: typeIn(`${spelling}`), fields: [] };
      record.fields = (fields ?? []).map(([name, type]) => ({
        name: `${name}`,
        type: typeFrom(type, bytes, [...open, record]),
      }));
      return (!fields && open.find(({ name }) => name === record.name)) || record;
    }
    case "unsupported":
      return { kind, name: typeIn(`${rest[0]}`) };
    default:
      return kind === "narrow" && bytes ? { kind: "bytes", isString: true } : ({ kind } as CppType);
  }
}

/** The types, and all that lie in them. `fieldsOf` says how far to go into a record. */
export function typesWithin(
  types: readonly CppType[],
  fieldsOf = (record: RecordType): Field[] => record.fields,
): CppType[] {
  const all = new Set(types);
  for (const type of all) {
    const inner =
      "item" in type
        ? [type.item]
        : "items" in type
          ? type.items
          : type.kind === "record"
            ? fieldsOf(type).map((field) => field.type)
            : [];
    for (const each of inner) all.add(each);
  }
  return [...all];
}

/** Whether an argument of this type is bytes. */
export const takesBytes = (type: CppType): boolean =>
  type.kind === "file" ? type.isRead : /^(bytes|byte list|byte pointer|stream)$/.test(type.kind);

export const passes = ({ type }: Field): boolean => type.kind !== "unsupported";

/** What an out-parameter holds when it is left out. */
export function emptyValue(type: CppType): unknown {
  if (type.kind === "tuple") return type.items.map(emptyValue);
  const values: Partial<Record<CppType["kind"], unknown>> = {
    bytes: Buffer.of(),
    flag: false,
    real: 0,
    integer: 0,
    character: "\0",
    list: [],
    "byte list": [],
    file: null,
    optional: null,
    record: {},
  };
  return type.kind in values ? values[type.kind] : "";
}
