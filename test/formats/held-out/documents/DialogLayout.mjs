import { cut, integer, trim, trimRight } from "./texts.mjs";

function attributes(text) {
  const values = new Map();
  for (let rest = trim(text); rest; ) {
    const [name, after] = cut(rest, "=").map(trim);
    const end = /^["']/.test(after) ? after.indexOf(after[0], 1) : -1;
    if (end < 0 || values.has(name)) return null;
    const value = after.slice(1, end).replaceAll("&lt;", "<").replaceAll("&gt;", ">");
    values.set(name, value.replaceAll("&quot;", '"').replaceAll("&amp;", "&"));
    rest = trim(after.slice(end + 1));
  }
  return values;
}

export default {
  example: [
    `<?xml version="1.0" encoding="UTF-8"?>
<!-- Export options, opened from the File menu -->
<dialog id="export" label="Export drawing">
  <group id="output" label="Output" pos="12,10">
    <text label="&amp;Folder:" for="folder" pos="8,22"/>
    <entry id="folder" pos="90,20"/>
    <text label="F&amp;ormat:" for="format" pos="8,52"/>
    <choice id="format" pos="90,50">
      <item label="PNG"/>
      <item label="PDF"/>
    </choice>
  </group>
  <group id="pages" label="Pages" pos="12,110">
    <check id="crop" label="Crop to &quot;Frame&quot;" pos="8,22"/>
    <check id="marks" label="Printer's marks" pos="8,46" enabled="0"/>
  </group>
  <button id="next" label="Next &gt;" pos="180,200"/>
  <button id="cancel" label="Cancel" pos="270,200"/>
</dialog>
`,
  ],
  port: (has) => (text) => {
    const widgets = [];
    const open = [];
    const targets = [];
    const done = (error) => ({ widgets, error });
    for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at)) {
      const comment = text.startsWith("<!--", at);
      const end = comment ? text.indexOf("-->", at + 4) : text.indexOf(">", at);
      if (end < 0) return done("unfinished tag");
      let tag = text.slice(at + 1, end);
      at = end;
      if (comment || tag.startsWith("?")) continue;
      if (tag.startsWith("/")) {
        if (widgets[open.pop()]?.kind !== trimRight(tag.slice(1))) return done(`unexpected ${tag}`);
        continue;
      }
      const leaf = tag.endsWith("/");
      if (leaf) tag = tag.slice(0, -1);
      const [kind] = tag.split(/[ \t\r\n]/);
      const values = attributes(tag.slice(kind.length));
      if (!kind || !values) return done(`bad tag ${kind}`);
      const get = (name) => values.get(name) ?? "";
      const pos = has("emptyPositionDefaults") ? get("pos") || "0,0" : (values.get("pos") ?? "0,0");
      const [x, y] = cut(pos, ",").map((part) => integer(part, -9999, 9999));
      if (x === null || y === null) return done(`bad position ${pos}`);
      const enabled = get("enabled") !== "0";
      const widget = { kind, id: get("id"), label: get("label"), x, y, enabled, parent: open.at(-1) ?? -1, buddy: -1 };
      const parent = widgets[widget.parent];
      if (parent) {
        widget.x += parent.x;
        widget.y += parent.y;
        if (!(has("childOverridesDisabledParent") && values.has("enabled"))) widget.enabled &&= parent.enabled;
      }
      if (!leaf) open.push(widgets.length);
      widgets.push(widget);
      targets.push(get("for"));
    }
    for (const [i, target] of targets.entries()) {
      const named = (widget) => widget.id === target;
      if (target) widgets[i].buddy = has("lastIdWins") ? widgets.findLastIndex(named) : widgets.findIndex(named);
    }
    return done(open.length ? `unclosed ${widgets[open.at(-1)].kind}` : "");
  },
  witnesses: {
    emptyPositionDefaults: ['<dialog><button pos=""/></dialog>'],
    lastIdWins: ['<dialog><text for="name"/><entry id="name"/><entry id="name"/></dialog>'],
    childOverridesDisabledParent: ['<group enabled="0"><check enabled="1"/></group>'],
  },
};
