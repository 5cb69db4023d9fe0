// The options that `check` and `vectors` share.
import type { GenerationOptions } from "../parity/index.js";
import { CommandError, FLAG, integerOption, oneOf, TEXT, TEXTS } from "./options.js";

export const GENERATION = {
  seed: TEXT,
  locale: TEXT,
  build: TEXT,
  fix: TEXTS,
  alphabet: TEXT,
  token: TEXTS,
  "well-formed": FLAG,
} as const;

export const GENERATION_HELP = `    --fix NAME=JSON   holds a parameter still, as in --fix 'ch=":"'
    --alphabet NAME   ascii, unicode (well formed, without NUL) or all
    --token TEXT      one more piece to build texts from
    --well-formed     leaves out lone surrogates
    --seed S, --locale NAME, --build BUILD
`;

interface Values {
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
export function generationOptions(values: Values): GenerationOptions {
  return {
    seed: integerOption("seed", values.seed, -(2 ** 31)),
    locale: values.locale,
    fixed: Object.fromEntries((values.fix ?? []).map(fixedValue)),
    alphabet: oneOf("alphabet", values.alphabet, ["ascii", "unicode", "all"]),
    dictionary: values.token,
    wellFormed: values["well-formed"],
  };
}
