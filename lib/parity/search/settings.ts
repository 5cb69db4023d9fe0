import type { Plan } from "../inputs/parameters.js";
import type { CaseRules } from "../sides/compare.js";

/** What the user has asked of one search, checked. */
export interface SearchSettings {
  plan: Plan;
  runs: number;
  includeErrors: boolean;
  wellFormed: boolean;
  /** Those of the reference, with the user's rule for the result. */
  rules: CaseRules;
  ignore: ((difference: { inputs: unknown[]; expected: unknown; actual: unknown }) => unknown) | undefined;
  /** The lines that hold one of these texts need not be reached. */
  unreachable: readonly string[];
  /** Globs of the files whose lines must be. None for all. */
  reach: readonly string[];
}
