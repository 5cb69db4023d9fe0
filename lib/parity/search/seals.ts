// Mends a checksum or a count that an edit has broken. A seal is a comparison whose operands are always equal for a
// sound input. Where they differ, one is a field of the input, and the other is what that has to be.
import type { Trace } from "../../cpp/process/answers.js";
import { FORMS, fits, overwritten, placesOf, spelled } from "../inputs/binary/fields.js";
import { bufferOf } from "../inputs/documents/encodings.js";
import type { Parameters } from "../inputs/parameters.js";
import type { Observation } from "../sides/reference.js";
import type { Experiment } from "./experiments.js";

/** Gives the bytes with the field mended, if it finds that. `changed` is where the edit was. */
type Mend = (bytes: Buffer, found: number, wanted: number, changed: number) => Buffer | undefined;

/** How mending has fared. */
interface Standing {
  tries: number;
  wins: number;
}

/** One way of mending one seal. */
interface Method extends Standing {
  mend: Mend;
  /** Which operand is the input's. */
  side: 0 | 1;
  /** Whether it makes a sum come out right, where the others replace a field. */
  balances: boolean;
}

interface Seal extends Standing {
  /** Some of the values that each operand has had. */
  values: [Set<number>, Set<number>];
  methods: Method[];
}

interface Broken {
  seal: Seal;
  site: number;
  operands: [number, number];
}

const [MOST_STEPS, ENOUGH_VALUES] = [3, 8];
/** So many tries show what a method is worth. A seal that scores less after ten times as many is given up. */
const [FAIR_TRIES, LEAST_SCORE, PROVEN_METHODS] = [12, 0.1, 3];

const inDigits =
  (radix: number, width: number, isUpper = true) =>
  (value: number): Buffer | undefined => {
    const digits = (value >>> 0).toString(radix).padStart(width, "0");
    return width > 1 && digits.length > width ? undefined : Buffer.from(isUpper ? digits.toUpperCase() : digits);
  };

const SPELLINGS: ((value: number) => Buffer | undefined)[] = [
  ...FORMS.map((form) => (value: number) => (fits(value, form) ? spelled(value, form) : undefined)),
  ...[8, 4, 2].flatMap((width) => [inDigits(16, width), inDigits(16, width, false)]),
  inDigits(10, 1),
];

const CHOICES: ((places: number[], changed: number) => number | undefined)[] = [
  (places, changed) => places.find((at) => at >= changed),
  (places, changed) => places.findLast((at) => at < changed),
  (places) => places.at(-1),
  (places) => places[0],
];

const REPLACEMENTS = SPELLINGS.flatMap((spell) =>
  CHOICES.map(
    (choose): Mend =>
      (bytes, found, wanted, changed) => {
        const [old, filling] = [spell(found), spell(wanted)];
        const at = old && filling && choose(placesOf(bytes, old), changed);
        if (at === undefined) return undefined;
        return Buffer.concat([bytes.subarray(0, at), filling as Buffer, bytes.subarray(at + (old as Buffer).length)]);
      },
  ),
);

/** Where a sum over the field itself has to be a constant, another byte makes up for the edit. */
const BALANCES: Mend[] = [(old: number, off: number) => old - off, (old: number, off: number) => old ^ off].flatMap(
  (balanced) => [
    ...[(changed: number) => changed + 1, (_: number, size: number) => size - 1].map(
      (placeFor): Mend =>
        (bytes, found, wanted, changed) => {
          const at = placeFor(changed, bytes.length);
          return bytes[at] === undefined
            ? undefined
            : overwritten(bytes, at, Buffer.of(balanced(bytes[at], found - wanted)));
        },
    ),
    (bytes, found, wanted, changed) => {
      const last = /[\da-f]{2}(?=[ \t]*$)/im.exec(bytes.toString("latin1", changed));
      const filling = last && inDigits(16, 2)(balanced(Number.parseInt(last[0], 16), found - wanted) & 0xff);
      return filling ? overwritten(bytes, changed + last.index, filling) : undefined;
    },
  ],
);

const bytesOf = (value: unknown): Buffer => (value instanceof Uint8Array ? bufferOf(value) : Buffer.from(`${value}`));

export class Seals {
  readonly #seals = new Map<number, Seal>();
  /** The comparisons that are equal only now and then: those that end a loop, and those that differ for an example. */
  readonly #others = new Set<number>();

  /** `at` is the position of the contents among the inputs. */
  constructor(
    readonly at: number,
    readonly parameters: Parameters,
  ) {}

  /** Looks for seals in a call that did something new. */
  learn({ comparisons }: Trace, isExample: boolean): void {
    const sites = new Map<number, { count: number; near: number; isEqual: boolean }>();
    for (let at = 0; at < comparisons.length; at += 3) {
      const [site = 0, first = 0, second = 0] = comparisons.subarray(at, at + 3);
      const { count = 0, near = 0 } = sites.get(site) ?? {};
      const isEqual = count === 0 && first === second;
      sites.set(site, { count: count + 1, near: near + Number(Math.abs(first - second) <= 3), isEqual });
    }
    for (const [site, { near, isEqual }] of sites) {
      if (near > 3 || (isExample && !isEqual && !this.#seals.has(site))) this.#others.add(site);
      if (this.#others.has(site)) this.#seals.delete(site);
      else if (isEqual && !this.#seals.has(site))
        this.#seals.set(site, { values: [new Set(), new Set()], methods: methodsOfSeal(), tries: 0, wins: 0 });
    }
  }

  /** Of the seals that are broken, the one that has been mended best. */
  #brokenIn(trace: Trace | undefined): Broken | undefined {
    const { comparisons = [] } = trace ?? {};
    let best: Broken | undefined;
    for (let at = 0; at < comparisons.length; at += 3) {
      const site = comparisons[at] as number;
      const seal = comparisons[at + 1] === comparisons[at + 2] ? undefined : this.#seals.get(site);
      if (!seal || !isPromising(seal)) continue;
      const operands: Broken["operands"] = [comparisons[at + 1] as number, comparisons[at + 2] as number];
      for (const [side, values] of seal.values.entries())
        if (values.size < ENOUGH_VALUES) values.add(operands[side] as number);
      const isBetter = !best || scoreOf(seal) > scoreOf(best.seal);
      if (isBetter && seal.methods.some((method) => isFit(method, seal))) best = { seal, site, operands };
    }
    return best;
  }

  *mending(start: Observation): Experiment {
    let observation = start;
    const tried = new Set<Method>();
    for (let step = 0; step < MOST_STEPS; step++) {
      const broken = this.#brokenIn(observation.trace);
      if (!broken) return;
      const { seal, operands } = broken;
      const { inputs, drawn } = observation.trial;
      const [bytes, before] = [bytesOf(inputs[this.at]), bytesOf(start.trial.origin?.[this.at] ?? "")];
      const changed = Math.max(
        bytes.findIndex((byte, at) => byte !== before[at]),
        0,
      );
      const mendedBy = ({ mend, side }: Method) => mend(bytes, operands[side], operands[1 - side] as number, changed);
      // Once a method has proved itself, no other is tried.
      const methods = seal.methods.slice(0, (seal.methods[0]?.wins ?? 0) > FAIR_TRIES ? PROVEN_METHODS : undefined);
      const method = methods.find((each) => !tried.has(each) && isFit(each, seal) && mendedBy(each));
      if (!method) return;
      const mended = mendedBy(method) as Buffer;
      const sealed = inputs.with(this.at, typeof inputs[this.at] === "string" ? `${mended}` : mended);
      const next = this.parameters.admit(sealed) && (yield { inputs: sealed, drawn, origin: start.trial.origin });
      const hasWon = next && isMended(broken, method, observation.trace as Trace, next.trace);
      for (const each of [method, seal]) [each.tries, each.wins] = [each.tries + 1, each.wins + Number(hasWon)];
      seal.methods.sort((a, b) => scoreOf(b) - scoreOf(a));
      if (hasWon) observation = next;
      else tried.add(method);
    }
  }
}

const scoreOf = ({ wins, tries }: Standing): number => (wins + 0.5) / (tries + 2);
const isPromising = (seal: Standing): boolean => seal.tries < 10 * FAIR_TRIES || scoreOf(seal) >= LEAST_SCORE;

const methodsOfSeal = (): Method[] =>
  [...BALANCES, ...REPLACEMENTS].flatMap((mend) =>
    ([0, 1] as const).map((side) => ({ mend, side, balances: BALANCES.includes(mend), tries: 0, wins: 0 })),
  );

/** To put a constant back would only undo the edit. */
function isFit({ side, balances }: Method, { values }: Seal): boolean {
  const [found, wanted] = [values[side], values[1 - side]] as [Set<number>, Set<number>];
  if (!balances) return wanted.size > 2 && (found.size > 2 || wanted.size >= ENOUGH_VALUES);
  return found.size >= ENOUGH_VALUES && wanted.size === 1 && (wanted.has(0) || wanted.has(0xff));
}

/** Whether the two have become equal at the wanted value, or the call has got further and they differ no more. */
function isMended(
  { site, operands }: Broken,
  { side, balances }: Method,
  before: Trace,
  after: Trace | undefined,
): boolean {
  const { comparisons = [], features = [] } = after ?? {};
  let [hasEqual, isAsBefore] = [false, false];
  for (let at = 0; at < comparisons.length; at += 3) {
    if (comparisons[at] !== site) continue;
    const [first, second] = [comparisons[at + 1], comparisons[at + 2]];
    if (first === second && first === operands[1 - side] && !balances) return true;
    hasEqual ||= first === second;
    isAsBefore ||=
      first !== second && (balances || operands.includes(first as number) || operands.includes(second as number));
  }
  return hasEqual && !isAsBefore && features.length >= before.features.length;
}
