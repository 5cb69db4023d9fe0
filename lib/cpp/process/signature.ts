// A function's type, as native/runner/function.h describes it, and what of it cannot be passed.
import { nearest } from "../../io/nearest.js";
import type { Outline } from "../source/outline.js";
import { qualifierOf } from "../source/paths.js";
import { type DescribedParameter, makersFrom, parametersFrom, typeFrom } from "./descriptions.js";
import { type Files, withFiles } from "./files.js";
import {
  type CppType,
  emptyValue,
  type Field,
  givenAmong,
  isOut,
  type Maker,
  type Parameter,
  passes,
  type RecordType,
  typesWithin,
} from "./types.js";
import { type Shape, unusableIn } from "./wrappers.js";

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
  /** For a member whose object is made from the first arguments. */
  maker: Maker | undefined;
  shape: Shape;
}

type DescribedHost = [kind: unknown, isAbstract?: boolean, canMake?: boolean, self?: unknown, makers?: unknown];
type Described = [isCallable: boolean, host: DescribedHost, result: unknown, parameters: DescribedParameter[]];

/** Why a function cannot be called. */
export interface Obstacle {
  problem: string;
  shape: Shape;
}

/** The port makes its own object, so it gives nothing back for the constructor's arguments. */
const asInput = (each: Parameter): Parameter =>
  isOut(each) ? { ...each, passing: each.passing === "pointer" ? "const pointer" : "value" } : each;

export function signatureFrom(
  described: unknown,
  name: string,
  outline: Pick<Outline, "names" | "types" | "path" | "making">,
  { bytes, ...files }: Files & { bytes: boolean },
): Signature | Obstacle {
  const [isCallable, [kind, isAbstract = false, canMake = false, self = ["nothing"], makers], returned, all] =
    described as Described;
  const declared = parametersFrom(all, { ...outline, owner: name }, bytes);
  const [maker] = makersFrom(makers, qualifierOf(outline.path), bytes);
  const fewest = 1 + all.findLastIndex(([, isOptional]) => !isOptional);
  const [result, object] = [typeFrom(returned, bytes), typeFrom(canMake || maker ? self : ["nothing"], bytes)];
  const givenBack = all.map((each) => typeFrom(each[4], bytes));
  const { path, making } = outline;
  const shape: Shape = {
    path,
    making,
    kind: `${kind}`,
    isAbstract,
    canMake,
    declared,
    givenBack,
    fewest,
    result,
    object,
  };

  const count = declared.every(passes) ? declared.length : declared.findIndex((each) => !passes(each));
  const [first, usable] = [declared[count], declared.slice(0, count)];
  const unusable = unusableIn(result) ?? (object.kind === "unsupported" ? object.name : undefined);
  const problems = [
    first &&
      count < fewest &&
      `parameter ${first.name || count + 1} of ${name} has the type ${first.spelling}, which cannot be passed`,
    !isCallable &&
      !first &&
      `${name} cannot be called, as a type that it takes or gives is incomplete here or cannot be copied`,
    unusable && `${name} gives the type ${unusable}, which cannot be passed`,
    result.kind === "iterator" &&
      !usable.some(({ type }) => type.kind === "iterator") &&
      `${name} gives an iterator, but takes none that it could be counted from`,
  ];
  const problem = problems.find(Boolean);
  if (problem) return { problem, shape };

  const leading = maker?.passed.map(asInput) ?? [];
  const parameters = withFiles(name, givenAmong([...leading, ...usable]), files);
  const given = parameters.values();
  return {
    passed: [...leading, ...usable].map((each) => (each.implied ? each : (given.next().value as Parameter))),
    parameters,
    fewest: givenAmong([...leading, ...usable.slice(0, fewest)]).length,
    results: [result, ...givenBack.filter((_, at) => at < count && isOut(declared[at] as Parameter))],
    self: object.kind === "nothing" ? undefined : object,
    maker,
    shape,
  };
}

/** Out-parameters that are left out start empty, and a file to write is a new one. From the first other one, the default arguments hold. */
export function completed(
  { parameters, fewest }: Signature,
  name: string,
  given: readonly unknown[],
): readonly unknown[] {
  if (given.length === parameters.length && !given.includes(undefined)) return given;
  const count = 1 + given.findLastIndex((value) => value !== undefined);
  if (count > parameters.length) throw new TypeError(`${name} takes ${parameters.length} arguments, got ${count}`);
  const isOutput = (each: Parameter): boolean => isOut(each) || (each.type.kind === "file" && !each.type.isRead);
  const end = parameters.findIndex((parameter, at) => at >= Math.max(count, fewest) && !isOutput(parameter));
  return parameters
    .slice(0, end < 0 ? undefined : end)
    .map((parameter, at) => (given[at] === undefined && isOutput(parameter) ? emptyValue(parameter.type) : given[at]));
}

/** The runner's answer to a call with `count` arguments, with the out-parameters and the object under their names. */
export function withOuts({ passed }: Signature, answer: unknown, count: number, givesSelf = false): unknown {
  const hasOuts = passed.some((each, at) => at < count && isOut(each));
  if (!hasOuts && !givesSelf) return answer;
  const [result, ...after] = answer as unknown[];
  const self = givesSelf && { self: after.pop() };
  return { ...(result !== undefined && { result }), ...self, ...(hasOuts && { after }) };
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
  { passed, parameters, shape, maker }: Signature,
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
      record.makers.length > 0
        ? `an argument of ${record.name} is made by a constructor, so it has no state that only its methods give`
        : leftOut(record, record.fields, "an argument has the default there"),
    ),
    ...(maker ? [`the first arguments are those of ${maker.label}, which makes its object`] : []),
    ...[...types, ...typesWithin(parameters.map(({ type }) => type))].flatMap(({ omission }) => omission ?? []),
    ...passed.flatMap(({ name, implied }, at) =>
      implied === "count" && /^const char/.test(`${passed[at - 1]?.spelling}`)
        ? `${name} is the number of the bytes at ${passed[at - 1]?.name || "the pointer before it"}, so the two are one argument`
        : [],
    ),
    ...shape.declared
      .slice(passed.length - (maker?.passed.length ?? 0))
      .map(({ name, spelling }) => `the parameter ${`${spelling} ${name}`.trim()} always has its default argument`),
  ];
}
