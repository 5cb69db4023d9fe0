// Decides how long a string stays in native memory. It needs no finalizers, which would wait for the event loop.
//
// Time is counted in the bytes that enter the pool, so it stands still while a program works on the strings that are
// there, however many. A string leaves when a certain time has passed without a use. At first that is short, which
// bounds what temporaries can take. A string that keeps coming back is in use after all, and then stays for twice as
// long as it had gone unused.
import { setTimeout } from "node:timers";

const FIRST_STAY = 24 * 2 ** 20;
/** A string that went unused for longer than this is taken for a new one. */
const LONGEST_ABSENCE = 2 ** 30;
const SWEEP_INTERVAL = FIRST_STAY / 3;
/** What any resident is charged on top of its characters, which also bounds their number. */
const OVERHEAD = 1024;
/** A pool that is larger than temporaries can make it also ages by this much a second, or it would never empty. */
const AGEING = FIRST_STAY / 2;

const tenants = new Set<Lease>();
let clock = 0;
let nextSweep = SWEEP_INTERVAL;
let total = 0;
let isAgeing = false;

/** One string's dealings with the pool. */
export class Lease {
  #bytes = 0;
  #lastUse = clock;
  #stay = FIRST_STAY;
  /** One return may be no more than a second pass over temporaries. */
  #hasReturned = false;
  readonly #evict: () => void;

  constructor(evict: () => void) {
    this.#evict = evict;
  }

  noteUse(): void {
    this.#lastUse = clock;
  }

  /** Notes a use of a string that has been evicted, and says whether it should come back. */
  noteReturn(): boolean {
    const absence = clock - this.#lastUse;
    const isInUse = absence <= LONGEST_ABSENCE;
    this.#stay = isInUse && this.#hasReturned ? Math.max(this.#stay, 2 * absence) : FIRST_STAY;
    this.#hasReturned = isInUse;
    this.noteUse();
    return isInUse;
  }

  /** The string is resident, and has this size now. */
  charge(size: number): void {
    const growth = size + OVERHEAD - this.#bytes;
    if (this.#bytes === 0) tenants.add(this);
    this.#bytes += growth;
    total += growth;
    clock += Math.max(growth, 0);
    this.noteUse();
  }

  endIfUnused(): void {
    if (clock - this.#lastUse < this.#stay) return;
    this.#evict();
    tenants.delete(this);
    total -= this.#bytes;
    this.#bytes = 0;
  }
}

function sweep(): void {
  nextSweep = clock + SWEEP_INTERVAL;
  try {
    for (const lease of tenants) lease.endIfUnused();
  } catch {
    // There is no memory for the JavaScript copy. The string is safe where it is.
  }
  if (isAgeing || total <= FIRST_STAY + SWEEP_INTERVAL) return;
  isAgeing = true;
  setTimeout(age, 1000).unref();
}

function age(): void {
  isAgeing = false;
  clock += AGEING;
  sweep();
}

/** Call between native calls only. */
export function trim(): void {
  if (clock >= nextSweep) sweep();
}
