const call = (name, ...args) => ({ call: name, args });

export default {
  port: (has) =>
    class {
      #highFirst;
      #bytes = [];
      #count = 0;
      #ones = 0;
      #sum;

      constructor(highFirst) {
        this.#highFirst = highFirst;
      }
      writeFlag(flag) {
        this.#put(flag);
        this.#ones = flag ? this.#ones + 1 : 0;
        if (this.#ones !== 5) return;
        this.#put(false);
        if (!has("runNotResetAfterStuffing")) this.#ones = 0;
      }
      writeField(value, width) {
        for (let bit = Math.min(Math.max(width, 1), 16) - 1; bit >= 0; bit--) this.#put((value >>> bit) & 1);
        this.#ones = 0;
      }
      truncate(bits) {
        if (bits < 0 || bits > this.#count) throw new RangeError("no such bit");
        this.#count = bits;
        this.#bytes.length = Math.ceil(bits / 8);
        if (!has("truncateLeavesBits"))
          for (let at = bits; at % 8 !== 0; at++) this.#bytes[at >> 3] &= ~this.#maskOf(at);
        this.#ones = 0;
        this.#sum = undefined;
      }
      flip(at) {
        if (at < 0 || at >= this.#count) throw new RangeError("no such bit");
        this.#bytes[at >> 3] ^= this.#maskOf(at);
        if (!has("checksumStaleAfterFlip")) this.#sum = undefined;
      }
      getChecksum() {
        this.#sum ??= this.#bytes.reduce((sum, byte) => (sum * 31 + byte) % 65521, 0);
        return this.#sum;
      }
      getBitCount() {
        return this.#count;
      }
      getBytes() {
        return [...this.#bytes];
      }
      #maskOf(at) {
        return this.#highFirst ? 128 >> (at % 8) : 1 << (at % 8);
      }
      #put(bit) {
        if (this.#count >= 65536) throw new RangeError("the frame is full");
        if (this.#count % 8 === 0) this.#bytes.push(0);
        if (bit) this.#bytes[this.#count >> 3] |= this.#maskOf(this.#count);
        this.#count++;
        this.#sum = undefined;
      }
    },
  witnesses: {
    truncateLeavesBits: [true, [call("WriteField", 7, 3), call("Truncate", 1), call("GetBytes")]],
    checksumStaleAfterFlip: [
      true,
      [call("WriteFlag", true), call("GetChecksum"), call("Flip", 0), call("GetChecksum")],
    ],
    runNotResetAfterStuffing: [true, [...Array(10).fill(call("WriteFlag", true)), call("GetBitCount")]],
  },
};
