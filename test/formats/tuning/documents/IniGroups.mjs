import { cutFirst, inKeyOrder, lower, split, trim } from "./wx.mjs";

const file = String.raw`; Written by Plotter 2.4
Language=en_GB
CheckForUpdates = 1

[Window]
Width=1280
Height=800
Toolbars=file, draw, measure
StatusBar=1
Maximised=0 ; restored at start
Title="Plotter - \"untitled\""

[Recent]
File1=/home/mia/plots/bridge.plt
File2=/home/mia/plots/roof truss.plt
Filters=*.plt;*.dxf;\
        *.svg;*.hpgl

# Printers
[Printer]
Paper=A4
Margin=12.5
Colour=#202020
Footer="Page %p\tof %n\nDraft"
Duplex=

[Printer/Large : Printer]
Paper=A1
Margin=20
Device=Roll plotter (second floor)

[Export]
Folder=/home/mia/export
Resolution=300
Separator=" "
Overwrite=ask
Formats=pdf, svg, png
OpenAfterwards=1
`;

export default {
  example: [file],
  port: (has) => (text) => {
    const value = (raw) => {
      if (raw.length < 2 || !raw.startsWith('"') || !raw.endsWith('"')) return trim(raw.split(" ;")[0]);
      return raw.slice(1, -1).replace(/\\(.)/gsu, (_, c) => ({ n: "\n", t: "\t" })[c] ?? c);
    };
    const groups = new Map();
    const warnings = [];
    const open = (name) => groups.get(name) ?? groups.set(name, new Map()).get(name);
    let group = "general";
    const lines = split(text, "\n");
    const isComment = (line) => line[0] === ";" || line[0] === "#";
    for (let i = 0; i < lines.length; i++) {
      const lineNo = i + 1;
      const warn = (what) => warnings.push(`line ${lineNo}: ${what}`);
      let line = trim(lines[i]);
      if (line === "" || (isComment(line) && !has("commentContinues"))) continue;
      while (line.endsWith("\\") && i + 1 < lines.length) line = line.slice(0, -1) + trim(lines[++i]);
      if (has("commentContinues") && isComment(line)) continue;
      if (line.startsWith("[")) {
        const [name, parent] = cutFirst(lower(cutFirst(line.slice(1), "]")[0]), ":").map(trim);
        if (!line.includes("]") || name === "") {
          warn("bad group header");
          continue;
        }
        group = name;
        const entries = open(group);
        if (parent === "" || parent === group) continue;
        if (!groups.has(parent)) warn("unknown parent group");
        for (const [key, inherited] of groups.get(parent) ?? []) {
          if (has("parentOverwrites") || !entries.has(key)) entries.set(key, inherited);
        }
        continue;
      }
      const [key, raw] = (has("secondEquals") ? line.split("=") : cutFirst(line, "=")).map(trim);
      if (key === "" || !line.includes("=")) warn("expected key=value");
      else open(group).set(lower(key), value(raw));
    }
    return { groups: inKeyOrder(groups).map(([name, entries]) => [name, inKeyOrder(entries)]), warnings };
  },
  witnesses: {
    secondEquals: ["[Export]\nOptions=dpi=300\n"],
    commentContinues: ["[Export]\n; Folder=C:\\export\\\nResolution=300\n"],
    parentOverwrites: [`${file}[Printer/Large : Printer]\nCopies=2\n`],
  },
};
