// A program as the port.
import type { Question } from "../cases/case.js";
import { errorFieldsOf } from "./compare.js";
import type { Program } from "./program.js";
import type { Reference } from "./reference.js";
import { type Inputs, PORT_HUNG, type PortSide } from "./side.js";

/** What a program that is hurried has for each answer: a share of its time, but at least so many seconds. */
const BRIEF = { share: 1 / 40, seconds: 0.25 };

export function programPort(program: Program, reference: Reference): PortSide {
  let timeout = program.timeout;
  const hurry = (): void => {
    timeout = Math.min(timeout, Math.max(BRIEF.seconds, BRIEF.share * program.timeout));
  };
  const errorFields = errorFieldsOf(reference.rules);
  const questionFor = (inputs: Inputs): Question => {
    const question = reference.question(inputs);
    return { ...question, calls: question.calls && reference.namedForPort(question.calls), errorFields };
  };
  return {
    isFromJson: true,
    get joinsSurrogates() {
      return program.joinsSurrogates;
    },
    hurry,
    async answer(cases) {
      const answers = await program.tryEach(cases.map(questionFor), { mostDeaths: 1, timeout });
      if (answers.at(-1)?.error?.code === PORT_HUNG) hurry();
      return answers.map((each) => reference.decode(each));
    },
    answerInFullTime: async (inputs) => reference.decode((await program.tryEach([questionFor(inputs)]))[0] ?? {}),
    verify: () => program.verify(),
  };
}
