import { cutFirst, trim, trimRight } from "./wx.mjs";

function decimal(text, limit) {
  const digits = trim(text);
  if (digits.length > 24 || !/^[+-]?(\d+\.?\d*|\.\d+)$/.test(digits)) return null;
  return Math.abs(digits) <= limit ? Number(digits) : null;
}

function attribute(tag, name) {
  const spaced = tag.replace(/[\t\r\n]/g, " ");
  const at = spaced.indexOf(` ${name}=`);
  if (at < 0) return "";
  const rest = spaced.slice(at + name.length + 2);
  return rest[0] === '"' || rest[0] === "'" ? cutFirst(rest.slice(1), rest[0])[0] : "";
}

const walk = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="Rambler 3">
  <metadata><name>Saturday</name></metadata>
  <trk>
    <name>Tarn &amp; ridge walk</name>
    <trkseg>
      <trkpt lat="54.45712" lon="-3.02481"><ele>72.5</ele><time>2021-05-08T09:02:11Z</time></trkpt>
      <trkpt lat="54.46035" lon="-3.03377"><ele>118</ele><time>2021-05-08T09:19:40Z</time></trkpt>
      <trkpt lat="54.46498" lon="-3.04902"/>
      <trkpt lat="54.46871" lon="-3.06115"><ele>283.2</ele></trkpt>
    </trkseg>
    <!-- Paused for lunch -->
    <trkseg>
      <trkpt lon='-3.06140' lat='54.46902'><ele>281.7</ele></trkpt>
      <trkpt lat="54.47366" lon="-3.05528"><ele>405.9</ele><sat>7</sat></trkpt>
      <trkpt lat="54.47120" lon="-3.03964"><ele>196.4</ele></trkpt>
    </trkseg>
  </trk>
</gpx>
`;

export default {
  example: [walk],
  port: (has) => (text) => {
    const track = { name: "", segments: [], climb: 0, error: "" };
    const open = [];
    let last = null;
    const fail = (error) => ({ ...track, error });
    for (let at = 0; text.includes("<", at); ) {
      const start = text.indexOf("<", at);
      const content = text.slice(at, start);
      const comment = text.startsWith("<!--", start);
      const wholeComment = comment && !has("commentEndsAtBracket");
      const end = wholeComment ? text.indexOf("-->", start + 4) : text.indexOf(">", start);
      if (end < 0) return fail("unclosed tag");
      at = end + (wholeComment ? 3 : 1);
      const tag = text.slice(start + 1, end);
      if (comment || tag.startsWith("?")) continue;
      if (!tag.startsWith("/")) open.push(tag.split(/[ \t\r\n/]/)[0]);
      const path = open.join("/");
      if (tag.startsWith("/")) {
        const closed = trimRight(tag.slice(1));
        if (open.pop() !== closed) return fail(`unexpected end of ${closed}`);
        if (path === "gpx/trk/name") {
          track.name = trim(content).replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
        } else if (path === "gpx/trk/trkseg/trkpt/ele") {
          const fix = track.segments.at(-1).at(-1);
          const metres = decimal(content, 20000);
          if (fix.hasElevation || metres === null) return fail("bad elevation");
          if ((has("seaLevelIsMissing") ? last : last !== null) && metres > last) track.climb += metres - last;
          last = metres;
          fix.elevation = metres;
          fix.hasElevation = true;
        }
        continue;
      }
      if (path === "gpx/trk/trkseg") {
        track.segments.push([]);
        if (!has("climbAcrossSegments")) last = null;
      } else if (path === "gpx/trk/trkseg/trkpt") {
        const lat = decimal(attribute(tag, "lat"), 90);
        const lon = decimal(attribute(tag, "lon"), 180);
        if (lat === null || lon === null) return fail("bad position");
        track.segments.at(-1).push({ lat, lon, elevation: 0, hasElevation: false });
      }
      if (tag.endsWith("/")) open.pop();
    }
    return open.length === 0 ? track : fail(`no end of ${open.at(-1)}`);
  },
  witnesses: {
    seaLevelIsMissing: [walk.replace("72.5", "0")],
    climbAcrossSegments: [walk.replace("281.7", "301.7")],
    commentEndsAtBracket: [walk.replace("Paused for lunch", "<trkseg></trkseg>")],
  },
};
