import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { SHARED_ERROR, WxError } from "../wx/bridge/errors.js";
import type { Settings } from "./options.js";

Object.defineProperty(WxError.prototype, SHARED_ERROR, { value: true });

export interface Executable {
  program: string;
  wxVersion: string;
  isSanitized: boolean;
}

/** The compiler's whole output, before it is put into words for the user. */
export class Refusal extends Error {}

type Outcome = Executable & { refusal?: string; problem?: string };

const script = (name: string): string => join(__dirname, "../scripts/native", name);

function requestFor(unit: Buffer, folder: string, { flags, wx, build }: Settings): object {
  if (process.platform === "win32")
    throw new WxError("ERR_WX_COMPILE", "running C++ needs Linux or macOS; on Windows, use WSL");
  return { unit: unit.toString("base64"), folder, flags, wx, storage: build };
}

function executableIn(outcome: Outcome): Executable {
  if (outcome.refusal !== undefined) throw new Refusal(outcome.refusal);
  if (outcome.problem !== undefined) throw new WxError("ERR_WX_COMPILE", outcome.problem);
  return outcome;
}

/** What has to be built first shows its progress on standard error. */
export async function compile(unit: Buffer, folder: string, settings: Settings): Promise<Executable> {
  const request = requestFor(unit, folder, settings);
  const { outcomeOf } = await import(pathToFileURL(script("program.mjs")).href);
  return executableIn(await outcomeOf(request));
}

/** The same in a process of its own, which can be waited for. */
export function compileNow(unit: Buffer, folder: string, settings: Settings): Executable {
  const { stdout, status, signal, error } = spawnSync(process.execPath, [script("compile.mjs")], {
    input: JSON.stringify(requestFor(unit, folder, settings)),
    stdio: ["pipe", "pipe", "inherit"],
    // A test runner's loaders are not for this process.
    env: { ...process.env, NODE_OPTIONS: undefined },
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== 0)
    throw new WxError("ERR_WX_COMPILE", `the build was cut off (${error?.message ?? signal ?? status})`);
  return executableIn(JSON.parse(stdout));
}

const MOST_LINES = 25;

const HINTS: [pattern: RegExp, hint: string][] = [
  [
    /stray '\\37[67]'|UTF-(16|32).*byte order mark/,
    "That header is UTF-16, which the compiler cannot read; save it as UTF-8.",
  ],
  [/undefined (reference|symbol)/i, "Name the file or library that has it in the flags."],
  [
    /'wx\w+'.* (not declared|not name a type)|(undeclared|unknown).*'wx/,
    "Only wxBase is here. Copy the function to a file without the GUI's code.",
  ],
  [
    /^CODE.*return-statement with a value/m,
    "Only the last statement can give the value; put the others in a function.",
  ],
];

/** Without the lines about wx's and the library's insides, of which one mistake can bring hundreds. */
export function refusalError({ message }: Refusal, subject: string): WxError {
  // A message, with the source lines that it shows.
  const all = message.trimEnd().split(/\n(?! +\d* \|)/);
  const isNoise = (text: string): boolean =>
    /^(In file included| +from |collect2|compilation terminated)|wxstringAnswer|^\S*(\/include\/|\/runner-)\S*( note| In| {3})/.test(
      text,
    );
  const lines = all.filter((text) => !isNoise(text)).flatMap((text) => text.split("\n"));
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), "..."] : lines;
  const hint = HINTS.find(([pattern]) => pattern.test(message))?.[1];
  const error = new WxError(
    "ERR_WX_COMPILE",
    `${subject} does not compile:\n${shown.join("\n") || message}${hint ? `\n${hint}` : ""}`,
  );
  return Object.defineProperty(error, "cause", { value: message });
}
