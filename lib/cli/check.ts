import { checkFile } from "./check-file.js";
import { CommandError, GENERATION, integerOption, parse, TEXT } from "./options.js";

export async function check(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const [command, ...commandArgs] = args.slice(split + 1);
  const { values, positionals: calls } = parse(args.slice(0, split), {
    ...GENERATION,
    file: TEXT,
    runs: TEXT,
    timeout: TEXT,
  });
  const { file, build, ...others } = values;

  if (file !== undefined) {
    if (calls.length > 0 || command !== undefined || Object.keys(others).length > 0) {
      throw new CommandError("check --file takes no CALL, no COMMAND, and no option but --build");
    }
    return checkFile(file, build);
  }
  if (calls.length === 0 || command === undefined)
    throw new CommandError("check needs --file FILE, or CALL... -- COMMAND");
  const timeout = Number(values.timeout ?? 10);
  if (!(timeout > 0 && timeout <= 86_400)) {
    throw new CommandError(`--timeout must be a number of seconds up to 86400, got ${JSON.stringify(values.timeout)}`);
  }
  const { checkPort } = await import("./check-port.js");
  return checkPort(
    calls,
    { command, args: commandArgs, env: process.env },
    {
      build,
      timeout,
      runs: integerOption("runs", values.runs, 1),
      seed: integerOption("seed", values.seed, -(2 ** 31)),
      locale: values.locale,
      wellFormed: values["well-formed"],
    },
  );
}
