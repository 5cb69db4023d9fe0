// Which functions of a file can be checked. The compiler says so in one pass that makes no code: native/runner/verdicts.h
// gives it an error to print for each.
import type { Problem } from "../../toolchain/compiler.js";
import { Classes, isCopying } from "../source/classes.js";
import { isCountName } from "../source/counts.js";
import { Functions, isConstructor, type Overload, spellingOf } from "../source/names.js";
import type { Source } from "../source/text.js";
import { afterSource } from "./calls.js";
import { isPlain, usualEntryOf } from "./choice.js";
import { errorOf } from "./compiler-errors.js";
import { type BuildContext, problemText } from "./context.js";
import { Retry } from "./driver.js";
import { pointerTo, servingOf } from "./entries.js";
import { problemsOf } from "./objects.js";
import { type FilePlan, planFor } from "./plan.js";
import { classEdits, FIELDS } from "./records.js";
import { readingFor } from "./remedies.js";
import type { Repairs } from "./repairs.js";
import type { Listed } from "./request.js";
import { throughStages, type Unit } from "./unit.js";

/** What the compiler's messages call the lines that ask. The line is the number of the function. */
const ASKING = "wxstring-verdict";

/** As in verdicts.h. */
const PARAMETER = { blocked: 0, bytes: 2, integer: 3 };
const RESULT = { blocked: 0, none: 2 };
const OBJECT = { makeable: 1, unneeded: 4 };
const WHY_NO_OBJECT: Record<number, string> = {
  0: "has no public constructor whose arguments can be passed",
  2: "is abstract; check a class that is derived from it",
  3: "is a window",
};

type Verdict = [object: number, result: number, ...parameters: number[]];

const isDestructor = ({ best }: Overload): boolean => best.name.startsWith("~");

function questionOf(overload: Overload, index: number): string {
  const owner = overload.owner?.path;
  const verdict = isDestructor(overload)
    ? `static_cast<wxstring_runner::Verdict<${index}, wxstring_runner::ObjectVerdict<${owner}>::value, 1>*>(nullptr)`
    : `wxstring_runner::${isConstructor(overload) ? `verdictOnConstructor<${index}, ${owner}>` : `verdictOn<${index}>`}(${pointerTo(usualEntryOf(overload), index)})`;
  return `# ${index + 1} "${ASKING}"\nstatic void wxstringAsk${index}() { (void)sizeof(*${verdict}); }`;
}

async function problemsAsking(unit: Unit, repairs: Repairs, asked: readonly Overload[]): Promise<Problem[]> {
  const { within, before } = servingOf(asked.map(usualEntryOf));
  const marked = before.map((text, index) => `# ${index + 1} "${ASKING}"\n${text}`);
  const ending = ["", ...marked, "struct wxstringAccess {", ...asked.map(questionOf), "};\n"].join("\n");
  return problemsOf(unit.context, unit.prepared, unit.text.edited(classEdits(repairs, new Set(), within)) + ending);
}

function whyNotPassed(
  { best, fewest, owner, isStatic }: Overload,
  [, result, ...verdicts]: Verdict,
): string | undefined {
  const { parameters, isConst } = best;
  const at = verdicts.findIndex((verdict, index) =>
    verdict === PARAMETER.bytes
      ? verdicts[index + 1] !== PARAMETER.integer || !isCountName(`${parameters[index + 1]?.name}`)
      : verdict === PARAMETER.blocked,
  );
  if (at >= 0 && at < fewest)
    return `parameter ${parameters[at]?.name || at + 1} has the type ${parameters[at]?.type}, which cannot be passed`;
  if (result === RESULT.blocked) return "its result has a type that cannot be passed";
  const hasOutput = parameters.some(({ type }) => /[&*]/.test(type) && !/^const\b|\bconst ?[&*]/.test(type));
  const changesObject = owner && !isStatic && !isConst;
  return result === RESULT.none && !hasOutput && !changesObject ? "it gives nothing that could be compared" : undefined;
}

async function listedOf(unit: Unit, plan: FilePlan): Promise<Listed[]> {
  const { text, source, context } = unit;
  const none = await unit.repairsIn(plan);
  const [functions, classes] = [new Functions(none.declarations), new Classes(none.declarations)];
  const defined = functions.overloads
    .filter(({ best }) => best.bodyStart !== undefined && text.fileAt(best.node.startIndex) === source.name)
    .sort((a, b) => a.best.node.startIndex - b.best.node.startIndex);
  const asked = defined.filter(isPlain);
  const problems = asked.length > 0 ? await problemsAsking(unit, none, asked) : [];
  const lineOf = (problem: Problem): number | undefined =>
    [problem, ...problem.uses].find(({ file }) => file === ASKING)?.line;
  const own = problems.filter((problem) => lineOf(problem) === undefined && problem.file !== FIELDS);
  if (own.length > 0 && !context.root) throw errorOf(own);
  const reading = context.root && readingFor(unit, plan.reading, own);
  if (reading) throw new Retry(planFor(reading));
  const repairs = none.after(own) ?? none;

  const whyOf = (overload: Overload, verdict: Verdict | undefined, error: Problem | undefined): string | undefined => {
    const { best, owner } = overload;
    if (best.isVariadic) return "it takes any number of arguments";
    if (!isPlain(overload)) return "it is a template; a check can name it with its arguments";
    const cause = (repairs.of(best) ?? repairs.of(owner))?.problem;
    if (cause) return `it does not compile here (${problemText(context, cause)})`;
    if (!verdict) return `no call of it compiles (${error?.message})`;
    const needsObject = isConstructor(overload) || isDestructor(overload) || classes.usesObject(overload, functions);
    const whyNoObject = needsObject && WHY_NO_OBJECT[verdict[0]];
    return whyNoObject
      ? `its object cannot be made, as ${owner?.path} ${whyNoObject}`
      : whyNotPassed(overload, verdict);
  };
  return defined.map((overload) => {
    const { path, best, owner, isStatic } = overload;
    const errors = problems.filter((problem) => lineOf(problem) === asked.indexOf(overload) + 1);
    const [, numbers] = /\bVerdict<\d+, ([\d, ]+)>/.exec(errors.map(({ message }) => message).join()) ?? [];
    const verdict = numbers?.split(",").map(Number) as Verdict | undefined;
    const declared = owner?.members.filter((each) => each.name === best.name) ?? [];
    const isOfCppAlone = isCopying(best, owner?.name) && (isConstructor(overload) || best.name === "operator=");
    const isOfObject =
      verdict?.[0] === OBJECT.makeable || (isConstructor(overload) && verdict?.[0] === OBJECT.unneeded);
    return {
      name: readable(functions.named(path).length > 1 ? spellingOf(overload) : path),
      line: text.placeAt(best.node.startIndex).line,
      why: /^[ -[\]-~]*$/.test(path)
        ? whyOf(overload, verdict, errors[0])
        : "its name is not ASCII, so only a wrapper can call it",
      owner: owner && readable(owner.path),
      isOfClassCheck: isOfObject && !isStatic && !isOfCppAlone && declared.some(({ isPublic }) => isPublic),
    };
  });
}

/** As its file has it. The preprocessor escapes the letters outside ASCII. */
function readable(name: string): string {
  return Buffer.from(name, "latin1")
    .toString()
    .replace(/\\U([\da-f]{8})/gi, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)))
    .replace("wxstringUsersMain", "main");
}

export function listedIn(context: BuildContext, source: Source): Promise<Listed[]> {
  return throughStages(context, { source, ending: afterSource(context) }, listedOf);
}
