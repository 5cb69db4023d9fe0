import * as wx from "wxstring";
import { entry } from "../entry.js";

const numbers = (object: object) => Object.keys(object).filter((name) => typeof object[name] === "number");

const NOT_EVERYWHERE = {
  LC_MESSAGES: "\n#ifdef LC_MESSAGES\nLC_MESSAGES\n#else\n-1\n#endif\n",
  wxSTRING_MAXLEN: "wxString::npos",
};

/** Every exported number, and every number that is a static member of a class. */
export const constants = [
  ...numbers(wx).map((name) => entry(name, { cpp: NOT_EVERYWHERE[name] })),
  ...[wx.wxString, wx.wxMBConvUTF8, wx.wxNumberFormatter, wx.wxTextBuffer].flatMap((owner) =>
    numbers(owner).map((name) => entry(`${owner.name}.${name}`)),
  ),
  ...["wxEmptyString", "wxDEFAULT_DELIMITERS"].map((name) => entry(name, { cpp: `js(wxString(${name}))` })),
  entry("buildInfo.wcharSize", { cpp: "sizeof(wchar_t)" }),
  entry("buildInfo.longSize", { cpp: "sizeof(long)" }),
  entry('buildInfo.storage === "utf8"', { cpp: "UTF8" }),
];
