#!/usr/bin/env node
import { writeAll } from "../io/output.js";
import { printable } from "../io/show.js";
import * as batch from "./commands/batch.js";
import * as build from "./commands/build.js";
import * as check from "./commands/check.js";
import * as convert from "./commands/convert.js";
import * as cpp from "./commands/cpp.js";
import * as evaluate from "./commands/eval.js";
import * as info from "./commands/info.js";
import * as init from "./commands/init.js";
import * as list from "./commands/list.js";
import * as repl from "./commands/repl.js";
import * as test from "./commands/test.js";
import * as vectors from "./commands/vectors.js";
import { CommandError, describeError } from "./options.js";
import { refuseWinesRuntime } from "./wine.js";

interface Command {
  help: string;
  example: string;
  /** Takes the arguments after its name, and gives the exit status. */
  run(args: string[]): number | Promise<number>;
}

const COMMANDS = new Map<string | undefined, Command>(
  Object.entries({ eval: evaluate, repl, cpp, convert, batch, vectors, check, list, init, test, info, build }),
);

const TERMS = {
  BUILD: "wchar (the default), utf8, or windows, which needs Wine on Linux",
  CALL: "a name such as wxString.Matches or wxSplit",
  PORT: "--port FILE:NAME, in Python, TypeScript, JavaScript or C++, or else\n-- COMMAND [ARGUMENT...], which answers lines of JSON",
};

const STATUS = `The exit status is 0 for success, 1 when an expression or a conversion fails or
a check finds a difference, 3 when it is inconclusive, and 2 for anything else.
`;

function withTerms(help: string): string {
  const used = Object.entries(TERMS).filter(([term]) => help.includes(term));
  return `${help}\n${used.map(([term, meaning]) => `${term} is ${meaning}.\n`).join("")}${STATUS}`;
}

function helpFor(name: string | undefined): string {
  const command = COMMANDS.get(name);
  if (command) return withTerms(`${command.help}\nExample:\n    ${command.example}\n`);
  const all = [
    "Runs the real wxWidgets string code.\n",
    ...[...COMMANDS.values()].map(({ help }) => help),
    "wxstring [COMMAND] --help\nwxstring --version\n",
  ];
  return withTerms(all.join("\n"));
}

function print(text: string): number {
  writeAll(1, text);
  return 0;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "--version") return print(`${info.version()}\n`);
  if (name === "help") return print(helpFor(args[0]));
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if ([name, ...own].some((word) => word === "--help" || word === "-h")) return print(helpFor(name));
  if (name === undefined) {
    writeAll(2, helpFor(name));
    return 2;
  }
  refuseWinesRuntime();
  const command = COMMANDS.get(name);
  if (command) return command.run(args);
  throw new CommandError(`there is no command ${JSON.stringify(name)}, only ${[...COMMANDS.keys()].join(", ")}`);
}

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    process.exitCode = error instanceof CommandError ? error.status : 2;
    // The reader has seen enough, as with `| head`.
    if (error?.code === "EPIPE") return;
    try {
      writeAll(2, `wxstring: ${printable(describeError(error))}\n`);
    } catch {
      // Standard error is closed or full too, which leaves the status.
    }
  },
);
