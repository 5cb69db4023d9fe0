import { type Entry, entry, type Kind } from "../entry.js";

/** The calls of the printf family, for arguments of the given kinds. C++ needs an entry for each list of types. */
export const family = {
  Format: (args: string) => [`wxString.Format(format${args})`, `wxString::Format(format${args})`],
  FormatV: (args: string) => [`wxString.FormatV(format, [${args.slice(2)}])`, `wxString::Format(format${args})`],
  Printf: (args: string) => [`s.Printf(format${args})`],
  PrintfV: (args: string) => [`s.PrintfV(format, [${args.slice(2)}])`, `s.Printf(format${args})`],
  sprintf: (args: string) => [`s.sprintf(format${args})`],
  wxSnprintf: (args: string) => [
    `wxSnprintf(few, format${args})`,
    `buffered(few, [&](wchar_t* buffer) { return wxSnprintf(buffer, few, format${args}); })`,
  ],
  wxFprintf: (args: string) => [
    `printed((fd) => wxFprintf(fd, format${args}))`,
    `printed([&](FILE* file) { return wxFprintf(file, format${args}); })`,
  ],
  many: (args: string) => [`wxString.FormatV(format, [${args.slice(2)}])`, `formatMany(&format${args})`],
};

export function printfEntry(call: keyof typeof family, kinds: Kind[]): Entry {
  const [js, cpp] = family[call](kinds.map((kind, index) => `, ${kind}${index}`).join(""));
  return entry(js, { cpp });
}
