import { entry } from "../entry.js";

export const categories = ["LC_CTYPE", "LC_NUMERIC", "LC_COLLATE"].map((category) =>
  entry(`wxSetlocale(${category}, str)`, { cpp: `setLocale(${category}, str.utf8_str())` }),
);

export const queries = ["LC_ALL", "LC_CTYPE", "LC_NUMERIC", "99"].map((category) =>
  entry(`wxSetlocale(${category}, null)`, { cpp: `setLocale(${category}, nullptr)` }),
);

export const scoped = entry("withLocale(str, () => s.Upper())", {
  cpp: `const std::string old = setlocale(LC_ALL, nullptr); setLocale(LC_ALL, str.utf8_str());
    wxString result = s.Upper(); setLocale(LC_ALL, old.c_str()); return result;`,
});
