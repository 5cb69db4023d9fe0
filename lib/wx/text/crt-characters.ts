import { call, wx } from "../bridge/call.js";
import { type Char, char, wxUniChar } from "../values/unichar.js";

/** Whether the locale counts it as a letter or a digit. */
export function wxIsalnum(ch: Char): boolean {
  return call(wx.wxIsalnum, char(ch, "wxIsalnum: ch"));
}

/** Whether the locale counts it as a letter. */
export function wxIsalpha(ch: Char): boolean {
  return call(wx.wxIsalpha, char(ch, "wxIsalpha: ch"));
}

/** Whether it is below U+0080. */
export function wxIsascii(ch: Char): boolean {
  return call(wx.wxIsascii, char(ch, "wxIsascii: ch"));
}

/** Whether the locale counts it as a control character. */
export function wxIscntrl(ch: Char): boolean {
  return call(wx.wxIscntrl, char(ch, "wxIscntrl: ch"));
}

/** Whether the locale counts it as one of 0 to 9. */
export function wxIsdigit(ch: Char): boolean {
  return call(wx.wxIsdigit, char(ch, "wxIsdigit: ch"));
}

/** Whether the locale counts it as printable and no space. */
export function wxIsgraph(ch: Char): boolean {
  return call(wx.wxIsgraph, char(ch, "wxIsgraph: ch"));
}

/** Whether the locale counts it as a lower-case letter. */
export function wxIslower(ch: Char): boolean {
  return call(wx.wxIslower, char(ch, "wxIslower: ch"));
}

/** Whether the locale counts it as printable. */
export function wxIsprint(ch: Char): boolean {
  return call(wx.wxIsprint, char(ch, "wxIsprint: ch"));
}

/** Whether the locale counts it as punctuation. */
export function wxIspunct(ch: Char): boolean {
  return call(wx.wxIspunct, char(ch, "wxIspunct: ch"));
}

/** Whether the locale counts it as white space. */
export function wxIsspace(ch: Char): boolean {
  return call(wx.wxIsspace, char(ch, "wxIsspace: ch"));
}

/** Whether the locale counts it as an upper-case letter. */
export function wxIsupper(ch: Char): boolean {
  return call(wx.wxIsupper, char(ch, "wxIsupper: ch"));
}

/** Whether the locale counts it as a hex digit. */
export function wxIsxdigit(ch: Char): boolean {
  return call(wx.wxIsxdigit, char(ch, "wxIsxdigit: ch"));
}

/** The character in lower case, by the locale. */
export function wxTolower(ch: Char): wxUniChar {
  return new wxUniChar(call<number>(wx.wxTolower, char(ch, "wxTolower: ch")));
}

/** The character in upper case, by the locale. */
export function wxToupper(ch: Char): wxUniChar {
  return new wxUniChar(call<number>(wx.wxToupper, char(ch, "wxToupper: ch")));
}
