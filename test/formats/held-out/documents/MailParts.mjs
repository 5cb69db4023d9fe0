import { cut, lines, lower, split, trim, trimRight } from "./texts.mjs";

function parameter(header, name) {
  for (const item of split(cut(header, ";")[1], ";")) {
    const [key, value] = cut(item, "=").map(trim);
    if (lower(key) === name) return value.startsWith('"') ? cut(value.slice(1), '"')[0] : value;
  }
  return "";
}

export default {
  example: [
    `From: Ilse Brandt <ilse@example.org>
To: workshop@example.org
Subject: Quote for the shelving
Date: Tue, 14 May 2024 10:12:40 +0200
MIME-Version: 1.0
Content-Type: multipart/mixed;
 boundary="mix_71c4"

This is a message in MIME format.
--mix_71c4
Content-Type: multipart/alternative; boundary=alt_09be

--alt_09be
Content-Type: text/plain; charset=utf-8
Content-Transfer-Encoding: quoted-printable

Hello all,

the quote is attached. Please check the depth of the upper shelves befo=
re Friday.
--alt_09be
Content-Type: text/html; charset=utf-8

<p>Hello all,</p>
<p>the quote is attached.</p>
--alt_09be--

--mix_71c4
Content-Type: application/pdf; name="quote.pdf"
Content-Disposition: attachment; filename="quote-0514.pdf"
Content-Transfer-Encoding: base64

JVBERi0xLjQKJSVFT0YK
--mix_71c4--
`,
  ],
  port: (has) => (text) => {
    const parts = [];
    const warnings = [];
    const read = (rows, number, depth) => {
      const fields = [];
      let at = 0;
      for (; at < rows.length && rows[at]; at++) {
        if (fields.length && /^[ \t]/.test(rows[at])) fields[fields.length - 1] += rows[at];
        else fields.push(rows[at]);
      }
      const headers = new Map();
      for (const field of fields) {
        const [name, value] = cut(field, ":");
        if (has("lastHeaderWins") || !headers.has(lower(name))) headers.set(lower(name), trim(value));
      }
      const header = (name) => headers.get(`content-${name}`) ?? "";
      const type = lower(trim(cut(header("type"), ";")[0]));
      if (!type.startsWith("multipart/")) {
        const filename = parameter(header("disposition"), "filename") || parameter(header("type"), "name");
        const softBreaks = lower(header("transfer-encoding")) === "quoted-printable";
        let body = "";
        while (++at < rows.length) {
          const line = softBreaks ? trimRight(rows[at]) : rows[at];
          if (softBreaks && line.endsWith("=")) body += line.slice(0, -1);
          else body += (has("trimInPlaceMissed") ? rows[at] : line) + (at + 1 < rows.length ? "\n" : "");
        }
        parts.push({ number: number || "1", type: type || "text/plain", filename, body });
        return;
      }
      const mark = `--${parameter(header("type"), "boundary")}`;
      if (mark === "--" || depth >= 4) {
        warnings.push(`cannot split part ${number}`);
        return;
      }
      const children = [];
      let closed = false;
      while (!closed && ++at < rows.length) {
        const line = trimRight(rows[at]);
        if (line === `${mark}--`) closed = true;
        else if (line === mark) children.push([]);
        else children.at(-1)?.push(rows[at]);
      }
      if (!closed) warnings.push(`missing ${mark}--`);
      const kept = has("emptyPartDropped") ? children.filter((child) => child.length) : children;
      for (const [i, child] of kept.entries()) read(child, `${number && `${number}.`}${i + 1}`, depth + 1);
    };
    read(lines(text), "", 0);
    return { parts, warnings };
  },
  witnesses: {
    lastHeaderWins: ["Content-Type: text/plain\nContent-Type: text/html\n\nHello"],
    trimInPlaceMissed: ["Content-Transfer-Encoding: quoted-printable\n\nRegards\n-- \nIlse"],
    emptyPartDropped: ["Content-Type: multipart/mixed; boundary=b\n\n--b\n--b\n\nHello\n--b--\n"],
  },
};
