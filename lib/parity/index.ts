/// <reference types="node" preserve="true" />
import { CALLS, type CallName } from "./calls.js";

export { assertParity, ParityError, type ParityOptions, type Port } from "./assert.js";
export type { Build } from "./builds.js";
export type { CallName, ConverterValue, FormatValue, PortParameters, PortResult } from "./calls.js";
export type { Answer, Case, Question } from "./case.js";
export { generateCases } from "./generate.js";
export type { GenerationOptions } from "./options.js";
export { runCase } from "./run.js";
export type { CaseValue } from "./values.js";

/** Every call that a case may name. */
export const callNames: readonly CallName[] = Object.freeze(Object.keys(CALLS) as CallName[]);
