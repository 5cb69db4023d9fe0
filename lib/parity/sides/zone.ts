// The time zone of this process, for a port that runs in it.

const offsetsIn = (timeZone: string | undefined): string =>
  ["1975-01-15", "2021-01-15", "2021-07-15"].map((day) => new Date(day).toLocaleString("en", { timeZone })).join();

/** Gives this process the zone until the result is called. A worker thread and some test runners cannot change it. */
export function enterZone(zone: string): () => void {
  const { TZ } = process.env;
  const leave = (): void => {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  };
  process.env.TZ = zone;
  if (offsetsIn(undefined) === offsetsIn(zone)) return leave;
  leave();
  throw new TypeError(
    `timezone is ${JSON.stringify(zone)}, but the port runs in this process, whose zone cannot be changed here; start it with TZ=${zone}`,
  );
}
