// A case of a class, as the lines of a program.
import { isSetter, lastPartOf, withoutTemplateArguments } from "../../cpp/source/paths.js";
import { escaped } from "../../io/show.js";
import { type Call, methodNameOf, objectIn } from "../cases/sequences.js";
import { lastComparedIn, type Rules } from "../sides/compare.js";
import { Failure, type Inputs, isPortDeath, Sequence } from "../sides/side.js";
import { answersBlock, isLargeAnswer } from "./blocks.js";
import { answerCell, counted, indented, inputCell, shortened } from "./cells.js";

const [LONGEST_ARGUMENT, MOST_LINES, WIDEST_ALIGNED] = [200, 40, 60];

/** `CMemFile` gives `memFile`, and `LIB_ID` `libId`. */
function variableFor(name: string): string {
  const words = lastPartOf(withoutTemplateArguments(name))
    .replace(/^C(?=[A-Z][a-z])/, "")
    .match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g) ?? ["object"];
  const variable = words
    .map((word, at) => (at === 0 ? word.toLowerCase() : word[0] + word.slice(1).toLowerCase()))
    .join("");
  return variable === name ? "object" : variable;
}

function linesOf(name: string, inputs: Inputs): string[] {
  const variable = (number = 0): string => `${variableFor(name)}${number > 0 ? number + 1 : ""}`;
  const cell = (value: unknown): string =>
    objectIn(value) === undefined ? shortened(inputCell(value), LONGEST_ARGUMENT) : variable(objectIn(value));
  const first: Call = { call: name, args: inputs.slice(0, -1), into: 0 };
  return [first, ...(inputs.at(-1) as Call[])].map(({ call, args, on, into }) => {
    const callee = call === name ? name : `${variable(on)}.${methodNameOf(call)}`;
    if (isSetter(call)) return escaped(`${callee} = ${cell(args?.[0])}`);
    const overload = call === name || call === methodNameOf(call) ? "" : ` /* ${call} */`;
    return escaped(
      `${into === undefined ? "" : `${variable(into)} = `}${callee}${args ? `(${args.map(cell).join(", ")})` : ""}${overload}`,
    );
  });
}

function block(lines: readonly string[]): string {
  const left = lines.length - MOST_LINES;
  return indented(
    (left > 1 ? lines.toSpliced(MOST_LINES / 2, left, `... ${counted(left, "more call")}`) : lines).join("\n"),
  );
}

/** With words after the last call. */
export function callsBlock(name: string, inputs: Inputs, words: string): string {
  const lines = linesOf(name, inputs);
  return block(lines.with(-1, `${lines.at(-1)}    ${words}`));
}

/** Up to the first call whose answers differ. `headings` are those of the two sides. */
export function differingCallsBlock(
  name: string,
  inputs: Inputs,
  expected: unknown,
  actual: unknown,
  rules: Rules,
  headings: readonly [string, string],
): string {
  const all = linesOf(name, inputs);
  const cell = (outcome: unknown): string =>
    outcome instanceof Sequence ? "makes it" : outcome === undefined ? "nothing" : answerCell(outcome);
  // A port that has died, or a C++ that now fails, has not said at which call.
  const isOfWhole = [expected, actual].some(
    (each) => isPortDeath(each) || (each instanceof Failure && /^ERR_(PORT|WX_(?!EXCEPTION))/.test(each.error.code)),
  );
  if (isOfWhole) {
    const sides = [expected, actual].flatMap((each, at) =>
      each instanceof Failure ? `${headings[at]}: ${answerCell(each)}` : [],
    );
    return block([...all, ...sides]);
  }
  const areMade = expected instanceof Sequence && actual instanceof Sequence;
  const at = areMade ? Math.min(lastComparedIn(expected, actual, rules).at, all.length - 2) : -1;
  const [own, other] = areMade ? [expected.outcomes[at], actual.outcomes[at]] : [expected, actual];
  const hasThrown = (index: number): boolean =>
    areMade && index <= at && expected.outcomes[index - 1] instanceof Failure;
  const lines = all.slice(0, at + 2).map((line, index) => (hasThrown(index) ? `${line}    both throw` : line));
  if (areMade && [own, other].some(isLargeAnswer))
    return `${block(lines)}\n\n${answersBlock(own, other, rules, headings)}`;
  const gap = (lines.at(-1) as string).length > WIDEST_ALIGNED ? "\n    " : "    ";
  return block(lines.with(-1, `${lines.at(-1)}${gap}${headings[0]} ${cell(own)}    ${headings[1]} ${cell(other)}`));
}
