// People paste C++ into `eval`, where some of it runs as JavaScript and means something else.
import jsTokens from "js-tokens";
import type { Wx } from "../builds.js";
import { CommandError } from "./options.js";

/** The code without what is inside its literals and comments. */
function outlineOf(code: string): string {
  return Array.from(jsTokens(code), ({ type, value }) =>
    type.endsWith("Comment") ? " " : /String|Template|Regular/.test(type) ? '""' : value,
  ).join("");
}

/** What JavaScript's parser refuses and C++ is full of. */
const SIGNS =
  /::|->|#\s*include|\b(L|u8?|U)""|(^|[(,=])\s*[&*]\s*\w|\b(wx\w+|auto|int|long|double|bool|size_t|char|unsigned)[\s&*]+\w|\(\s*(const\s)?\s*(size_t|int|long|double|char|unsigned)[\s\w*]*\)|\d[uUlLf]+\b|_cast</;

const forShell = (code: string): string => `'${code.replaceAll("'", "'\\''")}'`;

/** A class's static member follows "::" in C++, an object is made without `new`, and text is in double quotes. */
function asCpp(code: string): string {
  const tokens = Array.from(jsTokens(code), ({ value }) => value);
  const converted = tokens.map((token, at) => {
    if (token === "." && /^wx(?!Conv[A-Z\d]|The|Empty|Default)[A-Z]/.test(tokens[at - 1] ?? "")) return "::";
    if (token === "new" || tokens[at - 1] === "new") return "";
    return /^'[^"]{2,}'$/.test(token) ? `"${token.slice(1, -1)}"` : token;
  });
  return converted.join("");
}

function refusal(code: string): CommandError {
  return new CommandError(`this is C++, and eval takes JavaScript. Run: wxstring cpp ${forShell(code)}`, 1);
}

/** Runs `evaluate`, unless the code is plainly C++. */
export function unlessCpp<T>(wx: Wx, code: string, evaluate: () => T): T {
  const outline = outlineOf(code);
  // Text that is a JavaScript string cannot be caught in the act.
  if (/""\s*<<|<<\s*""|\bwx(Split|StringTokenize)\(.*\]\s*<</s.test(outline)) throw refusal(code);
  let hasShifted = false;
  // `<<` takes a string for a number, which is 0 for most. Only running the code shows what its operands are.
  const owners =
    outline.includes("<<") && !/\bNumber\(/.test(outline) ? [wx.wxString.prototype, wx.wxCStrData.prototype] : [];
  function toPrimitive(this: object, hint: string): string {
    hasShifted ||= hint === "number";
    return this.toString();
  }
  for (const owner of owners)
    Object.defineProperty(owner, Symbol.toPrimitive, { value: toPrimitive, configurable: true });
  try {
    const value = evaluate();
    if (!hasShifted) return value;
  } catch (error) {
    const [, unbound] = (error instanceof ReferenceError && /^(wx\w+) is not defined/.exec(error.message)) || [];
    if (unbound) (error as Error).message += `. For the rest of wxBase, run: wxstring cpp ${forShell(asCpp(code))}`;
    if (!hasShifted && !(error instanceof SyntaxError && SIGNS.test(outline))) throw error;
  } finally {
    for (const owner of owners) Reflect.deleteProperty(owner, Symbol.toPrimitive);
  }
  throw refusal(code);
}
