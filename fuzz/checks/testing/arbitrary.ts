// Cases for fast-check. A failure shrinks as a program: fewer moves, then smaller ones.

import fc from "fast-check";
import { decodeCase, HEADER_BYTES, MOVE_BYTES } from "../../cases/short.js";
import type { FuzzCase } from "../case.js";

const MOST_MOVES = 6;

function bytes(count: number): fc.Arbitrary<number[]> {
  // Without bias, so that the reference's share of the seeds is as stated.
  return fc.array(fc.noBias(fc.nat(255)), { minLength: count, maxLength: count });
}

export const fuzzCases: fc.Arbitrary<FuzzCase> = fc
  .tuple(bytes(HEADER_BYTES), fc.array(bytes(MOVE_BYTES), { maxLength: MOST_MOVES, size: "max" }))
  .map(([header, moves]) => decodeCase([...header, ...moves.flat()]));
