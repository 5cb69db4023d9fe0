import fc from "fast-check";
import { arbitraryFor } from "../parity/arbitraries.js";
import { DEFAULT_RUNS } from "../parity/assert.js";
import { signatureOf } from "../parity/calls.js";
import { type Answer, agrees, type Case, questionFor, questionIn, showAnswer } from "../parity/case.js";
import { type GenerationOptions, isWanted, seedOf } from "../parity/options.js";
import { writeAll } from "../printf/output.js";
import { type Answerer, answererFor } from "./answerer.js";
import { Conversation } from "./conversation.js";
import { table } from "./display.js";
import { buildOption, CommandError } from "./options.js";
import type { Launch } from "./wine.js";

interface Options extends Omit<GenerationOptions, "build"> {
  build: string | undefined;
  runs: number | undefined;
  timeout: number;
}

/** The smallest case on which the port differs, with the port's answer. */
async function search(
  call: string,
  wx: Answerer,
  port: Conversation,
  options: Omit<Options, "build">,
): Promise<[Case, Answer] | undefined> {
  const signature = signatureOf(call);
  let smallest: [Case, Answer] | undefined;
  let breakdown: unknown;
  const differs = async (parameters: readonly unknown[]): Promise<boolean | undefined> => {
    const question = questionFor(call, parameters, options.locale);
    const expected = await wx.ask(question);
    if (expected.error?.code === "ERR_WX_LOCALE") throw new CommandError(expected.error.message);
    if (!isWanted(expected, options)) return undefined;
    const actual = await port.ask(question);
    if (agrees(signature, expected, actual)) return false;
    smallest = [expected, actual];
    return true;
  };
  const property = fc.asyncProperty(arbitraryFor(signature), async (parameters) => {
    // A broken conversation is no difference to shrink: this ends the run, and then the shrinking.
    if (breakdown) return true;
    const verdict = await differs(parameters).catch((error) => {
      breakdown = error;
      return true;
    });
    fc.pre(verdict !== undefined);
    return !verdict;
  });
  await fc.check(property, { seed: options.seed, numRuns: options.runs });
  if (breakdown) throw breakdown;
  return smallest;
}

export async function checkPort(calls: string[], launch: Launch, { build, ...given }: Options): Promise<number> {
  for (const call of calls) signatureOf(call);
  const options = { ...given, seed: seedOf(given), runs: given.runs ?? DEFAULT_RUNS };
  const wx = answererFor(buildOption(build));
  const port = new Conversation("the port", launch, options.timeout);
  const rows: string[][] = [];
  let status = 0;
  try {
    for (const call of calls) {
      const found = await search(call, wx, port, options);
      if (found) {
        status = 1;
        const { call: _call, ...smallest } = questionIn(found[0]);
        rows.push([call, "differs", JSON.stringify(smallest), showAnswer(found[0]), showAnswer(found[1])]);
      } else {
        rows.push([call, "agrees"]);
      }
    }
  } finally {
    await Promise.all([port.close(), wx.close()]);
    const heading = ["CALL", "PORT", ...(status === 0 ? [] : ["SMALLEST CASE", "WX SAYS", "PORT SAYS"])];
    if (rows.length > 0)
      writeAll(1, `${table([heading, ...rows])}seed ${options.seed}, up to ${options.runs} cases for each call\n`);
  }
  return status;
}
