import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { launch, ROOT, type Storage, subjectNode } from "../support/platform.js";
import { scratchFolder } from "../support/processes.js";
import type { Question } from "./questions.js";

const folder = scratchFolder();
const path = (name: string) => join(folder, name);

export async function askBinding(storage: Storage, questions: Pick<Question, "binding">[]): Promise<unknown[]> {
  writeFileSync(path("questions"), serialize(questions.map(({ binding }) => binding)));
  const entry = join(ROOT, "dist", storage === "utf8" ? "utf8.js" : "index.js");
  await launch(await subjectNode(), [join(__dirname, "subject.cjs"), entry, path("questions"), path("answers")]);
  return deserialize(readFileSync(path("answers")));
}
