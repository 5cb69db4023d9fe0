// Chooses among the overloads of the members that wxString has in common with std::string.
import { call, callWith, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { isConverter } from "../conv/mbconv.js";
import { isBytes, isNumeric, isWide, size, type WideArray } from "../values/checks.js";
import { fromStored, isText, text } from "../values/text.js";
import { char, isOnlyChar, wxUniChar } from "../values/unichar.js";
import { between, isIterator } from "./iterator.js";
import { construct, counted, prefix, source } from "./sources.js";

export function append(self: Cell, a: unknown, b: unknown, c: unknown): void {
  if (c !== undefined) {
    call(wx.append_Range, self, text(a, "append: text"), size(b, "append: pos"), size(c, "append: count"));
  } else if (isNumeric(a) && b !== undefined) {
    const [count, ch] = [size(a, "append: count"), char(b, "append: ch")];
    named("append", () => call(wx.Append_Repeat, self, ch, count));
  } else {
    const added = b === undefined ? source(a, "append") : (isIterator(a) ? between : prefix)(a, b, "append");
    named("append", () => call(wx.Append, self, added));
  }
}

export function assign(self: Cell, a: unknown, b: unknown, c: unknown): void {
  if (c !== undefined) {
    call(wx.assign_Range, self, text(a, "assign: text"), size(b, "assign: pos"), size(c, "assign: count"));
  } else if (b === undefined) {
    if (a instanceof wxUniChar) call(wx.assign_Repeat, self, 1, char(a, "assign: ch"));
    else call(wx.assign, self, source(a, "assign"));
  } else if (isNumeric(a)) {
    call(wx.assign_Repeat, self, size(a, "assign: count"), char(b, "assign: ch"));
  } else if (isConverter(b)) {
    call(wx.assign, self, fromStored(construct(a, b, undefined)));
  } else if (isText(a)) {
    call(wx.assign_Prefix, self, text(a, "assign: text"), size(b, "assign: length"));
  } else {
    call(wx.assign, self, (isIterator(a) ? between : counted)(a, b, "assign"));
  }
}

export function insert(self: Cell, position: unknown, a: unknown, b: unknown, c: unknown): void {
  const pos = size(position, "insert: pos");
  if (c !== undefined) {
    const range = [text(a, "insert: text"), size(b, "insert: textPos"), size(c, "insert: count")];
    callWith(wx.insert_Range, [self, pos, ...range]);
  } else if (isNumeric(a) && b !== undefined) {
    call(wx.insert_Repeat, self, pos, size(a, "insert: count"), char(b, "insert: ch"));
  } else {
    call(wx.insert, self, pos, b === undefined ? source(a, "insert") : counted(a, b, "insert"));
  }
}

export function replace(self: Cell, position: unknown, length: unknown, a: unknown, b: unknown, c: unknown): void {
  const place = [self, size(position, "replace: pos"), size(length, "replace: count")];
  if (c !== undefined) {
    const range = [text(a, "replace: text"), size(b, "replace: textPos"), size(c, "replace: textCount")];
    callWith(wx.replace_Range, [...place, ...range]);
  } else if (b === undefined) {
    callWith(wx.replace, [...place, source(a, "replace")]);
  } else if (isNumeric(a)) {
    callWith(wx.replace_Repeat, [...place, size(a, "replace: repeat"), char(b, "replace: ch")]);
  } else if (isText(a)) {
    callWith(wx.replace_Prefix, [...place, text(a, "replace: text"), size(b, "replace: length")]);
  } else {
    callWith(wx.replace, [...place, counted(a, b, "replace")]);
  }
}

export function compare(self: Cell, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown): number {
  if (b === undefined && c === undefined) return call(wx.Cmp, self, source(a, "compare"));
  const place = [self, size(a, "compare: pos"), size(b, "compare: count")];
  if (e === undefined) {
    return callWith(wx.compare, [...place, d === undefined ? source(c, "compare") : counted(c, d, "compare")]);
  }
  const range = [text(c, "compare: text"), size(d, "compare: textPos"), size(e, "compare: textCount")];
  return callWith(wx.compare_Range, [...place, ...range]);
}

/** Makes the implementation of `find` or one of its five relatives. */
export function search(member: string): (self: Cell, what: unknown, pos: unknown, length: unknown) => number {
  const [byText, byChar] = [wx[member], wx[`${member}_Char`]];
  const bySet = wx[`${member}_Counted`];
  const [posLabel, charLabel] = [`${member}: pos`, `${member}: ch`];
  return (self, what, position, length) => {
    const pos = size(position, posLabel);
    if (length !== undefined && bySet === undefined) return call(byText, self, counted(what, length, member), pos);
    if (length !== undefined) {
      // These take the wide characters as they are: the UTF-8 build would change some on their way into a string.
      if (isText(what))
        return call(
          bySet,
          self,
          call<WideArray>(wx.terminated, source(what, member)),
          pos,
          size(length, `${member}: length`),
        );
      const units = isWide(what) ? what : call<WideArray>(wx.ToStdWstring, counted(what, length, member));
      return call(bySet, self, units, pos, isBytes(what) ? units.length : size(length, `${member}: length`));
    }
    return isOnlyChar(what)
      ? call(byChar, self, char(what, charLabel), pos)
      : call(byText, self, source(what, member), pos);
  };
}
