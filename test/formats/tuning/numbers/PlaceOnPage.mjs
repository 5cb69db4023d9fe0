import { round, toInt } from "./wx.mjs";

const a4 = { widthMm: 210, heightMm: 297, marginMm: 15 };

export default {
  example: [4032, 3024, a4, 300],
  port: (has) => (width, height, paper, dpi) => {
    const fail = (error) => ({ error, left: 0, top: 0, width: 0, height: 0, percent: 0, turned: false });
    if (width < 1 || height < 1 || width > 100000 || height > 100000) return fail("bad picture");
    if (dpi < 36 || dpi > 4800) return fail("bad resolution");
    if (![paper.widthMm, paper.heightMm].every((mm) => mm > 0 && mm <= 2000)) return fail("bad paper");
    if (!(paper.marginMm >= 0 && paper.marginMm <= 1000)) return fail("bad margin");
    const toDots = (mm) => toInt(round((mm / 25.4) * dpi));
    const margin = toDots(paper.marginMm);
    const roomX = toDots(paper.widthMm) - 2 * margin;
    const roomY = toDots(paper.heightMm) - 2 * margin;
    const least = has("zeroRoomAccepted") ? 0 : 1;
    if (roomX < least || roomY < least) return fail("no room");
    const fitScale = (x, y) => Math.min(1, roomX / x, roomY / y);
    const gain = (x, y) => (has("turnJudgedBeforeCap") ? Math.min(roomX / x, roomY / y) : fitScale(x, y));
    const turned = gain(height, width) > gain(width, height) * 1.1;
    const [across, down] = turned ? [height, width] : [width, height];
    const scale = fitScale(across, down);
    const scaled = (side) => Math.max(has("thinSideVanishes") ? 0 : 1, round(side * scale));
    return {
      error: "",
      left: margin + toInt((roomX - scaled(across)) / 2),
      top: margin + toInt((roomY - scaled(down)) / 2),
      width: scaled(across),
      height: scaled(down),
      percent: round(scale * 100),
      turned,
    };
  },
  witnesses: {
    turnJudgedBeforeCap: [640, 480, a4, 300],
    thinSideVanishes: [1, 20000, a4, 300],
    zeroRoomAccepted: [800, 600, { widthMm: 50.8, heightMm: 100, marginMm: 25.4 }, 300],
  },
};
