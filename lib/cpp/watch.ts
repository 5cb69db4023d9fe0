// The kit may call a JavaScript function that calls C++. That C++ gets generated inputs too, and so is confined.

interface Watch {
  /** The error for the first attempt. The JavaScript function may have caught it. */
  effect?: unknown;
}

// The kit has its own copy of this code.
const shared = globalThis as { [key: symbol]: Set<Watch> | undefined };
const KEY = Symbol.for("wxstring.watches");
shared[KEY] ??= new Set();
const watches = shared[KEY];

export const isWatched = (): boolean => watches.size > 0;

export function noteEffect(error: unknown): void {
  for (const watch of watches) watch.effect ??= error;
}

/** Until `action` or its promise has ended, each call of C++ is confined. It throws if one has tried an effect. */
export function watched<T>(action: () => T): T {
  const watch: Watch = {};
  const end = (): void => {
    watches.delete(watch);
    if (watch.effect) throw watch.effect;
  };
  watches.add(watch);
  let result: T | undefined;
  try {
    result = action();
    return result instanceof Promise ? (result.finally(end) as T) : result;
  } finally {
    if (!(result instanceof Promise)) end();
  }
}
