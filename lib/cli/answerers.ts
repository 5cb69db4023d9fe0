// Who answers the stored cases that `check --file` reads.
import { type Answer, agrees, type Case, type Program, runCase, runCasesOn, runCppCase } from "../parity/index.js";
import { type CppValues, functionsIn, showAssumptions } from "./cpp-options.js";
import { type BuildName, buildOption } from "./options.js";
import { windowsWx } from "./wine.js";

/** `undefined` for a case that is left out, and a `TypeError` for one that is at fault. */
export type Reply = Answer | TypeError | undefined;

export interface Answerer {
  /** A port may fail with any error, but wx must with the same. */
  isPort: boolean;
  /** Whether it is a wx of the user's. That gets the whole file at once, whichever build made the cases. */
  isOtherWx?: boolean;
  /** `build` is the one that made the cases. */
  ask(cases: readonly Case[], build: BuildName): Reply[] | Promise<Reply[]>;
  close?(): unknown;
}

function attempt<T>(action: () => T): T | TypeError {
  try {
    return action();
  } catch (error) {
    if (error instanceof TypeError) return error;
    throw error;
  }
}

export function portAnswerer(port: Program): Answerer {
  const ask = async (cases: readonly Case[]): Promise<Answer[]> => {
    const answers = await port.tryEach(cases);
    if (answers.some((answer, at) => !agrees(cases[at] as Case, answer))) await port.verify();
    return answers;
  };
  return { isPort: true, ask, close: () => port.close() };
}

/** Those that are wx calls go to `ask`; for the others, `runCase` says what is wrong. */
async function askAboutCalls(
  cases: readonly Case[],
  ask: (calls: Case[]) => Reply[] | Promise<Reply[]>,
): Promise<Reply[]> {
  const replies = cases.map((each) => attempt(() => runCase(each)));
  const answers = (await ask(cases.filter((_, at) => !(replies[at] instanceof TypeError)))).values();
  return replies.map((reply) => (reply instanceof TypeError ? reply : answers.next().value));
}

export function ownWxAnswerer(chosen: string | undefined): Answerer {
  const given = chosen === undefined ? undefined : buildOption(chosen);
  let windows: Program | undefined;
  return {
    isPort: false,
    ask(cases, made) {
      const build = given ?? made;
      if (build !== "windows") return cases.map((each) => attempt(() => runCase(each, { build })));
      windows ??= windowsWx();
      return askAboutCalls(cases, (calls) => (windows as Program).ask(calls));
    },
    close: () => windows?.close(),
  };
}

export function otherWxAnswerer(config: string, flags: string[] | undefined): Answerer {
  return {
    isPort: false,
    isOtherWx: true,
    ask: (cases) => askAboutCalls(cases, (calls) => runCasesOn(config, calls, { flags })),
  };
}

/** Only the functions that the command names are compiled, whatever the file does. */
export function cppAnswerer(names: readonly string[], values: CppValues): Answerer {
  const functions = new Map(functionsIn(values, names)?.map((each) => [each.name, each]));
  const replyTo = (stored: Case): Reply => {
    const named = stored.cpp && functions.get(stored.call);
    return named ? attempt(() => runCppCase(named, stored)) : undefined;
  };
  return { isPort: false, ask: (cases) => cases.map(replyTo), close: () => showAssumptions([...functions.values()]) };
}
