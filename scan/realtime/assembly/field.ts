// This file multiplies and adds the kernel's field elements. An element has four residues. The first three, modulo a
// prime p below 2^30, lie in GF(p³) = GF(p)[t] / (t³ − 2), and decide whether a span is a palindrome. The fourth,
// modulo a small prime, belongs to the filter, which can only rule a span out.

import { FILTER_PRIME } from "../constants";
import { state } from "./memory";

/** The byte offset of the filter within an element. */
export const FILTER = 12;

function residue(element: usize, offset: usize): u64 {
  return load<u32>(element + offset) as u64;
}

/** result = a·b + c; `result` may be any of the three. Each sum is below 5·2^60 + 2^30. */
export function multiplyAdd(result: usize, a: usize, b: usize, c: usize): void {
  const prime = state.prime;
  const a0 = residue(a, 0);
  const a1 = residue(a, 4);
  const a2 = residue(a, 8);
  const b0 = residue(b, 0);
  const b1 = residue(b, 4);
  const b2 = residue(b, 8);
  store<u32>(result, ((a0 * b0 + 2 * (a1 * b2 + a2 * b1) + residue(c, 0)) % prime) as u32, 0);
  store<u32>(result, ((a0 * b1 + a1 * b0 + 2 * a2 * b2 + residue(c, 4)) % prime) as u32, 4);
  store<u32>(result, ((a0 * b2 + a1 * b1 + a2 * b0 + residue(c, 8)) % prime) as u32, 8);
  store<u32>(
    result,
    ((residue(a, FILTER) * residue(b, FILTER) + residue(c, FILTER)) % FILTER_PRIME) as u32,
    FILTER,
  );
}

export function setToOne(element: usize): void {
  v128.store(element, i32x4(1, 0, 0, 1));
}
