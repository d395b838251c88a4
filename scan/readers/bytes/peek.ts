// This file looks at the start of a stream without using it up. It waits only for as many bytes as the decision needs,
// so that a live stream is not held up.

import type { Chunks } from "./chunks.js";

/** No signature is longer. */
const MAX_HEAD_BYTES = 32;

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The first bytes of a stream, one character each. */
export class Head {
  /** Whether some question could have another answer once more bytes are in. */
  isTooShort = false;

  constructor(readonly text: string) {}

  /** Whether `prefix` stands at `offset`. */
  has(prefix: string, offset = 0): boolean {
    const found = this.text.slice(offset, offset + prefix.length);
    if (found.length < prefix.length && prefix.startsWith(found)) this.isTooShort = true;
    return found === prefix;
  }

  /** Whether the byte at `offset` is there and passes `test`. */
  passes(offset: number, test: (byte: number) => boolean): boolean {
    if (offset < this.text.length) return test(this.text.charCodeAt(offset));
    this.isTooShort = true;
    return false;
  }
}

/**
 * Shows chunks to `isEnough` until it has seen enough, the stream ends or fails, or `milliseconds` have passed
 * since the first byte. Returns the stream from its first byte.
 */
export async function lookAhead(
  chunks: Chunks,
  isEnough: (chunk: Uint8Array) => boolean,
  milliseconds?: number,
): Promise<Chunks> {
  const iterator = chunks[Symbol.asyncIterator]();
  const seen: Uint8Array[] = [];
  let next: Promise<IteratorResult<Uint8Array>> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let giveUp = (): void => {};
  for (let isDone = false; !isDone; ) {
    const step = await new Promise<IteratorResult<Uint8Array> | undefined>((resolve) => {
      giveUp = () => resolve(undefined);
      next = iterator.next();
      // A failure waits until the bytes before it are parsed.
      next.then(resolve, giveUp);
    });
    if (step === undefined || step.done) break;
    next = undefined;
    if (step.value.length === 0) continue;
    if (milliseconds !== undefined) timer ??= setTimeout(() => giveUp(), milliseconds);
    isDone = isEnough(step.value);
    seen.push(isDone ? step.value : new Uint8Array(step.value));
  }
  clearTimeout(timer);
  async function* replay(): Chunks {
    // They go as one chunk, so that a reader that is being stopped still takes it.
    yield seen.length === 1 ? seen[0] : concat(seen.splice(0));
    for (let step = await (next ?? iterator.next()); !step.done; step = await iterator.next())
      yield step.value;
  }
  return replay();
}

/** What `decide` makes of the head, and the stream from its first byte. `decide` may run several times. */
export async function peek<Verdict>(
  chunks: Chunks,
  decide: (head: Head) => Verdict,
): Promise<[Verdict, Chunks]> {
  let head = new Head("");
  let verdict = decide(head);
  const replay = await lookAhead(chunks, (chunk) => {
    head = new Head(head.text + String.fromCharCode(...chunk.subarray(0, MAX_HEAD_BYTES - head.text.length)));
    verdict = decide(head);
    return !head.isTooShort || head.text.length === MAX_HEAD_BYTES;
  });
  return [verdict, replay];
}
