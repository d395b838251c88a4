// This file turns whatever a caller has in hand, such as a string, a Blob or a stream, into chunks of bytes.

import { InputError } from "../../../core/errors.js";
import type { AbortWatch } from "../abort.js";
import { LONG_SLICE_BYTES, SLICE_BYTES } from "../constants.js";
import { Utf8Encoder } from "./utf8-encoder.js";

/** Byte chunks. Each is valid only until the next is asked for, so a source may reuse one buffer. */
export type Chunks = AsyncIterable<Uint8Array>;

type Part = string | Uint8Array;

/** The part of a `ReadableStream` that is used. Not every browser lets one be iterated. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Part }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** The part of a `Blob` or a `File` that is used. */
interface WebFile {
  stream(): WebStream;
}

/**
 * The content of a file: whole, or in chunks. A Node stream is an async iterable.
 *
 * @example
 * ```ts
 * import { scan, type ScanInput } from "palstream";
 *
 * const input: ScanInput = new Blob([">site\nccGAATTCag\n"]);
 * for await (const { record, length } of scan(input, { mode: "dna" })) console.log(record, length); // => site 6
 * ```
 */
export type ByteInput = Part | Iterable<Part> | AsyncIterable<Part> | WebStream | WebFile;

function isBytes(value: unknown): value is Uint8Array {
  // Not `instanceof`, which fails for an array from another realm, as under some test runners.
  return Object.prototype.toString.call(value) === "[object Uint8Array]";
}

function refuse(what: string, value: unknown): InputError {
  return new InputError(`${what}; got ${Object.prototype.toString.call(value).slice(8, -1)}`);
}

/** This is no generator, because a generator's `return` would have to wait for a read that has stalled. */
function streamed(stream: WebStream): AsyncIterable<unknown> {
  const reader = stream.getReader();
  const close = async (): Promise<IteratorResult<unknown>> => {
    // A stream that failed refuses to be cancelled, with the error that is on its way already.
    const cancelled = reader.cancel().catch(() => {});
    reader.releaseLock();
    await cancelled;
    return { done: true, value: undefined };
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    const { done, value } = await reader.read().catch(async (error) => {
      await close();
      throw error;
    });
    return done ? close() : { done, value };
  };
  return { [Symbol.asyncIterator]: () => ({ next, return: close }) };
}

/** The part of a `Blob` that jsdom has. It lacks `stream`. */
interface OldBlob {
  readonly size: number;
  slice(from: number, to: number): unknown;
}

declare const FileReader: new () => {
  result: ArrayBuffer;
  error: unknown;
  onloadend: () => void;
  readAsArrayBuffer(blob: unknown): void;
};

async function* sliced(blob: OldBlob): Chunks {
  for (let at = 0; at < blob.size; at += LONG_SLICE_BYTES) {
    const reader = new FileReader();
    await new Promise<void>((resolve) => {
      reader.onloadend = resolve;
      reader.readAsArrayBuffer(blob.slice(at, at + LONG_SLICE_BYTES));
    });
    if (reader.error) throw reader.error;
    yield new Uint8Array(reader.result);
  }
}

/** Whether the input is a `Blob` or a `File`, which can be read any number of times. */
export function isBlob(input: ByteInput): boolean {
  const object = Object(input);
  if (typeof object.getReader === "function" || Symbol.asyncIterator in object || Symbol.iterator in object)
    return false;
  return (
    typeof object.stream === "function" ||
    /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(input))
  );
}

function partsOf(input: ByteInput): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof input === "string" || isBytes(input)) return [input];
  const object = Object(input);
  if (typeof object.getReader === "function") return streamed(object);
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return object;
  if (isBlob(input)) return typeof object.stream === "function" ? streamed(object.stream()) : sliced(object);
  throw refuse("the input must be a string, a Uint8Array, or an iterable or stream of them", input);
}

function iteratorOf(input: ByteInput): Iterator<unknown> | AsyncIterator<unknown> {
  const parts = partsOf(input);
  return Symbol.asyncIterator in parts ? parts[Symbol.asyncIterator]() : parts[Symbol.iterator]();
}

/** Closes an input whose content is no longer wanted, even while a read of it is waiting. It never fails. */
export async function release(
  input: ByteInput,
  iterator?: Iterator<unknown> | AsyncIterator<unknown>,
): Promise<void> {
  try {
    // The iterator of a Node stream would close it only once the stalled read was over.
    Object(input).destroy?.();
    await (iterator ?? iteratorOf(input)).return?.();
  } catch {
    // The caller is told of the abort, which matters more than a failure to close.
  }
}

/** Releases the input at the abort itself, even if nobody is asking for a part just then. */
async function* partsUntilAborted(input: ByteInput, watch: AbortWatch): AsyncIterable<unknown> {
  const iterator = iteratorOf(input);
  let isOpen = true;
  const stopListening = watch.onAbort(() => {
    isOpen = false;
    release(input, iterator);
  });
  try {
    for (;;) {
      if (watch.isPauseDue()) await watch.pause();
      const { done, value } = await watch.race(iterator.next());
      isOpen &&= !done;
      if (done) return;
      yield watch.race(value);
    }
  } finally {
    stopListening();
    if (isOpen) await watch.race(iterator.return?.());
  }
}

/** Strings become UTF-8, so they are refused where the bytes are said to be in another `encoding`. */
export async function* chunksOf(input: ByteInput, encoding = "utf-8", watch?: AbortWatch): Chunks {
  const encoder = new Utf8Encoder(() => new InputError("a string has half of a surrogate pair"));
  for await (const part of watch ? partsUntilAborted(input, watch) : partsOf(input)) {
    if (isBytes(part)) {
      encoder.finish();
      yield part;
      continue;
    }
    if (typeof part !== "string") throw refuse("each chunk must be a string or a Uint8Array", part);
    if (encoding !== "utf-8") throw new InputError("a string is decoded already; give bytes, or no encoding");
    for (let at = 0; at < part.length; at += SLICE_BYTES)
      yield* encoder.encode(part.slice(at, at + SLICE_BYTES));
  }
  encoder.finish();
}
