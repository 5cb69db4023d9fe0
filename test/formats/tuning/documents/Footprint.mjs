const atom = (list, i) => (Array.isArray(list) && typeof list[i] === "string" ? list[i] : "");

const footprint = `(footprint "SOT-23_Handsoldering"
  (version 3)
  (layer "F.Cu")
  (descr "Small transistor, 3 leads (long pads), 0.037\\" pitch")
  (attr smd)
  (fp_text reference "REF**" (at 0 -2.5) (layer "F.SilkS")
    (effects (font (size 1 1) (thickness 0.15))))
  (fp_line (start -0.7 -1.52) (end 0.7 -1.52) (layer "F.Fab") (width 0.1))
  (fp_line (start -0.7 1.52) (end 0.7 1.52) (layer "F.Fab") (width 0.1))
  (pad "1" smd rect (at -1.5 -0.95) (size 1.9 0.8) (layers "F.Cu" "F.Paste" "F.Mask"))
  (pad "2" smd rect (at -1.5 0.95) (size 1.9 0.8) (layers "F.Cu" "F.Paste" "F.Mask"))
  (pad "3" smd roundrect (at 1.5 0 90) (size 0.8 1.9) (layers "F.Cu" "F.Paste" "F.Mask")
    (roundrect_rratio 0.25))
  (pad "" np_thru_hole circle (at 0 3.2) (size 1.1 1.1) (drill 1.1) (layers *.Cu *.Mask))
)
`;

export default {
  example: [footprint],
  port: (has) => (text) => {
    const scaled = (digits, scale) => {
      if (digits.length > 20 || !/^[+-]?(\d+\.?\d*|\.\d+)$/.test(digits) || Math.abs(digits) > 10000) return Number.NaN;
      const value = Number(digits) * scale;
      return (has("negativeTie") ? Math.round(value) : Math.sign(value) * Math.round(Math.abs(value))) + 0;
    };
    const refuse = (error) => ({ name: "", pads: [], error });
    if (!/^[ \t\r\n]*\(/.test(text)) return refuse("expected a list");
    const open = [];
    let root = null;
    for (const [token, quoted] of text.matchAll(/[()]|"((?:[^"\\]|\\.)*)"|"|[^ \t\r\n()]+/gsu)) {
      if (token === '"') return refuse("unclosed string");
      const word = quoted === undefined ? token : quoted.replace(/\\(.)/gsu, "$1");
      const kind = has("quotedBracket") ? word : token;
      if (kind === "(") {
        if (open.length >= (has("depthFromZero") ? 9 : 8)) return refuse("nested too deeply");
        const list = [];
        open.at(-1)?.push(list);
        open.push(list);
      } else if (kind === ")") {
        const list = open.pop();
        if (open.length > 0) continue;
        root = list;
        break;
      } else open.at(-1).push(word);
    }
    if (!root) return refuse("unclosed list");
    if (atom(root, 0) !== "footprint") return refuse("not a footprint");
    const part = { name: atom(root, 1), pads: [], error: "" };
    for (const node of root.filter((each) => atom(each, 0) === "pad")) {
      const pad = { number: atom(node, 1), x: 0, y: 0, angle: 0, width: 0, height: 0, layers: [] };
      let ok = true;
      for (const field of node) {
        const key = atom(field, 0);
        const pair = () => [1, 2].map((i) => scaled(atom(field, i), 1000));
        if (key === "at") {
          [pad.x, pad.y] = pair();
          pad.angle = field.length > 3 ? ((scaled(atom(field, 3), 1) % 360) + 360) % 360 : 0;
        } else if (key === "size") [pad.width, pad.height] = pair();
        else if (key === "layers") pad.layers.push(...field.slice(1).filter((each) => !Array.isArray(each)));
        ok &&= !Object.values(pad).some(Number.isNaN);
      }
      if (!ok || pad.width <= 0 || pad.height <= 0) return { ...part, error: `bad pad ${pad.number}` };
      part.pads.push(pad);
    }
    return part;
  },
  witnesses: {
    negativeTie: [footprint.replace("-1.5 -0.95", "-1.5 -0.9375")],
    quotedBracket: [footprint.replace('"REF**"', '")"')],
    depthFromZero: ["(footprint deep (a (b (c (d (e (f (g (h)))))))))"],
  },
};
