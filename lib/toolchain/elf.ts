// Reads and edits the symbols of a 64-bit little-endian ELF object, as compilers on Linux write them.

export interface Section {
  index: number;
  name: string;
}

export interface ObjectSymbol {
  index: number;
  name: string;
  binding: "local" | "global" | "weak";
  isVariable: boolean;
  isThreadLocal: boolean;
  /** None where another object has to define it. */
  section: Section | undefined;
}

const SECTION = { size: 64, name: 0, type: 4, offset: 24, length: 32, link: 40, info: 44 };
const SYMBOL = { size: 24, name: 0, info: 4, section: 6, value: 8 };
const RELOCATION = { size: 24, symbol: 12 };
const TYPES = { symbols: 2, relocations: 4, initialisers: 14, symbolSections: 18 };
const [FIRST_SPECIAL, ABSOLUTE, ELSEWHERE] = [0xff00, 0xfff1, 0xffff];

export class ElfObject {
  readonly sections: Section[];
  readonly symbols: ObjectSymbol[];
  readonly #bytes: Buffer;
  readonly #headers: number;
  readonly #symbolTable: number;
  /** For a section, the section that has its relocations. */
  readonly #relocations = new Map<number, number>();

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#headers = Number(bytes.readBigUInt64LE(40));
    // With more sections than these fields can count, the real values are in the first section's header.
    const count = bytes.readUInt16LE(60) || this.#field(0, "length");
    const names = bytes.readUInt16LE(62) === ELSEWHERE ? this.#field(0, "link") : bytes.readUInt16LE(62);
    this.sections = Array.from({ length: count }, (_, index) => {
      if (this.#field(index, "type") === TYPES.relocations) this.#relocations.set(this.#field(index, "info"), index);
      const name = this.#text(names, this.#field(index, "name"));
      return { index, name };
    });
    const ofType = (type: number): number =>
      this.sections.findIndex(({ index }) => this.#field(index, "type") === type);
    const [table, extended] = [ofType(TYPES.symbols), ofType(TYPES.symbolSections)];
    this.#symbolTable = this.#field(table, "offset");
    this.symbols = Array.from({ length: this.#field(table, "length") / SYMBOL.size }, (_, index) => {
      const at = this.#symbolTable + index * SYMBOL.size;
      const [info, short] = [bytes.readUInt8(at + SYMBOL.info), bytes.readUInt16LE(at + SYMBOL.section)];
      const usual = short < FIRST_SPECIAL ? short : 0;
      const section = short === ELSEWHERE ? bytes.readUInt32LE(this.#field(extended, "offset") + 4 * index) : usual;
      return {
        index,
        name: this.#text(this.#field(table, "link"), bytes.readUInt32LE(at + SYMBOL.name)),
        binding: (["local", "global"] as const)[info >> 4] ?? "weak",
        isVariable: (info & 15) === 1,
        isThreadLocal: (info & 15) === 6,
        section: section === 0 ? undefined : this.sections[section],
      };
    });
  }

  #field(section: number, name: keyof typeof SECTION): number {
    return this.#bytes.readUInt32LE(this.#headers + section * SECTION.size + SECTION[name]);
  }

  #text(table: number, offset: number): string {
    const start = this.#field(table, "offset") + offset;
    return this.#bytes.toString("utf8", start, this.#bytes.indexOf(0, start));
  }

  *referencesFrom({ index }: Section): Generator<ObjectSymbol> {
    const table = this.#relocations.get(index);
    if (table === undefined) return;
    const start = this.#field(table, "offset");
    for (let at = start; at < start + this.#field(table, "length"); at += RELOCATION.size) {
      yield this.symbols[this.#bytes.readUInt32LE(at + RELOCATION.symbol)] as ObjectSymbol;
    }
  }

  /** The lists of functions that run before `main`, apart from the sanitizers' own, whose priority is below 101. */
  get initialisers(): Section[] {
    const isUsers = (name: string): boolean => !(Number(/\.(\d+)$/.exec(name)?.[1]) <= 100);
    return this.sections.filter(
      ({ index, name }) => this.#field(index, "type") === TYPES.initialisers && isUsers(name),
    );
  }

  /** A copy in which some sections are empty, and the symbols of others lie at fixed addresses. */
  edited(emptied: readonly Section[], moved: ReadonlyMap<Section, number>): Buffer {
    const copy = Buffer.from(this.#bytes);
    for (const { index } of emptied) {
      for (const each of [index, this.#relocations.get(index) ?? index])
        copy.writeBigUInt64LE(0n, this.#headers + each * SECTION.size + SECTION.length);
    }
    for (const { index, section, binding } of this.symbols) {
      const address = section && moved.get(section);
      if (address === undefined) continue;
      const at = this.#symbolTable + index * SYMBOL.size;
      copy.writeUInt8({ local: 0, global: 1, weak: 2 }[binding] << 4, at + SYMBOL.info);
      copy.writeUInt16LE(ABSOLUTE, at + SYMBOL.section);
      copy.writeBigUInt64LE(copy.readBigUInt64LE(at + SYMBOL.value) + BigInt(address), at + SYMBOL.value);
    }
    return copy;
  }
}
