import { namesIn } from "../../options/table.js";
import type { CallName, ParityOptions } from "../../parity/index.js";
import { type NamedPort, type PortOptions, portNamed } from "../../parity/project/index.js";
import { type Answerer, cppAnswerer, otherWxAnswerer, ownWxAnswerer } from "../answerers.js";
import {
  CLASS_HELP,
  functionsIn,
  namesCpp,
  OF_FUNCTION,
  OF_INPUTS,
  ONLY_OF_FUNCTION,
  requireQuotedGlobs,
} from "../cpp-options.js";
import { type FlagValues, flagsFor, helpFor, optionsIn } from "../flags.js";
import { buildOption, CommandError, FLAG, parse, TEXT } from "../options.js";
import { checkFile } from "./check-file.js";
import { checkPort } from "./check-port.js";

export const help: string = `wxstring check CALL... [OPTION...] PORT
wxstring check --root DIR FUNCTION... [OPTION...] PORT
wxstring check --cpp FILE FUNCTION... [OPTION...] PORT
wxstring check (--root DIR | --cpp FILE) --class NAME [OPTION...] PORT
    Searches for the differences between wx, or your own C++, and a port in any
    language.
${helpFor([...namesIn("search"), ...OF_INPUTS, "timeout", "portRoot"])}    --build BUILD
    --json            prints a line of JSON for each call
  For C++:
    --lcov FILE       writes which lines were reached, in lcov's format
${CLASS_HELP}${helpFor(ONLY_OF_FUNCTION)}
wxstring check --file CASES [--json] [--build BUILD | --wx WX-CONFIG [--flag=FLAG]]
wxstring check --file CASES [--json] (--root DIR | --cpp FILE) FUNCTION... [OPTION...]
wxstring check --file CASES [--json] [--result RULE] [--tolerance KIND=N] [OPTION...] PORT
    Runs stored cases on wx, on your C++ or on a port, and lists those whose
    answer differs.
`;

export const example: string = `wxstring vectors wxSplit | wxstring check --file - -- wxstring batch`;

const OWN_FLAGS = { file: TEXT, port: TEXT, class: TEXT, build: TEXT, wx: TEXT, lcov: TEXT, json: FLAG };

type Values = FlagValues & { file?: string; port?: string; build?: string; wx?: string; lcov?: string };

function starterOf(values: Values, command: string[]): (() => NamedPort) | undefined {
  const { port } = values;
  if (port !== undefined && command.length > 0) throw new CommandError("check takes --port or -- COMMAND, not both");
  const build = values.build === "utf8" ? "utf8" : undefined;
  const options = optionsIn<PortOptions>(values, ["timeout", "timezone", "portRoot", "root", "wx", "bytes", "errors"]);
  return port === undefined && command.length === 0
    ? undefined
    : () => portNamed(port ?? command, { ...options, build });
}

/** Who answers the cases of `--file`. */
function answererFor(values: Values, names: string[], start: (() => NamedPort) | undefined): Answerer | NamedPort {
  const takesOnly = (form: string, ...allowed: string[]): void => {
    const options = Object.keys(values).filter((name) => !["file", "json", ...allowed].includes(name));
    const [surplus] = [...(allowed.includes("cpp") ? [] : names), ...options.map((name) => `--${name}`)];
    if (surplus !== undefined) throw new CommandError(`check --file ${form} does not take ${surplus}`);
  };
  if (start) {
    takesOnly(
      values.port ? "with --port" : "with a COMMAND",
      "port",
      "port-root",
      "names",
      "bytes",
      "result",
      "tolerance",
      "errors",
      "timeout",
      "timezone",
      "strict",
      "no-strict",
    );
    return start();
  }
  if (namesCpp(values)) {
    takesOnly(
      "with C++",
      "class",
      "result",
      "tolerance",
      ...Object.keys(flagsFor(OF_FUNCTION.filter((name) => name !== "locale"))),
    );
    return cppAnswerer(names, values);
  }
  takesOnly("without a COMMAND", ...(values.wx === undefined ? ["build"] : ["wx", "flag"]));
  return values.wx === undefined ? ownWxAnswerer(values.build) : otherWxAnswerer(values.wx, values.flag as string[]);
}

export async function run(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const parsed = parse(args.slice(0, split), {
    ...flagsFor([...OF_FUNCTION, ...namesIn("inputs", "search"), "portRoot"]),
    ...OWN_FLAGS,
  });
  const [values, names] = [parsed.values as Values, parsed.positionals];
  const json = values.json === true;
  requireQuotedGlobs(values, names);
  const start = starterOf(values, args.slice(split + 1));
  if (values.port !== undefined && names.length > 1)
    throw new CommandError(`--port names one function, but there are ${names.length} to check; use wxstring test`);

  if (values.file !== undefined) {
    const options = optionsIn<ParityOptions>(values, ["result", "tolerance", "errors", "timezone", "strict", "names"]);
    return checkFile(values.file, answererFor(values, names, start), { ...options, json });
  }
  if ((names.length === 0 && !namesCpp(values) && values.class === undefined) || !start)
    throw new CommandError(
      "check needs --file CASES, or CALL... -- COMMAND, or --cpp FILE or --root DIR with FUNCTION... -- COMMAND; --port FILE:FUNCTION can stand for -- COMMAND",
    );
  const [inputs, search] = [OF_INPUTS, namesIn("search")].map((each) => optionsIn<ParityOptions<never>>(values, each));
  if (values.lcov !== undefined && !namesCpp(values)) throw new CommandError("--lcov needs --cpp FILE or --root DIR");
  const references = functionsIn(values, names) ?? (names as CallName[]);
  return checkPort(references, start, buildOption(values.build), inputs ?? {}, search ?? {}, {
    json,
    lcov: values.lcov,
  });
}
