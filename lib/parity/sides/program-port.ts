// A program as the port.
import type { Question } from "../cases/case.js";
import type { Program } from "./program.js";
import { type Inputs, outcomeOf, PORT_HUNG, type PortSide, questionOf, type Reference } from "./side.js";

/** What a program that has hung once then has for each answer: a share of its time, but at least so many seconds. */
const BRIEF = { share: 1 / 40, seconds: 0.25 };

export function programPort(program: Program, reference: Reference, locale: string | undefined): PortSide {
  let timeout = program.timeout;
  const questionFor = (inputs: Inputs): Question => ({
    ...questionOf(reference, inputs, locale),
    ...(reference.cpp && { cpp: true }),
  });
  return {
    async answer(cases) {
      const answers = await program.tryEach(cases.map(questionFor), { mostDeaths: 1, timeout });
      if (answers.at(-1)?.error?.code === PORT_HUNG)
        timeout = Math.min(timeout, Math.max(BRIEF.seconds, BRIEF.share * program.timeout));
      return answers.map((each) => outcomeOf(reference.signature, each));
    },
    answerInFullTime: async (inputs) =>
      outcomeOf(reference.signature, (await program.tryEach([questionFor(inputs)]))[0] ?? {}),
    verify: () => program.verify(),
  };
}
