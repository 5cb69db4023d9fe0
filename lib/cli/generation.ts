// The options that `check` and `vectors` share.
import type { GenerationOptions } from "../parity/index.js";
import { exampleIn, examplesInFile } from "./examples.js";
import { CommandError, FLAG, integerOption, oneOf, TEXT, TEXTS } from "./options.js";

export const GENERATION = {
  example: TEXTS,
  examples: TEXTS,
  unreachable: TEXTS,
  seed: TEXT,
  locale: TEXT,
  build: TEXT,
  fix: TEXTS,
  alphabet: TEXT,
  token: TEXTS,
  "well-formed": FLAG,
} as const;

export const GENERATION_HELP = `    --example JSON    one parameter list to start from, as in --example '["R12"]'
    --examples FILE   one on each line, or stored cases, or a text on each line
    --unreachable TEXT
                      C++ lines with this text, or FILE:LINE[-LAST], need not run
    --fix NAME=JSON   holds a parameter still, as in --fix 'ch=":"'
    --alphabet NAME   ascii, unicode (well formed, without NUL) or all
    --token TEXT      one more piece to build texts from
    --well-formed     leaves out lone surrogates
    --seed S, --locale NAME, --build BUILD
`;

interface Values {
  example?: string[];
  examples?: string[];
  unreachable?: string[];
  seed?: string;
  locale?: string;
  fix?: string[];
  alphabet?: string;
  token?: string[];
  "well-formed"?: boolean;
}

function fixedValue(argument: string): [string, unknown] {
  const [, name, json] = /^(\w+)=(.*)$/s.exec(argument) ?? [];
  if (name === undefined || json === undefined)
    throw new CommandError(`--fix must be NAME=JSON, got ${JSON.stringify(argument)}`);
  try {
    return [name, JSON.parse(json)];
  } catch {
    throw new CommandError(
      `the value of --fix ${name} must be JSON; for that text, write --fix '${name}=${JSON.stringify(json)}'`,
    );
  }
}

/** All but the build. */
export function generationOptions(values: Values): GenerationOptions<never> {
  return {
    examples: [...(values.example ?? []).map(exampleIn), ...(values.examples ?? []).flatMap(examplesInFile)],
    unreachable: values.unreachable,
    seed: integerOption("seed", values.seed, -(2 ** 31)),
    locale: values.locale,
    fixed: Object.fromEntries((values.fix ?? []).map(fixedValue)),
    alphabet: oneOf("alphabet", values.alphabet, ["ascii", "unicode", "all"]),
    dictionary: values.token,
    wellFormed: values["well-formed"],
  };
}
