const at = (x, y) => ({ x, y });
const onSheet = ({ x, y }) => Math.abs(x) <= 1e6 && Math.abs(y) <= 1e6;
const none = (status) => ({ status, start: at(0, 0), end: at(0, 0), centre: at(0, 0), radius: 0, clockwise: false });

export default {
  example: [at(12.5, 20), at(48, 86.5), at(130, 71), 8],
  port: (has) => (from, corner, to, wanted) => {
    if (![from, corner, to].every(onSheet) || !(wanted >= 0 && wanted <= 1e6)) return none("out of range");
    if (has("sharpTestedFirst") && wanted === 0) return none("sharp");
    let [ax, ay, bx, by] = [from.x - corner.x, from.y - corner.y, to.x - corner.x, to.y - corner.y];
    const first = Math.sqrt(ax * ax + ay * ay);
    const second = Math.sqrt(bx * bx + by * by);
    if (first < 1e-6 || second < 1e-6) return none("empty leg");
    [ax, ay, bx, by] = [ax / first, ay / first, bx / second, by / second];
    const cross = ax * by - ay * bx;
    const dot = ax * bx + ay * by;
    if (Math.abs(cross) < 1e-6) return none(dot < 0 || has("reversalCalledStraight") ? "straight" : "doubles back");
    if (wanted === 0) return none("sharp");
    const halfTangent = Math.abs(cross) / (1 + dot);
    const room = Math.min(first, second) / 2;
    const needed = wanted / halfTangent;
    const reduced = has("exactFitCalledReduced") ? needed >= room : needed > room;
    const setback = reduced ? room : needed;
    const radius = reduced ? room * halfTangent : wanted;
    const inward = cross > 0 ? radius : -radius;
    const start = at(corner.x + ax * setback, corner.y + ay * setback);
    return {
      status: reduced ? "reduced" : "ok",
      start,
      end: at(corner.x + bx * setback, corner.y + by * setback),
      centre: at(start.x - ay * inward, start.y + ax * inward),
      radius,
      clockwise: cross > 0,
    };
  },
  witnesses: {
    sharpTestedFirst: [at(10, 20), at(10, 20), at(60, 20), 0],
    reversalCalledStraight: [at(10, 20), at(80, 20), at(40, 20), 5],
    exactFitCalledReduced: [at(10, 20), at(10, 60), at(90, 60), 20],
  },
};
