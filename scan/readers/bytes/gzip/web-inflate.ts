// This file inflates with a browser's DecompressionStream, which takes one member and does not say where it ended.
// So bgzip works, whose blocks tell their size, and other files of several members are refused.

import { InputError } from "../../../../core/errors.js";
import type { Chunks } from "../chunks.js";
import { blockBytes, damaged, type Packed } from "./packed.js";

/** A browser unpacks all that it is given at once, to as much as 1,000 times the size. */
const PART_BYTES = 1 << 14;

/** `nextPart` gives no bytes at the end. */
async function* inflate(nextPart: () => Promise<Uint8Array>, failure: () => InputError): Chunks {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let sourceFailure: { error: unknown } | undefined;
  const feed = async (): Promise<void> => {
    for (;;) {
      const part = await nextPart().catch((error) => {
        sourceFailure = { error };
        throw error;
      });
      if (part.length === 0) return writer.close();
      await writer.write(new Uint8Array(part));
    }
  };
  feed().catch(() => writer.abort().catch(() => {}));
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } catch {
    throw sourceFailure ? sourceFailure.error : failure();
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** Unpacks the member that comes next, which must be the last. */
export function inflateMember(packed: Packed): Chunks {
  return inflate(
    () => packed.fill().then(() => packed.take(PART_BYTES)),
    () =>
      new InputError(
        "the gzip data is damaged or cut off, or something follows its first member, such as padding or a second " +
          "member, which a browser cannot unpack; unpack the file first, or pack it with bgzip",
      ),
  );
}

/** Unpacks whole bgzip blocks. */
export async function* inflateBlocks(blocks: Uint8Array): Chunks {
  for (let at = 0; at < blocks.length; at += blockBytes(blocks, at)) {
    const parts = [blocks.subarray(at, at + blockBytes(blocks, at))];
    yield* inflate(
      async () => parts.pop() ?? new Uint8Array(0),
      () => damaged("a block does not unpack"),
    );
  }
}
