// The calls on an object, as one input.
import { type CppType, OBJECT } from "../../../cpp/process/types.js";
import { type Call, MOST_OBJECTS } from "../../cases/sequences.js";
import { listOf, oneOf, recordOf, tupleOf } from "../compound.js";
import { choice, type Draw, type Kind } from "../kind.js";
import type { Material } from "../mutations.js";
import { mutatedValue } from "../mutator.js";
import { weighted } from "../random.js";
import { Earlier } from "./arguments.js";
import { Hazards } from "./hazards.js";
import { objectsAfter } from "./objects.js";

/** A method, a data member or the constructor. */
export interface Callable {
  label: string;
  /** Of its parameters. */
  types: readonly CppType[];
  kinds: readonly Kind[];
  result: CppType;
  isConst: boolean;
  isData: boolean;
  /** Whether only the first object has it. */
  isOfFirst: boolean;
  isConstructor: boolean;
  makesObject: boolean;
}

/** A sequence is cut beyond so many calls, unless one call has been repeated to reach a limit of the C++. */
const [MOST_CALLS, MOST_REPEATS] = [40, 300];
const LENGTHS = weighted([2, 3], [3, 6], [3, 10], [2, 20], [1, 32]);
/** At its end a sequence mostly asks for what the object holds, with so many calls of methods that change nothing. */
const MOST_READINGS = { plain: 8, withArguments: 3 };
/** So many sequences are kept to take parts from. */
const DONORS = 256;
const MOST_TRIES = 4;
const OTHER_OBJECTS = Array.from({ length: MOST_OBJECTS - 1 }, (_, at) => at + 1);

/** One sequence while it is being made. */
interface Draft {
  calls: Call[];
  earlier: Earlier;
  /** Those that this one is made of. With only a few, it gets deep into what they do together. */
  methods: readonly Callable[];
}

type Change = (draft: Draft, material: Material) => void;

export class Sequences {
  readonly kind: Kind;
  readonly #byLabel: Map<string, Callable>;
  readonly #variants = new Map<string, Kind>();
  readonly #results = new WeakMap<readonly Call[], readonly unknown[]>();
  readonly #donors: (readonly Call[])[] = [];
  readonly #hazards = new Hazards((label) => this.#byLabel.get(label)?.isConst === true);
  #methods: readonly Callable[];
  #noted = 0;

  constructor(
    readonly maker: Callable,
    methods: readonly Callable[],
  ) {
    this.#methods = methods;
    this.#byLabel = new Map([maker, ...methods].map((each) => [each.label, each]));
    for (const { label, kinds, isData, makesObject } of this.#byLabel.values())
      this.#variants.set(
        label,
        recordOf({
          call: choice(label),
          ...(!isData && { args: tupleOf(kinds) }),
          ...(makesObject && { into: choice(...OTHER_OBJECTS) }),
        }),
      );
    const variantOf = (call: unknown): Kind | undefined => this.#variants.get((call as Call).call);
    const among = (some: readonly Callable[]): Kind =>
      oneOf(
        some.map(({ label }) => this.#variants.get(label) as Kind),
        variantOf,
      );
    const item = among([...this.#byLabel.values()]);
    this.kind = {
      item,
      letters: item.letters,
      form: "calls",
      ofSize: (size, letters) =>
        listOf(among(this.#methods.filter(({ types }) => !types.some(({ kind }) => kind === "object")))).ofSize(
          size,
          letters,
        ),
      random: (draw) => this.#safest([], () => this.#fresh(draw)),
      mutated: (calls, draw) => this.#safest(calls as Call[], () => this.#mutated(calls as Call[], draw as Material)),
    };
  }

  drop(label: string): void {
    this.#methods = this.#methods.filter((each) => each.label !== label);
  }

  noteAnswers(calls: readonly Call[], results: readonly unknown[]): void {
    this.#results.set(calls, results);
    this.#hazards.note(calls);
    if (calls.length > 1 && calls.length <= MOST_CALLS) this.#donors[this.#noted++ % DONORS] = calls;
  }

  /** `at` is the call that has had no answer. */
  noteFault(calls: readonly Call[], at: number, isDeath: boolean): void {
    this.#hazards.note(calls.slice(0, Math.max(at + 1, 0)), isDeath ? "death" : "other");
  }

  #safest(parent: readonly Call[], make: () => Call[]): Call[] {
    for (let tries = 1; ; tries++) {
      const calls = make();
      const changed = calls.findIndex((call, at) => call !== parent[at]);
      if (tries === MOST_TRIES || changed < 0 || !this.#hazards.areTooRisky(calls, changed)) return calls;
    }
  }

  #draftOf(calls: readonly Call[], results: readonly unknown[], { random, values }: Draw): Draft {
    const earlier = new Earlier();
    for (const [at, type] of this.maker.types.entries()) earlier.add(values[at], type, true);
    for (const [at, { call, args = [] }] of calls.slice(0, MOST_CALLS).entries()) {
      const { types = [], result } = this.#byLabel.get(call) ?? {};
      for (const [index, value] of args.entries()) earlier.add(value, types[index], true);
      earlier.add(results[at], result, false);
    }
    const all = this.#methods;
    const share = random.pick([1, 2, Math.max(2, all.length / 3)]);
    const some = all.filter(
      ({ label, isConst }) =>
        random.below(1000) * share * (isConst ? 2 : 1) < 1000 ||
        (share > 1 && calls.some(({ call }) => call === label)),
    );
    const isCalled = ({ call }: Call): boolean => call === this.maker.label || all.some(({ label }) => label === call);
    return {
      calls: all.length + 1 === this.#byLabel.size ? [...calls] : calls.filter(isCalled),
      earlier,
      methods: some.length > 0 ? some : all,
    };
  }

  /** Puts a call of the method before position `at`, and first a call that makes any object which it needs. Gives how many. */
  #insert(draft: Draft, at: number, method: Callable | undefined, draw: Draw): number {
    if (!method) return 0;
    const { label, types, kinds, isData, isConstructor, makesObject } = method;
    const { random } = draw;
    const takesObject = types.some(({ kind }) => kind === "object");
    let added = 0;
    if (takesObject && !isConstructor && (objectsAfter(draft.calls.slice(0, at)).length === 1 || random.oneIn(5)))
      added = this.#insertTwin(draft, at, draw);
    const objects = objectsAfter(draft.calls.slice(0, at + added));
    const on = isConstructor || method.isOfFirst || random.oneIn(3) ? 0 : random.pick(objects);
    const others = objects.filter((each) => each !== on);
    const args = types.map((type, index) =>
      type.kind === "object"
        ? { [OBJECT]: random.pick(others) ?? 0 }
        : draft.earlier.next(type, kinds[index] as Kind, draw),
    );
    const into = makesObject && {
      into: OTHER_OBJECTS.find((each) => !objects.includes(each)) ?? random.pick(OTHER_OBJECTS),
    };
    draft.calls.splice(at + added, 0, { call: label, ...(!isData && { args }), ...(on > 0 && { on }), ...into });
    return added + 1;
  }

  /** Another object. It often gets the same start as the first, so that the two are equal or nearly. */
  #insertTwin(draft: Draft, at: number, draw: Draw): number {
    const { random, values } = draw;
    this.#insert(draft, at, this.maker, draw);
    const { into: on, args = [] } = draft.calls[at] as Call;
    if (random.oneIn(2)) return 1 + this.#insertOn(draft, at + 1, on, draw);
    const same = args.map((value, index) => (random.oneIn(8) ? value : (values[index] ?? value)));
    const history = draft.calls
      .slice(0, at)
      .filter(
        (call) => !call.on && call.into === undefined && !this.#byLabel.get(call.call)?.isConst && !random.oneIn(8),
      )
      .slice(0, MOST_CALLS / 4)
      .map((call) => ({ ...call, on }));
    draft.calls.splice(at, 1, { ...(draft.calls[at] as Call), args: same }, ...history);
    return 1 + history.length;
  }

  /** A few calls that change one object. */
  #insertOn(draft: Draft, at: number, on: number | undefined, draw: Draw): number {
    const changing = draft.methods.filter(
      ({ isConst, types }) => !isConst && !types.some(({ kind }) => kind === "object"),
    );
    const count = changing.length > 0 ? draw.random.below(4) : 0;
    for (let index = at; index < at + count; index++) {
      this.#insert(draft, index, draw.random.pick(changing), draw);
      draft.calls[index] = { ...(draft.calls[index] as Call), on };
    }
    return count;
  }

  #append(draft: Draft, count: number, draw: Draw): void {
    for (let left = count; left > 0; left--)
      this.#insert(draft, draft.calls.length, draw.random.pick(draft.methods), draw);
  }

  #withReadings(draft: Draft, draw: Draw): Call[] {
    const { random } = draw;
    if (random.oneIn(4)) return draft.calls;
    const reading = this.#methods.filter(({ isConst, makesObject }) => isConst && !makesObject);
    const [plain, others] = [
      reading.filter(({ types }) => types.length === 0),
      reading.filter(({ types }) => types.length > 0),
    ];
    const last = draft.calls.at(-1);
    const on = last?.into ?? last?.on;
    for (const method of plain.filter(() => random.below(plain.length) < MOST_READINGS.plain))
      draft.calls.push({
        call: method.label,
        ...(!method.isData && { args: [] }),
        ...(on && !method.isOfFirst && { on }),
      });
    for (let left = random.below(MOST_READINGS.withArguments + 1); left > 0; left--)
      this.#insert(draft, draft.calls.length, random.pick(others), draw);
    return draft.calls;
  }

  #fresh(draw: Draw): Call[] {
    const draft = this.#draftOf([], [], draw);
    this.#append(draft, 1 + draw.random.below(draw.random.pick(LENGTHS)), draw);
    return this.#withReadings(draft, draw);
  }

  readonly #changes = weighted<Change>(
    [10, (draft, material) => this.#append(draft, 1 + material.random.below(3), material)],
    [
      8,
      (draft, material) =>
        this.#insert(
          draft,
          material.random.below(draft.calls.length + 1),
          material.random.pick(draft.methods),
          material,
        ),
    ],
    [10, (draft, material) => this.#changeArgument(draft, material)],
    [3, ({ calls }, { random }) => calls.splice(random.below(calls.length), 1)],
    [
      3,
      ({ calls }, { random }) => {
        const start = random.below(calls.length);
        calls.splice(
          start + 1 + random.below(calls.length - start),
          0,
          ...calls.slice(start, start + 1 + random.below(3)),
        );
      },
    ],
    [
      1,
      ({ calls }, { random }) =>
        calls.splice(random.below(calls.length), 0, ...calls.splice(random.below(calls.length), 1)),
    ],
    [
      2,
      ({ calls }, { random }) => {
        const donor = (random.pick(this.#donors) ?? []).filter(({ call }) =>
          this.#methods.some(({ label }) => label === call),
        );
        calls.splice(random.below(calls.length + 1), 0, ...donor.slice(0, 1 + random.below(donor.length)));
      },
    ],
    [1, (draft, material) => this.#repeat(draft, material)],
  );

  #changeArgument({ calls, earlier }: Draft, material: Material): void {
    const { random } = material;
    const places = calls.flatMap(({ args = [] }, at) => (args.length > 0 ? at : []));
    // The last call is mostly the one that has done something new.
    const at = random.oneIn(2) ? places.at(-1) : random.pick(places);
    const call = calls[at ?? -1];
    const { types = [], kinds = [] } = this.#byLabel.get(`${call?.call}`) ?? {};
    const index = random.below(call?.args?.length ?? 0);
    const [type, kind] = [types[index], kinds[index]];
    if (!call?.args || !type || !kind) return;
    const value = random.oneIn(4) ? earlier.next(type, kind, material) : mutatedValue(call.args[index], kind, material);
    calls[at as number] = { ...call, args: call.args.with(index, value) };
  }

  /** One method so often that it may reach a limit which the C++ names. */
  #repeat(draft: Draft, material: Material): void {
    const { random, numbers } = material;
    const limits = numbers.filter((each) => Number.isInteger(each) && each > 2 && each < MOST_REPEATS);
    const limit =
      limits.length > 0 && random.oneIn(2) ? Math.min(random.pick(limits), random.pick(limits)) : 2 + random.below(8);
    const method = random.pick(draft.methods.filter(({ isConst }) => !isConst));
    const [start, isPlain] = [random.below(draft.calls.length + 1), random.oneIn(2)];
    for (let at = start, left = limit + random.below(2); left > 0 && method; left--) {
      at += this.#insert(draft, at, method, material);
      const { args, ...call } = draft.calls[at - 1] as Call;
      // All different, as a set would need them.
      const own = args?.map((value, index) =>
        typeof value === "string" && method.kinds[index]?.holds
          ? `a${left}`
          : typeof value === "number"
            ? (method.kinds[index]?.nearest?.(left) ?? value)
            : value,
      );
      if (isPlain && own) draft.calls[at - 1] = { ...call, args: own };
    }
  }

  #mutated(parent: readonly Call[], material: Material): Call[] {
    const { random } = material;
    const draft = this.#draftOf(parent, this.#results.get(parent) ?? [], material);
    const isReading = ({ call, args = [] }: Call): boolean =>
      this.#byLabel.get(call)?.isConst === true && (args.length === 0 || random.oneIn(2));
    while (draft.calls.length > 1 && isReading(draft.calls.at(-1) as Call) && draft.calls.at(-1)?.into === undefined)
      draft.calls.pop();
    if (draft.calls.length > MOST_CALLS && !random.oneIn(4)) draft.calls.length = random.below(MOST_CALLS);
    do random.pick(this.#changes)(draft, material);
    while (random.oneIn(3));
    draft.calls.splice(MOST_CALLS + MOST_REPEATS);
    return this.#withReadings(draft, material);
  }
}
