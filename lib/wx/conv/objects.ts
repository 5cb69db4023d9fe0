// wx's global converters. Each thread and entry has its own copies, so no state passes between them.
import { wx } from "../bridge/call.js";
import { wxCSConv, wxMBConvLibc, wxMBConvStrictUTF8, wxMBConvUTF7, wxWhateverWorksConv } from "./classes.js";
import { wxFONTENCODING_ISO8859_1 } from "./encodings.js";
import { adopt, Recipe, type wxMBConv } from "./mbconv.js";

/** The default for narrow strings: the locale's charset on Unix, the ANSI code page on Windows. */
export const wxConvLibc: wxMBConv = adopt(wxMBConvLibc, new Recipe("wxMBConvLibc", wx.wxConvLibc));
/** The same object as `wxConvLibc`. */
export const wxConvCurrent: wxMBConv = wxConvLibc;
/** UTF-8. It keeps a BOM. */
export const wxConvUTF8: wxMBConvStrictUTF8 = new wxMBConvStrictUTF8();
/** UTF-7. As in C++, all its users share its shift state. */
export const wxConvUTF7: wxMBConvUTF7 = new wxMBConvUTF7();
/** Latin-1. */
export const wxConvISO8859_1: wxCSConv = new wxCSConv(wxFONTENCODING_ISO8859_1);
/** The charset that the environment named when the package was first loaded. `wxSetlocale` does not change it. */
export const wxConvLocal: wxCSConv = adopt(wxCSConv, new Recipe("wxConvLocal", wx.wxConvLocal));
/** A `wxWhateverWorksConv`. */
export const wxConvWhateverWorks: wxWhateverWorksConv = new wxWhateverWorksConv();
/** What wx uses for file names. */
export const wxConvFileName: wxMBConv = adopt(
  wxWhateverWorksConv,
  new Recipe("wxWhateverWorksConv", wx.wxConvFileName),
);
/** The same object as `wxConvFileName`. */
export const wxConvFile: wxMBConv = wxConvFileName;
