// The C++ that calls the user's functions. It follows the preprocessed text, so the user's macros cannot change it.
import type { ClassDeclaration } from "../source/declarations.js";
import { lastPartOf, type Overload, qualifierOf } from "../source/names.js";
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
    };

const STREAMS = "wxstring_runner::Reader& wxstringIn, wxstring_runner::Writer& wxstringOut";
const ARGUMENTS = "static_cast<wxstringA&&>(wxstringAll)...";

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
export function scopesIn(declared: ClassDeclaration, entries: readonly Entry[]): string {
  return entries
    .map((entry, index) =>
      "path" in entry && entry.model?.near?.owner === declared ? `struct wxstringScope${index};` : "",
    )
    .join("");
}

function callOperator(templates: string, place: string, call: string, fewest: number): string {
  const enough = `class = typename std::enable_if<(sizeof...(wxstringA) >= ${fewest})>::type`;
  const head = `template <${templates}class... wxstringA, ${enough}> __attribute__((no_sanitize("vptr")))`;
  return `${head} auto operator()(${place}, wxstringA&&... wxstringAll) const -> decltype(${call}) { return ${call}; }`;
}

function serving(entry: Entry, index: number): string {
  const head = `static void wxstringServe${index}(${STREAMS})`;
  if ("lambda" in entry)
    return `${head} { auto wxstringLambda =\n${entry.lambda}\n# 1 "${CALLS}"\n; wxstring_runner::serveLambda(wxstringLambda, &decltype(wxstringLambda)::operator(), wxstringIn, wxstringOut); }`;
  const { path, owner, model, fewest } = entry;
  const [types, rest] = [`${scopeOf(entry, index)?.name}::Model`, `wxstringCall${index}(), wxstringIn, wxstringOut`];
  const served = (operators: string, serve: string): string =>
    `struct wxstringCall${index} { ${operators} }; ${head} { wxstring_runner::${serve}; }`;
  const ownerType = owner ? qualifierOf(path) : "void";
  if (model?.isConstructor) {
    const making = callOperator("", "void* wxstringPlace", `::new (wxstringPlace) ${ownerType}(${ARGUMENTS})`, fewest);
    return served(making, `serveConstructor<${ownerType}>(static_cast<${types}*>(nullptr), ${rest})`);
  }
  // By its qualified name, a virtual member needs no table, which an object that could not be made lacks.
  const last = path.replace(/^.*::(?![^<]*>)/, "");
  const member = last.includes("<") ? `template ${last}` : owner ? path : lastPartOf(path);
  // Brackets keep the arguments' namespaces out of the search for a plain name. A member that is not static has to be
  // named through a template's parameter, or Clang refuses the unused call without an object.
  const callee = owner
    ? `wxstringOwner::${last.includes("<") ? "template " : ""}${last}`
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
  // Only the type counts, and the function's address would have it linked.
  const pointer = model
    ? `wxstring_runner::Overload<${types}>::${model.isConst ? "constant" : "plain"}(&${path})`
    : `&${path}`;
  return served(operators.join(" "), `serve<${ownerType}>(decltype(${pointer})(), ${rest})`);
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

/** `enums` are the names of each enum that a parameter could be of. */
export function textOfEntries(
  entries: readonly Entry[],
  enums: readonly (readonly string[])[],
  thrown: Parameters<typeof describingThrown>[0],
): string {
  const opening = thrown.length > 0 ? "wxstring_runner::describeThrown = wxstringAccess::wxstringThrown;" : "";
  return [
    `\n# 1 "${CALLS}"`,
    ...entries.flatMap((entry, index) => scopeOf(entry, index)?.definition ?? []),
    "struct wxstringAccess {",
    enumerating(enums),
    ...(thrown.length > 0 ? [describingThrown(thrown)] : []),
    ...entries.map(serving),
    "};",
    "template <class wxstringE> void wxstringEnumerators(wxstring_runner::Writer& wxstringOut) { wxstringAccess::wxstringList<wxstringE>(wxstringOut); }",
    ...entries.map(
      (_, index) =>
        `${entryHead(index)} { ${opening} wxstringAccess::wxstringServe${index}(wxstringIn, wxstringOut); }`,
    ),
    "",
  ].join("\n");
}
