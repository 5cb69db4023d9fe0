import { spawnSync } from "node:child_process";

/** What git prints, or nothing where it fails. It changes nothing in the repository. */
export const gitIn = (cwd: string, ...args: string[]): string | undefined => gitWith({}, cwd, ...args);

/** The same with more variables in its environment. */
export function gitWith(variables: NodeJS.ProcessEnv, cwd: string, ...args: string[]): string | undefined {
  // In a git hook, these name another repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const options = ["--no-optional-locks", "--literal-pathspecs", "-c", "core.fsmonitor=false"];
  const { status, stdout } = spawnSync("git", [...options, ...args], {
    cwd,
    env: { ...env, ...variables },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? stdout.trim() : undefined;
}
