export class Recent {
  /** A set keeps the order in which they were added. */
  readonly #names = new Set<string>();

  constructor(readonly most: number) {
    if (most === 0) throw new RangeError("there must be room for a name");
  }

  add(name: string): void {
    this.remove(name);
    this.#names.add(name);
    if (this.#names.size > this.most) this.remove(this.getOldest());
  }

  remove(name: string): boolean {
    return this.#names.delete(name);
  }

  getCount(): number {
    return this.#names.size;
  }

  getOldest(): string {
    return this.#names.values().next().value ?? "";
  }
}
