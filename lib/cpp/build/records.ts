// What is added to each of the program's classes: a friend, for its private members, and the lists of its data members
// and of its constructors that native/runner/records.h reads. None changes how an object is laid out.
import { Classes } from "../source/classes.js";
import type { ClassDeclaration, Declaration, FunctionDeclaration } from "../source/declarations.js";
import { withoutTemplateArguments } from "../source/paths.js";
import type { Edit } from "../source/preprocessed.js";
import type { Repairs } from "./repairs.js";

const OBJECT = "wxstringObject";

/** @param alternative inside an anonymous union, which of its members this is or lies in */
function visitOf(member: Declaration, repairs: Repairs, alternative?: number): string[] {
  const leftOut = (name: string): string => `wxstringVisitor.leftOut("${name}");`;
  if (member.kind === "class" && member.isAnonymous) {
    const inner = member.members.filter((each) => each.kind === "variable" || Object(each).isAnonymous);
    return inner.flatMap((each, at) => visitOf(each, repairs, alternative ?? (member.isUnion ? at : undefined)));
  }
  if (member.kind !== "variable" || member.isStatic || member.name === "") return [];
  const { name, form } = member;
  const field = `${OBJECT}->${name}`;
  if (form === "reference" || repairs.of(member)) return [leftOut(name)];
  const visit = (address: string): string => {
    const given = `"${name.replace("wxstringUsersMain", "main")}", ${address}`;
    return `wxstringVisitor.${alternative === undefined ? `field(${given})` : `overlapping(${given}, ${alternative})`};`;
  };
  if (form === "plain") return [visit(`${OBJECT} ? __builtin_addressof(${field}) : nullptr`)];
  // A bit-field has no address.
  const copy = `decltype(${field}) wxstringBits{}; if (${OBJECT}) wxstringBits = ${field};`;
  return [`{ ${copy} ${visit("&wxstringBits")} if (wxstringV::changes) ${field} = wxstringBits; }`];
}

/** Where the parser has stumbled, the brace that it takes for the class's last may be another. */
function hasItsEnd({ node }: ClassDeclaration): boolean {
  const count = (brace: string): number => node.descendantsOfType(brace).filter((each) => !each?.isMissing).length;
  return !node.hasError || count("{") === count("}");
}

/** A list that might lack a member would pass a port that is wrong in it. */
function isReadWhole(declared: ClassDeclaration): boolean {
  const isUnread = (member: Declaration): boolean =>
    member.kind === "class" && member.isAnonymous
      ? member.members.some(isUnread)
      : member.kind === "unread" || (member.kind === "variable" && member.node.hasError);
  return !declared.isUnion && hasItsEnd(declared) && !declared.members.some(isUnread);
}

/** Those that a search makes an argument with. One that has default arguments is there without them too. */
function constructorsOf(declared: ClassDeclaration, classes: Classes, repairs: Repairs): string {
  const all = classes
    .constructorsOf(declared)
    .flatMap(({ declaration, scope }) => (scope === declared ? (declaration as FunctionDeclaration) : []))
    .filter(({ node, isVariadic }) => node.type !== "template_declaration" && !node.hasError && !isVariadic)
    .filter((each) => !repairs.of(each));
  const lists = all.flatMap(({ parameters }) => [parameters, parameters.filter(({ hasDefault }) => !hasDefault)]);
  const listed = [...new Set(lists)].filter(({ length }) => length > 0);
  const models = [...new Map(listed.map((list) => [list.map(({ type }) => type).join(", "), list]))];
  const isGuarded = classes.hasPrivateData(declared) || lists.every(({ length }) => length > 0);
  const [types, names] = [
    models.map(([spelled]) => `void (*)(${spelled})`),
    models.map(([, list]) => list.map(({ name }) => name)).join(";"),
  ];
  // The last list is that of its public data members.
  const open = classes
    .membersOf(declared)
    .flatMap((each) => (each.role === "field" && each.isPublic ? each.declaration.name : []));
  const naming = `static const char* wxstringParameters() { return "${isGuarded ? `${names};${open}` : ""}"; }`;
  return `typedef void wxstringConstructors(${isGuarded ? types.join(", ") : ""}); ${naming}`;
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
  const known = new Classes(repairs.declarations);
  const isOpen = (each: ClassDeclaration | undefined): boolean => !each || (!each.isAnonymous && isOpen(each.parent));
  return classes.flatMap((each, index) => {
    const isLeftAlone = (unlisted.has(index + 1) || !hasItsEnd(each)) && more(each) === "";
    if (!isOpen(each) || repairs.of(each) || isLeftAlone) return [];
    const fields =
      isReadWhole(each) && !unlisted.has(index + 1)
        ? `${fieldsOf(each, repairs)} ${constructorsOf(each, known, repairs)}`
        : "";
    const text = `public: friend struct ::wxstringAccess; ${more(each)} ${fields}`;
    const members = { start: each.bodyEnd, end: each.bodyEnd, text, place: { file: FIELDS, line: index + 1 } };
    // A template cannot have C's linkage, and for a declaration of only a type the linkage changes nothing.
    const { startIndex: start, type, parent } = each.node;
    const isInC = parent?.parent?.type === "linkage_specification" && /^type_definition$|_specifier$/.test(type);
    return isInC ? [{ start, end: start, text: 'extern "C++" ' }, members] : members;
  });
}
