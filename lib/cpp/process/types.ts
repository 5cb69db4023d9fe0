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
  /** As its declaration has it, with aliases such as `uint64_t`. */
  declared: string;
  /** Set where no argument is given for it: the number of the bytes before it, the end of a text, or an output stream. */
  implied?: "count" | "end" | "output";
}

export interface Field {
  name: string;
  type: CppType;
  /** For a member of an anonymous union. Those with the same number do not overlap each other. */
  alternative?: number;
  /** Is known only for an argument that a constructor makes. */
  isPublic?: boolean;
  /** Set where the runner would read it, though no value of it can be made. */
  isSkipped?: true;
}

/** A public constructor whose arguments can be passed. */
export interface Maker {
  /** By which the runner knows it. */
  number: number;
  /** As in `SEG(int, int, int, int)`. */
  label: string;
  /** With those that no argument is given for. */
  passed: Parameter[];
}

/** Stands for an argument that a constructor makes. */
export interface Recipe {
  "made by": string;
  args: unknown[];
  /** Public data members that are set afterwards. */
  with?: Record<string, unknown>;
}

export const isRecipe = (value: unknown): value is Recipe => typeof Object(value)["made by"] === "string";

/** Stands for an argument that is one of the objects of a sequence of calls. */
export const OBJECT = "the object";

export interface RecordType {
  kind: "record";
  name: string;
  /** A field may lead back to the record itself. */
  fields: Field[];
  /** These two are for an argument. Its class has `makers` where it has private data or needs arguments. */
  hasDefault: boolean;
  makers: Maker[];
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
  | { kind: "text" | "narrow" | "flag" | "path" | "date" | "nothing" | "object" }
  // To a port, a "byte list" is an array of numbers.
  | { kind: "byte list" | "byte pointer" | "stream" | "output stream" | "iterator" }
  | FileType
  | { kind: "real"; isSingle: boolean }
  | IntegerType
  | { kind: "list" | "optional" | "C string"; item: CppType }
  | { kind: "tuple"; items: CppType[] }
  | RecordType
  | { kind: "unsupported"; name: string };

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

export const isOut = ({ passing }: Parameter): boolean => passing === "reference" || passing === "pointer";

/** Those for which an argument is given. */
export const givenAmong = (passed: readonly Parameter[]): Parameter[] => passed.filter(({ implied }) => !implied);

/** The arguments for the C++, from those that are given. */
export function argumentsFor(passed: readonly Parameter[], given: readonly unknown[]): readonly unknown[] {
  if (!passed.some(({ implied }) => implied)) return given;
  const [all, rest] = [[] as unknown[], [...given]];
  for (const { implied } of passed) {
    if (!implied && rest.length === 0) break;
    all.push(implied === "count" ? Object(all.at(-1)).length : implied ? undefined : rest.shift());
  }
  return all;
}

/** What an out-parameter holds when it is left out. */
export function emptyValue(type: CppType): unknown {
  if (type.kind === "tuple") return type.items.map(emptyValue);
  const [maker] = type.kind === "record" && !type.hasDefault ? type.makers : [];
  if (maker) return { "made by": maker.label, args: givenAmong(maker.passed).map((each) => emptyValue(each.type)) };
  const values: Partial<Record<CppType["kind"], unknown>> = {
    bytes: Buffer.of(),
    flag: false,
    real: 0,
    integer: 0,
    character: "\0",
    list: [],
    "byte list": [],
    "byte pointer": Buffer.of(),
    stream: Buffer.of(),
    file: null,
    optional: null,
    record: {},
  };
  return type.kind in values ? values[type.kind] : "";
}
