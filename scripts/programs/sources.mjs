// Debian's source packages of wx programs, and the compile_commands.json that each one's CMake writes.
import { cpSync, existsSync, readdirSync, realpathSync, renameSync } from "node:fs";
import { join } from "node:path";
import { aptDownload, debianMirror } from "../../lib/toolchain/apt.ts";
import { cached } from "../../lib/toolchain/cache.ts";
import { attempt, requireCommand, SetupError } from "../../lib/toolchain/commands.ts";

const AUDACITY_LIBRARIES =
  "libflac libid3tag libmpg123 libogg libopus opusfile libvorbis lv2 sbsms soundtouch twolame vamp wavpack ffmpeg";

/** @type {Record<string, { suite: string, options?: string[] }>} Those without options are not configured. */
const PROGRAMS = {
  kicad: { suite: "bookworm", options: ["KICAD_SCRIPTING_WXPYTHON=OFF", "KICAD_BUILD_QA_TESTS=OFF"] },
  amule: {
    suite: "bookworm",
    options: ["BUILD_WEBSERVER=ON", "BUILD_TESTING=OFF", "ENABLE_NLS=OFF", "ENABLE_UPNP=OFF"],
  },
  audacity: {
    suite: "trixie",
    options: [
      ...["conan_enabled", "has_networking", "has_vst3", "has_tests"].map((name) => `audacity_${name}=Off`),
      ...AUDACITY_LIBRARIES.split(" ").map((name) => `audacity_use_${name}=off`),
      "audacity_lib_preference=system",
    ],
  },
  filezilla: { suite: "bookworm" },
  codeblocks: { suite: "bookworm" },
  hugin: { suite: "trixie", options: ["BUILD_HSI=OFF"] },
  wxmaxima: { suite: "trixie", options: [] },
  springlobby: { suite: "bookworm", options: [] },
  saga: { suite: "bookworm" },
  darkradiant: { suite: "trixie", options: [] },
  grandorgue: {
    suite: "trixie",
    options: ["RTAUDIO", "PORTAUDIO", "ZITACONVOLVER"].map((name) => `USE_INTERNAL_${name}=OFF`),
  },
  trustedqsl: { suite: "bookworm", options: [] },
  freefilesync: { suite: "bookworm" },
  wxhexeditor: { suite: "bookworm" },
  cubicsdr: { suite: "bookworm" },
  xchm: { suite: "bookworm" },
};

/** @type {(name: string) => boolean} */
export const canBeConfigured = (name) => PROGRAMS[name]?.options !== undefined;

/** What the programs' CMake files look for. */
const PACKAGES = `pkg-config gettext swig bison flex libwxgtk3.2-dev libgtk-3-dev libboost-dev libboost-system-dev
  libboost-test-dev libboost-filesystem-dev libcrypto++-dev libgd-dev libpng-dev libreadline-dev zlib1g-dev libcairo2-dev
  libcurl4-openssl-dev libglew-dev libglm-dev libngspice0-dev libocct-data-exchange-dev libpython3-dev libssl-dev
  libbz2-dev libasound2-dev libexpat1-dev libmp3lame-dev libsndfile1-dev libsoxr-dev libsqlite3-dev portaudio19-dev
  rapidjson-dev uuid-dev libportsmf-dev libportmidi-dev libboost-thread-dev libboost-chrono-dev libboost-regex-dev
  libepoxy-dev libexiv2-dev libfftw3-dev libflann-dev libjpeg-dev liblcms2-dev libopenexr-dev libpano13-dev libtiff-dev
  libvigraimpex-dev libwxgtk-webview3.2-dev libalure-dev libjsoncpp-dev libminizip-dev libnotify-dev libopenal-dev
  libalut-dev libeigen3-dev libftgl-dev libpugixml-dev libsigc++-2.0-dev libvorbis-dev libxml2-dev pybind11-dev
  libjack-jackd2-dev librtaudio-dev librtmidi-dev libwavpack-dev libzita-convolver-dev liblmdb-dev xsltproc docbook-xsl
  zip imagemagick libyaml-cpp-dev`.split(/\s+/);

/**
 * @param {string} name
 * @returns {Promise<string>} a checkout that has never been configured
 */
export async function bareTree(name) {
  requireCommand("dpkg-source", "Install it (apt-get install dpkg-dev).");
  const folder = await cached(`program-${name}`, `downloading ${name}`, async (draft, scratch) => {
    const { mirror } = await debianMirror();
    // Debian 12 does not have the key of Debian 13.
    await aptDownload(scratch, `deb-src [trusted=yes] ${mirror} ${PROGRAMS[name]?.suite} main`, ["source", name]);
    const unpacked = readdirSync(scratch).find((entry) => entry.startsWith(`${name}-`));
    renameSync(join(scratch, `${unpacked}`), join(draft, name));
  });
  return join(folder, name);
}

/**
 * @param {string} name
 * @returns {Promise<string>} a copy that has been configured, in `build`, and never built
 */
export async function configuredTree(name) {
  const bare = await bareTree(name);
  const folder = await cached(`program-${name}-configured`, `copying ${name}`, async (draft) =>
    cpSync(bare, join(draft, name), { recursive: true, verbatimSymlinks: true }),
  );
  const root = realpathSync(join(folder, name));
  // CMake writes absolute paths, so it runs once the copy is in its place.
  if (existsSync(join(root, "build/compile_commands.json"))) return root;
  const options = ["CMAKE_EXPORT_COMPILE_COMMANDS=ON", ...(PROGRAMS[name]?.options ?? [])].map((each) => `-D${each}`);
  const { ok, output } = await attempt("cmake", ["-S", root, "-B", join(root, "build"), "-G", "Ninja", ...options]);
  if (ok) return root;
  throw new SetupError(`${output.slice(-2000)}\nConfiguring ${name} needs: apt-get install ${PACKAGES.join(" ")}`);
}
