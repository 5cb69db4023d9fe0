// Puts what went wrong in a call into words.
import { spawnSync } from "node:child_process";
import { escaped, quoted } from "../../io/show.js";
import type { WxErrorCode, WxErrorDetails } from "../../wx/bridge/errors.js";
import type { Executable, Stub } from "../build/request.js";
import { typeIn } from "./descriptions.js";

export interface CppFailure {
  code: WxErrorCode;
  message: string;
  /** The same for each input that meets the same fault. */
  place: string;
  details?: WxErrorDetails;
  /** Whether the worker had to be replaced. */
  isDeath?: boolean;
  /** What the call has reached, and the program lacks. */
  stub?: Stub;
  /** For an exception of a class that `errors` names: that name, and its data members. */
  thrown?: { class: string; fields: Record<string, unknown> };
  /** What the call has left in the files that it was to write. */
  written?: (Buffer | null)[];
}

const ELSEWHERE =
  /^\?|:[0?]$|\/include\/(wx|c\+\+)|\/wx\/src\/common\/|\/(runner-headers|partial)-\w+\/|\/(libsanitizer|compiler-rt)\/|^(.*\/)?wxstring-call:/;

const addressesIn = (stack: string): string[] =>
  Array.from(stack.match(/\d+/g) ?? [], (each) => Number(each).toString(16));

export class Failures {
  readonly #lines = new Map<string, string>();

  constructor(
    readonly executable: Executable,
    readonly timeout: number,
  ) {}

  /** `kind` and `detail` are the runner's. */
  of(kind: string, detail: string): CppFailure {
    return {
      ...this.#described(kind, detail),
      isDeath: ["death", "hang", "memory", "unlinked", "object"].includes(kind),
    };
  }

  #described(kind: string, detail: string): CppFailure {
    const failure = (code: WxErrorCode, message: string, place: string = code) => ({ code, message, place });
    switch (kind) {
      case "assertion": {
        const [stack = "", place, inside = "", condition = "", ...rest] = detail.split("\n");
        const details = { wxMessage: rest.join("\n"), condition, function: inside };
        const line = this.#ownLine(addressesIn(stack));
        const message = `wx asserted in ${inside}${line && `, called at ${line}`}: ${details.wxMessage || condition}`;
        return { ...failure("ERR_WX_ASSERT", message, `${place} ${line}`), details };
      }
      case "overflow": {
        const [operation, place = ""] = detail.split(/\n(.*)/s);
        return failure(
          "ERR_WX_UNDEFINED",
          `undefined behaviour at ${place}: signed integer overflow in ${operation}`,
          place,
        );
      }
      case "index": {
        const [index, length, ...stack] = detail.split(" ");
        const line = this.#ownLine(addressesIn(stack.join(" ")));
        const words = `index ${index} is past the end of a wxString of length ${length}`;
        return failure("ERR_WX_UNDEFINED", `undefined behaviour${line && ` at ${line}`}: ${words}`, `index ${line}`);
      }
      case "exception":
        return failure("ERR_WX_EXCEPTION", `the C++ threw ${detail}`);
      case "unlinked": {
        const stub = this.executable.stubs[Number(detail)];
        const { name = "memory beyond the stubs", reason = "Name the file that has it in the flags" } = stub ?? {};
        return { ...failure("ERR_WX_UNLINKED", `the C++ reached ${name}, which is not linked. ${reason}`, name), stub };
      }
      case "effect": {
        const [stack = "", deed, call, ...path] = detail.split("\n");
        const line = this.#ownLine(addressesIn(stack));
        const words = path.length > 0 ? `${call}(${quoted(path.join("\n"))})` : call;
        return failure(
          "ERR_WX_EFFECT",
          `the C++ tried to ${deed}, with ${words}${line && ` at ${line}`}${this.#codeAt(line)}`,
        );
      }
      case "unconfined":
        return failure(
          "ERR_WX_EFFECT",
          `this system cannot confine the C++, which can reach ${this.executable.effects.join(", ")}`,
          "unconfined",
        );
      case "object":
        return failure("ERR_WX_UNLINKED", "the member uses its object, and none could be made", "object");
      case "hang":
        return failure("ERR_WX_TIMEOUT", `the C++ gave no answer in ${this.timeout} s`, "runaway");
      case "memory":
        return failure("ERR_WX_LIMIT", "the C++ took more than 1 GiB of memory", "runaway");
      case "size":
        return failure("ERR_WX_LIMIT", "the result takes more than 128 MiB", "runaway");
      case "depth":
        return failure("ERR_WX_LIMIT", `the result is nested more than ${detail} levels deep`, "depth");
      case "locale":
        return failure("ERR_WX_LOCALE", `the locale ${JSON.stringify(detail)} is not installed`);
      case "unsupported":
        return failure(
          "ERR_WX_COMPILE",
          `a value of type ${typeIn(detail)} cannot be shown; end with a member of it that gives text or a number`,
        );
      default:
        return this.#death(detail);
    }
  }

  /** How the process ended, and then what it last wrote. */
  #death(detail: string): CppFailure {
    const last = (pattern: RegExp) => [...detail.matchAll(pattern)].at(-1);
    const [, place, what] = last(/^(.*?:\d+)(?::\d+)?: runtime error: (.*)/gm) ?? [];
    if (place) return { code: "ERR_WX_UNDEFINED", message: `undefined behaviour at ${place}: ${what}`, place };

    const report = last(/ERROR: AddressSanitizer: (attempting \S+|\S+)/g);
    const [, fault = detail.slice(0, detail.indexOf("\n"))] = report ?? [];
    const [stack = ""] = report ? detail.slice(report.index).split("\n\n") : [];
    const frames = [...stack.matchAll(/^ +#\d+ (0x\w+) +\((.*)\+0x/gm)].filter(
      ([, , path]) => path === this.executable.program,
    );
    const line = this.#ownLine(frames.map(([, address]) => address as string));
    const failure = (code: WxErrorCode, start: string, words: string) => ({
      code,
      message: `${start}${line && ` at ${line}`}: ${words}`,
      // An endless recursion can end on any of its lines.
      place: fault === "stack-overflow" ? fault : `${fault} ${line}`,
    });
    const [, check] = last(/\/c\+\+\/.*[aA]ssertion '?(.*?)'? failed/g) ?? [];
    if (check) return failure("ERR_WX_UNDEFINED", "undefined behaviour", `the library's check ${check} failed`);
    if (/^(requested|allocat|out|calloc)/.test(fault))
      return {
        ...failure(
          "ERR_WX_LIMIT",
          "the C++ ran out of memory",
          `it asked for more than ${this.executable.outline.class ? "1 GiB, or in a search 64 MiB" : "1 GiB"}`,
        ),
        place: "runaway",
      };
    if (report && !/^([A-Z]+|stack-overflow)$/.test(fault))
      return failure("ERR_WX_UNDEFINED", "undefined behaviour", fault);
    return failure("ERR_WX_CRASH", "the C++ crashed", /^[A-Z]+$/.test(fault) ? `SIG${fault}` : fault);
  }

  /** The text of a line, in brackets. A system call's name alone may not say what the program has called. */
  #codeAt(place: string): string {
    const lines = this.executable.functions.flatMap((each) => each.lines);
    const { text } = lines.find(({ file, line }) => `${file}:${line}` === place) ?? {};
    return text === undefined ? "" : ` (${escaped(text.slice(0, 100))})`;
  }

  /** The innermost line of a stack that is the user's. It is empty where binutils are missing. */
  #ownLine(addresses: readonly string[]): string {
    const unknown = [...new Set(addresses)].filter((address) => !this.#lines.has(address));
    if (unknown.length > 0) {
      const lines = `${spawnSync("addr2line", ["-e", this.executable.program, ...unknown]).stdout ?? ""}`.split("\n");
      unknown.forEach((address, at) => {
        this.#lines.set(address, lines[at]?.replace(/ \(discriminator.*|^.*\/(?=(CODE|source|wrapper):)/g, "") || "?");
      });
    }
    return addresses.map((address) => this.#lines.get(address) as string).find((line) => !ELSEWHERE.test(line)) ?? "";
  }
}
