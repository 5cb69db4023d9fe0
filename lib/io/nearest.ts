function distance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (let i = 0; i < first.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < second.length; j++) {
      const [diagonal = 0, above = 0, left = 0] = [row[j], row[j + 1], next[j]];
      next.push(Math.min(above + 1, left + 1, diagonal + Number(first[i] !== second[j])));
    }
    row = next;
  }
  return row[second.length] ?? 0;
}

/** The names from the nearest to the furthest, whatever their case. `part` gives what to compare of each. */
export function nearest(given: string, names: readonly string[], part = (name: string): string => name): string[] {
  const wanted = part(given.slice(0, 60)).toLowerCase();
  const far = (name: string): number => {
    const own = part(name).toLowerCase();
    // "numRuns" is nearer to "runs" than its letters say.
    return own !== wanted && own.length > 3 && wanted.includes(own)
      ? Math.min(2.5, distance(wanted, own))
      : distance(wanted, own);
  };
  return names.toSorted((a, b) => far(a) - far(b));
}

export function requireKnownOptions(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new TypeError(
    `${caller}: there is no option ${JSON.stringify(unknown)}; the nearest is ${nearest(unknown, known)[0]}`,
  );
}
