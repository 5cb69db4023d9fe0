// Started by scripts/sequences.mjs.
import { measure } from "../support/measuring.mjs";
import * as trials from "./trials.mjs";

await measure(trials.namesIn, () => trials);
