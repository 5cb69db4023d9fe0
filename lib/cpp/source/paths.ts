// Qualified names, as in `ui::Names::Compare`.

/** The name of an operator may have any signs in it, as in `operator<` and `operator std::string`. */
const OPERATOR = /\boperator\b.*/;

export const isOperator = (path: string): boolean => OPERATOR.test(path);

export function withoutTemplateArguments(path: string): string {
  const [operator = ""] = OPERATOR.exec(path) ?? [];
  const shorter = path.replace(OPERATOR, "").replace(/<[^<>]*>/g, "") + operator;
  return shorter === path ? path.replace(/^::/, "") : withoutTemplateArguments(shorter);
}

/** Whether a text has the sign of an operator. A conversion needs none, and C++20 derives comparisons from two. */
export function hasSignOf(name: string, text: string): boolean {
  const [, sign = ""] = /^operator ?([[(]|[^\w\s]+)/.exec(name) ?? [];
  return ({ "==": ["==", "!="], "<=>": ["<", ">"] }[sign] ?? [sign]).some((each) => text.includes(each));
}

export const lastPartOf = (path: string): string => OPERATOR.exec(path)?.[0] ?? path.replace(/^.*::/, "");
export const qualifierOf = (path: string): string =>
  path.slice(0, Math.max(path.length - lastPartOf(path).length - 2, 0));
export const endsWithPath = (path: string, end: string): boolean => path === end || path.endsWith(`::${end}`);
export const isConstructorPath = (path: string): boolean => /(^|::)(\w+)::\2$/.test(path);

/** The call that assigns to a data member has that one's name with "=". */
export const isSetter = (label: string): boolean => label.endsWith("=") && !/^operator\b/.test(label);

/** Without the parameters of an overload. */
export const withoutParameters = (label: string): string => label.replace(/(?<!^operator)\(.*/, "");
