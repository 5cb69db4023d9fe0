import { type CallName, type Program, startPort } from "../../parity/index.js";
import { cppAnswerer, otherWxAnswerer, ownWxAnswerer, portAnswerer } from "../answerers.js";
import { COMPILING, COMPILING_HELP, FINDING, FINDING_HELP, functionsIn, namesCpp } from "../cpp-options.js";
import { GENERATION, GENERATION_HELP, generationOptions } from "../generation.js";
import { buildOption, CommandError, FLAG, integerOption, oneOf, parse, secondsOption, TEXT } from "../options.js";
import { checkFile } from "./check-file.js";
import { checkPort } from "./check-port.js";

export const help: string = `wxstring check CALL... [OPTION...] PORT
wxstring check --root DIR FUNCTION... [OPTION...] PORT
wxstring check --cpp FILE FUNCTION... [OPTION...] PORT
    Searches for the differences between wx, or your own C++, and a port in any
    language.
${GENERATION_HELP}    --runs N          how many cases; by default 200,000, or as many as 3 seconds
                      allow, but at least 2,000
    --strict          an inconclusive search has status 3, and no clock ends it
    --result RULE     sign, or ok to leave out the value of a failed parse
    --timeout SECONDS for each answer; 10 by default, and 5 for the C++
    --json            prints a line of JSON for each call
  For C++:
    --lcov FILE       writes which lines were reached, in lcov's format
${FINDING_HELP}${COMPILING_HELP}
wxstring check --file CASES [--json] [--build BUILD | --wx WX-CONFIG [--flag=FLAG]]
wxstring check --file CASES [--json] (--root DIR | --cpp FILE) FUNCTION... [OPTION...]
wxstring check --file CASES [--json] [--result RULE] [--timeout SECONDS] PORT
    Runs stored cases on wx, on your C++ or on a port, and lists those whose
    answer differs.
`;

export const example: string = `wxstring vectors wxSplit | wxstring check --file - -- wxstring batch`;

const OPTIONS = {
  ...GENERATION,
  ...COMPILING,
  ...FINDING,
  file: TEXT,
  port: TEXT,
  runs: TEXT,
  strict: FLAG,
  lcov: TEXT,
  result: TEXT,
  timeout: TEXT,
  json: FLAG,
};

function starterOf(port: string | undefined, command: string[], timeout?: number): (() => Program) | undefined {
  if (port !== undefined && command.length > 0) throw new CommandError("check takes --port or -- COMMAND, not both");
  return port === undefined && command.length === 0 ? undefined : () => startPort(port ?? command, { timeout });
}

export async function run(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const { values, positionals: names } = parse(args.slice(0, split), OPTIONS);
  const { file, json = false } = values;
  const result = oneOf("result", values.result, ["sign", "ok"]);
  const timeout = secondsOption(values.timeout);
  const start = starterOf(values.port, args.slice(split + 1), timeout);
  if (values.port !== undefined && names.length > 1)
    throw new CommandError(`--port names one function, but there are ${names.length} to check; use wxstring test`);

  if (file !== undefined) {
    const takesOnly = (form: string, ...allowed: string[]): void => {
      const options = Object.keys(values).filter((name) => !["file", "json", ...allowed].includes(name));
      const [surplus] = [...(allowed.includes("cpp") ? [] : names), ...options.map((name) => `--${name}`)];
      if (surplus !== undefined) throw new CommandError(`check --file ${form} does not take ${surplus}`);
    };
    if (start) takesOnly(values.port ? "with --port" : "with a COMMAND", "port", "result", "timeout");
    else if (namesCpp(values))
      takesOnly("with C++", "build", "result", "timeout", ...Object.keys({ ...COMPILING, ...FINDING }));
    else takesOnly("without a COMMAND", ...(values.wx === undefined ? ["build"] : ["wx", "flag"]));
    const answerer = start
      ? portAnswerer(start())
      : namesCpp(values)
        ? cppAnswerer(names, values)
        : values.wx !== undefined
          ? otherWxAnswerer(values.wx, values.flag)
          : ownWxAnswerer(values.build);
    return checkFile(file, answerer, { json, result });
  }
  if ((names.length === 0 && !namesCpp(values)) || !start)
    throw new CommandError(
      "check needs --file CASES, or CALL... -- COMMAND, or --cpp FILE or --root DIR with FUNCTION... -- COMMAND; --port FILE:FUNCTION can stand for -- COMMAND",
    );
  const shared = generationOptions(values);
  const search = { runs: integerOption("runs", values.runs, 1), result, strict: values.strict };
  if (values.lcov !== undefined && !namesCpp(values)) throw new CommandError("--lcov needs --cpp FILE or --root DIR");
  const references = functionsIn(values, names) ?? (names as CallName[]);
  return checkPort(references, start, buildOption(values.build), shared, search, { json, lcov: values.lcov });
}
