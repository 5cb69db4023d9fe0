// One loop serves ports that answer at once and ports that answer later. It is written as generators, which yield only
// what they must wait for.
import { isThenable } from "../references/side.js";

export type Steps<T> = Generator<PromiseLike<unknown>, T, unknown>;

export function* settled<T>(value: T | PromiseLike<T>): Steps<T> {
  return (isThenable(value) ? yield value : value) as T;
}

/** The result itself if nothing had to be waited for, else a promise. */
export function complete<T>(steps: Steps<T>): T | Promise<T> {
  const first = steps.next();
  if (first.done) return first.value;
  return (async () => {
    let step: IteratorResult<PromiseLike<unknown>, T> = first;
    while (!step.done) step = steps.next(await step.value);
    return step.value;
  })();
}
