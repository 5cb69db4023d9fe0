// The flags that a build has, or may have, and that a file is not compiled with here.
import { absolute } from "../source/text.js";
import { ABOUT_LAYOUT } from "../source/uses.js";
import { buildFilesOf } from "../tree/build-files.js";
import { shown } from "./context.js";
import type { Guess } from "./request.js";
import type { Unit } from "./unit.js";

/** What the code that a call reaches is made of. */
export interface Makeup {
  words: ReadonlySet<string>;
  /** Which of add, sub, mul and div it does with real numbers. */
  operations: ReadonlySet<string>;
}

interface Rule {
  flag: RegExp;
  /** What the code has, if the flag could change it. */
  about: string;
  matters(code: Makeup): boolean;
  /** For the flag that was found, the ones that say that the real program has it, and that it has not. */
  settling(found: string): [has: string[] | undefined, hasNot: string];
  /** Whether it has an effect only with optimisation, which is off here. */
  needsOptimising?: true;
  /** Whether it is worth a doubt that a file of the build has it. Others are nearly always for an option that is off. */
  isLikely?: true;
}

const naming = (pattern: RegExp) => (code: Makeup) => [...code.words].some((word) => pattern.test(word));
const WITHOUT_FMA = "x86-64(?!-v[34])|i[3-6]86|pentium|prescott|nocona|core2|nehalem|westmere|\\w+bridge|k8|athlon";
const LAYOUT = naming(ABOUT_LAYOUT);

const RULES: readonly Rule[] = [
  {
    flag: new RegExp(`-mfma\\b|-mavx512f\\b|-march=(?!${WITHOUT_FMA})[\\w.+-]+`),
    about: "multiplies and adds real numbers, which an optimised build then rounds only once",
    matters: ({ operations }) => operations.has("mul") && (operations.has("add") || operations.has("sub")),
    settling: (found) => [["-O2", found], "-ffp-contract=off"],
    needsOptimising: true,
    isLikely: true,
  },
  {
    flag: /-ffast-math\b|-Ofast\b/,
    about: "works with real numbers, which an optimised build then rounds otherwise",
    matters: ({ operations }) => operations.size > 0,
    settling: () => [["-O2", "-ffast-math"], "-fno-fast-math"],
    needsOptimising: true,
    isLikely: true,
  },
  {
    flag: /-funsigned-char\b/,
    about: "uses char",
    matters: naming(/^(char|string(_view)?)$/),
    settling: (found) => [[found], "-fsigned-char"],
    isLikely: true,
  },
  {
    flag: /-fshort-wchar\b/,
    about: "uses wide text",
    matters: naming(/^(wchar_t|wxChar|wxString|wstring)$/),
    settling: () => [undefined, "-fno-short-wchar"],
  },
  {
    flag: /-fshort-enums\b/,
    about: "rests on the sizes of types",
    matters: LAYOUT,
    settling: () => [undefined, "-fno-short-enums"],
  },
  {
    flag: /-fpack-struct\b/,
    about: "rests on the sizes of types",
    matters: LAYOUT,
    settling: () => [undefined, "-fno-pack-struct"],
  },
  {
    flag: /-m32\b/,
    about: "uses types that then have other sizes",
    matters: (code) =>
      code.operations.size > 0 || naming(/^(long|s?size_t|u?intptr_t|ptrdiff_t|time_t|sizeof|npos)$/)(code),
    settling: () => [undefined, "-m64"],
  },
];

export function flagGuesses({ context, wanted, source }: Unit, code: Makeup): Guess[] {
  const { command, isConfigured } = wanted;
  const given = context.user.compiling;
  const level = given.findLast((flag) => flag.startsWith("-O"));
  // On arm64 each processor can fuse.
  const ofProcessor = process.arch === "arm64" ? ["-march=armv8-a"] : [];
  return RULES.flatMap(({ flag, about, matters, settling, needsOptimising, isLikely }) => {
    const all = (command ? [command, ...command.others] : []).filter(
      ({ isOptimised }) => isOptimised || !needsOptimising,
    );
    const candidates = all.flatMap(({ flags, leftOut }) => [...flags, ...leftOut, ...ofProcessor]);
    const inCommand = candidates.find((each) => flag.test(each));
    const inFiles =
      !isConfigured && isLikely
        ? buildFilesOf(`${context.root}`).flagFor(absolute(source.name, source.folder), flag)
        : undefined;
    const found = inCommand ?? inFiles?.text;
    if (found === undefined) return [];
    const [has, hasNot] = settling(found);
    const isApplied =
      [...wanted.build, ...given].some((each) => flag.test(each)) || (needsOptimising && found === ofProcessor[0]);
    const isSettled =
      [...wanted.build, ...given].includes(hasNot) ||
      (needsOptimising ? level === "-O0" || (level && isApplied) : isApplied);
    if (isSettled || !matters(code)) return [];
    return {
      words: `${inCommand ? `the build compiles ${shown(context, source.name)} with` : `${inFiles?.place} may set`} ${found}, and the code ${about}`,
      remedy: has
        ? `Add ${has.join(" ")} to the flags to compile it so, or ${hasNot} to compare without that`
        : `That cannot be done here. Add ${hasNot} to the flags to compare without it`,
    };
  });
}
