// A case that is stored must hold on any machine, and must tell nothing of this one.
import { toCaseValue } from "../cases/values.js";
import { areSame } from "../sides/compare.js";
import type { Observation } from "../sides/reference.js";
import { Failure, Sequence } from "../sides/side.js";
import type { Observer } from "./observer.js";

/** With each path in one of these folders, or in the current one, as it is from there. */
export function withoutFolders(text: string, ...folders: (string | undefined)[]): string {
  const all = [...folders, process.cwd()].filter((folder): folder is string => (folder?.length ?? 0) > 1);
  const without = (rest: string, folder: string): string =>
    rest
      .replaceAll(`${folder}/`, "")
      .split(folder)
      .reduce((start, end) => start + (/^[\w-]/.test(end) ? folder : ".") + end);
  return all.sort((a, b) => b.length - a.length).reduce(without, text);
}

/**
 * The observation as it may be stored. Nothing where its answer rests on the environment, the clock, the current folder,
 * the user, a file outside the tree or unset memory.
 */
export function portable(observation: Observation, { reference, stateDependence }: Observer): Observation | undefined {
  const { trial, expected } = observation;
  if (reference.mayMove(observation)) return undefined;
  const [others = []] = reference.varied("elsewhere", [trial], stateDependence !== undefined);
  if (others.length === 0) return observation;
  if (others.some((each) => !areSame(expected, each))) return undefined;
  const tree = reference.code?.tree;
  // __FILE__ is the same in every process.
  const hasPath = (value: unknown): boolean => {
    const text = JSON.stringify(toCaseValue(value));
    return withoutFolders(text, tree) !== text;
  };
  const compared = (outcome: unknown): unknown =>
    outcome instanceof Sequence
      ? outcome.outcomes.map(compared)
      : outcome instanceof Failure
        ? outcome.error.fields
        : outcome;
  if (hasPath(compared(expected)) && !hasPath(trial.inputs)) return undefined;
  // A message is never compared, so the case can do without it.
  const withSteadyMessages = (own: unknown, elsewhere: readonly unknown[]): unknown => {
    if (own instanceof Sequence)
      return own.map((each, at) =>
        withSteadyMessages(
          each,
          elsewhere.map((other) => (other as Sequence).outcomes[at]),
        ),
      );
    if (!(own instanceof Failure)) return own;
    const isSteady = elsewhere.every((each) => (each as Failure).error.message === own.error.message);
    return new Failure({ ...own.error, message: isSteady ? withoutFolders(own.error.message, tree) : "" });
  };
  return { ...observation, expected: withSteadyMessages(expected, others) };
}
