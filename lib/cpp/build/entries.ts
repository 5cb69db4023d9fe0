// The C++ that calls the user's functions. It follows the preprocessed text, so the user's macros cannot change it.
import type { ClassDeclaration } from "../source/declarations.js";
import type { Overload } from "../source/names.js";
import { isOperator, lastPartOf, qualifierOf } from "../source/paths.js";
import type { Edit } from "../source/preprocessed.js";
import type { ThrownClass } from "./request.js";

/** What the compiler's messages call these lines, and those for the option `errors`. */
export const CALLS = "wxstring-call";
export const THROWN = "wxstring-thrown";

/** A function that a program can be linked to serve. */
export type Entry =
  | { lambda: string }
  | {
      path: string;
      owner: ClassDeclaration | undefined;
      /** Picks one overload, by types that are spelled as beside the declaration `near`. */
      model?: { types: string[]; isConst: boolean; isConstructor: boolean; near: Overload | undefined };
      /** With fewer arguments, a call could mean another overload. */
      fewest: number;
      /** Whether a member seems to need its object. */
      usesObject?: boolean;
    };

export type NamedEntry = Exclude<Entry, { lambda: string }>;

export const STREAMS = "wxstring_runner::Reader& wxstringIn, wxstring_runner::Writer& wxstringOut";
export const ARGUMENTS = "static_cast<wxstringA&&>(wxstringAll)...";

export const entrySymbol = (index: number): string => `wxstringEntry${index}`;
export const entryHead = (index: number): string => `extern "C" void ${entrySymbol(index)}(${STREAMS})`;

/** The scope in which an overload's types mean what they do in its declaration, and how to name that scope. */
function scopeOf(entry: Entry, index: number): { definition: string; name: string } | undefined {
  if (!("path" in entry) || !entry.model) return undefined;
  const { types, near } = entry.model;
  const [own, body] = [`wxstringScope${index}`, `{ typedef void Model(${types.join(", ")}); };`];
  if (near?.owner)
    return { definition: `struct ${near.owner.path}::${own} ${body}`, name: `${near.owner.path}::${own}` };
  const [around, path] = [near?.best.namespaces ?? [], qualifierOf(near?.path ?? "")];
  const written = path.split("::").filter(Boolean).slice(around.filter(Boolean).length);
  const opening = [...around, ...written].map((name) => `namespace ${name} { `);
  return {
    definition: `${opening.join("")}struct ${own} ${body}${" }".repeat(opening.length)}`,
    name: path ? `${path}::${own}` : own,
  };
}

/** What a class has to declare for the entries. */
function scopesIn(declared: ClassDeclaration, entries: readonly Entry[]): string {
  return entries
    .map((entry, index) =>
      "path" in entry && entry.model?.near?.owner === declared ? `struct wxstringScope${index};` : "",
    )
    .join("");
}

export function callOperator(templates: string, place: string, call: string, fewest: number): string {
  const enough = `class = typename std::enable_if<(sizeof...(wxstringA) >= ${fewest})>::type`;
  const head = `template <${templates}class... wxstringA, ${enough}> __attribute__((no_sanitize("vptr")))`;
  return `${head} auto operator()(${place}, wxstringA&&... wxstringAll) const -> decltype(${call}) { return ${call}; }`;
}

/** A null pointer of the function's type. Its address would have it linked. */
export function pointerTo(entry: NamedEntry, index: number): string {
  const { path, model } = entry;
  const types = `${scopeOf(entry, index)?.name}::Model`;
  if (model?.isConstructor) return `static_cast<${types}*>(nullptr)`;
  const overload = `wxstring_runner::Overload<${types}>::${model?.isConst ? "constant" : "plain"}`;
  return `decltype(${model ? `${overload}(&${path})` : `&${path}`})()`;
}

function serving(entry: Entry, index: number): string {
  const head = `static void wxstringServe${index}(${STREAMS})`;
  if ("lambda" in entry)
    return `${head} { auto wxstringLambda =\n${entry.lambda}\n# 1 "${CALLS}"\n; wxstring_runner::serveLambda(wxstringLambda, &decltype(wxstringLambda)::operator(), wxstringIn, wxstringOut); }`;
  const { path, owner, model, fewest, usesObject = false } = entry;
  const rest = `${pointerTo(entry, index)}, wxstringCall${index}(), wxstringIn, wxstringOut`;
  const served = (operators: string, serve: string): string =>
    `struct wxstringCall${index} { ${operators} }; ${head} { wxstring_runner::${serve}; }`;
  const ownerType = owner ? qualifierOf(path) : "void";
  if (model?.isConstructor) {
    const making = callOperator("", "void* wxstringPlace", `::new (wxstringPlace) ${ownerType}(${ARGUMENTS})`, fewest);
    return served(making, `serveConstructor<${ownerType}>(${rest})`);
  }
  // By its qualified name, a virtual member needs no table, which an object that could not be made lacks.
  const last = isOperator(path) ? lastPartOf(path) : path.replace(/^.*::(?![^<]*>)/, "");
  const isTemplate = !isOperator(path) && last.includes("<");
  const member = isTemplate ? `template ${last}` : owner ? path : lastPartOf(path);
  // Brackets keep the arguments' namespaces out of the search for a plain name. A member that is not static has to be
  // named through a template's parameter, or Clang refuses the unused call without an object.
  const callee = owner
    ? `wxstringOwner::${isTemplate ? "template " : ""}${last}`
    : path.includes("::")
      ? path
      : `(${path})`;
  const operators = [
    callOperator(
      `class wxstringOwner = ${ownerType}, `,
      "wxstring_runner::FreeHost::Place",
      `${callee}(${ARGUMENTS})`,
      fewest,
    ),
    callOperator("class wxstringT, ", "wxstringT* wxstringSelf", `wxstringSelf->${member}(${ARGUMENTS})`, fewest),
  ];
  return served(operators.join(" "), `serve<${ownerType}, ${usesObject}>(${rest})`);
}

/** C++ cannot list an enum's values. So each list of names is tried on it, and those that it has are written. */
function enumerating(lists: readonly (readonly string[])[]): string {
  const tries = lists.map((names, index) => {
    const call = `wxstring_runner::writeEnumerators<wxstringE>(*wxstringOut, {${names.map((name) => `{"${name}", wxstringE::${name}}`).join(", ")}})`;
    const head = `template <class wxstringE> static`;
    return `${head} auto wxstringTry${index}(wxstring_runner::Writer* wxstringOut) -> decltype(${call}) { ${call}; } ${head} void wxstringTry${index}(...) {}`;
  });
  const calls = lists.map((_, index) => `wxstringTry${index}<wxstringE>(&wxstringOut);`);
  return `${tries.join("\n")}\ntemplate <class wxstringE> static void wxstringList(wxstring_runner::Writer& wxstringOut) { ${calls.join(" ")} }`;
}

/** Writes each class that the current exception is of: its name, how many of the classes it is derived from, and its members. */
function describingThrown(classes: readonly (ThrownClass & { type: string })[]): string {
  const tries = classes.map(({ name, type, fields }) => {
    const bases = classes.map((base) => `int(std::is_base_of<${base.type}, ${type}>::value)`).join(" + ");
    const members = fields.map((field) => {
      const passes = `wxstring_runner::Value<wxstring_runner::Bare<decltype(wxstringError.${field})>>::canWrite`;
      const check = `static_assert(${passes}, "${field} of ${name} has a type that cannot be passed");`;
      return `${check} wxstringOut.field("${field}"); wxstring_runner::write(wxstringOut, wxstringError.${field});`;
    });
    const start = `wxstringOut.list(3); wxstringOut.name("${name}"); wxstringOut.integer(${bases}); wxstringOut.beginRecord();`;
    return `try { throw; } catch (const ${type}& wxstringError) { ${start} ${members.join(" ")} wxstringOut.endRecord(); } catch (...) {}`;
  });
  const body = `wxstringOut.addendum("thrown"); wxstringOut.beginList(); ${tries.join(" ")} wxstringOut.nothing();`;
  return `# 1 "${THROWN}"\nstatic void wxstringThrown(wxstring_runner::Writer& wxstringOut) { ${body} }\n# 1 "${CALLS}"`;
}

/** What is added to a file so that its code can be called. */
export interface Serving {
  /** What a class has to declare for it. */
  within(declared: ClassDeclaration): string;
  /** Definitions before the friend of all classes, inside it, and after it. */
  before: string[];
  inside: string[];
  after: string[];
  /** The types of its parameters, or a text that has them. */
  spelled: string;
  /** Other changes to the file. */
  edits?: Edit[];
}

export function servingOf(entries: readonly Entry[], fallback = ""): Serving {
  return {
    within: (declared) => scopesIn(declared, entries),
    before: entries.flatMap((entry, index) => scopeOf(entry, index)?.definition ?? []),
    inside: entries.map(serving),
    after: entries.map((_, index) => entryFor(index)),
    spelled: entries.map((each) => ("lambda" in each ? each.lambda : (each.model?.types ?? fallback))).join(),
  };
}

export const entryFor = (index: number): string =>
  `${entryHead(index)} { wxstringAccess::wxstringBegin(); wxstringAccess::wxstringServe${index}(wxstringIn, wxstringOut); }`;

/** `enums` are the names of each enum that a parameter could be of. */
export function textOfEntries(
  { before, inside, after }: Serving,
  enums: readonly (readonly string[])[],
  thrown: Parameters<typeof describingThrown>[0],
): string {
  return [
    `\n# 1 "${CALLS}"`,
    ...before,
    "struct wxstringAccess {",
    enumerating(enums),
    ...(thrown.length > 0 ? [describingThrown(thrown)] : []),
    `static void wxstringBegin() { ${thrown.length > 0 ? "wxstring_runner::describeThrown = wxstringThrown;" : ""} }`,
    ...inside,
    "};",
    "template <class wxstringE> void wxstringEnumerators(wxstring_runner::Writer& wxstringOut) { wxstringAccess::wxstringList<wxstringE>(wxstringOut); }",
    ...after,
    "",
  ].join("\n");
}
