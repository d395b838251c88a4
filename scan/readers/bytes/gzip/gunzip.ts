// This file unpacks gzip, member by member, so that what follows the last one cannot spoil it.
// In a browser, package.json's `browser` field puts web-inflate.ts in the place of node-inflate.ts.

import { InputError } from "../../../../core/errors.js";
import type { Chunks } from "../chunks.js";
import { inflateBlocks, inflateMember } from "./node-inflate.js";
import { blockBytes, headerBytes, Packed } from "./packed.js";

/** What tapes, editors and downloads add: zeros, spaces, line ends and the DOS end mark. */
const PADDING = new Set([0, 9, 10, 13, 0x1a, 0x20]);

/** Takes the whole bgzip blocks that are in hand, having waited for the first. */
async function takeBlocks(packed: Packed): Promise<Uint8Array> {
  // The header's fixed part tells how long the rest of it is, and the rest tells how long the block is.
  await packed.fill(headerBytes(packed.bytes, 0));
  await packed.fill(headerBytes(packed.bytes, 0));
  await packed.fill(blockBytes(packed.bytes, 0));
  let end = 0;
  for (;;) {
    const size = blockBytes(packed.bytes, end);
    if (size === 0 || end + size > packed.bytes.length) return packed.take(end);
    end += size;
  }
}

/** Half of the mark, at the very end, is a member that was cut off. */
async function startsMember(packed: Packed): Promise<boolean> {
  await packed.fill(2);
  return packed.bytes[0] === 0x1f && (packed.bytes[1] ?? 0x8b) === 0x8b;
}

export async function* gunzip(chunks: Chunks, onTrailingData: () => void): Chunks {
  const packed = new Packed(chunks);
  let lacksEndMarker = false;
  while (await startsMember(packed)) {
    const blocks = await takeBlocks(packed);
    // A member ends with its unpacked size, and bgzip's end marker is an empty block.
    lacksEndMarker = blocks.subarray(-4).some((byte) => byte !== 0);
    yield* blocks.length > 0 ? inflateBlocks(blocks) : inflateMember(packed);
  }
  if (lacksEndMarker) {
    throw new InputError(
      'the bgzip end marker is missing, so the file may be cut off; if it is whole, pipe it through "gzip -dc"',
    );
  }
  while (await packed.fill()) {
    if (!packed.take(packed.bytes.length).every((byte) => PADDING.has(byte))) return onTrailingData();
  }
}
