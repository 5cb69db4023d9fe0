// One loop serves ports that answer at once and ports that answer later. It is written as generators, which yield only
// what they must wait for.
import { isThenable } from "../sides/side.js";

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
    // A rejection goes back in, so that the steps can clean up.
    while (!step.done)
      step = await step.value.then(
        (value) => steps.next(value),
        (error) => steps.throw(error),
      );
    return step.value;
  })();
}
