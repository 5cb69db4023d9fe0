// The C++ that calls the members of a class, for native/runner/sequence.h.
import type { ClassMember } from "../source/classes.js";
import type { ClassDeclaration } from "../source/declarations.js";
import type { MemberOutline } from "../source/outline.js";
import { ARGUMENTS, CALLS, callOperator, entryFor, type Serving, STREAMS } from "./entries.js";

/** What the compiler's messages call these lines. The line is the number of the member. */
export const MEMBERS = "wxstring-member";

export const memberSymbol = (index: number): string => `wxstringMember${index}`;

export interface MemberEntry extends MemberOutline {
  /** None for one that only the compiler knows, such as a library's or an implicit constructor. */
  found: ClassMember | undefined;
  /** Whether `types` are its parameters. Otherwise the compiler deduces them. */
  hasTypes: boolean;
  /** How many of them have no default argument. */
  fewest: number;
}

function callOf(path: string, { name, role, found, fewest }: MemberEntry): string {
  if (role === "constructor")
    return callOperator("", "void* wxstringPlace", `::new (wxstringPlace) ${path}(${ARGUMENTS})`, fewest);
  if (role === "setter") {
    const assignment = `void(wxstringSelf->${name.slice(0, -1)} = wxstring_runner::only(${ARGUMENTS}))`;
    return callOperator("class wxstringT, ", "wxstringT* wxstringSelf", assignment, fewest);
  }
  const member = `wxstringSelf->${/^\w+</.test(name) && !/^operator\b/.test(name) ? "template " : ""}${name}`;
  const isBits = found?.declaration.kind === "variable" && found.declaration.form === "bits";
  const call =
    found?.role === "operator"
      ? `(*wxstringSelf ${name.slice("operator".length)} wxstring_runner::only(${ARGUMENTS}))`
      : role === "field"
        ? isBits
          ? member
          : `(${member})`
        : `${member}(${ARGUMENTS})`;
  return callOperator("class wxstringT, ", "wxstringT* wxstringSelf", call, fewest);
}

/** A null pointer to a function with its parameters. */
function modelOf(path: string, { name, found, hasTypes }: MemberEntry, index: number): string {
  if (!hasTypes) return `decltype(wxstring_runner::parametersOf(&${path}::${name}))()`;
  const scope = found?.scope ? path : (found?.declaration.namespaces.filter(Boolean).join("::") ?? "");
  return `static_cast<${scope}::wxstringModel${index}*>(nullptr)`;
}

export function servingOfClass(path: string, owner: ClassDeclaration, members: readonly MemberEntry[]): Serving {
  const typedefOf = ({ types }: MemberEntry, index: number): string =>
    `typedef void wxstringModel${index}(${types.join(", ")});`;
  const onItsLine = (index: number, text: string): string => `# ${index + 1} "${MEMBERS}"\n${text}\n# 1 "${CALLS}"`;
  const outside = members.flatMap((each, index) => {
    const opening = (each.found?.declaration.namespaces.filter(Boolean) ?? []).map((name) => `namespace ${name} { `);
    const text = `${opening.join("")}${typedefOf(each, index)}${" }".repeat(opening.length)}`;
    return each.hasTypes && !each.found?.scope ? onItsLine(index, text) : [];
  });
  const served = members.map((each, index) => {
    const [call, rest] = [`wxstringCall${index}`, `${modelOf(path, each, index)}, wxstringIn, wxstringOut`];
    const isInherited = !each.found || (each.found.scope ?? owner) !== owner;
    const serve =
      each.role === "constructor"
        ? `serveMaking<${path}, ${call}>`
        : `serveMethod<${path}, ${each.isConst}, ${isInherited}, ${call}>`;
    const head = `static void wxstringServeMember${index}(${STREAMS})`;
    return onItsLine(
      index,
      `struct ${call} { ${callOf(path, each)} }; ${head} { wxstring_runner::${serve}(${rest}); }`,
    );
  });
  const heads = members.map((_, index) => `extern "C" void ${memberSymbol(index)}(${STREAMS})`);
  // With no name it could share a section with other constants, and each member would seem to lead to all.
  const table = `static const wxstring_runner::Member wxstringMembers[] = {${[...members.keys()].map((at) => `${memberSymbol(at)}, `).join("")}nullptr};`;
  return {
    within: (declared: ClassDeclaration) =>
      members.map((each, index) => (each.found?.scope === declared ? typedefOf(each, index) : "")).join(""),
    before: [...outside, ...heads.map((head) => `${head};`)],
    inside: [
      ...served,
      `static void wxstringServe0(${STREAMS}) { ${table} wxstring_runner::serveSequence(wxstringMembers, ${members.length}, wxstringIn, wxstringOut); }`,
    ],
    after: [
      ...heads.map(
        (head, index) => `${head} { wxstringAccess::wxstringServeMember${index}(wxstringIn, wxstringOut); }`,
      ),
      entryFor(0),
    ],
    spelled: members.map(({ types }) => types).join(),
  };
}
