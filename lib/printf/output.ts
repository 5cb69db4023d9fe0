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

/** Writes in order with `console`, whose stream may be holding earlier output back. */
export function writeInOrder(fd: number, data: Uint8Array | string): void {
  const stream = consoleStream(fd);
  if (stream) stream.write(data);
  else writeAll(fd, data);
}
