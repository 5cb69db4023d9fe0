// A function's type, as native/runner/function.h describes it, and what of it cannot be passed.
import { nearest } from "../../io/nearest.js";
import type { Outline } from "../source/outline.js";
import { type Files, withFiles } from "./files.js";
import {
  type CppType,
  type Field,
  type Parameter,
  passes,
  type RecordType,
  typeFrom,
  typeIn,
  typesWithin,
} from "./types.js";
import { type Shape, wrapperError } from "./wrappers.js";

export interface Signature {
  /** All that the C++ can be passed. */
  passed: Parameter[];
  /** Those of them for which an argument is given. */
  parameters: Parameter[];
  /** How many of these have no default argument. */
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

const stemOf = (name: string): string => name.replace(/^(a|n|p|i|u|sz)(?=[A-Z])|_/g, "").toLowerCase();

/** Whether an integer is the number of the bytes at the pointer before it. It may as well be a position, a limit or a seed. */
function isCountOf({ type, spelling, name }: Parameter, next: Parameter | undefined): next is Parameter {
  if (next?.type.kind !== "integer" || next.type.enumerators.length > 0 || next.passing !== "value") return false;
  if (type.kind === "byte pointer") return /^$|^[nl]$|^cb|len|size|sz|bytes|count|cnt|num/i.test(next.name);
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

/** The arguments for the C++, from those that are given. */
export function argumentsFor({ passed, parameters }: Signature, given: readonly unknown[]): readonly unknown[] {
  if (passed.length === parameters.length) return given;
  const [all, rest] = [[] as unknown[], [...given]];
  for (const { implied } of passed) {
    if (!implied && rest.length === 0) break;
    all.push(implied === "count" ? Object(all.at(-1)).length : implied ? undefined : rest.shift());
  }
  return all;
}

export function signatureFrom(
  described: unknown,
  name: string,
  outline: Outline,
  { bytes, ...files }: Files & { bytes: boolean },
): Signature {
  const [isCallable, [kind, isAbstract = false, canMake = false, self = ["nothing"]], returned, all] =
    described as Described;
  const nameAt = (at: number): string => (outline.names.length === all.length ? (outline.names[at] as string) : "");
  const declared = withImplied(
    all.map(([spelling, , passing, type], at) => ({
      name: nameAt(at),
      label: `${name}: ${nameAt(at) || `argument ${at + 1}`}`,
      passing: `${passing}` as Parameter["passing"],
      type: typeFrom(type, bytes),
      spelling: typeIn(`${spelling}`),
    })),
  );
  const fewest = 1 + all.findLastIndex(([, isOptional]) => !isOptional);
  const [result, object] = [typeFrom(returned, bytes), typeFrom(self, bytes)];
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

  const usable = declared.slice(0, count);
  if (result.kind === "iterator" && !usable.some(({ type }) => type.kind === "iterator"))
    throw wrapperError(`${name} gives an iterator, but takes none that it could be counted from`, shape, true);
  const parameters = withFiles(
    name,
    usable.filter(({ implied }) => !implied),
    files,
  );
  const given = parameters.values();
  const outs = usable.flatMap((each, at) => (isOut(each) ? [typeFrom(all[at]?.[4], bytes)] : []));
  return {
    passed: usable.map((each) => (each.implied ? each : (given.next().value as Parameter))),
    parameters,
    fewest: usable.slice(0, fewest).filter(({ implied }) => !implied).length,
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
  { passed, parameters, shape }: Signature,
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
    ...passed.flatMap(({ name, implied }, at) =>
      implied === "count" && /^const char/.test(`${passed[at - 1]?.spelling}`)
        ? `${name} is the number of the bytes at ${passed[at - 1]?.name || "the pointer before it"}, so the two are one argument`
        : [],
    ),
    ...shape.declared
      .slice(passed.length)
      .map(({ name, spelling }) => `the parameter ${`${spelling} ${name}`.trim()} always has its default argument`),
  ];
}
