// This file works out the checkpoints that a real-time engine holds on a text that is never written out.

import { drawPoints, type Randomness } from "../../../../core/seed.js";
import { mod, mulAdd } from "../../../../optimized/arithmetic.js";
import { BRICK, FILTER_POINT, FILTER_PRIME } from "../../../../scan/realtime/constants.js";
import { PRIME } from "../../../../scan/realtime/engine.js";
import {
  CHECKPOINT_RESIDUES,
  type Checkpoints,
  HEAD_SYMBOLS,
} from "../../../../scan/realtime/state/value.js";
import type { FoldedText } from "../../../cases/far/folded-text.js";
import { type Field, Prints, printOfSymbol } from "./prints.js";

/** In mode dna the kernel numbers the bases from 0 in this order, so that a base's partner differs in the last bit. */
const BASES = "ATCGN";

/** GF(p)[t] / (t³ − 2), and beside it the filter's small field, which sees only the lowest byte of a symbol. */
function kernelField(randomness: Randomness): Field {
  const point = drawPoints(randomness, BigInt(PRIME), 4).slice(1).map(Number);
  const add = (a: number, b: number, sum: number): number => mulAdd(a, b, sum, PRIME);
  return {
    point: [...point, FILTER_POINT],
    zero: [0, 0, 0, 0],
    whole: (value) => [value, 0, 0, value % 256],
    multiplyAdd: (a, b, c) => [
      add(a[0], b[0], 2 * add(a[1], b[2], add(a[2], b[1], 0)) + c[0]),
      add(a[0], b[1], add(a[1], b[0], 2 * add(a[2], b[2], 0) + c[1])),
      add(a[0], b[2], add(a[1], b[1], add(a[2], b[0], c[2]))),
      (a[3] * b[3] + c[3]) % FILTER_PRIME,
    ],
  };
}

/** The checkpoints at `positions`, as they are after `symbols` symbols. */
export function trueCheckpoints(
  randomness: Randomness,
  folded: FoldedText,
  symbols: number,
  positions: Float64Array,
): Checkpoints {
  const field = kernelField(randomness);
  const prints = new Prints(folded, field, (symbol) => {
    if (folded.mode !== "dna") return printOfSymbol(field, symbol, symbol);
    const base = BASES.indexOf(String.fromCharCode(symbol));
    return printOfSymbol(field, base, base ^ 1);
  });
  const residues = new Uint32Array(CHECKPOINT_RESIDUES * positions.length);
  const heads = new Uint8Array(HEAD_SYMBOLS * positions.length);
  positions.forEach((position, index) => {
    const { forward, backward, power } = prints.prefix(position);
    const fields = [...forward, ...backward, ...power].map((value) => mod(value, PRIME));
    residues.set(fields, CHECKPOINT_RESIDUES * index);
    if (position + BRICK <= symbols)
      heads.set(folded.symbols(position, position + HEAD_SYMBOLS), HEAD_SYMBOLS * index);
  });
  return { positions, residues, heads };
}
