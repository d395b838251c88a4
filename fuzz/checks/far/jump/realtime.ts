// Puts a new `realtime` engine where a prefix of a walk would leave it, by writing into its kernel's memory.
// The window, the checkpoints and the answer are those of really feeding it. The sieve's and `confirm`'s notes stay empty.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach private fields, and keep them type-checked.

import { atMost } from "../../../../core/scheme.js";
import type { Randomness } from "../../../../core/seed.js";
import { BRICK } from "../../../../scan/realtime/constants.js";
import type { RealtimeEngine } from "../../../../scan/realtime/engine.js";
import { certainLength } from "../../../../scan/realtime/layout.js";
import { fansOf } from "../../../cases/far/fans.js";
import type { Walk } from "../../../cases/far/walk.js";
import { gapFor, longestAt } from "../answers.js";
import { checkpointEntries, kernelPrints, type Range, windowEntries } from "./rings.js";

/** Past this, a lazy engine would have woken, and made checkpoints like any other. */
const LONGEST_LAZY = 4096;

/**
 * `randomness` must be the engine's. With a finite `ahead`, only what the next so many symbols can need is
 * written: a large scheme has a million checkpoints, and the rule reads a few.
 */
export function jumpRealtime(
  engine: RealtimeEngine,
  randomness: Randomness,
  walk: Walk,
  symbols: number,
  { ahead = Infinity, mayBeLazy = false } = {},
): void {
  const { scheme } = engine;
  const { start, length } = longestAt(fansOf(walk), scheme, symbols);
  const bound = atMost(scheme, length, symbols);
  const isLazy = mayBeLazy && bound < LONGEST_LAZY;
  engine.reset(isLazy);
  if (walk.line.some((symbol) => symbol > 255)) engine["widen"](symbols);
  engine["makeRoom"](symbols, engine["isWide"]);
  engine.symbols = symbols;

  const { memory, exports } = engine["workspace"].open();
  const progress = [symbols, start, length, gapFor(scheme, length), isLazy ? 0 : symbols - (symbols % BRICK)];
  new BigInt64Array(memory.buffer, exports.PROGRESS.value).set(progress.map(BigInt));

  const prints = kernelPrints(randomness, walk);
  const margin = ahead + 2 * BRICK;
  const back = (most: number, least: number): Range => [
    Math.max(0, symbols - most - margin),
    Math.min(symbols, symbols - least + margin),
  ];
  // Where a better palindrome can start, and the newest symbols.
  const starts = back(bound, length);
  const newest = back(isLazy ? bound : length > certainLength(scheme) ? 0 : length, 0);
  for (const range of ahead === Infinity ? [newest] : [starts, newest]) {
    for (const [place, bytes] of windowEntries(engine, walk, range)) place.set(bytes);
    if (!isLazy)
      for (const [place, bytes] of checkpointEntries(engine, walk, prints, range)) place.set(bytes);
  }
}
