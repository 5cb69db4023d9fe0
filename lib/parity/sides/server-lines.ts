// What the programs that serve a port's plain functions print: those in ../servers, and the module for Rust.
// Users keep a copy of that module, so every later release must read these lines.
import { CALLS, signatureOf } from "../cases/calls.js";
import { type Answer, answerFor, answerIn, type Question } from "../cases/case.js";
import { type CaseValue, isRecord } from "../cases/values.js";

/** A server's first line. It then also takes an array of questions on one line, and answers with an array. */
export const GREETING = "wxstring-server 1";
/** That of the server for JavaScript, where two surrogates are the same as the character of their pair. */
export const GREETING_OF_UTF16: string = `${GREETING} utf-16`;
/** Starts each of its answers. Any other line is what the port has printed. */
export const ANSWER_MARK = "wxstring-answer ";

/** The server cannot call the function, or cannot pass on what that returns. */
export class ServerProblem extends Error {}

/** A server knows no signature, so it gives what the function `returned`, as a port in JavaScript would. */
export function serverAnswerIn(value: unknown, question: Question): Answer {
  if (isRecord(value) && typeof value.problem === "string") throw new ServerProblem(value.problem);
  if (isRecord(value) && Array.isArray(value.answers))
    return { answers: value.answers.map((each) => serverAnswerIn(each, question)) };
  if (!isRecord(value) || !("returned" in value)) return answerIn(value);
  const isWxCall = !("cpp" in question) && Object.hasOwn(CALLS, question.call);
  const signature = isWxCall ? signatureOf(question.call) : undefined;
  return signature?.edits ? answerFor(signature, value.returned) : { result: value.returned as CaseValue };
}
