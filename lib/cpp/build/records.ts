// What is added to each of the program's classes: a friend, for its private members, and the list of its data members
// that native/runner/records.h reads. Neither changes how an object is laid out.
import type { ClassDeclaration, Declaration } from "../source/declarations.js";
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
    return [`wxstringVisitor.field("${name}", ${OBJECT} ? __builtin_addressof(${field}) : nullptr);`];
  // A bit-field has no address.
  const copy = `decltype(${field}) wxstringBits{}; if (${OBJECT}) wxstringBits = ${field};`;
  return [
    `{ ${copy} wxstringVisitor.field("${name}", &wxstringBits); if (wxstringV::changes) ${field} = wxstringBits; }`,
  ];
}

/** A list that might lack a member would pass a port that is wrong in it. */
function isReadWhole({ isUnion, members }: ClassDeclaration): boolean {
  return !isUnion && !members.some(({ kind, node }) => kind === "unread" || (kind === "variable" && node.hasError));
}

function fieldsOf(declared: ClassDeclaration, repairs: Repairs): string {
  const bases = declared.bases.map(
    (base) => `wxstringVisitor.base(${JSON.stringify(base)}, static_cast<${base}*>(${OBJECT}));`,
  );
  const visits = [...bases, ...declared.members.flatMap((member) => visitOf(member, repairs))];
  const head = `template <class wxstringV, class wxstringT> static void wxstringFields(wxstringV& wxstringVisitor, wxstringT* ${OBJECT})`;
  return `void wxstringOwner(); ${head} { ${visits.join(" ")} }`;
}

/** `more` gives other members for a class. */
export function classEdits(repairs: Repairs, more: (declared: ClassDeclaration) => string): Edit[] {
  const classes = repairs.declarations.filter((each) => each.kind === "class");
  const isOpen = (each: ClassDeclaration | undefined): boolean => !each || (!each.isAnonymous && isOpen(each.parent));
  return classes
    .filter((each) => isOpen(each) && !repairs.of(each) && repairs.text.own[each.bodyEnd] === "}")
    .map((each) => {
      const hasFields = isReadWhole(each) && !(each.isTemplate && /\.\.\./.test(each.node.text.replace(/\{.*/s, "")));
      const text = ` public: friend struct ::wxstringAccess; ${more(each)} ${hasFields ? fieldsOf(each, repairs) : ""} `;
      return { start: each.bodyEnd, end: each.bodyEnd, text };
    });
}
