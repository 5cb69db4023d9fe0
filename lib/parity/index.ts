/// <reference types="node" preserve="true" />
import { CALLS, type CallName } from "./cases/calls.js";

export type { Build } from "../builds.js";
export { assertParity, findDifferences, generateCases, ParityError, type ReportFor } from "./assert.js";
export type { CallName, ConverterValue, FormatValue, PortParameters, PortResult } from "./cases/calls.js";
export {
  type Answer,
  type CallAnswer,
  type Case,
  caseFormat,
  type Leeway,
  type Question,
  readCase,
} from "./cases/case.js";
export { runCasesOn } from "./cases/cpp/other-wx.js";
export { runCase } from "./cases/run.js";
export type { MethodCall } from "./cases/sequences.js";
export type { CaseValue } from "./cases/values.js";
export type { Alphabet } from "./inputs/alphabet.js";
export type { InputTypes } from "./inputs/kinds.js";
export type {
  Difference,
  Finding,
  ParityReport,
  Reach,
  ReportedDifference,
  SourceLine,
  UnreachedLine,
  Verdict,
} from "./report/types.js";
export type { Omission } from "./search/left-out.js";
export { agrees, type ResultRule, type Tolerance } from "./sides/compare.js";
export { runCppCase } from "./sides/cpp-references.js";
export { startPort } from "./sides/launch.js";
export { Program, ProgramError, type ProgramOptions } from "./sides/program.js";
export type {
  AnsweredCall,
  Arbitrary,
  AsyncPort,
  CaseOptions,
  ClassPort,
  CppClassReferenceOptions,
  CppPort,
  CppReferenceOptions,
  FunctionOptions,
  GenerationOptions,
  Input,
  InputValues,
  ParityOptions,
  Port,
  SearchOptions,
} from "./types.js";

/** Every call that a case may name. */
export const callNames: readonly CallName[] = Object.freeze(Object.keys(CALLS) as CallName[]);
