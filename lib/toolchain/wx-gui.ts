// A setup.h with which the pinned wx's headers declare the GUI too, as wxGTK 3 has it. It needs no GTK.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf } from "./cache.js";

/** Turning one of these on would change a class of wxBase, and the headers would no longer fit the library. */
const SHAPE_THE_BASE = `STL STD_CONTAINERS STD_DEFAULT UNICODE_UTF8 UTF8_LOCALE_ONLY EXTENDED_RTTI FSWATCHER XLOCALE
  DEBUG_CONTEXT MEMORY_TRACING GLOBAL_MEMORY_OPERATORS DEBUG_NEW_ALWAYS REPRODUCIBLE_BUILD`;

/** wxGTK has these off, as they belong to another port or need another library. */
const NOT_IN_WXGTK = `NANOX SECRETSTORE SPELLCHECK LIBLZMA URL_NATIVE WEBREQUEST WEBREQUEST_URLSESSION WEBREQUEST_WINHTTP
  WEBREQUEST_CURL WEBVIEW_IE WEBVIEW_EDGE WEBVIEW_EDGE_STATIC WEBVIEW_WEBKIT WEBKIT ARTPROVIDER_TANGO HOTKEY
  AUTOID_MANAGEMENT METAFILE ENH_METAFILE WIN_METAFILES_ALWAYS GLCANVAS_EGL ACCESSIBILITY MS_HTML_HELP NANOSVG_EXTERNAL
  ALL_THEMES THEME_GTK THEME_METAL THEME_MONO THEME_WIN32 GRAPHICS_DIRECT2D OLE OLE_AUTOMATION ACTIVEX WINRT DC_CACHEING
  WXDIB POSTSCRIPT_ARCHITECTURE_IN_MSW REGKEY OWNER_DRAWN TASKBARBUTTON UXTHEME INKEDIT INICONF WINSOCK2
  DATEPICKCTRL_GENERIC TIMEPICKCTRL_GENERIC DBGHELP CRASHREPORT LIBSDL PLUGINS LIBGNOMEVFS LIBMSPACK`;

const STAYS_OFF = new Set(`${SHAPE_THE_BASE} ${NOT_IN_WXGTK}`.split(/\s+/));

/**
 * @param base a folder with the `wx/setup.h` of the library
 * @returns another such folder
 */
export function guiSetup(base: string): Promise<string> {
  const setup = readFileSync(join(base, "wx/setup.h"), "utf8")
    .replace(/(#define wxUSE_(\w+) +)0\b/g, (line, start, name) => (STAYS_OFF.has(name) ? line : `${start}1`))
    .replace(/\/\* #undef (__WXGTK(?:20|210|218|220|3)__) \*\//g, "#define $1 1");
  return cached(`gui-${keyOf(setup)}`, "turning on the GUI's headers, once", async (draft) => {
    mkdirSync(join(draft, "wx"));
    writeFileSync(join(draft, "wx/setup.h"), setup);
  });
}
