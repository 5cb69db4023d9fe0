import { Program } from "../../parity/index.js";
import { GENERATION, GENERATION_HELP, generationOptions } from "../generation.js";
import { buildOption, CommandError, FLAG, integerOption, oneOf, parse, TEXT } from "../options.js";
import { checkFile } from "./check-file.js";
import { checkPort } from "./check-port.js";

export const help: string = `wxstring check CALL... [OPTION...] -- COMMAND [ARGUMENT...]
    Searches for the differences between wx and a port in any language.
${GENERATION_HELP}    --runs N          how many cases; by default as many as 3 seconds allow
    --result RULE     sign, or ok to leave out the value of a failed parse
    --timeout SECONDS for each answer; 10 by default
    --json            prints a line of JSON for each call

wxstring check --file FILE [--json] [--build BUILD]
wxstring check --file FILE [--json] [--result RULE] [--timeout SECONDS] -- COMMAND
    Runs stored cases on wx, or on a port, and lists those whose answer differs.
`;

const OPTIONS = { ...GENERATION, file: TEXT, runs: TEXT, result: TEXT, timeout: TEXT, json: FLAG };

export async function run(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const [command, ...commandArgs] = args.slice(split + 1);
  const { values, positionals: calls } = parse(args.slice(0, split), OPTIONS);
  const { file, json = false } = values;
  const result = oneOf("result", values.result, ["sign", "ok"]);
  const timeout = Number(values.timeout ?? 10);
  if (!(timeout > 0 && timeout <= 86_400)) {
    throw new CommandError(`--timeout must be a number of seconds up to 86400, got ${JSON.stringify(values.timeout)}`);
  }
  const startPort = command === undefined ? undefined : () => new Program(command, commandArgs, { timeout });

  if (file !== undefined) {
    const allowed = ["file", "json", ...(startPort ? ["result", "timeout"] : ["build"])];
    const surplus =
      calls[0] ??
      Object.keys(values)
        .filter((name) => !allowed.includes(name))
        .map((name) => `--${name}`)[0];
    if (surplus !== undefined)
      throw new CommandError(`check --file ${startPort ? "with" : "without"} a COMMAND does not take ${surplus}`);
    return checkFile(file, startPort?.(), { build: values.build, json, result });
  }
  if (calls.length === 0 || !startPort) throw new CommandError("check needs --file FILE, or CALL... -- COMMAND");
  const options = { ...generationOptions(values), runs: integerOption("runs", values.runs, 1), result };
  return checkPort(calls, startPort, buildOption(values.build), options, json);
}
