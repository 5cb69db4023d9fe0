// A header that the build would make from a template, such as config.h from config.h.in.
import { basename } from "node:path";
import { asBytes, lineMark } from "../source/text.js";
import { textOf } from "./files.js";

const ENDING = /[._-](in|cmake|cm|cin|meson|template|tmpl|tpl)(\.(in|cmake))?$/;

export const TEMPLATE: RegExp = new RegExp(`\\.(h|hh|hpp|hxx)(${ENDING.source}|in$)|[._-](in|cmake)\\.h(pp)?$`);

/** The name of the header that a template is for. */
export function headerOfTemplate(path: string): string {
  return basename(path)
    .replace(ENDING, "")
    .replace(/\.hin$/, ".h")
    .replace(/[._-](in|cmake)(?=\.h(pp)?$)/, "");
}

const VARIABLE = /@\w+@|\$\{\w+\}/g;

/**
 * The header with all that the build would decide left open. A switch is off unless it `isOn`, and any other unknown is `filler`. Each
 * such macro gives way to one in the flags.
 */
export function filledTemplate(path: string, filler = "0", isOn = (_macro: string): boolean => false): string {
  const lines = textOf(path)
    .split(/(?<!\\\r?)\n/)
    .map((line, at, all) => {
      const [, directive, name] =
        /^\s*#\s*(cmakedefine(?:01)?|mesondefine|undef|define)\s+(\w+)\b(?!\()/.exec(line) ?? [];
      const isRedefined = new RegExp(`define\\s+${name}\\b`).test(all[at + 1] ?? "");
      if (!directive || (directive === "undef" && isRedefined)) return line.replace(VARIABLE, filler);
      if (directive === "define" && line.search(VARIABLE) < 0) return line;
      const value = Number(isOn(`${name}`));
      if (directive !== "define" && directive !== "cmakedefine01" && value === 0) return "";
      const definition = directive === "define" ? line.replace(VARIABLE, `${value}`) : `#define ${name} ${value}`;
      return `#ifndef ${name}\n${definition}\n#endif\n#line ${at + 2}`;
    });
  return `${asBytes(lineMark(path))}${lines.join("\n")}\n`;
}

/** Whether it has unknowns that no flag can give. */
export const hasOpenText = (path: string): boolean => filledTemplate(path, "0") !== filledTemplate(path, "1");

/** The macros whose values it leaves to the build, each with its text. */
export function unknownsIn(path: string): [name: string, value: string][] {
  const all = Array.from(textOf(path).matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(.*)/gm));
  return all.flatMap(([, name = "", value = ""]) =>
    value.search(VARIABLE) < 0 ? [] : [[name, value] as [string, string]],
  );
}
