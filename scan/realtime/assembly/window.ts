// This file keeps the most recent symbols, in one ring for each byte of a code point. Each ring is called a plane, and
// most texts need only the lowest.

import { byLowBits } from "../../base/assembly/lanes";
import { INBOX_SYMBOLS, PLANES, SEAM_BYTES } from "../constants";
import { BYTE_INBOX, ring, state, WORD_INBOX } from "./memory";

// @inline
export function addressOf(plane: i32, position: i64): usize {
  return ring(plane).address + ((position as usize) & ring(0).mask);
}

/** The symbol whose lowest byte is at `address`. The planes lie one after another. */
// @inline
export function symbolIn(address: usize): u32 {
  const low = load<u8>(address) as u32;
  if (state.planes === 1) return low;
  const middle = address + ring(0).bytes;
  return low | ((load<u8>(middle) as u32) << 8) | ((load<u8>(middle + ring(0).bytes) as u32) << 16);
}

/** Cuts the code points of the word inbox into the byte inbox, plane by plane. True if one is above 255. */
export function splitWords(count: i32): bool {
  let union: u32 = 0;
  for (let index = 0; index < count; index++) {
    const symbol = load<u32>(4 * index, WORD_INBOX);
    union |= symbol;
    store<u8>(index, symbol, BYTE_INBOX);
    store<u8>(index, symbol >> 8, BYTE_INBOX + INBOX_SYMBOLS);
    store<u8>(index, symbol >> 16, BYTE_INBOX + 2 * INBOX_SYMBOLS);
  }
  return union > 255;
}

/** Opens the upper planes, in which every symbol so far is 0. */
export function widen(): void {
  state.planes = PLANES;
  for (let plane = 1; plane < PLANES; plane++) {
    memory.fill(ring(plane).address, 0, min(state.now, ring(plane).bytes as i64) as usize);
  }
}

/**
 * A, T, C, G and N become 0 to 4. Then xor 1 gives the complement, and that of N is no base.
 * Saved engines hold these codes and their fingerprints, so the codes cannot change.
 */
function recodeBases(letters: v128): v128 {
  const codes = i8x16(0, 0, 0, 2, 1, 0, 0, 3, 0, 0, 0, 0, 0, 0, 4, 0);
  return byLowBits(codes, letters);
}

/** Copies `count` symbols of one brick from the byte inbox. Up to 15 bytes after them are overwritten too. */
export function appendToWindow(offset: i32, count: i32): void {
  const isDna = state.flip !== 0;
  for (let plane = 0; plane < state.planes; plane++) {
    const source = BYTE_INBOX + plane * INBOX_SYMBOLS + offset;
    const target = addressOf(plane, state.now);
    for (let index = 0; index < count; index += 16) {
      const letters = v128.load(source + index);
      v128.store(target + index, isDna ? recodeBases(letters) : letters);
    }
    const first = ring(plane).address;
    const seam = first + ring(0).bytes - SEAM_BYTES;
    v128.store(seam, v128.load(first));
    v128.store(seam, v128.load(first, 16), 16);
  }
}
