// A C++ function that is ready to be called, on one input or on many.
import { WxError } from "../wx/bridge/errors.js";
import { characterOf, readAnswers } from "./answers.js";
import { compileNow, type Executable, Refusal, refusalError } from "./compile.js";
import { type CppFailure, Failures } from "./failures.js";
import type { Settings } from "./options.js";
import { type Outline, outlineOf } from "./outline.js";
import { Cases, type Pace } from "./requests.js";
import { Runner } from "./runner.js";
import { emptyValue, isOut, type Signature, signatureFrom, wrapperError } from "./signature.js";
import { lineMark, type Source, textsAround } from "./source.js";

/** The property by which the kit, which has its own copy of this code, knows a function from `cppFunction`. */
export const COMPILED: unique symbol = Symbol.for("wxstring.cpp");

/** What the compiler's messages call the lines that call the user's function. */
const GLUE = "wxstring-call";
const SIGNATURE_REQUEST = 0xffffffff;

/** The first line of the function that native/runner/wire.h declares. */
export const ENTRY = "void wxstringAnswer(wxstring_runner::Reader& wxstringIn, wxstring_runner::Writer& wxstringOut) {";

function unitFor(source: Source, name: string, { enumerators }: Outline): Buffer {
  const members = enumerators
    .map((each) => `decltype(wxstringEnum)::${each}`)
    .map(
      (member) =>
        `wxstring_runner::addMember(wxstringAll, [](auto wxstringEnum) -> decltype(${member}) { return ${member}; });`,
    );
  const names = `struct wxstringNames { template <class wxstringList> static void addTo(wxstringList& wxstringAll) { ${members.join(" ")} } };`;
  const call = `(${name})(std::forward<decltype(wxstringAll)>(wxstringAll)...)`;
  const glue = `${names} ${ENTRY} wxstring_runner::serve<wxstringNames>(&${name}, [](auto&&... wxstringAll) -> decltype(${call}) { return ${call}; }, wxstringIn, wxstringOut); }\n`;
  // The file may be a whole program.
  const start = `#define main wxstringUsersMain${lineMark(source.name)}`;
  return Buffer.concat([Buffer.from(start), source.bytes, Buffer.from(`\n${lineMark(GLUE)}${glue}`)]);
}

function executableFor(source: Source, name: string, outline: Outline, settings: Settings): Executable {
  try {
    return compileNow(unitFor(source, name, outline), source.folder, settings);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [, file, problem = ""] = /^(.*?):\d+:(?:\d+:)? (?:fatal )?error: (.*)/m.exec(error.message) ?? [];
    // Only where it is needed, as it would also let through what the user's own build refuses.
    const open = "-fno-access-control";
    if (file === GLUE && /private|protected/.test(problem) && !settings.flags.includes(open))
      return executableFor(source, name, outline, { ...settings, flags: [...settings.flags, open] });
    throw file === GLUE ? unreachable(error, problem, source, name, outline) : refusalError(error, source.name);
  }
}

function unreachable(refusal: Refusal, problem: string, source: Source, name: string, { path }: Outline): WxError {
  if (/not (been )?declared|undeclared|(not a|no) member/.test(problem))
    return new WxError(
      "ERR_WX_COMPILE",
      `${source.name} has no function ${name}: ${path && path !== name ? `name it as ${path}` : problem}`,
    );
  if (/non-static/.test(refusal.message))
    return wrapperError(
      `${name} needs an object`,
      `auto Wrapped(const wxString& text) { return ${name.replace(/::(\w+)$/, "().$1")}(text); }`,
    );
  return wrapperError(
    `${name} is overloaded, a template or no plain function, so its name does not give its types`,
    `auto Wrapped(const wxString& text) { return ${name}(text); }`,
  );
}

export interface Asking {
  locale: string;
  pace: Pace;
  /** What stands for a call that has failed. */
  failed(failure: CppFailure): unknown;
  /** The same for arguments that do not fit their types. */
  refused(error: Error): unknown;
}

export class Compiled {
  readonly outline: Outline;
  readonly executable: Executable;
  readonly signature: Signature;
  readonly #runner: Runner;
  readonly #failures: Failures;

  constructor(
    source: Source,
    readonly name: string,
    readonly settings: Settings,
  ) {
    this.outline = outlineOf(textsAround(source, settings.flags), name);
    this.executable = executableFor(source, name, this.outline, settings);
    this.#runner = new Runner(this.executable.program, "ignore");
    this.#failures = new Failures(this.executable.program, settings.timeout);
    try {
      const cases = new Cases();
      cases.add([], [], SIGNATURE_REQUEST);
      const { answers } = this.#runner.exchange(cases.request(0, settings.locale, 60, "patient"));
      const failure = (kind: string, detail: string): never => this.raise(this.#failures.of(kind, detail));
      const [described] = readAnswers(answers, { bytes: false, character: Number, failure });
      this.signature = signatureFrom(described, name, this.outline.names, settings.bytes);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  raise({ code, message, details }: CppFailure): never {
    throw new WxError(code, `${this.name}: ${message}`, details);
  }

  /** An answer for each list of arguments. */
  answer(all: readonly (readonly unknown[])[], { locale, pace, failed, refused }: Asking): unknown[] {
    const { parameters } = this.signature;
    const cases = new Cases();
    // For each, the number of its arguments or why they do not fit.
    const counts = all.map((given) => {
      try {
        const values = this.#completed(given);
        cases.add(parameters, values);
        return values.length;
      } catch (error) {
        return error as Error;
      }
    });

    const failures = new Set<unknown>();
    const failure = (kind: string, detail: string): CppFailure => {
      const made = this.#failures.of(kind, detail);
      failures.add(made);
      return made;
    };
    let answers: unknown[] = [];
    while (answers.length < cases.count) {
      const reply = this.#runner.exchange(cases.request(answers.length, locale, this.settings.timeout, pace));
      answers = answers.concat(
        readAnswers(reply.answers, { bytes: this.settings.bytes, character: characterOf, failure }),
      );
    }

    const firstOut = parameters.findIndex(isOut);
    let next = 0;
    return counts.map((count) => {
      if (typeof count !== "number") return refused(count);
      const answer = answers[next++];
      if (failures.has(answer)) return failed(answer as CppFailure);
      if (firstOut < 0 || firstOut >= count) return answer;
      const [result, ...after] = answer as unknown[];
      return result === undefined ? { after } : { result, after };
    });
  }

  /** Out-parameters that are left out start empty. From the first other one, the default arguments hold. */
  #completed(given: readonly unknown[]): readonly unknown[] {
    const { parameters, fewest } = this.signature;
    if (given.length === parameters.length && !given.includes(undefined)) return given;
    const count = 1 + given.findLastIndex((value) => value !== undefined);
    if (count > parameters.length)
      throw new TypeError(`${this.name} takes ${parameters.length} arguments, got ${count}`);
    const end = parameters.findIndex((parameter, at) => at >= Math.max(count, fewest) && !isOut(parameter));
    return parameters
      .slice(0, end < 0 ? undefined : end)
      .map((parameter, at) => (given[at] === undefined && isOut(parameter) ? emptyValue(parameter.type) : given[at]));
  }

  close(): void {
    this.#runner.close();
  }
}
