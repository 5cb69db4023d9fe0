import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import type { CppFunctionOptions } from "../../cpp/index.js";
import { writeAll } from "../../io/output.js";
import { escaped, jsonLine, printable, table } from "../../io/show.js";
import { StatusLine } from "../../io/status-line.js";
import type { OptionName } from "../../options/table.js";
import { fileNameOf, findProject, type ListedFile, listedFiles, type Status } from "../../parity/project/index.js";
import { flagsFor, helpFor, optionsIn } from "../flags.js";
import { CommandError, FLAG, parse } from "../options.js";

const OPTIONS: OptionName[] = ["root", "compileCommands", "exclude", "includes", "flags", "wx"];

export const help: string = `wxstring list [PATH...] [--root DIR] [--json | --toml]
    Lists each function and member that these files or folders define, as
    checked, ready or blocked. The options come from wxstring.toml, if there is
    one. By default PATH is the root.
    --json            prints a line of JSON for each
    --toml            prints a [[check]] for each that is ready
${helpFor(OPTIONS)}`;

export const example: string = `cd "$(mktemp -d)" && echo 'int Twice(int n) { return 2 * n; }' > twice.cpp && wxstring list twice.cpp`;

const STATUSES: Status[] = ["checked", "ready", "blocked"];
/** Without a terminal, progress is a line for so many files. */
const FILES_FOR_LINE = 20;

type Options = Omit<CppFunctionOptions, "name">;

function totalsOf(all: readonly { status: Status }[]): string {
  const counts = STATUSES.map((status) => `${all.filter((each) => each.status === status).length} ${status}`);
  return `${all.length} function${all.length === 1 ? "" : "s"}: ${counts.join(", ")}`;
}

function textOf({ functions }: ListedFile, name: string): string {
  const rows = functions.map(({ line, status, name: own, why }) => [
    `  ${line}`,
    status,
    escaped(own),
    status === "blocked" ? escaped(`${why}`) : "",
  ]);
  return `${escaped(name)}: ${totalsOf(functions)}\n${table(rows)}`;
}

/** A JSON string is one of TOML too, but for DEL. */
const inToml = (text: string): string => JSON.stringify(text).replaceAll("\x7f", "\\u007f");

/** `taken` counts the checks so far by their names, which must differ also where case is ignored. */
function tomlOf({ functions }: ListedFile, file: string, taken: Map<string, number>): string {
  const classes = functions.flatMap((each) => (each.isOfClassCheck && each.status !== "blocked" ? each.owner : []));
  const checks = functions.flatMap(({ status, owner = "", isOfClassCheck, name }) => {
    if (!isOfClassCheck && classes.includes(owner)) return [];
    const [key, value] = isOfClassCheck ? ["class", owner] : ["function", name];
    if (status !== "ready" || taken.has(`class ${value}`)) return [];
    if (isOfClassCheck) taken.set(`class ${owner}`, 1);
    const stem = fileNameOf(value).toLowerCase();
    const count = (taken.get(stem) ?? 0) + 1;
    taken.set(stem, count);
    const label = count > 1 ? `name = ${inToml(`${value} ${count}`)}\n` : "";
    return `[[check]]\n${key} = ${inToml(value)}\n${label}file = ${inToml(file)}\n# port = "FILE:${key.toUpperCase()}"\n\n`;
  });
  return checks.join("");
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parse(args, { ...flagsFor(OPTIONS), json: FLAG, toml: FLAG });
  if (values.json && values.toml) throw new CommandError("give --json or --toml, not both");
  const project = findProject(process.cwd(), true);
  const given = optionsIn<Options>(values, OPTIONS);
  // The project's options are those of its own root.
  const isOther =
    given.root !== undefined && resolve(given.root) !== resolve(project?.folder ?? ".", `${project?.shared?.root}`);
  const shared: Options = isOther ? {} : (project?.shared ?? {});
  const absolute = (own: string | undefined, other: string | undefined): string | undefined =>
    own === undefined ? other && resolve(project?.folder ?? ".", other) : resolve(own);
  const root = absolute(given.root, shared.root);
  const compileCommands = absolute(given.compileCommands, shared.compileCommands);
  const flags = [...(shared.flags ?? []), ...(given.flags ?? [])];
  const options = {
    includes: shared.includes,
    exclude: shared.exclude,
    wx: shared.wx,
    ...given,
    root,
    compileCommands,
    flags,
  };
  if (positionals.length === 0 && root === undefined) throw new CommandError("list needs a PATH, or --root DIR");
  const paths = positionals.map((path) =>
    root && !existsSync(path) && existsSync(resolve(root, path)) ? resolve(root, path) : resolve(path),
  );
  const base = root ?? (values.toml && project ? project.folder : process.cwd());
  // A relative path in its flags starts there.
  if (project && !isOther && shared.flags && !given.flags) process.chdir(project.folder);

  const status = new StatusLine();
  const [all, taken] = [[] as ListedFile[], new Map<string, number>()];
  let total = 0;
  const showProgress = (): void => {
    const words = `wxstring: listed ${all.length} of ${total} files`;
    if (all.length < total) status.show(words);
    if (!status.isOnTerminal && all.length > 0 && all.length % FILES_FOR_LINE === 0) writeAll(2, `${words}\n`);
  };
  await listedFiles(paths.length > 0 ? paths : [root as string], options, project, {
    started(count) {
      total = count;
      showProgress();
    },
    progressed(text) {
      status.wipe();
      writeAll(2, text);
    },
    listed(each) {
      const { functions, problem } = each;
      const file = relative(base, each.file);
      all.push(each);
      status.wipe();
      if (problem !== undefined)
        writeAll(
          2,
          `wxstring: ${escaped(file)}: ${printable(total > 1 ? problem.split("\n", 2).join(" ") : problem)}\n`,
        );
      else if (values.json)
        writeAll(
          1,
          functions
            .map(({ name, line, status: own, why }) =>
              jsonLine({ name, file, line, status: own, why: own === "blocked" ? why : null }),
            )
            .join(""),
        );
      else if (values.toml) writeAll(1, tomlOf(each, file, taken));
      else if (functions.length > 0 || total === 1) writeAll(1, `${textOf(each, file)}${total > 1 ? "\n" : ""}`);
      showProgress();
    },
  });
  status.wipe();
  if (total === 0) throw new CommandError("there is no file of C++ to list");
  const failed = all.filter(({ problem }) => problem !== undefined).length;
  if (total > 1 && !values.json && !values.toml)
    writeAll(
      1,
      `${total} files${failed > 0 ? `, of which ${failed} cannot be listed` : ""}, with ${totalsOf(all.flatMap(({ functions }) => functions))}\n`,
    );
  return failed === total ? 2 : 0;
}
