// The parameters that name a file. Each side of a check gets a file of its own, under the same name.
import { sep } from "node:path";
import type { CppType, Parameter } from "./types.js";

/** Parameters by name or position, each with the extension of its file. A list gives them none. */
export type FileParameters = Readonly<Record<string, string>> | readonly string[];

/** Which parameters of a function name files. */
export interface Files {
  /** The parameters that name a file to read. Each then takes the file's bytes, and the C++ gets the path of a copy. */
  reads?: FileParameters;
  /** The parameters that name a file to write. Each may then be left out, and the answer has the file's bytes in `written`. */
  writes?: FileParameters;
}

export const fileNameFor = (position: number, extension: string): string => `file${position}${extension}`;

function namesFile(type: CppType): boolean {
  if (type.kind === "optional") return type.item.kind === "C string";
  return /^(text|narrow|path)$/.test(type.kind) || (type.kind === "bytes" && type.isString === true);
}

/** The parameters, with the type "file" for those that the options name. */
export function withFiles(name: string, parameters: readonly Parameter[], files: Files): Parameter[] {
  const all = [...parameters];
  for (const option of ["reads", "writes"] as const) {
    const given = files[option] ?? [];
    for (const [key, extension] of Array.isArray(given) ? given.map((each) => [each, ""]) : Object.entries(given)) {
      const at = /^\d+$/.test(key) ? Number(key) : all.findIndex((each) => each.name === key);
      const [parameter, declared] = [all[at], parameters[at]];
      if (!parameter || !declared) {
        const names = all.map((each, position) => each.name || position).join(", ");
        throw new TypeError(`${option}: ${name} has no parameter ${JSON.stringify(key)}; it has ${names || "none"}`);
      }
      if (!namesFile(declared.type) || declared.passing.endsWith("pointer"))
        throw new TypeError(`${option}: ${key} must be a text or a wxFileName, but its type is ${declared.spelling}`);
      const known = parameter.type.kind === "file" ? parameter.type : undefined;
      const type: CppType = {
        kind: "file",
        extension: known?.extension || extension.replace(/^\w/, ".$&"),
        isRead: option === "reads" || known?.isRead === true,
        isWritten: option === "writes",
        nameType: declared.type,
      };
      all[at] = { ...parameter, type };
    }
  }
  return all;
}

/** Takes the folder of a call's files out of the texts and bytes in its answer, as the other side has another. It changes the answer. */
export function withoutFolder<T>(answer: T, folder: string): T {
  if (typeof answer === "string") return answer.replaceAll(folder + sep, "").replaceAll(folder, "") as T;
  if (Buffer.isBuffer(answer) && answer.includes(folder))
    return Buffer.from(withoutFolder(answer.toString("latin1"), Buffer.from(folder).toString("latin1")), "latin1") as T;
  if (typeof answer !== "object" || answer === null || ArrayBuffer.isView(answer)) return answer;
  // Bytes as a program gives them.
  if ("hex" in answer && typeof answer.hex === "string")
    for (const part of [folder + sep, folder])
      answer.hex = `${answer.hex}`.replaceAll(Buffer.from(part).toString("hex"), "");
  for (const key of (Array.isArray(answer) ? answer.keys() : Object.keys(answer)) as Iterable<keyof T>)
    answer[key] = withoutFolder(answer[key], folder);
  return answer;
}
