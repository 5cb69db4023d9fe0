// A compiled program, which stays up between calls. native/runner/supervisor.cpp is the other end.
import { type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";
import { writeAll } from "../../io/output.js";
import { WxError } from "../../wx/bridge/errors.js";

interface Descriptors {
  requests: number;
  answers: number;
  /** A file with what it wrote while it started. */
  log: number;
}

function closeAll(descriptors: Descriptors): void {
  for (const fd of Object.values(descriptors)) closeSync(fd);
}

/** The program ends when its requests do. */
const abandoned = new FinalizationRegistry(closeAll);

/** Both ends of a named pipe, as Node cannot wait for its own pipes. Alone, each would wait for the other to open. */
function openPipe(path: string): { reading: number; writing: number } {
  const both = openSync(path, "r+");
  const ends = { reading: openSync(path, "r"), writing: openSync(path, "w") };
  closeSync(both);
  return ends;
}

function start({ program, fields, stdout, env }: Runner): Descriptors {
  const folder = mkdtempSync(join(tmpdir(), "wxstring-"));
  try {
    const made = spawnSync("mkfifo", ["requests", "answers"], { cwd: folder });
    if (made.status !== 0)
      throw new WxError("ERR_WX_CRASH", `mkfifo failed in ${folder}: ${made.error ?? made.stderr}`);
    const [requests, answers] = [openPipe(join(folder, "requests")), openPipe(join(folder, "answers"))];
    const log = openSync(join(folder, "log"), "a+");
    // Detached, so that Ctrl-C does not end it before it has ended its own children.
    const options: SpawnOptions = {
      stdio: ["ignore", stdout, log, requests.reading, answers.writing],
      env: env(),
      detached: true,
    };
    // Once a worker thread has ended, nothing would collect its child. So that becomes the system's, through a shell.
    if (isMainThread)
      spawn(program, fields, options)
        .on("error", () => undefined)
        .unref();
    else spawnSync("/bin/sh", ["-c", '"$0" "$@" &', program, ...fields], options);
    closeSync(requests.reading);
    closeSync(answers.writing);
    return { requests: requests.writing, answers: answers.reading, log };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function readExactly(fd: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size);
  for (let done = 0; done < size; ) {
    try {
      const more = readSync(fd, bytes, done, size - done, null);
      if (more === 0) throw new Error("the program has ended");
      done += more;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EINTR") throw error;
    }
  }
  return bytes;
}

export class Runner {
  #descriptors: Descriptors | undefined;

  constructor(
    readonly program: string,
    /** The names of the fields that count, or none for all. */
    readonly fields: readonly string[],
    readonly stdout: "ignore" | "inherit",
    /** Is called for each start. */
    readonly env: () => NodeJS.ProcessEnv,
  ) {}

  /** The answers to as many of a request's cases as fit, and the end of what they wrote to standard error. */
  exchange(request: Buffer, meanwhile?: () => void): { answers: Buffer; printed: Buffer } {
    const wasRunning = this.#descriptors !== undefined;
    if (!this.#descriptors) {
      this.#descriptors = start(this);
      abandoned.register(this, this.#descriptors, this);
    }
    const { requests, answers, log } = this.#descriptors;
    try {
      writeAll(requests, request);
    } catch {
      // The program has ended, which the reading shows too.
    }
    try {
      meanwhile?.();
    } catch (error) {
      // Its answers would be taken for those to the next request.
      this.close();
      throw error;
    }
    try {
      const sizes = readExactly(answers, 8);
      return {
        answers: readExactly(answers, sizes.readUInt32LE(0)),
        printed: readExactly(answers, sizes.readUInt32LE(4)),
      };
    } catch {
      const start = Buffer.alloc(2000);
      const logged = start.toString("utf8", 0, readSync(log, start, 0, start.length, 0)).trim();
      this.close();
      // Someone has killed it.
      if (wasRunning) return this.exchange(request);
      throw new WxError("ERR_WX_CRASH", `the C++ program ended or hung while it started${logged && `:\n${logged}`}`);
    }
  }

  close(): void {
    abandoned.unregister(this);
    if (this.#descriptors) closeAll(this.#descriptors);
    this.#descriptors = undefined;
  }
}
