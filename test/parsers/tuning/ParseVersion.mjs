import { cutFirst, lower, trim } from "./wx.mjs";

export default {
  example: "3.2.8",
  port: (has) => (text) => {
    const word = has("trimBeforeCut") ? cutFirst(trim(text), "+")[0] : trim(cutFirst(text, "+")[0]);
    const dash = has("dashRequired") ? "-" : "-?";
    const pattern = new RegExp(
      `^[vV]?(\\d{1,4})\\.(\\d{1,4})(?:\\.(\\d{1,4}))?(?:${dash}(alpha|beta|rc)(\\d{0,2}))?$`,
      has("ignoreCase") ? "i" : "",
    );
    const match = pattern.exec(word);
    if (!match) return null;
    const [, major, minor, patch = "0", stage, build] = match;
    const version = { major: Number(major), minor: Number(minor), patch: Number(patch), stage: 3, build: 0 };
    if (stage === undefined) return version;
    version.stage = ["alpha", "beta", "rc"].indexOf(lower(stage));
    if (has("zeroBuildIsMissing")) version.build = Number(build) || 1;
    else version.build = build === "" ? 1 : Number(build);
    return version;
  },
  witnesses: {
    trimBeforeCut: "3.2.8 +git",
    dashRequired: "3.2rc1",
    ignoreCase: "3.2-RC1",
    zeroBuildIsMissing: "3.2-beta0",
  },
};
