import { toDecimal, trim, upper, words } from "./wx.mjs";

const netlist = `Two-stage microphone preamplifier
* Revision B, single 12 V supply
.subckt stage in out vcc
Cin in base 2.2uF
Rb1 vcc base 100k
Rb2 base gnd 22k
Rc vcc out 4.7k ; sets the gain
Re emit gnd 820
Ce emit gnd 47u
Q1 out base emit BC547B
.ends stage

.subckt lowpass in out
Rf in out 1.5k
Cf out gnd 4.7n
.ends

* Supply and source
V1 rail 0 12V
L1 rail vcc 10mH
C1 vcc 0 100u
V2 mic 0 5m
R1 mic n1 600

* Signal path
X1 n1 n2 vcc stage
X2 n2 n3
+ vcc stage
X3 n3 n4 lowpass
C2 n4 line 10u
C3 line 0 220p
R2 line 0 1Meg
D1 0 vcc 1N4148

.model BC547B NPN (IS=2.4e-14 BF=290
+ VAF=63 CJC=3.6p)
.model 1N4148 D (IS=2.5n RS=0.57)
.tran 10u 20m
.end
`;

const SCALES = { MEG: 1e6, G: 1e9, K: 1e3, M: 1e-3, U: 1e-6, N: 1e-9, P: 1e-12 };

function readValue(word) {
  const [, number, suffix] = /^([-+.0-9]*)(MEG|[GKMUNP])?/.exec(word);
  const value = number.length > 16 ? null : toDecimal(number);
  return value === null ? null : value * (SCALES[suffix] ?? 1);
}

export default {
  example: [netlist],
  port: (has) => (text) => {
    const [title, ...lines] = text.split("\n");
    const deck = { title: trim(title), parts: [], error: "" };
    const fail = (error) => ({ ...deck, error });
    const cards = [];
    for (const raw of lines) {
      const line = upper(trim(raw.split(";")[0]));
      if (line === "" || line[0] === "*") continue;
      if (line[0] !== "+") cards.push(line);
      else if (cards.length === 0) return fail("nothing to continue");
      else cards[cards.length - 1] += (has("joinsWithoutBlank") ? "" : " ") + line.slice(1);
    }
    const open = [];
    const pins = new Map();
    const seen = new Set();
    for (const card of cards) {
      const [name, ...fields] = words(card);
      if (name === ".END") break;
      if (name === ".SUBCKT") {
        if (fields.length < 2) return fail("subcircuit without pins");
        if (pins.has(fields[0])) return fail(`second definition of ${fields[0]}`);
        pins.set(fields[0], fields.length - 1);
        open.push(fields[0]);
      } else if (name === ".ENDS") {
        if (open.length === 0 || (fields.length > 0 && fields[0] !== open.at(-1))) return fail("stray .ENDS");
        open.pop();
      } else if (name[0] !== ".") {
        const scope = open.at(-1) ?? "";
        if (fields.length < 2) return fail(`too few fields in ${name}`);
        const key = has("namesAreGlobal") ? name : `${scope} ${name}`;
        if (seen.has(key)) return fail(`second part named ${name}`);
        seen.add(key);
        const nodes = fields.slice(0, -1).map((node) => (node === "GND" ? "0" : node));
        const part = { scope, name, nodes, model: "", value: 0 };
        if ("RCLVI".includes(name[0])) {
          part.value = readValue(fields.at(-1));
          if (nodes.length !== 2 || part.value === null) return fail(`bad part ${name}`);
        } else {
          part.model = fields.at(-1);
        }
        if (has("noForwardReference") && name[0] === "X" && !pins.has(part.model)) {
          return fail(`no subcircuit fits ${name}`);
        }
        deck.parts.push(part);
      }
    }
    if (open.length > 0) return fail(`no .ENDS for ${open.at(-1)}`);
    for (const part of deck.parts) {
      if (part.name[0] !== "X") continue;
      if (pins.get(part.model) !== part.nodes.length) return fail(`no subcircuit fits ${part.name}`);
    }
    return deck;
  },
  witnesses: {
    joinsWithoutBlank: ["Divider\nR1 in out\n+10k\n.end\n"],
    namesAreGlobal: ["Load\n.subckt load a\nR1 a 0 50\n.ends\nR1 in out 1k\n.end\n"],
    noForwardReference: ["Load\nX1 out load\n.subckt load a\nR1 a 0 50\n.ends\n.end\n"],
  },
};
