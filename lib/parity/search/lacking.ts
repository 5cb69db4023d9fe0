// Before a search of a class, the port is asked which of its methods it has.
import { PORT_LACKS } from "../cases/sequences.js";
import { FreshInputs } from "../inputs/fresh.js";
import { Parameters, type Plan } from "../inputs/parameters.js";
import type { Reference } from "../sides/reference.js";
import { Failure, type PortSide, Sequence } from "../sides/side.js";
import { type Steps, settled } from "./steps.js";

/** That takes an object, and the constructor may refuse most arguments. */
const [MOST_DRAWS, MOST_OBJECTS] = [250, 5];

export function* leaveOutLacking(reference: Reference, port: PortSide, plan: Plan): Steps<void> {
  const labels = reference.methods?.called;
  if (!labels) return;
  const parameters = new Parameters(plan);
  const fresh = new FreshInputs(parameters);
  const [given = []] = parameters.givenBatches((trial) => fresh.around(trial));
  const drawn = Array.from({ length: MOST_DRAWS }, () => fresh.next());
  const bare = [...given.map((trial) => fresh.around(trial)), ...drawn.map(({ inputs }) => inputs)].map((inputs) =>
    inputs.with(-1, []),
  );
  let left = MOST_OBJECTS;
  for (const inputs of bare) {
    const [made] = yield* settled(reference.observe([{ inputs }]));
    if (!(made?.expected instanceof Sequence)) continue;
    const probes = labels.map((call) => ({ call, probe: true }));
    const [answer] = yield* settled(port.answer([made.trial.inputs.with(-1, probes)]));
    if (!(answer instanceof Sequence) && --left > 0) continue;
    for (const [at, outcome] of answer instanceof Sequence ? answer.outcomes.entries() : [])
      if (outcome instanceof Failure && outcome.error.code === PORT_LACKS) reference.noteLacking(labels[at] as string);
    return;
  }
}
