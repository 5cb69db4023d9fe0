const SCALES = { m: 1, R: 1e3, r: 1e3, K: 1e6, k: 1e6, M: 1e9 };
const TOLERANCES = { F: 1, G: 2, J: 5, K: 10, M: 20 };

export default {
  example: "4k7",
  port: (has) => (text) => {
    const code = text.replace(has("firstSpaceOnly") ? / / : / /g, "").replace(has("ohmCase") ? /ohm$/ : /ohm$/i, "");
    const mark = code.search(/[mRrKkM]/);
    if (mark < 0 || (mark === 0 && has("needsLeadingDigit"))) return null;
    let decimals = code.slice(mark + 1);
    const tolerance = TOLERANCES[decimals.slice(-1)];
    if (tolerance) decimals = decimals.slice(0, -1);
    const digits = code.slice(0, mark) + decimals;
    if (!/^\d{1,4}$/.test(digits)) return null;
    const exact = (Number(digits) * SCALES[code[mark]]) / 10 ** decimals.length;
    return { milliohms: has("keepsFraction") ? exact : Math.trunc(exact), tolerance: tolerance ?? 20 };
  },
  witnesses: { firstSpaceOnly: "10 k J", ohmCase: "10kOhm", needsLeadingDigit: "R47", keepsFraction: "2m5" },
};
