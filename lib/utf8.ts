// The same API. scripts/release/bundle.mjs bundles it a second time, with the loader set to the UTF-8 binary.
export * from "./index.js";
