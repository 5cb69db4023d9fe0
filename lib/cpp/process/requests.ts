// Checks arguments against their C++ types, and lays them out for native/runner/wire.cpp.
import { types } from "node:util";
import { codePoint, display } from "../../io/show.js";
import { WxError } from "../../wx/bridge/errors.js";
import { fileNameFor } from "./files.js";
import {
  argumentsFor,
  type CppType,
  DATE,
  type FileType,
  givenAmong,
  isRecipe,
  type Maker,
  OBJECT,
  type Parameter,
  passes,
  type Range,
  type RecordType,
  takesBytes,
  typesWithin,
} from "./types.js";

const MOST_BYTES = 2 ** 27;
const DEEPEST = 100;
/** A call has its time once more for each so many bytes of its arguments. */
export const BYTES_FOR_TIME = 500_000;

/** In place of the length of a text, as in native/runner/wire.cpp. */
const MARKS = { file: 0xffffffff, utf8: 0xfffffffe } as const;
/** As in native/runner/loans.cpp. */
const FILE_USES = { read: 1, written: 2, watched: 4 } as const;

/** In place of a count of arguments, as in native/runner/function.h. */
export const ASKING = { signature: 0xffffffff, object: 0xfffffffe } as const;

/** How long a call may take, as in native/runner/batch.h. */
const TIME_LIMITS = { full: 0, briefAfterHang: 1, brief: 2 } as const;
const TRACINGS = { none: 0, plain: 1, detailed: 2 } as const;
const FRESH = { none: 0, first: 1, each: 2 } as const;
const PASSING = { never: 0, whileCheap: 1, always: 2 } as const;
export type TimeLimit = keyof typeof TIME_LIMITS;

/** How the cases of a request are run. */
export interface Running {
  locale: string;
  seconds: number;
  timeLimit?: TimeLimit;
  /** Whether each answer comes with what the program's own code did. */
  tracing?: keyof typeof TRACINGS;
  /** When a call goes on after an assertion, as in a shipped program. Its trace then has the assertion. */
  passing?: keyof typeof PASSING;
  /** Which cases get a worker that has answered no other. */
  fresh?: keyof typeof FRESH;
  /** Is called while the program works. It must not ask the program anything. */
  meanwhile?(): void;
}

const BYTE: Range = { least: 0, most: 255 };

function wrong(label: string, expected: string, value: unknown, kind: ErrorConstructor = TypeError): never {
  throw new kind(`${label} must be ${expected}, got ${display(value).slice(0, 60)}`);
}

/** This package's strings and characters are their text. */
function textIn(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  const isOurs =
    typeof value === "object" && value !== null && ("wx_str" in value || "AsWChar" in value || "GetAsChar" in value);
  return isOurs ? `${value}` : undefined;
}

function bytesIn(value: unknown, label: string, kind: CppType["kind"]): Uint8Array {
  if (types.isUint8Array(value)) return value;
  if (kind === "byte list") {
    const items: unknown[] = Array.isArray(value) ? value : wrong(label, "an array or a Uint8Array", value);
    return Uint8Array.from(items, (item, at) => Number(integerIn(item, `${label}, item ${at + 1},`, BYTE)));
  }
  const text =
    kind === "narrow" ? (textIn(value) ?? wrong(label, "a string", value)) : wrong(label, "a Uint8Array", value);
  return text.isWellFormed() ? Buffer.from(text) : wrong(label, "well-formed text, to be UTF-8", value, RangeError);
}

function characterIn(value: unknown, label: string, { most }: Range): number {
  const [ch, more] = textIn(value) ?? [];
  const code = (more === undefined ? ch?.codePointAt(0) : undefined) ?? wrong(label, "one character", value);
  return code <= most ? code : wrong(label, `a character up to ${codePoint(Number(most))}`, value, RangeError);
}

function integerIn(value: unknown, label: string, { least, most }: Range): number | bigint {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) wrong(label, "a safe integer or a bigint", value);
  const whole = value as number | bigint;
  return whole >= least && whole <= most ? whole : wrong(label, `from ${least} to ${most}`, value, RangeError);
}

export const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);

/** One call of a sequence, as native/runner/sequence.cpp reads it. */
export interface LaidOutCall {
  /** The number of the member. */
  member: number;
  mayChange: boolean;
  /** The numbers of its object, and of the one that it makes. */
  on: number | undefined;
  into: number | undefined;
  passed: readonly Parameter[];
  values: readonly unknown[];
}

const NO_OBJECT = 0xffffffff;

/** Cases, one after the other. */
export class Cases {
  /** For each case, the arguments whose values the runner echoes, in that order. */
  readonly echoed: object[][] = [];
  #bytes = Buffer.allocUnsafe(4096);
  #view = viewOf(this.#bytes);
  #size = 0;
  readonly #starts: number[] = [];

  #largest = 0;
  /** How many arguments the current case has been given so far, and those of them to be echoed. */
  #position = 0;
  #toEcho: object[] = [];
  #isInEchoed = false;

  /** `watchesFiles` says whether to see if a file is opened. */
  constructor(readonly watchesFiles: boolean = false) {}

  get count(): number {
    return this.#starts.length;
  }

  /** Adds all of a case, or throws and adds nothing. `head` are the words before the arguments. */
  add(head: readonly number[], passed: readonly Parameter[] = [], values: readonly unknown[] = []): void {
    this.#case(() => this.#call(head, passed, values));
  }

  /** The same for a sequence of calls. Where it `keepsObjects`, later ones can use them. */
  addSequence(calls: readonly LaidOutCall[], keepsObjects: boolean): void {
    this.#case(() => {
      this.#call([calls.length, +keepsObjects], [], []);
      for (const { member, mayChange, on = NO_OBJECT, into, passed, values } of calls)
        this.#call([member, +mayChange | (into === undefined ? 0 : 2), into ?? 0, values.length, on], passed, values);
    });
  }

  #case(write: () => void): void {
    const start = this.#size;
    [this.#position, this.#toEcho, this.#isInEchoed] = [0, [], false];
    try {
      this.#count(0);
      write();
    } catch (error) {
      this.#size = start;
      throw error;
    }
    this.#bytes.writeUInt32LE(this.#size - start - 4, start);
    this.#starts.push(start);
    this.echoed.push(this.#toEcho);
    this.#largest = Math.max(this.#largest, this.#size - start);
  }

  #call(head: readonly number[], passed: readonly Parameter[], values: readonly unknown[]): void {
    for (const word of head) this.#count(word);
    for (let at = 0; at < values.length; at++) this.#argument(passed[at] as Parameter, values[at]);
  }

  /** For the cases from `first` on. */
  request(first: number, running: Running): Buffer {
    const { locale, seconds, timeLimit = "full", tracing = "none", passing = "never", fresh = "none" } = running;
    const cases = this.#bytes.subarray(this.#starts[first], this.#size);
    const words = [
      this.count - first,
      Math.min(Math.ceil(1000 * seconds) * (1 + Math.floor(this.#largest / BYTES_FOR_TIME)), 2 ** 32 - 1),
      TIME_LIMITS[timeLimit],
      TRACINGS[tracing],
      FRESH[fresh],
      PASSING[passing],
      locale.length,
    ];
    const head = Uint32Array.of(4 * words.length + locale.length + cases.length, ...words);
    return Buffer.concat([new Uint8Array(head.buffer), Buffer.from(locale), cases]);
  }

  /** Makes room, and gives the place of it. */
  #take(size: number): number {
    const end = this.#size + size;
    if (end > MOST_BYTES)
      throw new WxError("ERR_WX_LIMIT", `arguments may take ${MOST_BYTES} bytes, got ${end} or more`);
    if (end > this.#bytes.length) {
      this.#bytes = Buffer.concat([this.#bytes], end + Math.min(end, 2 ** 22));
      this.#view = viewOf(this.#bytes);
    }
    this.#size = end;
    return end - size;
  }

  #count(value: number): void {
    const place = this.#take(4);
    this.#view.setUint32(place, value, true);
  }

  #integer(value: number | bigint): void {
    const place = this.#take(8);
    this.#bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)), place);
  }

  #argument({ label, passing, type, implied }: Parameter, value: unknown, depth = 0): void {
    if (implied === "output") return;
    if (type.kind === "iterator") {
      this.#count(implied ? 0 : 1);
      if (!implied) this.#value({ kind: "text" }, value, label, 0);
    } else if (type.kind === "byte pointer") {
      // As in native/runner/simple.h.
      this.#count(2);
      this.#narrow(bytesIn(value, label, type.kind));
    } else if (type.kind === "file") this.#file(type, value, label);
    else if (type.kind === "object") this.#object(value, label);
    else this.#value(passing.endsWith("pointer") ? { kind: "optional", item: type } : type, value, label, depth);
    if (!implied && depth === 0) this.#position++;
  }

  #object(value: unknown, label: string): void {
    const number = Object(value)[OBJECT];
    this.#count(Number.isInteger(number) && number >= 0 ? number : wrong(label, "an object of its own class", value));
  }

  /** A text is a path, as for any other parameter. */
  #file({ extension, isRead, isWritten, nameType }: FileType, value: unknown, label: string): void {
    const path = textIn(value);
    if (path !== undefined) {
      const isBytes = typesWithin([nameType]).some(takesBytes);
      this.#value(nameType, isBytes ? Buffer.from(path) : path, label, 0);
      return;
    }
    if (isRead ? !types.isUint8Array(value) : value !== null)
      wrong(label, isRead ? "the bytes of a file, or its path" : "null for a new file, or a path", value);
    if (nameType.kind === "optional") this.#count(1);
    this.#count(MARKS.file);
    const { read, written, watched } = FILE_USES;
    this.#count((isRead ? read : 0) | (isWritten ? written : 0) | (this.watchesFiles ? watched : 0));
    this.#narrow(Buffer.from(fileNameFor(this.#position, extension)));
    if (isRead) this.#narrow(value as Uint8Array);
  }

  #value(type: CppType, value: unknown, label: string, depth: number): void {
    if (depth > DEEPEST) throw new RangeError(`${label.slice(0, 80)} is nested more than ${DEEPEST} levels deep`);
    if (type.kind === "text" || type.kind === "path") this.#text(textIn(value) ?? wrong(label, "a string", value));
    else if (type.kind === "narrow" || takesBytes(type)) this.#narrow(bytesIn(value, label, type.kind));
    else if (type.kind === "real") this.#real(typeof value === "number" ? value : wrong(label, "a number", value));
    else if (type.kind === "flag")
      this.#integer(typeof value === "boolean" ? +value : wrong(label, "a boolean", value));
    else if (type.kind === "character") this.#integer(characterIn(value, label, type));
    else if (type.kind === "integer") this.#integer(integerIn(value, label, type));
    else if (type.kind === "date")
      this.#text(
        typeof value === "string" && DATE.test(value)
          ? value
          : wrong(label, 'a local time such as "2024-02-29T13:05:00.000", or null', value),
      );
    else if (type.kind === "C string") {
      if (types.isUint8Array(value) ? value.includes(0) : textIn(value)?.includes("\0"))
        wrong(label, "without NUL, as it is a C string", value, RangeError);
      this.#value(type.item, value, label, depth);
    } else if (type.kind === "optional") {
      this.#count(value === null ? 0 : 1);
      if (value !== null) this.#value(type.item, value, label, depth);
    } else if (type.kind === "list" || type.kind === "tuple") {
      const items: unknown[] = Array.isArray(value) ? value : wrong(label, "an array", value);
      const { length } = items;
      if (type.kind === "list") this.#count(length);
      if ("items" in type && length !== type.items.length)
        wrong(label, `an array of ${type.items.length} items`, value);
      for (let at = 0; at < length; at++)
        this.#value(
          "items" in type ? (type.items[at] as CppType) : type.item,
          items[at],
          `${label}, item ${at + 1},`,
          depth + 1,
        );
    } else if (type.kind === "record") this.#record(type, value, label, depth);
  }

  /** A port gets all its data members. Where the value does not say what those are, the runner does. */
  #record(type: RecordType, value: unknown, label: string, depth: number): void {
    const isMade = isRecipe(value) || (Array.isArray(value) && type.makers.length > 0) || !type.hasDefault;
    const wasInEchoed = this.#isInEchoed;
    this.#isInEchoed ||= isMade || type.fields.some(({ alternative }) => alternative !== undefined);
    isMade ? this.#made(type, value, label, depth) : this.#members(type, value, label, depth);
    const isEchoed = this.#isInEchoed && !wasInEchoed;
    this.#isInEchoed = wasInEchoed;
    this.#count(+isEchoed);
    if (isEchoed) this.#toEcho.push(value as object);
  }

  /** An array has the arguments for the first constructor that they fit. */
  #made(type: RecordType, value: unknown, label: string, depth: number): void {
    const { name, makers, hasDefault } = type;
    const given = isRecipe(value) ? value.args : value;
    const expected = `an array of the arguments for ${makers.map((each) => each.label).join(" or ")}`;
    const args: unknown[] = Array.isArray(given) ? given : wrong(label, expected, value);
    // Another compiler may spell the types otherwise.
    const named = makers.filter((each) => isRecipe(value) && each.label === value["made by"]);
    const all: Maker[] = [...named, ...makers, ...(hasDefault ? [{ number: 0, label: name, passed: [] }] : [])];
    const [start, errors] = [this.#size, [] as unknown[]];
    for (const { number, passed } of all.filter((each) => givenAmong(each.passed).length === args.length)) {
      try {
        this.#count(number);
        for (const [at, each] of argumentsFor(passed, args).entries())
          this.#argument(passed[at] as Parameter, each, depth + 1);
        const members = isRecipe(value) ? value.with : undefined;
        this.#count(+!!members);
        if (members) this.#fields(type, members, label, depth);
        return;
      } catch (error) {
        this.#size = start;
        errors.push(error);
      }
    }
    throw errors[0] ?? wrong(label, expected, value);
  }

  #members(type: RecordType, value: unknown, label: string, depth: number): void {
    this.#call([0, 1], [], []);
    this.#fields(type, value, label, depth);
  }

  /** A field that is left out keeps what the constructor gave it. */
  #fields({ fields }: RecordType, value: unknown, label: string, depth: number): void {
    const isPlain =
      typeof value === "object" &&
      value !== null &&
      !Array.isArray(value) &&
      Object.prototype.toString.call(value) === "[object Object]";
    const given = new Map(Object.entries(isPlain ? value : wrong(label, "an object", value)));
    const names = fields.filter(passes).map(({ name }) => name);
    const unknown = [...given.keys()].find((key) => !names.includes(key));
    if (unknown !== undefined)
      throw new TypeError(
        `${label} ${names.length > 0 ? `may have the keys ${names.join(", ")}` : "has no data member that can be passed"}, got ${JSON.stringify(unknown.slice(0, 60))}`,
      );
    for (const { name, type } of fields.filter((each) => passes(each) || each.isSkipped)) {
      const item = given.get(name);
      this.#count(item === undefined ? 0 : 1);
      if (item !== undefined) this.#value(type, item, `${label}.${name}`, depth + 1);
    }
  }

  #real(value: number): void {
    const place = this.#take(8);
    // JavaScript has one NaN, but the processor decides its sign bit, which printf would show.
    if (Number.isNaN(value)) this.#bytes.writeBigUInt64LE(0x7ff8n << 48n, place);
    else this.#bytes.writeDoubleLE(value, place);
  }

  #text(text: string): void {
    if (text.isWellFormed()) {
      const size = Buffer.byteLength(text);
      this.#count(MARKS.utf8);
      this.#count(size);
      const place = this.#take(size);
      this.#bytes.write(text, place);
      return;
    }
    const start = this.#take(4 + 4 * text.length);
    let place = start + 4;
    for (let at = 0; at < text.length; at++, place += 4) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      this.#view.setUint32(place, code, true);
    }
    this.#view.setUint32(start, (place - start) / 4 - 1, true);
    this.#size = place;
  }

  #narrow(bytes: Uint8Array): void {
    this.#count(bytes.length);
    const place = this.#take(bytes.length);
    this.#bytes.set(bytes, place);
  }
}
