import { memberName, signatureOf } from "./calls.js";

/** For each list of names in the API reference, the calls whose parameters have them. */
const NAMED: Record<string, string> = {
  "bytes conv": "wxString",
  data: "FromAscii From8BitData FromUTF8 FromUTF8Unchecked decode",
  "value precision": "FromDouble FromCDouble",
  length: "Alloc Truncate reserve",
  "length ch": "resize",
  index: "GetChar at",
  "index ch": "SetChar",
  side: "Strip",
  count: "Left Right RemoveLast",
  "count ch fromRight": "Pad",
  "first count": "Mid",
  "from to": "SubString",
  "from to all": "Replace",
  "pos count": "substr Remove erase",
  "pos text": "insert",
  "pos count text": "replace",
  ch: "AfterFirst AfterLast BeforeFirst BeforeLast Freq Last push_back",
  texts: "concat",
  values: "push",
  prefix: "StartsWith",
  suffix: "EndsWith",
  text: "starts_with ends_with Find compare Append append assign",
  str: "Contains Prepend encode wxStrlen wxIsEmpty",
  what: "First Index",
  "what pos": "find rfind",
  "set pos": "find_first_of find_last_of find_first_not_of find_last_not_of",
  mask: "Matches",
  other: "equals Cmp CmpNoCase",
  "other mode": "CompareTo",
  "other withCase": "IsSameAs",
  base: "ToInt ToUInt ToLong ToULong ToLongLong ToULongLong ToCLong ToCULong",
  conv: "mb_str char_str ToStdString",
  replacement: "ToAscii",
  fromRight: "Trim",
  format: "Format Printf sprintf",
  "format args": "FormatV PrintfV",
  "size format": "wxSnprintf",
  "str separator escapeChar": "wxSplit",
  "items separator escapeChar": "wxJoin",
  "str delims mode": "wxStringTokenize",
};

/** The names of what a port of the call is given. */
export function parameterNames(call: string): string[] {
  const { hasSelf, result } = signatureOf(call);
  if (!hasSelf && result === "order") return ["first", "second"];
  const [names] = Object.entries(NAMED).find(([, calls]) => calls.split(" ").includes(memberName(call))) ?? [];
  return [...(hasSelf ? ["self"] : []), ...(names?.split(" ") ?? [])];
}
