export default {
  port: (has) =>
    class {
      #bigEndian;
      #bytes = [];
      #position = 0;
      #open = [];
      constructor(bigEndian) {
        this.#bigEndian = bigEndian;
      }
      tell() {
        return this.#position;
      }
      getLength() {
        return this.#bytes.length;
      }
      seek(position) {
        if (position > this.#bytes.length) throw new RangeError("past the end");
        this.#position = position;
      }
      writeWord(word) {
        this.#write(word, this.#bigEndian);
      }
      readWord() {
        if (this.#position + 2 > this.#bytes.length) {
          if (has("failedReadTakesLastByte")) this.#position = this.#bytes.length;
          throw new RangeError("past the end");
        }
        const [first, second] = this.#bytes.slice(this.#position, this.#position + 2);
        this.#position += 2;
        return this.#bigEndian ? (first << 8) | second : (second << 8) | first;
      }
      beginChunk(tag) {
        this.#position = this.#bytes.length;
        this.writeWord(tag);
        this.writeWord(0);
        this.#open.push(this.#position);
      }
      endChunk() {
        if (this.#open.length === 0) throw new RangeError("no chunk is open");
        const start = this.#open.pop();
        const size = this.#bytes.length - start;
        this.#position = start - 2;
        this.#write(size & 0xffff, this.#bigEndian && !has("sizeAlwaysLittleEndian"));
        this.#position = this.#bytes.length;
        if (this.#position % 2 === 0) return size;
        this.#bytes.push(0);
        if (!has("positionBeforePadding")) this.#position++;
        return size;
      }
      #write(word, bigEndian) {
        const bytes = [word & 0xff, word >> 8];
        this.#bytes.splice(this.#position, 2, ...(bigEndian ? bytes.reverse() : bytes));
        this.#position += 2;
      }
    },
  witnesses: {
    failedReadTakesLastByte: [
      false,
      [
        { call: "WriteWord", args: [7] },
        { call: "Seek", args: [1] },
        { call: "ReadWord", args: [] },
        { call: "Tell", args: [] },
      ],
    ],
    sizeAlwaysLittleEndian: [
      true,
      [
        { call: "BeginChunk", args: [9] },
        { call: "WriteWord", args: [7] },
        { call: "EndChunk", args: [] },
        { call: "Seek", args: [2] },
        { call: "ReadWord", args: [] },
      ],
    ],
    positionBeforePadding: [
      false,
      [
        { call: "BeginChunk", args: [9] },
        { call: "Seek", args: [3] },
        { call: "WriteWord", args: [7] },
        { call: "EndChunk", args: [] },
        { call: "Tell", args: [] },
      ],
    ],
  },
};
