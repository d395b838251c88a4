// This file inflates with Node's zlib. Its own gunzip reads on past a member's end, and on meeting other data there
// drops what it had just unpacked. So a member's header and checksum are read here, unless bgzip tells its size.

import * as zlib from "node:zlib";
import { plainCrc32 } from "../../../base/crc32.js";
import { SLICE_BYTES } from "../../constants.js";
import type { Chunks } from "../chunks.js";
import { damaged, type Packed } from "./packed.js";

const FLAGS = { headerChecksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
const DEFLATE = 8;
/** Each chunk costs a change of threads, and its buffer lingers until the next collection. */
const UNPACKED_BYTES = 2 * SLICE_BYTES;

/** Feeds a zlib stream by hand, as a pipe drops what was already unpacked when it fails. */
function driver(stream: zlib.Gunzip | zlib.InflateRaw): (part: Uint8Array) => Chunks {
  let failure: Error | undefined;
  let isBusy = false;
  let wake = (): void => {};
  const rest = (): void => {
    isBusy = false;
    wake();
  };
  stream.on("readable", () => wake());
  // Early releases of Node 20 never call back for a write in which the packed data ends.
  stream.on("end", rest);
  stream.on("error", (error) => {
    failure = error;
    rest();
  });
  return async function* (part) {
    isBusy = true;
    stream.write(part, rest);
    for (;;) {
      const chunk: Uint8Array | null = stream.read();
      if (chunk !== null) yield chunk;
      else if (!isBusy) break;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    if (failure) throw damaged(failure.message);
  };
}

const crc32 = zlib.crc32 ?? plainCrc32;

async function needNumber(packed: Packed, size: number): Promise<number> {
  return (await packed.need(size)).reduceRight((number, byte) => 256 * number + byte, 0);
}

async function skipHeader(packed: Packed): Promise<void> {
  const [, , method, flags] = await packed.need(10);
  if (method !== DEFLATE || flags & FLAGS.reserved) throw damaged("unknown method or flags");
  if (flags & FLAGS.extra) await packed.need(await needNumber(packed, 2));
  for (const field of [FLAGS.name, FLAGS.comment]) {
    while (flags & field && (await needNumber(packed, 1)) !== 0) {
      const end = packed.bytes.indexOf(0);
      packed.take(end < 0 ? packed.bytes.length : end);
    }
  }
  if (flags & FLAGS.headerChecksum) await packed.need(2);
}

/** Unpacks the member that comes next, and uses up no more than that. */
export async function* inflateMember(packed: Packed): Chunks {
  await skipHeader(packed);
  const stream = zlib.createInflateRaw({ chunkSize: UNPACKED_BYTES });
  const inflate = driver(stream);
  let checksum = 0;
  let size = 0;
  try {
    // Bytes are left over once the member's data has ended.
    do {
      if (!(await packed.fill())) throw packed.cutOff();
      const used = stream.bytesWritten;
      for await (const chunk of inflate(packed.bytes)) {
        checksum = crc32(chunk, checksum);
        size += chunk.length;
        yield chunk;
      }
      packed.take(stream.bytesWritten - used);
    } while (packed.bytes.length === 0);
  } finally {
    stream.destroy();
  }
  if ((await needNumber(packed, 4)) !== checksum) throw damaged("incorrect data check");
  if ((await needNumber(packed, 4)) !== size % 2 ** 32) throw damaged("incorrect length check");
}

/** Unpacks whole bgzip blocks. */
export async function* inflateBlocks(blocks: Uint8Array): Chunks {
  const stream = zlib.createGunzip({ chunkSize: UNPACKED_BYTES, flush: zlib.constants.Z_FINISH });
  try {
    yield* driver(stream)(blocks);
    if (stream.bytesWritten < blocks.length) throw damaged("a block is shorter than it says");
  } finally {
    stream.destroy();
  }
}
