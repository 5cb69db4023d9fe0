/** `wxPATH_DOS` on Windows, and else `wxPATH_UNIX`. */
export const wxPATH_NATIVE = 0;
/** `/dir/name.ext` */
export const wxPATH_UNIX = 1;
/** The same as `wxPATH_UNIX`. */
export const wxPATH_BEOS = 1;
/** `volume:dir:name`, as before Mac OS X. */
export const wxPATH_MAC = 2;
/** `C:\dir\name.ext`, also with slashes, and network paths. */
export const wxPATH_DOS = 3;
/** The same as `wxPATH_DOS`. */
export const wxPATH_WIN = 3;
/** The same as `wxPATH_DOS`. */
export const wxPATH_OS2 = 3;
/** `device:[dir.dir]name.ext` */
export const wxPATH_VMS = 4;

/** For `GetPath`: neither of the other two. */
export const wxPATH_NO_SEPARATOR = 0;
/** For `GetPath`: with the volume. */
export const wxPATH_GET_VOLUME = 1;
/** For `GetPath`: with a separator at the end. */
export const wxPATH_GET_SEPARATOR = 2;

/** For `Normalize`: expands environment variables. */
export const wxPATH_NORM_ENV_VARS = 0x01;
/** For `Normalize`: resolves `.` and `..`. */
export const wxPATH_NORM_DOTS = 0x02;
/** For `Normalize`: expands `~` and `~user` in a Unix path. */
export const wxPATH_NORM_TILDE = 0x04;
/** For `Normalize`: lowers the case where the format ignores it. */
export const wxPATH_NORM_CASE = 0x08;
/** For `Normalize`: puts the current folder before a relative path. */
export const wxPATH_NORM_ABSOLUTE = 0x10;
/** For `Normalize`: on Windows, looks up the long form of each part. */
export const wxPATH_NORM_LONG = 0x20;
/** For `Normalize`: on Windows wx would open a `.lnk` file, so such a name is refused. */
export const wxPATH_NORM_SHORTCUT = 0x40;
/** For `Normalize`: all but `wxPATH_NORM_CASE`. */
export const wxPATH_NORM_ALL = 0xf7;
/** The same as `wxPATH_NORM_ALL`. */
export const wxPATH_NORM_DEPR_OLD_DEFAULT = 0xf7;

/** 1024 bytes are a KB. */
export const wxSIZE_CONV_TRADITIONAL = 0;
/** 1024 bytes are a KiB. */
export const wxSIZE_CONV_IEC = 1;
/** 1000 bytes are a KB. */
export const wxSIZE_CONV_SI = 2;

/** A last line that nothing ends. */
export const wxTextFileType_None = 0;
/** LF */
export const wxTextFileType_Unix = 1;
/** CR LF */
export const wxTextFileType_Dos = 2;
/** CR */
export const wxTextFileType_Mac = 3;
/** No line has it, and wx asserts when asked for its ending. */
export const wxTextFileType_Os2 = 4;

/** `wxEOL_DOS` on Windows, and else `wxEOL_UNIX`. */
export const wxEOL_NATIVE = 0;
/** A line feed is written as it is. */
export const wxEOL_UNIX = 1;
/** A line feed is written as CR. */
export const wxEOL_MAC = 2;
/** A line feed is written as CR LF. */
export const wxEOL_DOS = 3;

/** The last read succeeded. */
export const wxSTREAM_NO_ERROR = 0;
/** The last read met the end. */
export const wxSTREAM_EOF = 1;
/** `ReadLine` met a NUL, or bytes that do not convert. */
export const wxSTREAM_READ_ERROR = 3;
