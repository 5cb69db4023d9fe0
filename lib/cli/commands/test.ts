import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, relative, resolve } from "node:path";
import { nearest } from "../../io/nearest.js";
import { writeAll } from "../../io/output.js";
import { escaped, quoted } from "../../io/show.js";
import {
  type Check,
  junitOf,
  mergedLcov,
  orphanWarnings,
  outdatedCopies,
  type Project,
  type Result,
  readProject,
  runChecks,
  staleWarnings,
} from "../../parity/project/index.js";
import { failure, replaceFile } from "../files.js";
import { flagsFor, optionsIn } from "../flags.js";
import { CommandError, FLAG, integerOption, parse, TEXT } from "../options.js";
import { TestReporter } from "../test-reporter.js";

export const help: string = `wxstring test [NAME...] [OPTION...]
    Runs the checks of wxstring.toml: replays the stored cases of each, and
    then searches it. A NAME picks a check, and shows its whole report.
    --update          stores the cases, with today's answers and each difference
    --stored          only replays, and needs neither the C++ nor a compiler
    --no-strict       lets an inconclusive check pass
    --jobs N          how many checks run at once; by default one for each core
    --shard K/N       runs the Kth of N parts of the checks
    --junit FILE      writes the results as JUnit XML
    --lcov FILE       writes which lines of the C++ were reached
    --json            prints a line of JSON for each check
`;

export const example: string = `cd "$(mktemp -d)" && echo 'check = [{ call = "wxSplit", command = ["wxstring", "batch"], runs = 999 }]' > wxstring.toml && wxstring test`;

const OPTIONS = { update: FLAG, stored: FLAG, jobs: TEXT, shard: TEXT, junit: TEXT, lcov: TEXT, json: FLAG };

/** An overload also answers to its name without the parameters. */
function named(checks: readonly Check[], names: readonly string[]): Check[] {
  const namesOf = ({ name }: Check): string[] => [name, name.replace(/\s*\(.*\)( const)?$/, "")];
  const known = checks.flatMap(namesOf);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new CommandError(
      `there is no check ${quoted(unknown)}; the nearest is ${quoted(`${nearest(unknown, known)[0]}`)}`,
    );
  return checks.filter((check) => names.length === 0 || namesOf(check).some((name) => names.includes(name)));
}

/** The checks are dealt out in turn, as neighbours often take alike long. */
function inShard(checks: readonly Check[], shard = "1/1"): Check[] {
  const [part = 0, parts = 0] = /^\d{1,6}\/\d{1,6}$/.test(shard) ? shard.split("/").map(Number) : [];
  if (part < 1 || part > parts) throw new CommandError(`--shard must be K/N, with K from 1 to N, got ${quoted(shard)}`);
  return checks.filter((_, at) => at % parts === part - 1);
}

function write(path: string, text: string | undefined): void {
  try {
    if (text === undefined) rmSync(path, { force: true });
    else mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw failure("write", path, error);
  }
  if (text !== undefined) replaceFile(path, [Buffer.from(text)]);
}

/** A case file that cannot be written is an error of its check. That a failure is not remembered is only a warning. */
function withWrites(result: Result, check: Check, folder: string): Result {
  for (const { path, text } of result.writes) {
    const whole = resolve(folder, path);
    try {
      // A file that git has given CRLF is as good.
      if (!existsSync(whole) || readFileSync(whole, "utf8").replaceAll("\r\n", "\n") !== text) write(whole, text);
    } catch (error) {
      const line = escaped((error as Error).message);
      if (path !== check.casesFile) return { ...result, warnings: [...result.warnings, line] };
      return { ...result, verdict: "error", isPassed: false, line, details: [line, ...result.details] };
    }
  }
  return result;
}

/** Says which copies of the replays for pytest and cargo are out of date. With `renews` it replaces the unedited ones. */
function copyNotes(project: Project, renews: boolean): string[] {
  return outdatedCopies(project).map(({ path, language, renewed }) => {
    const name = escaped(relative(project.folder, path));
    if (renewed === undefined)
      return `${name} is out of date, and has been edited. Move it away, run wxstring init ${language}, and carry your edits over.`;
    if (!renews) return `${name} is out of date. To replace it, run: wxstring test --update`;
    write(path, renewed);
    return `${name} was out of date, and has been replaced.`;
  });
}

function statusOf(results: readonly Result[]): number {
  const failed = results.filter(({ isPassed }) => !isPassed).map(({ verdict }) => verdict);
  if (failed.includes("error")) return 2;
  return failed.length === 0 ? 0 : failed.every((verdict) => verdict === "inconclusive") ? 3 : 1;
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals: names } = parse(args, { ...flagsFor(["strict"]), ...OPTIONS });
  const surplus = ["update", "lcov"].find((name) => values.stored && name in values);
  if (surplus) throw new CommandError(`--${surplus} needs the C++, which --stored does not run`);
  const jobs = integerOption("jobs", values.jobs, 1) ?? availableParallelism();
  const { strict } = optionsIn<{ strict?: boolean }>(values, ["strict"]);
  const project = readProject(process.cwd());
  const { folder, checks: all } = project;
  const checks = inShard(named(all, names), values.shard).map((check) => ({
    ...check,
    isStrict: strict ?? check.isStrict,
  }));
  if (checks.length === 0)
    writeAll(2, `wxstring: shard ${values.shard} is empty, as there are more shards than checks\n`);

  const reporter = new TestReporter(checks, { json: values.json ?? false, showsAll: names.length > 0 });
  const ended: { result: Result; seconds: number }[] = [];
  await runChecks({ folder, checks }, values.stored ? "stored" : values.update ? "update" : "search", jobs, {
    running: (check, step) => reporter.running(check, step),
    progressed: (check, words) => reporter.progressed(check, words),
    ended(check, given, seconds) {
      const result = withWrites(given, check, folder);
      ended[checks.indexOf(check)] = { result, seconds };
      reporter.ended(check, result);
    },
  });
  const results = ended.map(({ result }) => result);
  reporter.finish(results, [
    ...(checks.length === all.length ? staleWarnings(checks, results) : []),
    ...orphanWarnings(project),
    ...copyNotes(project, values.update ?? false),
  ]);
  if (values.junit !== undefined) write(values.junit, junitOf(ended));
  if (values.lcov !== undefined) write(values.lcov, mergedLcov(results.map(({ lcov }) => lcov)));
  return statusOf(results);
}
