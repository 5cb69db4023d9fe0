import { round } from "./wx.mjs";

const point = (x, y) => ({ x, y });
const onCanvas = ({ x, y }) => Math.abs(x) <= 1e6 && Math.abs(y) <= 1e6;
const outline = [point(20, 20), point(180, 20), point(180, 110), point(95, 160)];

export default {
  example: [point(102.4, 23.1), outline, 10, 1.5],
  port: (has) => (pointer, line, grid, zoom) => {
    if (!onCanvas(pointer) || !line.every(onCanvas) || !(zoom >= 0.01 && zoom <= 100) || !(grid >= 0 && grid <= 1000))
      return { kind: "invalid", index: -1, x: 0, y: 0 };
    let best = 8 / zoom;
    let snap = null;
    const offer = (kind, index, { x, y }) => {
      const distance = Math.sqrt((pointer.x - x) * (pointer.x - x) + (pointer.y - y) * (pointer.y - y));
      if (has("lastOfEqualsWins") ? distance > best : distance >= best) return;
      best = distance;
      snap = { kind, index, x, y };
    };
    for (const [i, corner] of line.entries()) offer("corner", i, corner);
    if (snap) return snap;
    for (let i = 0; i + 1 < line.length; i++) {
      const a = line[i];
      const dx = line[i + 1].x - a.x;
      const dy = line[i + 1].y - a.y;
      const squared = dx * dx + dy * dy;
      if (squared === 0) continue;
      const t = ((pointer.x - a.x) * dx + (pointer.y - a.y) * dy) / squared;
      if (t > 0 && t < 1) offer("edge", i, point(a.x + t * dx, a.y + t * dy));
    }
    if (snap) return snap;
    if ((has("finenessIgnoresZoom") ? grid : grid * zoom) < 4)
      return { kind: "free", index: -1, x: pointer.x, y: pointer.y };
    const nearest = (value) => (has("halvesRoundUp") ? Math.round : round)(value / grid) * grid;
    return { kind: "grid", index: -1, x: nearest(pointer.x), y: nearest(pointer.y) };
  },
  witnesses: {
    lastOfEqualsWins: [point(21, 19), [...outline, outline[0]], 10, 1.5],
    finenessIgnoresZoom: [point(63, 71), outline, 10, 0.25],
    halvesRoundUp: [point(-25, 71), outline, 10, 1.5],
  },
};
