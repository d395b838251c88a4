// This file reads files and pipes into buffers that are used again and again. Node's own streams allocate each
// chunk, and the garbage makes a long run take far more memory than a short one.

import { closeSync, fstatSync, open, read } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import { addAbortSignal } from "node:stream";
import { getSystemErrorMap, promisify } from "node:util";
import { InputError } from "../../core/errors.js";
import { type Chunks, chunksOf } from "../../scan/readers/bytes/chunks.js";
import { LONG_SLICE_BYTES, SLICE_BYTES } from "../../scan/readers/constants.js";
import { Spares } from "../../scan/readers/spares.js";
import type { Terminal } from "../output/terminal.js";

const FILE_CHUNK_BYTES = 2 * LONG_SLICE_BYTES;

const spareBuffers = new Spares(() => [new Uint8Array(FILE_CHUNK_BYTES), new Uint8Array(FILE_CHUNK_BYTES)]);

export interface ByteSource {
  /** The size is known for a regular file only. */
  readonly size: number | undefined;
  /** Call once. An abort ends a wait for input with an error. */
  chunks(signal?: AbortSignal): Chunks;
  /** Exists if the bytes can be read again, and keeps them at hand until its result is closed. Call it before `chunks`. */
  keep?(): KeptBytes;
}

export interface KeptBytes {
  /** Every call reads from the start. */
  chunks(signal?: AbortSignal): Chunks;
  close(): void;
}

/** Turns a system error into an `InputError` in the system's own words, and leaves any other error as it is. */
export function explained(error: unknown, prefix: string): unknown {
  const reason = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return reason === undefined ? error : new InputError(`${prefix}${reason}`);
}

async function* explaining(chunks: Chunks): Chunks {
  try {
    yield* chunks;
  } catch (error) {
    throw explained(error, "cannot read any further: ");
  }
}

/** The next chunk is read while this one is parsed. With a `start`, the descriptor's own position is left alone. */
async function* fileChunks(descriptor: number, close: () => void, start: number | null = null): Chunks {
  let position = start;
  const buffers = spareBuffers.take();
  const fill = (buffer: Uint8Array): Promise<Uint8Array | Error> =>
    new Promise((resolve) => {
      read(descriptor, buffer, 0, buffer.length, position, (error, count) =>
        resolve(error ?? buffer.subarray(0, count)),
      );
    });
  let next = fill(buffers[0]);
  try {
    for (let turn = 1; ; turn ^= 1) {
      const chunk = await next;
      if (!ArrayBuffer.isView(chunk)) throw chunk;
      if (chunk.length === 0) return;
      if (position !== null) position += chunk.length;
      next = fill(buffers[turn]);
      yield chunk;
    }
  } finally {
    await next;
    spareBuffers.giveBack(buffers);
    close();
  }
}

async function* pipeChunks(descriptor: number, signal?: AbortSignal): Chunks {
  const { Socket } = await import("node:net");
  const buffer = new Uint8Array(SLICE_BYTES);
  /** Counts of bytes, with 0 for the end, and errors. */
  const events: (number | Error)[] = [];
  let wake = (): void => {};
  const report = (event: number | Error): false => {
    events.push(event);
    wake();
    // Pauses the pipe, so that the buffer is not overwritten.
    return false;
  };
  const options = {
    fd: descriptor,
    readable: true,
    writable: false,
    signal,
    onread: { buffer, callback: report },
  };
  const pipe = new Socket(options as SocketConstructorOpts).on("end", () => report(0)).on("error", report);
  try {
    for (;;) {
      if (events.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      const event = events.shift();
      if (typeof event !== "number") throw event;
      if (event === 0) return;
      yield buffer.subarray(0, event);
      pipe.resume();
    }
  } finally {
    pipe.destroy();
  }
}

function descriptorSource(descriptor: number, name: string, close: () => void): ByteSource {
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) {
    close();
    throw new InputError(`cannot read ${name}: it is a directory`);
  }
  const isPipe = stats.isFIFO() || stats.isSocket();
  return {
    size: stats.isFile() ? stats.size : undefined,
    chunks: (signal) => explaining(isPipe ? pipeChunks(descriptor, signal) : fileChunks(descriptor, close)),
  };
}

export async function openFile(path: string): Promise<ByteSource> {
  const descriptor = await promisify(open)(path, "r").catch((error) => {
    throw explained(error, `cannot read ${path}: `);
  });
  // All reads share the descriptor, so they see one file even if it is renamed or removed. The last one closes it.
  let users = 1;
  const close = (): void => {
    if (--users === 0) closeSync(descriptor);
  };
  async function* chunksAgain(): Chunks {
    users++;
    yield* explaining(fileChunks(descriptor, close, 0));
  }
  const keep = (): KeptBytes => {
    users++;
    return { chunks: chunksAgain, close };
  };
  const source = descriptorSource(descriptor, path, close);
  return source.size === undefined ? source : { ...source, keep };
}

export function openStdin(stdin: Terminal["stdin"]): ByteSource {
  // Keyboards, and the pipes of Windows, are left to Node.
  if (stdin.fd !== undefined && !stdin.isTTY && process.platform !== "win32")
    return descriptorSource(stdin.fd, "stdin", () => {});
  return {
    size: undefined,
    chunks: (signal) => explaining(chunksOf(signal ? addAbortSignal(signal, stdin) : stdin)),
  };
}
