// What a search has to know of the library functions that a call can reach. They come by their names as in C++.
import type { Query, Stub } from "./request.js";

/** wx's parsers, each with the source that can be traced, and texts from which a search can start. */
export const PARSERS = [
  { name: "wxURI", source: "uri", calls: /^wxURI::/, texts: ["http://user:word@host.org:80/a/b%20c?d=e#f"] },
  {
    name: "wxDateTime's parsers",
    source: "datetimefmt",
    calls: /^wxDateTime::Parse/,
    texts: ["2001-02-03T04:05:06", "Sat, 03 Feb 2001 04:05:06 +0100", "3 March 2001", "4:05 PM"],
  },
  { name: "wxFileName", source: "filename", calls: /^wxFileName::/, texts: ["/a/../b/c.d", "C:\\a\\b.c"] },
  { name: "wxFileConfig", source: "fileconf", calls: /^wxFileConfig::/, texts: ['a=1\n[b/c]\n; d\ne = "f\\n"\n'] },
] as const;

export type Parser = (typeof PARSERS)[number];

export const parsersAmong = (names: readonly string[]): Parser[] =>
  PARSERS.filter(({ calls }) => names.some((name) => calls.test(name)));

/** Libraries that decide much by their input, and that are never traced. */
const UNSEEN = /^(wxRegEx|wxCmdLineParser|wxXmlDocument|std::(?:__\w+::)?basic_regex)\b|^(regexec|fnmatch|strptime)$/;
/** A C++ function that is neither wx's, the standard library's nor the runner's. Templates have their result first. */
const OF_OTHER_LIBRARY = /^(?!wx|Wx|std::|__|operator|_)[\w:~]+(?=\()/;

/** The names of the code in which a call does work that no trace shows. `linked` are the functions of no object. */
export function unseenAmong(names: readonly string[], linked: readonly string[], stubs: readonly Stub[]): string[] {
  const others = linked.filter((name) => !stubs.some((stub) => stub.name === name));
  const found = [
    ...names.map((name) => UNSEEN.exec(name)?.[0].replace("basic_regex", "regex")),
    ...others.map((name) => OF_OTHER_LIBRARY.exec(name)?.[0]),
  ];
  return [...new Set(found.filter((name) => name !== undefined))];
}

const QUERIES: Record<Query["subject"], RegExp> = {
  clock:
    /^(time|gettimeofday|wxDateTime::(U?Now|Today|Get(Time|Tm)Now|GetCurrent\w+|SetToCurrent)|wxNow|wxGet(Local|UTC)Time\w*|std::.*system_clock::now)$/,
  environment: /^(getenv|wxGet[eE]nv\w*|wxExpandEnvVars)$/,
  identity:
    /^(get(e?[ug]|p?p)id|sysconf|get_nprocs|wxGet(ProcessId|FreeMemory)|wxThread::GetCPUCount|std::.*hardware_concurrency)$/,
};

/** What a call asks of the machine, if anything. */
export function queryIn(call: string): Omit<Query, "block"> | undefined {
  const name = call.replace(/^_|\(.*/g, "");
  const [subject] = Object.entries(QUERIES).find(([, pattern]) => pattern.test(name)) ?? [];
  return subject ? { name, subject: subject as Query["subject"] } : undefined;
}

const EFFECTS = [
  /^(f?open|openat|freopen|creat|truncate|mkdir|mkstemp|mkdtemp|mkfifo|mknod|rmdir|remove|unlink|rename|(sym)?link)(at|64)?$/,
  /^(f?chmod|[fl]?chown|f?utime\w*|system|popen|v?fork|exec[lv]\w*|posix_spawnp?|kill|socket|getaddrinfo|gethostbyname)$/,
  /^(syscall|syslog|ioctl|dlopen)$/,
  /^std::(\w+::)?(basic_(o?fstream|filebuf)|filesystem::(copy|create_|re(move|name|size)|permissions|last_write))/,
  /^wx(Mkdir|Rmdir|(Remove|Rename|Copy)File|ConcatFiles|Fopen|Execute|Shell|Kill|Launch\w+|Socket\w+|HTTP|FTP|URL|Web\w+|Dynamic\w+)\b/,
  /^wx(F?File|Temp\w*File\w*|F?File(Output)?Stream|Text(File|Buffer)|FileConfig|ConfigBase|SingleInstanceChecker|Process)::/,
  /^wx(Dir::(Make|Remove)|FileName::(Mkdir|Rmdir|Touch|SetTimes|SetPermissions|CreateTempFileName|AssignTempFileName))/,
];

/** A flag that links what was compiled before, which may do anything. */
const LINKS = /^-l(?!(m|c|dl|pthread|stdc\+\+\w*)$)|\.(a|o|so[.\d]*|dylib)$|^-framework$/;

/** The calls that could change a file, start a program or use the network. Where nothing can be confined, they are refused. */
export function effectsAmong(names: readonly string[], flags: readonly string[]): string[] {
  const found = names.filter((name) => EFFECTS.some((pattern) => pattern.test(name)));
  return [
    ...new Set([...found.map((name) => name.replace(/[<(].*/, "")), ...flags.filter((flag) => LINKS.test(flag))]),
  ];
}
