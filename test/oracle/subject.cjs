// Runs the oracle's steps through the binding, and prints what prelude.h prints. It is plain CommonJS, so that any
// Node can run it: under Wine, under qemu, or with sanitizers.
const fs = require("node:fs");

const hex = (tag, units) => tag + Array.from(units, (unit) => unit.toString(16)).join(",");

/** Evicts the resident strings that have not been evicted before. The memory is reserved, and never touched. */
function flood({ buildInfo, wxString }) {
  new wxString().reserve(2 ** 25 / (buildInfo.storage === "utf8" ? 1 : buildInfo.wcharSize));
}

/** `entries` holds `{ js, variables: [name, kind][] }`; gives a function from a step's line to its output line, or a promise of that. */
function subject(wx, entries, scratchPath) {
  const Wide = wx.buildInfo.wcharSize === 2 ? Uint16Array : Uint32Array;
  const state = { s: new wx.wxString(), t: new wx.wxString(), fn: new wx.wxFileName() };
  for (const name of ["conv", "tok", "input", "reader", "output", "writer", "file", "config"]) state[name] = undefined;

  function show(value) {
    if (value === state.s) return "this";
    if (value instanceof wx.wxString) return hex("wx:", value.wx_str());
    if (value instanceof wx.wxUniChar) return `char:${value.GetValue()}`;
    if (value instanceof Uint8Array) return hex("bytes:", value);
    if (value instanceof Wide) return hex("wide:", value);
    if (typeof value === "string")
      return hex("js:", new Uint16Array(Uint8Array.from(Buffer.from(value, "utf16le")).buffer));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "object" && value !== null) return `[${Object.values(value).map(show).join(" ")}]`;
    if (typeof value !== "number") return String(value);
    if (Number.isNaN(value)) return "nan";
    if (Number.isInteger(value) && Math.abs(value) < 1e15 && !Object.is(value, -0)) return String(value);
    return hex("double:", new BigUint64Array(Float64Array.of(value).buffer));
  }

  function showError(error) {
    const name = error instanceof wx.WxError ? error.code : error instanceof RangeError ? "RangeError" : `${error}`;
    return error.offset === undefined ? name : `${name}@${error.offset}`;
  }

  /** A string between steps, read in each way that could go stale by itself. */
  function stateOf(string) {
    const [shown, text] = [string.wxValue, string.toString()];
    const storage = hex("wx:", string.wx_str());
    const isShown = typeof shown === "string" ? shown === text : hex("wx:", shown) === storage;
    return `${storage}/${show(text)}${isShown ? "" : " but equality sees another value"}`;
  }

  const helpers = {
    flood: () => flood(wx),
    into(Kind, room, convert) {
      const target = new (Kind ?? Wide)(room).fill(1);
      return [convert(target), target];
    },
    printed(print) {
      const fd = fs.openSync(scratchPath, "w");
      try {
        return [print(fd), fs.readFileSync(scratchPath)];
      } finally {
        fs.closeSync(fd);
      }
    },
    /** What each turn of C++'s loop from one iterator to another gives. */
    walk(first, last, turn) {
      const all = [];
      for (const it = first; !it.equals(last); it.advance()) all.push(turn(it));
      return all;
    },
    /** All that a stream makes of an input in pieces of `size`. */
    async streamed(stream, whole, size) {
      for (let start = 0; start < whole.length; start += size) stream.write(whole.slice(start, start + size));
      const pieces = await stream.end().toArray();
      return typeof whole === "string" ? Buffer.concat(pieces) : pieces.join("");
    },
    /** `false` where text would be lost, which wx itself does not always report. */
    unlessLossy(action) {
      try {
        return action();
      } catch (error) {
        if (error.code !== "ERR_WX_CONVERSION") throw error;
        return false;
      }
    },
    /** The verdict of a call that fills a variable, and the variable. */
    filling(value, fill, variable = { value }) {
      return [fill(variable), variable.value];
    },
    filled(buffer, units, finish) {
      buffer.data.set(units.subarray(0, buffer.data.length));
      finish?.(buffer);
      buffer[Symbol.dispose]();
    },
  };

  let words = [];
  let turn = 0;
  const bits = () => BigInt(`0x${words.pop()}`);
  const small = () => Number.parseInt(words.pop(), 16);
  const array = () => Array.from({ length: small() }, small);
  const letter = (code) => String.fromCodePoint(code);
  // An integer that a number holds exactly goes as a number and as a bigint in turn.
  const integer = (value) => (turn++ % 2 && BigInt(Number(value)) === value ? Number(value) : value);
  const readers = {
    number: () => Number(BigInt.asIntN(64, bits())),
    signed: () => integer(BigInt.asIntN(64, bits())),
    unsigned: () => integer(bits()),
    bigint: () => BigInt.asIntN(64, bits()),
    boolean: () => small() !== 0,
    double: () => new Float64Array(BigUint64Array.of(bits()).buffer)[0],
    letter: () => letter(small()),
    uniChar: () => new wx.wxUniChar(small()),
    char(code = small()) {
      const forms = [code, new wx.wxUniChar(code), code <= 0x10ffff ? letter(code) : code];
      return forms[turn++ % 3];
    },
    string: () => array().map(letter).join(""),
    // A view into a larger buffer, so that reading outside its bounds shows.
    bytes: () => Uint8Array.from([0xff, ...array(), 0xff]).subarray(1, -1),
    wide: () => Wide.from([0x21, ...array(), 0x21]).subarray(1, -1),
  };

  const scope = { ...wx, ...helpers };
  const functions = entries.map(({ js, variables }) => {
    const parameters = ["scope", "state", ...variables.map(([name]) => name)];
    return new Function(...parameters, `with (scope) with (state) return ${js};`);
  });

  return (line, around = (run) => run()) => {
    words = line.split(" ").reverse();
    const [entry, showsStrings] = [small(), small()];
    const values = entries[entry].variables.map(([, kind]) => readers[kind]());
    const withStrings = (result) => (showsStrings ? `${result} s=${stateOf(state.s)} t=${stateOf(state.t)}` : result);
    try {
      const value = around(() => functions[entry](scope, state, ...values));
      return value instanceof Promise ? value.then(show, showError).then(withStrings) : withStrings(show(value));
    } catch (error) {
      return withStrings(showError(error));
    }
  };
}

module.exports = { flood, subject };

async function main([stepsPath, outputPath, scratchPath, entriesPath, modulePath]) {
  const run = subject(require(modulePath), JSON.parse(fs.readFileSync(entriesPath, "utf8")), scratchPath);
  const results = [];
  for (const line of fs.readFileSync(stepsPath, "utf8").trimEnd().split("\n")) results.push(await run(line));
  fs.writeFileSync(outputPath, `${results.join("\n")}\n`);
}

if (require.main === module) main(process.argv.slice(2));
