// What the rings of `realtime` hold on a walk, and where. Slots are worked out here, apart from the kernel.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach private fields, and keep them type-checked.

import { drawPoints, type Randomness } from "../../../../core/seed.js";
import { mod, mulAdd } from "../../../../optimized/arithmetic.js";
import {
  BRICK,
  CHECKPOINT_BYTES,
  FILTER_POINT,
  FILTER_PRIME,
  PLANES,
  SEAM_BYTES,
} from "../../../../scan/realtime/constants.js";
import { PRIME, type RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { roundUp } from "../../../cases/far/fans.js";
import type { Walk } from "../../../cases/far/walk.js";
import { type Field, Prints, printOfSymbol } from "./prints.js";

const HEAD_SYMBOLS = 8;
const BASE_CODES = "ATCGN";

export type Range = readonly [from: number, to: number];

/** A part of the kernel's memory, and the bytes that belong at its start. */
export type Entry = readonly [place: Uint8Array, bytes: Uint8Array, name: string];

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

function codeOf({ mode }: Walk, symbol: number): number {
  return mode === "dna" ? BASE_CODES.indexOf(String.fromCharCode(symbol)) : symbol;
}

/** Each ring as a view of the kernel's memory. */
function ringsOf(engine: RealtimeEngine): { bytes: Uint8Array; mask: number; shift: number }[] {
  const { memory, ringsAddress } = engine["workspace"].open();
  let end = ringsAddress;
  return engine["workspace"]["rings"].map(({ bytes, mask, shift }) => {
    end += bytes;
    return { bytes: memory.subarray(end - bytes, end), mask, shift };
  });
}

export function kernelPrints(randomness: Randomness, walk: Walk): Prints {
  const field = kernelField(randomness);
  const flip = Number(walk.mode === "dna");
  return new Prints(walk, field, (symbol) =>
    printOfSymbol(field, codeOf(walk, symbol), codeOf(walk, symbol) ^ flip),
  );
}

/** A plane's seam comes last, as it repeats what the plane then holds. */
export function* windowEntries(engine: RealtimeEngine, walk: Walk, [from, to]: Range): Generator<Entry> {
  const planes = ringsOf(engine).slice(0, engine["planes"]);
  const slots = planes[0].mask + 1;
  const first = Math.min(to, Math.max(from, engine.symbols - slots));
  const symbols = walk.symbols(first, to);
  const codes = walk.mode === "dna" ? symbols.map((symbol) => codeOf(walk, symbol)) : symbols;
  for (const [plane, { bytes }] of planes.entries()) {
    const low = new Uint8Array(plane === 0 ? codes : codes.map((code) => code >> (8 * plane)));
    const room = slots - (first % slots);
    yield [bytes.subarray(first % slots), low.subarray(0, room), `plane ${plane} from ${first}`];
    yield [bytes, low.subarray(room), `plane ${plane} from ${first + room}`];
    yield [bytes.subarray(slots), bytes.subarray(0, SEAM_BYTES), `the seam of plane ${plane}`];
  }
}

export function* checkpointEntries(
  engine: RealtimeEngine,
  walk: Walk,
  prints: Prints,
  [from, to]: Range,
): Generator<Entry> {
  const levels = ringsOf(engine).slice(PLANES);
  for (const [level, { bytes, mask, shift }] of levels.entries()) {
    // The top level has every multiple of its gap, and the others the odd ones.
    const gap = BRICK * 2 ** level;
    const spacing = level === levels.length - 1 ? gap : 2 * gap;
    const slots = mask < 0 ? Infinity : mask + 1;
    const oldest = Math.max(from, engine.symbols + 1 - slots * 2 ** shift);
    for (let position = roundUp(oldest, spacing, gap); position <= to; position += spacing) {
      const { forward, backward, power } = prints.prefix(position);
      const residues = Uint32Array.from([...forward, ...backward, ...power], (value) => mod(value, PRIME));
      const place = bytes.subarray((Math.floor(position / 2 ** shift) % slots) * CHECKPOINT_BYTES);
      yield [place, new Uint8Array(residues.buffer), `checkpoint ${position}`];
      if (position + BRICK > engine.symbols) continue;
      const head = Uint8Array.from(walk.symbols(position, position + HEAD_SYMBOLS), (symbol) =>
        codeOf(walk, symbol),
      );
      yield [place.subarray(residues.byteLength), head, `the head of checkpoint ${position}`];
    }
  }
}
