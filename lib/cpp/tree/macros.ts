// The macros that a source's text asks about, as it is before the preprocessor.

const CONDITION = /^[ \t]*#[ \t]*(?:el)?if(?:n?def)?\b((?:.*\\\r?\n)*.*)/gm;
const OPERAND = /\b(?!defined\b)([A-Za-z_]\w*)\b(?:\s*([=!<>]=?)\s*(0x[\da-fA-F]+|\d+|(?=([A-Z]\w*))))?/g;

/** For each name in the text's conditions, the values from which a comparison of it comes out otherwise. */
export function testedMacrosIn(text: string): Map<string, string[]> {
  const tested = new Map<string, string[]>();
  for (const [, whole = ""] of text.matchAll(CONDITION)) {
    const condition = whole.replace(/\/[/*].*|\b(?!defined\b)\w+\s*\([^)]*\)/g, "");
    for (const [, name = "", sign, number, other] of condition.matchAll(OPERAND)) {
      const values = number ? [`${Number(number) + Number(sign === ">" || sign === "<=")}`] : other ? [other] : [];
      tested.set(name, [...(tested.get(name) ?? []), ...values]);
    }
  }
  return tested;
}

/** The names that a text defines for itself. One that it gives a value only where the build has not is not among them. */
export function ownMacrosIn(text: string): string[] {
  const defaults = Array.from(
    text.matchAll(/^[ \t]*#[ \t]*if(?:ndef\s+|\s*!\s*defined[ (]*)(\w+).*\s*#[ \t]*define[ \t]+\1[ \t]+[^\s/]/gm),
    ([, name]) => name,
  );
  return Array.from(text.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)/gm), ([, name]) => `${name}`).filter(
    (name) => !defaults.includes(name),
  );
}

const SYSTEMS =
  /(^|_)(WIN(16|32|64|DOWS|NT|CE|VER)|(WX)?(MSW|OSX|QT|X11|MOTIF)|WXMAC|MSVC|MSC|MINGW\d*|CYGWIN|APPLE|MACOSX?|COCOA|DARWIN|ANDROID|(FREE|OPEN|NET)BSD|SOLARIS|HAIKU|OS2|BORLANDC|VISUALC)(_|$)|(^|_)(WIN|MAC|BSD|IOS|SUN)_*$/i;

const TOOLS = /^(SWIG|DOXYGEN|Q_MOC_RUN|RC_INVOKED|__INTELLISENSE__)/;

/** Whether a macro says that the program is built for another system or read by another tool, or says how wx is. Ours is wxGTK on Linux. */
export const isOfPlatform = (name: string): boolean =>
  SYSTEMS.test(name) ||
  TOOLS.test(name) ||
  /^(__WX\w+__$|WX_PRECOMP|WXUSINGDLL|wx(USE_(GUI|BASE|STL|UNICODE\w*)|DEBUG_LEVEL)$|__cplusplus$|__(GNUC|clang|linux|unix))/.test(
    name,
  );
