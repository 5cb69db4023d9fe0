// The entry for `wxstring test` and `init`, and for case files. Only the command has it.
export { isHeader } from "../cases/header.js";
export { problemWithSample, withSampleRead } from "../cases/sample-files.js";
export { jsonOf } from "../report/json.js";
export { mergedLcov } from "../report/lcov.js";
export { staleWarnings } from "./accept.js";
export { fileNameOf, findProject, PROJECT_FILE, readProject } from "./config.js";
export { outdatedCopies, REPLAYS, replayFor } from "./copies.js";
export { buildIn, headerOfVectors } from "./headers.js";
export { runChecks } from "./jobs.js";
export { junitOf } from "./junit.js";
export { type ListedFile, listedFiles, type Status } from "./listing.js";
export { orphanWarnings } from "./orphans.js";
export { type NamedPort, type PortOptions, portNamed, searchedPort } from "./ports.js";
export { Replay } from "./replay.js";
export type { Check, Mode, Project, Result } from "./types.js";
export { caseBlock, isLargeCase, NEARLY_ALL_ACCEPTED, paragraphsOf } from "./words.js";
