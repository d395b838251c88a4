// This file prepares an input for being read several times. A stream is copied to a temporary file, and a file is
// watched for changes.

import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, statSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "../../core/errors.js";
import type { Chunks } from "../../scan/readers/bytes/chunks.js";
import { SLICE_BYTES } from "../../scan/readers/constants.js";
import { type ByteSource, explained, type KeptBytes } from "./bytes.js";

/** A file that was only removed is still the same to those who have it open. */
function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return undefined;
  }
}

/** The checksum sees only the records that are read again. The file's stamp tells of a change anywhere. */
export function unchanging(source: ByteSource, keep: () => KeptBytes, path: string): ByteSource {
  const stamp = stampOf(path);
  async function* chunksOf(kept: KeptBytes, signal?: AbortSignal): Chunks {
    for await (const chunk of kept.chunks(signal)) {
      if ((stampOf(path) ?? stamp) !== stamp) throw new InputError("the file was written to or replaced");
      yield chunk;
    }
  }
  const watched = (kept: KeptBytes): KeptBytes => ({ ...kept, chunks: (signal) => chunksOf(kept, signal) });
  return { ...source, keep: () => watched(keep()) };
}

function onTemporaryFile<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const remedy = "give a file, or set TMPDIR to a folder with room";
    throw explained(error, `cannot copy the stream to ${tmpdir()} for a second read (${remedy}): `);
  }
}

/** A copy of a stream, which grows as far as any read has come. Its file has no name, so nothing is ever left. */
class Spool implements KeptBytes {
  private readonly descriptor = onTemporaryFile(() => {
    const path = join(tmpdir(), `palstream-${randomUUID()}`);
    const descriptor = openSync(path, "wx+", 0o600);
    unlinkSync(path);
    return descriptor;
  });
  private stream: AsyncIterator<Uint8Array> | undefined;
  private growing: Promise<void> | undefined;
  private size = 0;
  private state: "open" | "whole" | "closed" = "open";

  constructor(private readonly source: ByteSource) {}

  async *chunks(signal?: AbortSignal): Chunks {
    const buffer = new Uint8Array(SLICE_BYTES);
    for (let position = 0; ; ) {
      while (position === this.size && this.state === "open") {
        this.growing ??= this.grow(signal);
        await this.growing;
      }
      if (position === this.size || this.state === "closed") return;
      const count = onTemporaryFile(() => readSync(this.descriptor, buffer, 0, buffer.length, position));
      position += count;
      yield buffer.subarray(0, count);
    }
  }

  close(): void {
    this.state = "closed";
    closeSync(this.descriptor);
    // Not awaited: a silent stream that is still being waited for closes only with its next chunk.
    this.stream?.return?.().catch(() => {});
  }

  private async grow(signal?: AbortSignal): Promise<void> {
    this.stream ??= this.source.chunks(signal)[Symbol.asyncIterator]();
    const { done, value } = await this.stream.next();
    if (this.state === "closed") return;
    if (done) this.state = "whole";
    for (let at = 0; !done && at < value.length; ) {
      const count = onTemporaryFile(() =>
        writeSync(this.descriptor, value, at, value.length - at, this.size),
      );
      at += count;
      this.size += count;
    }
    this.growing = undefined;
  }
}

/** The result must be kept, and what is kept must be closed. */
export function spooled(source: ByteSource): ByteSource {
  const spool = new Spool(source);
  const kept: KeptBytes = { chunks: (signal) => spool.chunks(signal), close: () => spool.close() };
  return { ...source, chunks: kept.chunks, keep: () => kept };
}
