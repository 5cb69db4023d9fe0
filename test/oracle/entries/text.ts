import { entry, withCpp } from "../entry.js";

const MODE = "wxStringTokenizerMode(option)";
const DELIMITERS = "searchesInBounds(s, str)";

export const start = withCpp(
  "void (tok = new wxStringTokenizer(s, str, option))",
  `tok.reset(new wxStringTokenizer(s, str, ${MODE})); tokDelimiters = str;`,
  DELIMITERS,
);
export const startPlain = withCpp(
  "void (tok = new wxStringTokenizer(s))",
  "tok.reset(new wxStringTokenizer(s)); tokDelimiters.clear();",
);
export const tokenize = withCpp("wxStringTokenize(s, str, option)", `wxStringTokenize(s, str, ${MODE})`, DELIMITERS);
export const rest = withCpp(
  "[...tok]",
  "std::vector<wxString> all; while (tok->HasMoreTokens()) all.push_back(tok->GetNextToken()); return list(all.begin(), all.end());",
);

export const tokenizer = [
  ..."CountTokens HasMoreTokens GetNextToken NextToken GetString GetPosition GetMode AllowEmpty"
    .split(" ")
    .map((name) => withCpp(`tok.${name}()`, `tok->${name}()`)),
  withCpp("void (tok = new wxStringTokenizer(tok))", "tok.reset(new wxStringTokenizer(*tok));"),
  withCpp(
    "void (tok = new wxStringTokenizer(t, 'x').assign(tok))",
    'auto other = std::make_unique<wxStringTokenizer>(t, "x"); *other = *tok; tok = std::move(other);',
  ),
  withCpp("void tok.assign(tok)", "auto& same = *tok; *tok = same;"),
  withCpp("tok.GetLastDelimiter()", "wxUniChar(tok->GetLastDelimiter())"),
  withCpp("tok.Reinit(t)", "tok->Reinit(t)", "searchesInBounds(t, tokDelimiters)"),
  withCpp("tok.SetString(t)", "tok->SetString(t); tokDelimiters.clear();"),
  withCpp(
    "tok.SetString(t, str, option)",
    `tok->SetString(t, str, ${MODE}); tokDelimiters = str;`,
    "searchesInBounds(t, str)",
  ),
  rest,
];

const ITEMS = "wxArrayString items; items.Add(s); items.Add(str); items.Add(t);";

export const split = entry("wxSplit(s, letter, letter2)");
export const join = withCpp("wxJoin([s, str, t], letter, letter2)", `${ITEMS} return wxJoin(items, letter, letter2);`);

export const lists = [
  tokenize,
  split,
  join,
  entry("wxStringTokenize(s)"),
  entry("wxSplit(s, letter)"),
  withCpp("wxJoin([s, str, t].values(), letter)", `${ITEMS} return wxJoin(items, letter);`),
  withCpp("wxJoin([], letter)", "wxJoin(wxArrayString(), letter)"),
  ...["wxCmpNatural", "wxCmpNaturalGeneric"].map((name) => entry(`${name}(s, str)`)),
  ...["", "Dictionary", "Natural"].flatMap((kind) =>
    ["Ascending", "Descending"].map((order) => entry(`wx${kind}StringSort${order}(s, str)`)),
  ),
];
