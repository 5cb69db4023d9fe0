import type { Plan } from "../inputs/parameters.js";
import type { Rules } from "./compare.js";

/** What the user has asked of one search, checked. */
export interface SearchSettings {
  plan: Plan;
  /** None where the clock may end the search. */
  runs: number | undefined;
  locale: string | undefined;
  includeErrors: boolean;
  wellFormed: boolean;
  rules: Rules;
  ignore: ((difference: { inputs: unknown[]; expected: unknown; actual: unknown }) => unknown) | undefined;
  /** The lines that hold one of these texts need not be reached. */
  unreachable: readonly string[];
}

export const DEFAULT_RUNS = 200_000;
