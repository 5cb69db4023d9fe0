import { writeSync } from "node:fs";

/** Repeats a read or write for as long as a non-blocking descriptor is not ready, as a blocking C stream would wait. */
export function whenReady<T>(attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Returns once all of it is written. */
export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(fd, bytes, done));
}

function consoleStream(fd: number): NodeJS.WriteStream | undefined {
  try {
    if (fd === 1) return process.stdout;
    return fd === 2 ? process.stderr : undefined;
  } catch {
    // Node cannot open some kinds of standard output as a stream, such as a pipe under Wine.
    return undefined;
  }
}

function ignore(): void {}

/**
 * Writes in order with `console`, whose stream may be holding earlier output back. As with `console`, a failure of that
 * stream does not end the process: the result is false if it shows at once, and `done` gets it in any case.
 */
export function writeInOrder(
  fd: number,
  data: Uint8Array | string,
  done: (error?: Error | null) => void = ignore,
): boolean {
  const stream = consoleStream(fd);
  if (!stream) {
    writeAll(fd, data);
    done();
    return true;
  }
  stream.write(data, (error) => {
    // The stream emits the error after this.
    if (error && stream.listenerCount("error") === 0) stream.once("error", ignore);
    done(error);
  });
  return !stream.errored;
}
