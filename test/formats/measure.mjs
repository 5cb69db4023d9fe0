// Started by scripts/formats.mjs.
import { measure } from "../support/measuring.mjs";
import { namesIn } from "./subjects.mjs";

await measure(namesIn, () => import("./trials.mjs"));
