// A function's type, as native/runner/function.h describes it, and what of it cannot be passed.
import { nearest } from "../../io/nearest.js";
import type { Outline } from "../source/outline.js";
import { type CppType, type Field, passes, type RecordType, typeFrom, typeIn, typesWithin } from "./types.js";
import { type Shape, wrapperError } from "./wrappers.js";

export interface Parameter {
  /** Empty if it has none. */
  name: string;
  /** For errors. */
  label: string;
  passing: "value" | "reference" | "pointer" | "const pointer";
  type: CppType;
  /** As in C++. */
  spelling: string;
}

export interface Signature {
  /** Those that can be given. */
  parameters: Parameter[];
  /** The others have default arguments. */
  fewest: number;
  /** The type of what it gives, and of each out-parameter that it gives back. */
  results: CppType[];
  /** For a member that changes an object which can be made, that object's type. */
  self: CppType | undefined;
  shape: Shape;
}

export const isOut = ({ passing }: Parameter): boolean => passing === "reference" || passing === "pointer";

type DescribedParameter = [
  spelling: unknown,
  isOptional: boolean,
  passing: unknown,
  given: unknown,
  givenBack: unknown,
];
type DescribedHost = [kind: unknown, isAbstract?: boolean, canMake?: boolean, self?: unknown];
type Described = [isCallable: boolean, host: DescribedHost, result: unknown, parameters: DescribedParameter[]];

export function signatureFrom(described: unknown, name: string, outline: Outline, bytes: boolean): Signature {
  const [isCallable, [kind, isAbstract = false, canMake = false, self = ["nothing"]], given, all] =
    described as Described;
  const nameAt = (at: number): string => (outline.names.length === all.length ? (outline.names[at] as string) : "");
  const declared = all.map(([spelling, , passing, type], at) => ({
    name: nameAt(at),
    label: `${name}: ${nameAt(at) || `argument ${at + 1}`}`,
    passing: `${passing}` as Parameter["passing"],
    type: typeFrom(type, bytes),
    spelling: typeIn(`${spelling}`),
  }));
  const fewest = 1 + all.findLastIndex(([, isOptional]) => !isOptional);
  const [result, object] = [typeFrom(given, bytes), typeFrom(self, bytes)];
  const returnsNothing = result.kind === "nothing";
  const shape: Shape = {
    ...outline,
    kind: `${kind}` as Shape["kind"],
    isAbstract,
    canMake,
    declared,
    fewest,
    returnsNothing,
  };

  const count = declared.every(passes) ? declared.length : declared.findIndex((each) => !passes(each));
  const first = declared[count];
  if (first && count < fewest)
    throw wrapperError(
      `parameter ${first.name || count + 1} of ${name} has the type ${first.spelling}, which cannot be passed`,
      shape,
    );
  if (!isCallable && !first)
    throw wrapperError(`${name} cannot be called with values of its own parameters' types`, shape);
  const isEmpty = (type: CppType): boolean =>
    type.kind === "unsupported" || (type.kind === "record" && !type.fields.some(passes));
  const unusable =
    typesWithin([result], () => []).find(isEmpty) ?? (object.kind === "unsupported" ? object : undefined);
  if (unusable && "name" in unusable)
    throw wrapperError(`${name} gives the type ${unusable.name}, which cannot be passed`, shape, unusable !== object);

  const parameters = declared.slice(0, count);
  const outs = parameters.flatMap((each, at) => (isOut(each) ? [typeFrom(all[at]?.[4], bytes)] : []));
  return {
    parameters,
    fewest,
    results: [result, ...outs],
    self: object.kind === "nothing" ? undefined : object,
    shape,
  };
}

const recordsIn = (types: readonly CppType[]): RecordType[] => types.filter((type) => type.kind === "record");

/** The types within an answer, where only the fields `chosen` count of the outermost records. */
export function typesInAnswer(
  answer: readonly CppType[],
  chosen: readonly string[] | undefined,
): { types: CppType[]; fieldsOf(record: RecordType): Field[] } {
  const outermost = recordsIn(typesWithin(answer, () => []));
  const fieldsOf = (record: RecordType): Field[] =>
    record.fields.filter(({ name }) => !chosen || !outermost.includes(record) || chosen.includes(name));
  return { types: typesWithin(answer, fieldsOf), fieldsOf };
}

export function requireFields(name: string, answer: readonly CppType[], chosen: readonly string[]): void {
  const all = recordsIn(typesWithin(answer, () => [])).flatMap(({ fields }) => fields);
  const names = [...new Set(all.filter(passes).map((field) => field.name))];
  const wrong = chosen.find((each) => !names.includes(each));
  if (wrong === undefined) return;
  const why = all.some((field) => field.name === wrong)
    ? "which cannot be passed"
    : `and the nearest is ${nearest(wrong, names)[0]}`;
  throw new TypeError(
    names.length === 0
      ? `fields must name data members of what ${name} gives, but it gives no struct or object. A class that converts to and from wxString counts as text; for its members, give a wrapper that returns them`
      : `fields must name data members of what ${name} gives (${names.join(", ")}), got ${JSON.stringify(wrong)}, ${why}`,
  );
}

/** In words, each part of a call that is left out. */
export function omissionsOf(
  { parameters, shape }: Signature,
  answer: readonly CppType[],
  chosen: readonly string[] | undefined,
): string[] {
  const { types, fieldsOf } = typesInAnswer(answer, chosen);
  const leftOut = (record: RecordType, fields: readonly Field[], consequence: string): string[] => {
    const names = fields.filter((field) => !passes(field)).map(({ name }) => name);
    return names.length > 0 ? [`of ${record.name}, ${names.join(", ")} cannot be passed, and ${consequence}`] : [];
  };
  const hidden = (record: RecordType): string[] =>
    record.fields
      .filter(({ name }, at) => record.fields.findIndex((other) => other.name === name) < at)
      .map(({ name }) => `of ${record.name}, ${name} hides a base class's member of that name, which is left out`);
  return [
    ...recordsIn(types).flatMap((record) => [
      ...leftOut(record, fieldsOf(record), "the answer leaves that out"),
      ...hidden(record),
    ]),
    ...recordsIn(typesWithin(parameters.map(({ type }) => type))).flatMap((record) =>
      leftOut(record, record.fields, "an argument has the default there"),
    ),
    ...[...types, ...typesWithin(parameters.map(({ type }) => type))].flatMap(({ omission }) => omission ?? []),
    ...shape.declared
      .slice(parameters.length)
      .map(({ name, spelling }) => `the parameter ${`${spelling} ${name}`.trim()} always has its default argument`),
  ];
}
