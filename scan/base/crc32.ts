// This file computes the CRC-32 that gzip and saved engines use as their checksum.

let table: Uint32Array | undefined;

/** The twin of `zlib.crc32`, which browsers lack and Node has from 20.15 on. `before` is the sum of earlier bytes, or 0. */
export function plainCrc32(bytes: Uint8Array, before: number): number {
  table ??= new Uint32Array(256).map((_, byte) => {
    let rest = byte;
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? 0xedb88320 : 0);
    return rest;
  });
  let sum = ~before;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}
