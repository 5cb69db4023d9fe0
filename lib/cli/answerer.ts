import { entryFor } from "../parity/builds.js";
import type { Case, Question } from "../parity/case.js";
import { answer } from "../parity/run.js";
import { Conversation } from "./conversation.js";
import type { BuildName } from "./options.js";
import { underWine } from "./wine.js";

/** wx, in this process or under Wine. */
export interface Answerer {
  ask(question: Question): Case | Promise<Case>;
  close(): void | Promise<void>;
}

/** Wine's first start sets up a whole Windows folder. */
const WINE_TIMEOUT_SECONDS = 300;

export function answererFor(build: BuildName): Answerer {
  if (build === "windows") {
    const batch = new Conversation("wx under Wine", underWine(["batch"]), WINE_TIMEOUT_SECONDS);
    return { ask: async (question) => ({ ...question, ...(await batch.ask(question)) }), close: () => batch.close() };
  }
  const wx = entryFor(build);
  return { ask: (question) => answer(wx, question), close: () => undefined };
}
