// The references that can answer the stored cases which `check --file` reads.
import { type Answer, type Case, type Program, runCase, runCasesOn, runCppCase } from "../parity/index.js";
import { functionsIn, showAssumptions } from "./cpp-options.js";
import type { FlagValues } from "./flags.js";
import { type BuildName, buildOption } from "./options.js";
import { windowsWx } from "./wine.js";

/** `undefined` for a case that is left out, and a `TypeError` for one that is at fault. */
export type Reply = Answer | TypeError | undefined;

export interface Answerer {
  /** It is set for a wx of the user's. That gets the whole file at once, whichever build made the cases. */
  isOtherWx?: true;
  /** Why it leaves a case out. */
  leavesOutAs?: string;
  /** `made` says how the cases were made. */
  ask(cases: readonly Case[], made: { build: BuildName; timezone: string }): Reply[] | Promise<Reply[]>;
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
    ask(cases, made) {
      const build = given ?? made.build;
      if (build !== "windows") return cases.map((each) => attempt(() => runCase(each, { build })));
      windows ??= windowsWx();
      return askAboutCalls(cases, (calls) => (windows as Program).ask(calls));
    },
    close: () => windows?.close(),
  };
}

export function otherWxAnswerer(config: string, flags: string[] | undefined): Answerer {
  return {
    isOtherWx: true,
    leavesOutAs: "the call is undefined or not the main overload",
    ask: (cases) => askAboutCalls(cases, (calls) => runCasesOn(config, calls, { flags })),
  };
}

/** Only the functions that the command names are compiled, whatever the file does. */
export function cppAnswerer(names: readonly string[], values: FlagValues): Answerer {
  const functions = new Map(functionsIn(values, names)?.map((each) => [each.name, each]));
  const replyTo = (stored: Case, timezone: string): Reply => {
    const named = stored.cpp && functions.get(stored.call);
    return named ? attempt(() => runCppCase(named, stored, { timezone })) : undefined;
  };
  return {
    leavesOutAs: "the function was not named",
    ask: (cases, { timezone }) => cases.map((each) => replyTo(each, timezone)),
    close: () => showAssumptions([...functions.values()]),
  };
}
