// The members of a class that can be called, each with its signature.
import type { ClassOutline, LeftOutMember, MemberOutline, Outline } from "../source/outline.js";
import { type Signature, signatureFrom } from "./signature.js";
import { type CppType, isOut, typesWithin } from "./types.js";

export interface Member extends Omit<MemberOutline, "role"> {
  /** An "output" is an argument of the first constructor that the object may write to later. */
  role: MemberOutline["role"] | "output";
  /** By which the runner knows it. */
  index: number;
  signature: Signature;
  /** Whether it is a constructor, or gives an object of its own class. */
  makesObject: boolean;
}

/** As in native/runner/sequence.h, which sees it where a method may also give its own object. */
export const GIVES_ANOTHER = "it gives a reference to another object of its class";

function whyNotCompared(
  { isConst, isStatic }: MemberOutline,
  { shape, results, parameters }: Signature,
  own: Outline,
): string | undefined {
  if (shape.kind === "chaining" && (isConst || isStatic)) return GIVES_ANOTHER;
  const isOwn = (type: CppType): boolean =>
    type.kind === "record" && type.name.replace(/<.*/, "") === own.path.replace(/<.*/, "");
  const hasOwn = typesWithin([...results, ...parameters.map(({ type }) => type)]).some(isOwn);
  return hasOwn && own.class?.hasPrivateData
    ? "it has objects of its class inside another type, whose private data a port need not have"
    : undefined;
}

export function membersFrom(
  described: unknown,
  outline: Outline,
  bytes: boolean,
): { members: Member[]; leftOut: LeftOutMember[] } {
  const { members: all, leftOut: unbuilt } = outline.class as ClassOutline;
  const leftOut = [...unbuilt];
  const members = all.flatMap((member, index): Member | [] => {
    const { label, names, types } = member;
    const found = signatureFrom(
      (described as unknown[])[index],
      label,
      { names, types, path: "", making: undefined },
      { bytes },
    );
    const why =
      "problem" in found
        ? found.problem.replace(` of ${label} `, " ").replace(`${label} `, "it ")
        : whyNotCompared(member, found, outline);
    if (why !== undefined) leftOut.push({ label, why });
    return why !== undefined || "problem" in found
      ? []
      : { ...member, index, signature: found, makesObject: found.shape.kind === "making" };
  });
  return { members, leftOut };
}

/** `count` is the number of all the members that the runner has. */
export function outputsOf({ signature }: Member, count: number): Member[] {
  return signature.passed.filter(isOut).map(({ name }, at) => {
    const label = name || `output${at + 1}`;
    const own = {
      ...signature,
      passed: [],
      parameters: [],
      fewest: 0,
      results: [signature.results[at + 1] as CppType],
    };
    const outline = { name: label, label, names: [], types: [], isConst: true, isStatic: false };
    return { ...outline, role: "output", index: count + at, signature: own, makesObject: false };
  });
}
