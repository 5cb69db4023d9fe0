// All that a bundler gets of this package, through the "module" condition of its exports. The binaries cannot be
// bundled, and the JavaScript has to match them, so the app loads the installed package when it starts. Bundlers rewrite
// `require`, `__filename` and `import.meta`, each in its own way, so none of them is used.

/** @returns {string | undefined} the file that this code has ended up in */
function ownFile() {
  const { prepareStackTrace } = Error;
  try {
    Error.prepareStackTrace = (_error, sites) => sites[0]?.getFileName();
    return new Error().stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/**
 * @param {string} entry
 * @returns {unknown} its exports
 */
export function installed(entry) {
  const { createRequire } = process.getBuiltinModule("node:module");
  const { realpathSync } = process.getBuiltinModule("node:fs");
  // Code that is run through eval, as in webpack's development mode, has no file.
  for (const place of [ownFile, () => realpathSync(process.argv[1] ?? "")]) {
    let load;
    try {
      load = createRequire(place() ?? "");
      load.resolve(entry);
    } catch {
      continue;
    }
    return load(entry);
  }
  const message =
    `this bundle needs ${entry}, whose binaries cannot be bundled, and finds no installed wxstring. Install it where ` +
    'the bundle runs. If it is there, mark "wxstring" as external (esbuild: --external:wxstring; webpack: externals).';
  throw Object.assign(new Error(message), { name: "WxError", code: "ERR_WX_LOAD" });
}
