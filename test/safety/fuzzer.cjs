// node fuzzer.cjs SEED CALLS: calls every public member of both builds in random sequences, with right and wrong
// arguments. It prints a summary on stderr, since wxPrintf is among them, and fails on anything but our own errors.
const assert = require("node:assert");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const [seed, total] = process.argv.slice(2).map(Number);
let state = seed;
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}
const pick = (items) => items[below(items.length)];
const times = (count, make) => Array.from({ length: count }, make);

const sink = fs.openSync(os.devNull, "w");
const LETTERS = [..."aab ,:\\*?+-1\0\n\ré日\uffff😀", "\ud83d", "\ude00"];
const FORMAT_PARTS = [..."%%%%%ddssscfxa$*.lhL-120'IZztjé", "1$", "1$", "2$", ".1", ".2"];
const PATH_PARTS = [..."//\\\\..:~$%[]aé\0", "..", "C:", "\\\\?\\"];
const SETTING_PARTS = [
  ...'aaab==\n\n\n\n/!;\\" $é',
  "a=1\n",
  "b=\n",
  "\n[a]\n",
  "\n[a/b]\n",
  "\n[b]\n",
  "\n[]\n",
  "\uffff",
];
const KEYS = ["a", "b", "!a", "/a", "/b", "a/a", "a/b", "/a/b/a", "b/c/a", "a/", "..", "/", ""];
const RUNS = ["a", "é", "1", " ", "-", "a\\", "./"];
const NAMES = [
  "UTF-7",
  "UTF-8",
  "UTF-16",
  "UTF-32",
  "CP1258",
  "SJIS",
  "ISO-2022-JP",
  "TSCII",
  "MacRoman",
  "x/../y",
  "C",
  "de_DE.UTF-8",
  "ru_RU.CP1251",
  ...(process.platform === "win32" ? ["Japanese_Japan.932", "tr-TR", "ks_IN.UTF-8@devanagari", "LC_TIME=nb-NO"] : []),
];
const BYTES = [
  0, 0, 0x61, 0x2b, 0x2d, 0x41, 0x5c, 0x31, 0x1b, 0x24, 0x42, 0x80, 0xc3, 0xa9, 0xef, 0xbb, 0xbf, 0xff, 0xfe, 0xd8,
  0xf4, 0x90,
];
/** These exist only to refuse a call: classes that a program cannot construct, and an iterator used as a number. */
const ALWAYS_REFUSING = [
  ...["wxCStrData", "wxMBConv", "wxNumberFormatter", "wxStringIterator", "wxTextBuffer", "wxUILocale", "wxUniCharRef"],
  "wxStringIterator.valueOf",
];
const text = () => times(below(20) === 0 ? 120 + below(400) : below(7), () => pick(LETTERS)).join("");
/** For buffers of a fixed size. Mixed letters would not fill one, as the system stops at their first NUL. */
const longText = () => pick(["", ...NAMES]).padEnd(2 ** (6 + below(7)) + below(200), pick(RUNS));

/** A typed array over ordinary, shared, resized or detached memory. */
function array(Kind, values) {
  const size = values.length * Kind.BYTES_PER_ELEMENT;
  const form = below(12);
  const memory =
    form === 0
      ? new SharedArrayBuffer(size)
      : new ArrayBuffer(size, form < 3 ? { maxByteLength: size + 64 } : undefined);
  const view = form === 1 ? new Kind(memory, 0, values.length) : new Kind(memory);
  view.set(values);
  if (form === 1 || form === 2) memory.resize(below(2) * (size + 32));
  if (form === 3) structuredClone(memory, { transfer: [memory] });
  if (form === 4) Object.defineProperty(view, "length", { value: 1e6 });
  return view;
}

class Target {
  /** Objects from earlier calls, which outlive whatever happens to their strings. */
  kept = new Map();
  members = [];
  callbacks = 0;

  constructor(wx) {
    this.wx = wx;
    for (const [name, value] of Object.entries(wx)) {
      if (typeof value === "object") this.keep(value);
      if (typeof value !== "function") continue;
      const isClass = /^class\b/.test(`${value}`);
      this.add(name, undefined, (_, args) => (isClass ? new value(...args) : value(...args)));
      for (const owner of isClass ? [value, value.prototype] : []) {
        for (const key of Reflect.ownKeys(owner).filter((each) => each !== "constructor")) {
          const { value: method, get = method } = Object.getOwnPropertyDescriptor(owner, key);
          if (typeof get === "function")
            this.add(`${name}.${String(key)}`, owner === value ? undefined : value, (self, args) =>
              get.apply(self, args),
            );
        }
      }
    }
    this.keep(new wx.wxString(text()));
    this.unreached = this.members.filter(({ name }) => !ALWAYS_REFUSING.includes(name));
  }

  add(name, Receiver, invoke) {
    this.members.push({ name, Receiver, invoke, fitting: [] });
  }

  keep(value) {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return;
    // Left to grow, strings would double until each call took seconds.
    if (ArrayBuffer.isView(value) ? value.length > 5000 : this.isString(value) && value.wx_str().length > 5000) return;
    const list = this.kept.get(value.constructor) ?? [];
    list[list.length < 8 ? list.length : below(8)] = value;
    this.kept.set(value.constructor, list);
  }

  isString(value) {
    return (
      value instanceof this.wx.wxString &&
      Object.getPrototypeOf(value) === this.wx.wxString.prototype &&
      !value.isForged
    );
  }

  instance(Class) {
    const lists = [...this.kept].filter(([Kind]) => Kind === Class || Kind?.prototype instanceof Class);
    return lists.length > 0 ? pick(pick(lists)[1]) : undefined;
  }

  /** Edits a string from inside another call's argument. */
  meddle() {
    this.callbacks++;
    const victim = this.instance(this.wx.wxString);
    pick([() => victim.Clear(), () => victim.Pad(200, "é"), () => victim.Printf("%d", 1)])();
    return below(3);
  }

  plainMakers = [
    () => below(5),
    () => this.instance(this.wx.wxString),
    () => pick(["C", "😀", "de_DE"]),
    () => pick([null, () => 0]),
    () => Buffer.from("ab\0"),
  ];

  makers = [
    ...this.plainMakers,
    () => below(5),
    () =>
      pick([
        -1,
        -2,
        36,
        44,
        130,
        2000,
        0xd800,
        0xffff,
        0x1f600,
        0x110000,
        2 ** 31,
        2 ** 32 - 1,
        2 ** 28 + 1,
        2 ** 53,
        1.5,
        Number.NaN,
      ]),
    () => (below(10) === 0 ? longText() : text()),
    () => pick(LETTERS),
    () => times(below(7), () => pick(FORMAT_PARTS)).join(""),
    () => pick(NAMES),
    () => below(2) === 0,
    () => this.instance(this.wx.wxString),
    () => this.instance(this.wx.wxMBConv),
    () => this.instance(this.wx.wxUniChar),
    () => this.instance(pick([this.wx.wxStringIterator, this.wx.wxStringIterator, this.wx.wxFileName])),
    () => this.instance(pick([this.wx.wxMemoryInputStream, this.wx.wxMemoryOutputStream])),
    () => this.instance(pick([this.wx.wxStringTokenizer, this.wx.wxTextOutputStream])),
    () => times(below(7), () => pick(PATH_PARTS)).join(""),
    () => pick(KEYS),
    () => ({ value: pick(["a", 1n, 1.5, true, Buffer.of(1), null]) }),
    () =>
      array(
        Uint8Array,
        times(below(9), () => pick(BYTES)),
      ),
    () =>
      array(
        this.wx.buildInfo.wcharSize === 2 ? Uint16Array : Uint32Array,
        times(below(6), () => pick([0, 0x5c, 0x61, 0xe9, 0xd83d, 0xde00, 0x100041, 0x110000, 2 ** 31])),
      ),
    () => times(below(4), text),
    () => pick([undefined, null, null, 5n, -(2n ** 70n), Symbol("s"), {}, new Proxy({}, {}), new Float64Array(2)]),
    () => () => this.meddle(),
    () => Object.defineProperty([text(), text()], 1, { get: () => `${this.meddle()}` }),
    () => Object.assign(new this.wx.wxUniChar(), { GetValue: () => this.meddle() }),
    () =>
      Object.assign(Object.create(pick([this.wx.wxString, this.wx.wxCSConv, this.wx.wxUniCharRef]).prototype), {
        isForged: true,
      }),
    () => pick(pick([...this.kept.values()])),
    () => pick(pick([...pick(targets).kept.values()])),
  ];

  /** The makers for a call with any arguments, or else with several plain ones, which chance would seldom line up. */
  newKinds(isPlain) {
    if (isPlain) return times(1 + below(4), () => below(this.plainMakers.length));
    return times(below(below(6) + 1) + below(2), () => below(this.makers.length));
  }

  step() {
    const isSought = this.unreached.length > 0 && below(3) === 0;
    const member = pick(isSought ? this.unreached : this.members);
    // Kinds of argument that once worked are tried again, so that calls get past the checks.
    const isKnown = member.fitting.length > 0 && below(5) > 0;
    const kinds = isKnown ? pick(member.fitting) : this.newKinds(isSought && below(2) === 0);
    const args = kinds.map((kind) => this.makers[below(25) === 0 ? below(this.makers.length) : kind]());
    if (member.name === "wxFprintf" && Number.isInteger(args[0])) args[0] = sink;
    const self = member.Receiver && below(30) > 0 ? this.instance(member.Receiver) : pick(this.makers)();
    if (args.length > 0 && member.Receiver && below(25) === 0) args[0] = self;
    const before = this.isString(self) ? self.wx_str() : undefined;
    const { callbacks } = this;
    try {
      const result = member.invoke(self, args);
      if (member.fitting.length === 0) this.unreached = this.unreached.filter((each) => each !== member);
      if (!isKnown) member.fitting[member.fitting.length < 40 ? member.fitting.length : below(40)] = kinds;
      if (typeof result?.next === "function") result.next();
      if (!(result instanceof Error) && result !== self) this.keep(result);
    } catch (error) {
      // An argument from the other build, such as a tokenizer that is read as a list, throws that build's errors.
      const isOurs = [...targets.map(({ wx }) => wx.WxError), TypeError, RangeError].some(
        (Kind) => error instanceof Kind,
      );
      assert(isOurs && !/native call|Node-API|runtime rejected/.test(error.message), `${member.name}: ${error.stack}`);
      if (before && callbacks === this.callbacks)
        assert.deepStrictEqual(self.wx_str(), before, `${member.name} threw but made a change`);
    }
    for (const each of [self, ...args]) if (this.isString(each) && each.wx_str().length > 5000) each.Truncate(150);
    if (below(20) === 0) this.keep(new this.wx.wxString(text()));
    // Random arguments seldom make one of these that has anything in it.
    if (below(500) === 0) {
      const bytes = Buffer.from(text());
      this.keep(new this.wx.wxTextFile(bytes));
      this.keep(new this.wx.wxTextInputStream(bytes));
      this.keep(new this.wx.wxTextOutputStream(new this.wx.wxMemoryOutputStream()));
    }
    if (below(100) === 0) this.editSettings();
  }

  /** A config's lists go wrong only after several edits of the same few names. */
  editSettings() {
    const config = new this.wx.wxFileConfig(Buffer.from(times(below(16), () => pick(SETTING_PARTS)).join("")));
    const edits = ["Write", "Write", "RenameEntry", "RenameGroup", "DeleteEntry", "DeleteEntry", "DeleteGroup"];
    for (let count = 0; count < 40; count++) {
      const name = below(50) === 0 ? "DeleteAll" : pick([...edits, "SetPath", "HasEntry", "Read"]);
      try {
        config[name](pick(KEYS), name === "DeleteEntry" ? below(2) === 0 : pick(KEYS));
      } catch (error) {
        assert.match(error.message, /value of a group|paths are not supported|newName must not/);
      }
    }
    config.Save(new this.wx.wxMemoryOutputStream());
    this.keep(config);
  }
}

// Some answers hold these folders and steer later calls, but a seed must mean the same calls in every checkout.
process.chdir(path.parse(process.cwd()).root);
process.env.HOME = "/home/fuzzer";
const targets = [new Target(require("wxstring")), new Target(require("wxstring/utf8"))];
for (let count = 0; count < total; count++) pick(targets).step();
const unreached = targets.flatMap((target) => target.unreached.map(({ name }) => name));
console.error(JSON.stringify({ members: targets[0].members.length, unreached: [...new Set(unreached)] }));
