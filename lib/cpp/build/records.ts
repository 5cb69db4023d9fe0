// What is added to each of the program's classes: a friend, for its private members, and the list of its data members
// that native/runner/records.h reads. Neither changes how an object is laid out.
import type { ClassDeclaration, Declaration } from "../source/declarations.js";
import { withoutTemplateArguments } from "../source/names.js";
import type { Edit } from "../source/preprocessed.js";
import type { Repairs } from "./repairs.js";

const OBJECT = "wxstringObject";

function visitOf(member: Declaration, repairs: Repairs): string[] {
  const leftOut = (name: string): string => `wxstringVisitor.leftOut("${name}");`;
  if (member.kind === "class" && member.isAnonymous)
    return member.members.flatMap((each) => (each.kind === "variable" ? leftOut(each.name) : []));
  if (member.kind !== "variable" || member.isStatic || member.name === "") return [];
  const { name, form } = member;
  const field = `${OBJECT}->${name}`;
  if (form === "reference" || repairs.of(member)) return [leftOut(name)];
  if (form === "plain")
    return [
      `wxstringVisitor.field("${name.replace("wxstringUsersMain", "main")}", ${OBJECT} ? __builtin_addressof(${field}) : nullptr);`,
    ];
  // A bit-field has no address.
  const copy = `decltype(${field}) wxstringBits{}; if (${OBJECT}) wxstringBits = ${field};`;
  return [
    `{ ${copy} wxstringVisitor.field("${name}", &wxstringBits); if (wxstringV::changes) ${field} = wxstringBits; }`,
  ];
}

/** Where the parser has stumbled, the brace that it takes for the class's last may be another. */
function hasItsEnd({ node }: ClassDeclaration): boolean {
  const count = (brace: string): number => node.descendantsOfType(brace).filter((each) => !each?.isMissing).length;
  return !node.hasError || count("{") === count("}");
}

/** A list that might lack a member would pass a port that is wrong in it. */
function isReadWhole(declared: ClassDeclaration): boolean {
  const { isUnion, members } = declared;
  return (
    !isUnion &&
    hasItsEnd(declared) &&
    !members.some(({ kind, node }) => kind === "unread" || (kind === "variable" && node.hasError))
  );
}

function fieldsOf(declared: ClassDeclaration, repairs: Repairs): string {
  const bases = declared.bases.map(
    (base) =>
      `wxstringVisitor.base(${JSON.stringify(base)}, static_cast<${withoutTemplateArguments(base).includes("::") ? "typename " : ""}${base}*>(${OBJECT}));`,
  );
  const visits = [...bases, ...declared.members.flatMap((member) => visitOf(member, repairs))];
  const head = `template <class wxstringV, class wxstringT> static void wxstringFields(wxstringV& wxstringVisitor, wxstringT* ${OBJECT})`;
  const count = visits.length - bases.length;
  return `${count > 0 ? `typedef char wxstringData[${count}]; ` : ""}void wxstringOwner(); ${head} { ${visits.join(" ")} }`;
}

/** What the compiler's messages call the additions. The line is the number of the class. */
export const FIELDS = "wxstring-fields";

/**
 * @param unlisted the numbers of the classes whose additions have not compiled
 * @param more gives other members for a class
 */
export function classEdits(
  repairs: Repairs,
  unlisted: ReadonlySet<number>,
  more: (declared: ClassDeclaration) => string,
): Edit[] {
  const classes = repairs.declarations.filter((each) => each.kind === "class");
  const isOpen = (each: ClassDeclaration | undefined): boolean => !each || (!each.isAnonymous && isOpen(each.parent));
  return classes.flatMap((each, index) => {
    const isLeftAlone = (unlisted.has(index + 1) || !hasItsEnd(each)) && more(each) === "";
    if (!isOpen(each) || repairs.of(each) || isLeftAlone) return [];
    const fields = isReadWhole(each) && !unlisted.has(index + 1) ? fieldsOf(each, repairs) : "";
    const text = `public: friend struct ::wxstringAccess; ${more(each)} ${fields}`;
    const members = { start: each.bodyEnd, end: each.bodyEnd, text, place: { file: FIELDS, line: index + 1 } };
    // A template cannot have C's linkage, and for a declaration of only a type the linkage changes nothing.
    const { startIndex: start, type, parent } = each.node;
    const isInC = parent?.parent?.type === "linkage_specification" && /^type_definition$|_specifier$/.test(type);
    return isInC ? [{ start, end: start, text: 'extern "C++" ' }, members] : members;
  });
}
