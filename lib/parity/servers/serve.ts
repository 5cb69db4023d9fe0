// Serves one function or class of a JavaScript or TypeScript file as a port: serve.js FILE FUNCTION.
// ../sides/server-lines.ts is the other end.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createJiti } from "jiti";
import { nearest } from "../../io/nearest.js";
import { writeAll } from "../../io/output.js";
import { errorOf, errorWithFields, type Question, valuesOf } from "../cases/case.js";
import { fromCaseValue, toCaseValue } from "../cases/values.js";
import { outcomeOfCalls } from "../sides/js-class.js";
import { ANSWER_MARK, GREETING_OF_UTF16 } from "../sides/server-lines.js";
import { type AnyFunction, Failure, isThenable, plainOfPort, Sequence } from "../sides/side.js";

type Jiti = ReturnType<typeof createJiti>;
type TransformOptions = Parameters<Jiti["transform"]>[0];

/** To TypeScript, "./f.js" and "./f" mean f.ts where there is one. jiti would take an f.js that an old build has left. */
function withSourcesImported(jiti: Jiti, module: TransformOptions): string {
  const code = jiti.transform(module);
  if (!module.ts) return code;
  return code.replace(/(?<=\b(?:jitiImport|require)\()(["'])([^"'\\\n]+)\1/g, (literal, _, name: string) => {
    const url = jiti.esmResolve(name, { parentURL: pathToFileURL(`${module.filename}`), try: true });
    const file = url?.startsWith("file:") && !url.includes("/node_modules/") ? fileURLToPath(url) : "";
    const sources = [".$1ts", ".$1tsx"].map((extension) => file.replace(/\.([cm]?)jsx?$/, extension));
    const source = sources.find((each) => each !== file && existsSync(each));
    return source ? JSON.stringify(source) : literal;
  });
}

/** Node 20 reads no TypeScript, and no version finds what `tsconfig.json`'s paths or an import without ".js" name. */
async function moduleAt(path: string): Promise<Record<string, unknown>> {
  if (/\.[cm]?js$/.test(path)) {
    try {
      return await import(pathToFileURL(path).href);
    } catch (error) {
      if (!/^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT)$/.test(Object(error).code))
        throw error;
    }
  }
  const options = { fsCache: false, interopDefault: false, jsx: true, tsconfigPaths: dirname(path) };
  const jiti = createJiti(path, options);
  const transform = (module: TransformOptions) => ({ code: withSourcesImported(jiti, module) });
  return createJiti(path, { ...options, transform }).import(path);
}

/** Or the words for why there is none. */
async function functionIn(path: string, name: string): Promise<AnyFunction | string> {
  let exported: Record<string, unknown>;
  try {
    exported = await moduleAt(path);
  } catch (error) {
    return `cannot be imported: ${errorOf(error).message.replace(/\s*\n\s*/g, " ")}`;
  }
  // Those of a CommonJS file are in its default export.
  const all: Record<string, unknown> = { ...Object(exported.default), ...exported };
  const [last = "", ...owners] = name.split(".").reverse();
  const owner = owners.reduceRight<Record<string, unknown>>((outer, part) => Object(outer[part]), all);
  const found = owner[last];
  if (typeof found === "function") return /^class\b/.test(`${found}`) ? (found as AnyFunction) : found.bind(owner);
  const [near] = nearest(
    name,
    Object.keys(all).filter((each) => typeof all[each] === "function"),
  );
  return `exports no function ${name}${near ? `; the nearest is ${near}` : ""}`;
}

function failureOf(thrown: unknown, errorFields: string[] | undefined): Failure {
  const frames = `${Object(thrown).stack}`.split("\n").filter((line) => /^\s+at /.test(line));
  const ours = frames.findIndex((line) => line.includes(__filename));
  const traceback = frames.slice(0, ours < 0 ? undefined : ours).join("\n");
  return new Failure({ ...errorWithFields(thrown, errorFields), traceback });
}

const problemOf = (error: unknown): object => ({
  problem: `returned what cannot be compared: ${errorOf(error).message}`,
});

function answerFor(outcome: unknown): object {
  if (outcome instanceof Failure) return { error: outcome.error };
  return outcome instanceof Sequence
    ? { answers: outcome.outcomes.map(answerFor) }
    : { returned: toCaseValue(outcome) };
}

function outcomeOfCall(port: AnyFunction, inputs: never[], failed: (thrown: unknown) => Failure): unknown {
  let value: unknown;
  try {
    value = port(...inputs);
  } catch (thrown) {
    return failed(thrown);
  }
  return isThenable(value) ? value.then(plainOfPort, failed) : plainOfPort(value);
}

function answer(port: AnyFunction | string, question: Question): object | PromiseLike<object> {
  if (typeof port === "string") return { problem: port };
  const inputs = fromCaseValue(valuesOf(question), "the question") as never[];
  const failed = (thrown: unknown): Failure => failureOf(thrown, question.errorFields);
  try {
    const outcome = question.calls
      ? outcomeOfCalls(port, question.call, inputs, failed)
      : outcomeOfCall(port, inputs, failed);
    return isThenable(outcome) ? Promise.resolve(outcome).then(answerFor).catch(problemOf) : answerFor(outcome);
  } catch (error) {
    return problemOf(error);
  }
}

async function main([file = "", name = ""]: string[]): Promise<void> {
  writeAll(1, `${GREETING_OF_UTF16}\n`);
  // What the stream holds back could otherwise arrive in the middle of an answer.
  Object.defineProperty(process, "stdout", { get: () => process.stderr });
  const port = await functionIn(resolve(file), name);
  for await (const line of createInterface({ input: process.stdin })) {
    const asked: Question | Question[] = JSON.parse(line);
    const answers: object[] = [];
    for (const question of [asked].flat()) {
      const each = answer(port, question);
      answers.push(isThenable(each) ? ((await each) as object) : each);
    }
    writeAll(1, `\n${ANSWER_MARK}${JSON.stringify(Array.isArray(asked) ? answers : answers[0])}\n`);
  }
  // The port may have left a timer running.
  process.exit();
}

void main(process.argv.splice(2));
