// Correct ports, to make mutants of. Each stands alone, as its source is mutated by itself.
import { wxConvAuto, wxSplit, wxString, wxStringTokenizer, wxTOKEN_STRTOK } from "wxstring";

const call = (reference, port, options = {}) => ({ reference, port, options });

const parts = {
  Trim: call("wxString.Trim", (self, fromRight) => {
    const isSpace = (code) => code === 32 || (code >= 9 && code <= 13);
    let [start, end] = [0, self.length];
    if (fromRight) while (isSpace(self.charCodeAt(end - 1))) end--;
    else while (isSpace(self.charCodeAt(start))) start++;
    return self.slice(start, end);
  }),
  Strip: call("wxString.Strip", (self, side) => {
    const left = side === 2 ? self : self.replace(/^[ \t-\r]+/, "");
    return side === 1 ? left : left.replace(/[ \t-\r]+$/, "");
  }),
  Upper: call("wxString.Upper", (self) =>
    [...self].map((ch) => (ch >= "a" && ch <= "z" ? String.fromCharCode(ch.charCodeAt(0) - 32) : ch)).join(""),
  ),
  Capitalize: call("wxString.Capitalize", (self) =>
    self.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replace(/^[a-z]/, (letter) => letter.toUpperCase()),
  ),
  Mid: call("wxString.Mid", (self, first, count) => {
    if (first < 0) return "";
    return [...self].slice(first, count < 0 ? undefined : first + count).join("");
  }),
  SubString: call("wxString.SubString", (self, from, to) => {
    const count = to - from + 1;
    return from < 0 ? "" : [...self].slice(from, count < 0 ? undefined : to + 1).join("");
  }),
  Right: call("wxString.Right", (self, count) => {
    const characters = [...self];
    return count < 0 ? self : characters.slice(Math.max(characters.length - count, 0)).join("");
  }),
  "AfterLast at a colon": call("wxString.AfterLast", (self) => self.slice(self.lastIndexOf(":") + 1), {
    fixed: { ch: ":" },
  }),
  "BeforeFirst at a bar": call(
    "wxString.BeforeFirst",
    (self) => (self.includes("|") ? self.slice(0, self.indexOf("|")) : self),
    { fixed: { ch: "|" } },
  ),
  AfterFirst: call("wxString.AfterFirst", (self, ch) => {
    const characters = [...self];
    const at = characters.indexOf(ch);
    return at < 0 ? "" : characters.slice(at + 1).join("");
  }),
  BeforeLast: call("wxString.BeforeLast", (self, ch) => {
    const characters = [...self];
    return characters.slice(0, Math.max(characters.lastIndexOf(ch), 0)).join("");
  }),
};

const edits = {
  Pad: call("wxString.Pad", (self, count, ch, fromRight) =>
    fromRight ? self + ch.repeat(count) : ch.repeat(count) + self,
  ),
  RemoveLast: call("wxString.RemoveLast", (self, count) => {
    const characters = [...self];
    if (count < 0 || count > characters.length) return self;
    return characters.slice(0, characters.length - count).join("");
  }),
  Replace: call("wxString.Replace", (self, from, to, all) => {
    const [text, wanted] = [[...self], [...from]];
    let [result, after] = [0, ""];
    for (let at = 0; at < text.length; ) {
      if ((all || result === 0) && wanted.every((ch, offset) => text[at + offset] === ch)) {
        after += to;
        at += wanted.length;
        result++;
      } else after += text[at++];
    }
    return { result, after };
  }),
};

const questions = {
  IsNumber: call("wxString.IsNumber", (self) => /^[-+]?\d*$/.test(self)),
  IsWord: call("wxString.IsWord", (self) =>
    [...self].every((ch) => (ch >= "a" && ch <= "z") || (ch >= "A" && ch <= "Z")),
  ),
  Freq: call("wxString.Freq", (self, ch) => [...self].filter((each) => each === ch).length),
  rfind: call("wxString.rfind", (self, what, pos) => {
    const [text, wanted] = [[...self], [...what]];
    const last = text.length - wanted.length;
    for (let at = pos < 0 ? last : Math.min(pos, last); at >= 0; at--)
      if (wanted.every((ch, offset) => text[at + offset] === ch)) return at;
    return -1;
  }),
  find_first_not_of: call("wxString.find_first_not_of", (self, set, pos) => {
    const members = new Set(set);
    return pos < 0 ? -1 : [...self].findIndex((ch, at) => at >= pos && !members.has(ch));
  }),
  Matches: call("wxString.Matches", (self, mask) => {
    const text = [...self.split("\0")[0]];
    const steps = mask.split("\0")[0].match(/\*[*?]*[^*?]*|./gsu) ?? [];
    const isAt = (run, at) => run.every((ch, offset) => text[at + offset] === ch);
    // A star takes the first place where the text after it fits. Only a tail that is left over makes it try again.
    const match = (first, start) => {
      let [at, retry] = [start, undefined];
      for (let index = first; index < steps.length; index++) {
        const step = steps[index];
        if (step.startsWith("*")) {
          const run = [...step.replace(/[*?]/g, "")];
          if (run.length === 0) return true;
          retry = [index, at + 1];
          while (at < text.length && !isAt(run, at)) at++;
          if (at === text.length) return false;
          at += run.length;
        } else if (at < text.length && (step === "?" || step === text[at])) at++;
        else return false;
      }
      return at === text.length || (retry ?? false);
    };
    let outcome = [0, 0];
    while (Array.isArray(outcome)) outcome = match(...outcome);
    return outcome;
  }),
  CmpNoCase: call("wxString.CmpNoCase", (self, other) => {
    const codes = (text) =>
      Array.from(
        text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
        (ch) => ch.codePointAt(0),
      );
    const [a, b] = [codes(self), codes(other)];
    for (let at = 0; at < Math.min(a.length, b.length); at++) if (a[at] !== b[at]) return a[at] - b[at];
    return a.length - b.length;
  }),
  wxCmpNatural: call(
    "wxCmpNatural",
    (first, second) => {
      const runs = (text) => text.match(/\d{1,20}|[a-z]+|[^a-z\d]+/gi) ?? [];
      const rank = (run) => (run === undefined ? 0 : /\d/.test(run) ? 2 : /[a-z]/i.test(run) ? 3 : 1);
      const key = (run) => (rank(run) !== 2 ? run.toLowerCase() : BigInt(run) < 2n ** 64n ? BigInt(run) : 0n);
      const [a, b] = [runs(first), runs(second)];
      for (let at = 0; at < Math.max(a.length, b.length); at++) {
        if (rank(a[at]) !== rank(b[at])) return rank(a[at]) - rank(b[at]);
        if (key(a[at]) !== key(b[at])) return key(a[at]) < key(b[at]) ? -1 : 1;
      }
      return 0;
    },
    { alphabet: "ascii" },
  ),
};

const numbers = {
  ToLong: call(
    "wxString.ToLong",
    (self, given) => {
      let [, sign, digits] = /^[ \t-\r]*([-+]?)([^\0]*)/.exec(self);
      let base = given;
      if ((base === 0 || base === 16) && /^0x[\da-f]/i.test(digits)) [base, digits] = [16, digits.slice(2)];
      if (base === 0) base = digits.startsWith("0") ? 8 : 10;
      let value = 0n;
      for (const ch of digits) {
        const digit = /[\da-zA-Z]/.test(ch) ? Number.parseInt(ch, 36) : base;
        if (digit >= base) return { ok: false };
        value = value * BigInt(base) + BigInt(digit);
      }
      if (sign === "-") value = -value;
      return digits !== "" && value >= -(2n ** 63n) && value < 2n ** 63n ? { ok: true, value } : { ok: false };
    },
    { result: "ok" },
  ),
  "ToInt in base 10": call(
    "wxString.ToInt",
    (self) => {
      const [, digits, next] = /^[ \t-\r]*([-+]?\d+)(.?)/s.exec(self) ?? [];
      const value = Number(digits);
      if (!(value >= -2147483648 && value <= 2147483647)) return { ok: false };
      return { ok: next === "" || next === "\0", value };
    },
    { fixed: { base: 10 } },
  ),
  "Format of %f": call(
    "wxString.Format",
    (_format, value) => {
      if (Number.isNaN(value)) return "nan";
      const sign = value < 0 || Object.is(value, -0) ? "-" : "";
      if (!Number.isFinite(value)) return `${sign}inf`;
      let [whole, divisor] = [Math.abs(value), 1n];
      while (!Number.isInteger(whole)) [whole, divisor] = [whole * 2, divisor * 2n];
      const scaled = BigInt(whole) * 1000000n;
      let rounded = scaled / divisor;
      const twice = (scaled % divisor) * 2n;
      if (twice > divisor || (twice === divisor && rounded % 2n === 1n)) rounded++;
      const digits = `${rounded}`.padStart(7, "0");
      return `${sign}${digits.slice(0, -6)}.${digits.slice(-6)}`;
    },
    { fixed: { format: "%f" } },
  ),
  "Format of a name and a number": call(
    "wxString.Format",
    (_format, name, number) => {
      const shown = [...name.split("\0")[0]].slice(0, 8);
      const value = number | 0;
      const digits = value < 0 ? `-${`${-value}`.padStart(3, "0")}` : `${value}`.padStart(4, "0");
      return `${shown.join("")}${" ".repeat(Math.max(5 - shown.length, 0))}_${digits}`;
    },
    { fixed: { format: "%-5.8s_%04d" } },
  ),
};

const lists = {
  wxSplit: call("wxSplit", (str, separator, escapeChar) => {
    if (str === "") return [];
    const [text, items] = [[...str], [""]];
    for (let at = 0; at < text.length; at++) {
      if (text[at] === separator) {
        items.push("");
        continue;
      }
      const isEscape = escapeChar !== "\0" && text[at] === escapeChar;
      if (isEscape && (text[at + 1] === separator || text[at + 1] === escapeChar)) at++;
      items[items.length - 1] += text[at];
    }
    // Without an escape wx asks its tokenizer, which does not count a NUL as the last delimiter.
    return escapeChar === "\0" && separator === "\0" && items.at(-1) === "" ? items.slice(0, -1) : items;
  }),
  "wxSplit at a tilde": call(
    "wxSplit",
    (str) =>
      str === ""
        ? []
        : Array.from(`~${str}`.matchAll(/~((?:\\[~\\]|[^~])*)/g), ([, item]) => item.replace(/\\([~\\])/g, "$1")),
    { fixed: { separator: "~", escapeChar: "\\" } },
  ),
  wxJoin: call("wxJoin", (items, separator, escapeChar) => {
    if (escapeChar === "\0") return items.join(separator);
    let joined = "";
    items.forEach((item, index) => {
      if (index > 0) joined += [...joined].at(-1) === escapeChar ? escapeChar + separator : separator;
      for (const ch of item) joined += ch === separator ? escapeChar + ch : ch;
    });
    return joined;
  }),
  wxStringTokenize: call(
    "wxStringTokenize",
    (str, delims, given) => {
      if (str === "") return [];
      const mode = given !== 0 ? given : /^[ \t-\r]*$/.test(delims) ? 4 : 1;
      const pieces = [{ token: "", end: "" }];
      for (const ch of str) {
        if (delims.includes(ch)) {
          pieces.at(-1).end = ch;
          pieces.push({ token: "", end: "" });
        } else pieces.at(-1).token += ch;
      }
      if (mode === 4) return pieces.map(({ token }) => token).filter((token) => token !== "");
      while (mode !== 2 && pieces.length > 1 && pieces.at(-1).token === "") pieces.pop();
      return pieces.map(({ token, end }) => (mode === 3 ? token + end : token));
    },
    { alphabet: "unicode" },
  ),
  'wxStringTokenize at "TZ"': call(
    "wxStringTokenize",
    (str) => (str === "" ? [] : str.replace(/[TZ]+$/, "").split(/[TZ]/)),
    {
      fixed: { delims: "TZ", mode: 0 },
    },
  ),
};

const bytes = {
  utf8_str: call("wxString.utf8_str", (self) => {
    const out = [];
    for (const ch of self) {
      const code = ch.codePointAt(0);
      const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      out.push([0, 0xc0, 0xe0, 0xf0][more] + (code >> (6 * more)));
      for (let left = more - 1; left >= 0; left--) out.push(0x80 + ((code >> (6 * left)) & 0x3f));
    }
    return Uint8Array.from(out);
  }),
  ToAscii: call("wxString.ToAscii", (self, replacement) =>
    Uint8Array.from(self.split("\0")[0], (ch) => (ch.codePointAt(0) > 127 ? replacement : ch).charCodeAt(0)),
  ),
  "decode of UTF-16": call(
    "wxMBConv.decode",
    (_self, data) => {
      let text = "";
      const unit = (at) => data[at] + 256 * data[at + 1];
      for (let at = 0; at < data.length; at += 2) {
        const first = unit(at);
        const isPair = first >= 0xd800 && first <= 0xdfff;
        if (Number.isNaN(first) || (isPair && !(unit(at + 2) >= 0xdc00 && unit(at + 2) <= 0xdfff)))
          throw { offset: at };
        if (isPair) at += 2;
        const code = isPair ? (first - 0xd7c0) * 1024 + (unit(at) - 0xdc00) : first;
        text += code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code);
      }
      return text;
    },
    { fixed: { self: { conv: "wxMBConvUTF16LE" } } },
  ),
};

/** Functions of the sort that programs write on wxString. */
const functions = {
  "a length in a unit": call(
    (text) => {
      const number = new wxString();
      const trimmed = new wxString(text).Strip(wxString.both).Lower();
      const scale = trimmed.EndsWith("mil", number) ? 25400n : trimmed.EndsWith("mm", number) ? 1000000n : 1n;
      const { ok, value } = (scale === 1n ? trimmed : number.Trim()).ToInt();
      return ok ? BigInt(value) * scale : null;
    },
    (text) => {
      const found = /^\s*([-+]?\d+)\s*(mil|mm)?\s*$/i.exec(text);
      if (!found || (Number(found[1]) | 0) !== Number(found[1])) return null;
      return BigInt(found[1]) * { mil: 25400n, mm: 1000000n, none: 1n }[found[2]?.toLowerCase() ?? "none"];
    },
    { inputs: ["numeral"], alphabet: "ascii" },
  ),
  "a library and a part": call(
    (id) => {
      const part = new wxString();
      const library = new wxString(id).BeforeFirst(":", part);
      if (new wxString(id).Freq(":") === 0) return { library: "", part: library.Trim() };
      if (library.IsEmpty() || part.Contains(":")) throw new Error("not an id");
      part.Replace("{slash}", "/");
      return { library, part };
    },
    (id) => {
      const pieces = id.split(":");
      if (pieces.length === 1) return { library: "", part: id.replace(/[ \t-\r]+$/, "") };
      if (pieces.length > 2 || pieces[0] === "") throw new Error();
      return { library: pieces[0], part: pieces[1].replaceAll("{slash}", "/") };
    },
    { inputs: ["text"] },
  ),
  "the next reference": call(
    (name, step) => {
      const text = new wxString(name);
      const end = text.find_last_not_of("0123456789") + 1;
      const digits = text.Mid(end);
      if (digits.IsEmpty() || digits.length() > 6) return text.Append("?");
      const next = Math.max(digits.ToInt().value + (step % 1000), 0);
      return text.Left(end).Append(wxString.Format("%0*d", digits.length(), next));
    },
    (name, step) => {
      const [digits] = /\d*$/.exec(name);
      if (digits === "" || digits.length > 6) return `${name}?`;
      const next = Math.max(Number(digits) + (step % 1000), 0);
      return name.slice(0, -digits.length) + `${next}`.padStart(digits.length, "0");
    },
    { inputs: ["text", "integer"] },
  ),
  "a path without dots": call(
    (path) => {
      const [text, names] = [new wxString(path), []];
      text.Replace("\\", "/");
      for (const name of new wxStringTokenizer(text, "/", wxTOKEN_STRTOK)) {
        if (name.equals("..") && names.length > 0 && !names.at(-1).equals("..")) names.pop();
        else if (!name.equals(".")) names.push(name);
      }
      return [text.StartsWith("/"), names];
    },
    (path) => {
      const names = [];
      for (const name of path.split(/[\\/]/)) {
        if (name === "" || name === ".") continue;
        if (name === ".." && (names.at(-1) ?? "..") !== "..") names.pop();
        else names.push(name);
      }
      return [/^[\\/]/.test(path), names];
    },
    { inputs: ["path"] },
  ),
  "the settings in a file": call(
    (data) => {
      const conv = new wxConvAuto();
      const text = new wxString(data, conv);
      if (text.IsEmpty() || conv.GetBOM() !== 0 || text.length() !== data.length || !text.IsAscii()) return undefined;
      const lines = wxSplit(text, "\n", "\0").map((line) => new wxString(line).BeforeFirst("#"));
      return lines
        .filter((line) => line.Contains("="))
        .map((line) => [line.BeforeFirst("=").Upper(), line.AfterFirst("=")]);
    },
    (data) => {
      // wx reads nothing of what could be the start of a BOM.
      if (data.some((byte) => byte > 127) || (data.length < 3 && data.every((byte) => byte === 0))) return undefined;
      const lines = String.fromCharCode(...data).split("\n");
      return lines.flatMap((line) => {
        const [, key, value] = /^([^#=]*)=([^#]*)/.exec(line) ?? [];
        return key === undefined ? [] : [[key.toUpperCase(), value]];
      });
    },
    { inputs: ["bytes"] },
  ),
  "a row of fields": call(
    (fields, quoteAll) => {
      const row = new wxString();
      fields.forEach((field, index) => {
        const text = new wxString(field);
        const needsQuotes = text.Replace('"', '""') > 0 || text.find_first_of(",\n") >= 0 || text.StartsWith(" ");
        row.push(index > 0 ? "," : "", quoteAll || needsQuotes ? `"${text}"` : text);
      });
      return row;
    },
    (fields, quoteAll) =>
      fields
        .map((field) => (quoteAll || /^ |[",\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field))
        .join(","),
    { inputs: ["list", "flag"] },
  ),
};

export const PORTS = { ...parts, ...edits, ...questions, ...numbers, ...lists, ...bytes, ...functions };
