// This file opens an input of the library again, and refuses one that can be read only once.

import { InputError, OptionError } from "../../../core/errors.js";
import type { AbortWatch } from "../abort.js";
import { type ByteInput, isBlob, release } from "../bytes/chunks.js";

/** Gives the same input from its start, at every call. */
export type Opener = () => ByteInput | PromiseLike<ByteInput>;

const REMEDY = "give a string, bytes, a Blob, an array of chunks, or a function that opens the input anew";

function isRepeatable(input: ByteInput): boolean {
  return typeof input === "string" || ArrayBuffer.isView(input) || Array.isArray(input) || isBlob(input);
}

/** Refuses a stream that can be read only once: at once if it is the input, or when a function gives it twice. */
export function openerOf(input: ByteInput | Opener): Opener {
  if (typeof input !== "function") {
    if (!isRepeatable(input)) throw new OptionError(`exact reads the input more than once, so ${REMEDY}`);
    return () => input;
  }
  const given = new Set<ByteInput>();
  return async () => {
    const opened = await input();
    if (given.has(opened)) throw new InputError(`the function gave the same stream twice; ${REMEDY}`);
    if (!isRepeatable(opened)) given.add(opened);
    return opened;
  };
}

/** Waits for `open`, but not past an abort. An input that opens too late is closed again. */
export async function callOpener(open: Opener, watch: AbortWatch | undefined): Promise<ByteInput> {
  if (watch === undefined) return open();
  watch.throwIfAborted();
  const opening = Promise.resolve(open());
  return watch.race(opening).catch((error) => {
    opening.then(release, () => {});
    throw error;
  });
}
