// Finds the wxWidgets source: the user's own, else the pinned version.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { aptDownload, debianMirror } from "./apt.js";
import { cached, keyOfFiles, sha256 } from "./cache.js";
import { run, SetupError } from "./commands.js";
import { type Machine, thisMachine } from "./machine.js";

export const WX_VERSION = "3.2.8";
/** What goes into wxBase and its extras on any platform. */
const FOLDERS_USED = [
  "include",
  "src/common",
  "src/xml",
  "src/unix",
  "src/msw",
  "src/osx",
  "build/cmake",
  "3rdparty/pcre/src",
];

export interface WxSource {
  folder: string;
  version: string;
  key: string;
}

interface Origin {
  name: string;
  sha256: string;
  download(folder: string): Promise<string>;
}

const debian: Origin = {
  name: "Debian's source package",
  sha256: "b618e4cb79bd31ba7c9d01c381b11694056a0ed7c5b260cf3b0fc6f5b6298bd9",
  async download(folder) {
    const { mirror } = await debianMirror();
    // An older Debian may lack trixie's signing key; the pinned hash vouches for the file instead.
    await aptDownload(folder, `deb-src [trusted=yes] ${mirror} trixie main`, [
      "source",
      "--download-only",
      "wxwidgets3.2",
    ]);
    return join(folder, `wxwidgets3.2_${WX_VERSION}+dfsg.orig.tar.xz`);
  },
};

/** CMake, which is needed anyway, goes through the proxy that HTTPS_PROXY names. Node's `fetch` does not. */
const DOWNLOAD = `file(DOWNLOAD "\${URL}" "\${ARCHIVE}" STATUS status TIMEOUT 600)
if(NOT status MATCHES "^0;")
  message("\${status}")
endif()`;

export function releaseAt(url: string, hash: string): Origin {
  return {
    name: url,
    sha256: hash,
    async download(folder) {
      const [script, archive] = [join(folder, "download.cmake"), join(folder, "release.tar.bz2")];
      writeFileSync(script, DOWNLOAD);
      const failure = await run("cmake", [`-DURL=${url}`, `-DARCHIVE=${archive}`, "-P", script]);
      if (failure) throw new SetupError(failure.replace(/^\d+;|"/g, "").trim());
      return archive;
    },
  };
}

const release = releaseAt(
  `https://github.com/wxWidgets/wxWidgets/releases/download/v${WX_VERSION}/wxWidgets-${WX_VERSION}.tar.bz2`,
  "c74784904109d7229e6894c85cfa068f1106a4a07c144afd78af41f373ee0fe6",
);

/** @returns where the pinned version is looked for, in order. A Debian mirror is often nearer than GitHub. */
function originsFor({ isDebian }: Machine): Origin[] {
  return isDebian ? [debian, release] : [release];
}

export async function wxSource(origins: Origin[] = originsFor(thisMachine())): Promise<WxSource> {
  const named = process.env.WXSTRING_WX_SOURCE;
  if (named) return usersSource(resolve(process.env.INIT_CWD ?? ".", named));
  const entry = await cached(`source-${WX_VERSION}`, `downloading wxWidgets ${WX_VERSION}`, (draft, scratch) =>
    downloadPinned(origins, draft, scratch),
  );
  return { folder: join(entry, "wx"), version: WX_VERSION, key: "pinned" };
}

async function downloadPinned(origins: Origin[], draft: string, scratch: string): Promise<void> {
  const failures = [];
  for (const origin of origins) {
    try {
      const archive = await origin.download(scratch);
      const actual = sha256(readFileSync(archive));
      if (actual !== origin.sha256) throw new SetupError(`its SHA-256 is ${actual}, expected ${origin.sha256}`);
      return await unpack(archive, draft, scratch);
    } catch (error) {
      failures.push(`  ${origin.name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  throw new SetupError(
    `could not get the wxWidgets source:\n${failures.join("\n")}\n` +
      "Set WXSTRING_WX_SOURCE to a folder or archive of wxWidgets 3.2.x.",
  );
}

async function usersSource(path: string): Promise<WxSource> {
  if (!existsSync(path)) throw new SetupError(`WXSTRING_WX_SOURCE names ${path}, which does not exist.`);
  if (statSync(path).isDirectory()) {
    const used = FOLDERS_USED.filter((folder) => existsSync(join(path, folder)));
    return { folder: path, version: versionOf(path), key: keyOfFiles(path, used) };
  }
  const key = sha256(readFileSync(path)).slice(0, 12);
  const entry = await cached(`source-${key}`, `unpacking ${path}`, (draft, scratch) => unpack(path, draft, scratch));
  const folder = join(entry, "wx");
  return { folder, version: versionOf(folder), key };
}

/** Unpacks into `draft/wx`, whether or not the archive has one top folder. CMake reads zip files too. */
async function unpack(archive: string, draft: string, scratch: string): Promise<void> {
  const folder = join(scratch, "unpacked");
  mkdirSync(folder, { recursive: true });
  await run("cmake", ["-E", "tar", "xf", archive], { cwd: folder });
  const [first = "", ...others] = readdirSync(folder);
  renameSync(others.length === 0 ? join(folder, first) : folder, join(draft, "wx"));
}

function versionOf(folder: string): string {
  const header = join(folder, "include/wx/version.h");
  if (!existsSync(header)) {
    throw new SetupError(`WXSTRING_WX_SOURCE must name a wxWidgets source tree, but ${header} is missing.`);
  }
  const text = readFileSync(header, "utf8");
  const version = ["MAJOR_VERSION", "MINOR_VERSION", "RELEASE_NUMBER"]
    .map((part) => new RegExp(`#define wx${part}\\s+(\\d+)`).exec(text)?.[1])
    .join(".");
  if (!version.startsWith("3.2.")) {
    throw new SetupError(`WXSTRING_WX_SOURCE must name wxWidgets 3.2.x, got ${version}.`);
  }
  return version;
}
