const clamp = (value) => Math.max(-100000, Math.min(100000, value));
const isSame = (one, other) => one.x === other.x && one.y === other.y;

export default {
  port: (has) =>
    class {
      #points;
      #heading;
      constructor(x, y) {
        this.#points = [{ x, y }];
      }
      lineTo(x, y) {
        this.#add({ x, y });
      }
      append(other) {
        if (this.#points.length + other.#points.length > 200) throw new RangeError("too many corners");
        for (const point of [...other.#points]) this.#add(has("appendSharesPoints") ? point : { ...point });
      }
      move(dx, dy) {
        for (const point of this.#points) {
          point.x = clamp(point.x + dx);
          point.y = clamp(point.y + dy);
        }
        this.#aim();
      }
      reverse() {
        this.#points.reverse();
        this.#aim();
      }
      removeLast() {
        if (this.#points.length < 2) return false;
        this.#points.pop();
        if (!has("staleHeadingAfterRemoval") || this.#points.length < 2) this.#aim();
        return true;
      }
      getEnd() {
        const { x, y } = this.#points.at(-1);
        return { result: undefined, after: [x, y] };
      }
      getCornerCount() {
        return this.#points.length;
      }
      equals(other) {
        const [ours, theirs] = [this.#points, other.#points];
        return ours.length === theirs.length && ours.every((point, at) => isSame(point, theirs[at]));
      }
      #aim() {
        const [before, last] = this.#points.slice(-2);
        this.#heading = last && [last.x - before.x, last.y - before.y];
      }
      #add(point) {
        const last = this.#points.at(-1);
        if (isSame(point, last)) return;
        if (this.#heading) {
          const [ax, ay] = this.#heading;
          const [bx, by] = [point.x - last.x, point.y - last.y];
          if (ax * by === ay * bx && (has("mergesTurnBack") || ax * bx + ay * by > 0)) this.#points.pop();
        }
        this.#points.push(point);
        this.#aim();
      }
    },
  witnesses: {
    mergesTurnBack: [
      0,
      0,
      [
        { call: "LineTo", args: [10, 0] },
        { call: "LineTo", args: [4, 0] },
        { call: "GetCornerCount", args: [] },
      ],
    ],
    appendSharesPoints: [
      0,
      0,
      [
        { call: "TrackChain", args: [5, 5], into: 1 },
        { call: "Append", args: [{ "the object": 1 }] },
        { call: "Move", args: [1, 2] },
        { call: "GetEnd", args: [0, 0], on: 1 },
      ],
    ],
    staleHeadingAfterRemoval: [
      0,
      0,
      [
        { call: "LineTo", args: [10, 0] },
        { call: "LineTo", args: [10, 10] },
        { call: "RemoveLast", args: [] },
        { call: "LineTo", args: [20, 0] },
        { call: "GetCornerCount", args: [] },
      ],
    ],
  },
};
