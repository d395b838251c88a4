// Puts a new `optimized` engine where a prefix of a walk would leave it, in milliseconds at any length.
// Fingerprints and answers are those of really feeding it. So are the segments if the prefix has no turn.
// Otherwise they are a valid description that may differ: it lists no dead centre, and buffers other successes.
// The sum behind `failureBound` leaves the prefix out.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach private fields, and keep them type-checked.

import { BUFFER_SIZE } from "../../../../optimized/constants.js";
import { DenseSegment } from "../../../../optimized/dense.js";
import type { OptimizedEngine } from "../../../../optimized/engine.js";
import type { Segment } from "../../../../optimized/merge.js";
import type { Sketch } from "../../../../optimized/sketch.js";
import { SparseSegment } from "../../../../optimized/sparse.js";
import { type Fan, fansOf, stretched } from "../../../cases/far/fans.js";
import type { Walk } from "../../../cases/far/walk.js";
import { witnessedPeriod } from "../../invariants/model.js";
import { firstStart, longestAt } from "../answers.js";
import { Past } from "./past.js";
import { birthOf, type Place, placeOf, witnessesIn } from "./places.js";

function describe(place: Place, fans: readonly Fan[], sketch: Sketch): Segment {
  const { start, size } = place;
  const atBirth = witnessesIn(fans, place, birthOf(place));
  if (atBirth.length < BUFFER_SIZE)
    return new SparseSegment(start, size, witnessesIn(fans, place, sketch.now));
  const period = witnessedPeriod(atBirth);
  const segment = new DenseSegment(
    start,
    size,
    start + ((atBirth[0] - start) % (period / 2)),
    period,
    sketch,
  );
  segment.buffer.centres.push(...atBirth.toSpliced(1, atBirth.length - BUFFER_SIZE));
  return segment;
}

/** Everything but the fingerprints, which dense segments read as they are made. */
export function jumpSegments(engine: OptimizedEngine, walk: Walk, symbols: number): void {
  const sketch = engine["sketch"];
  const queues = engine["partition"]["queues"];
  const fans = fansOf(walk);
  const evenFans = stretched(fans, engine.copies);
  const now = engine.copies * symbols;
  engine.symbols = symbols;
  engine["longestSuffix"] = longestAt(fans, engine.scheme, symbols);
  sketch.now = now;
  sketch.suffixStart = firstStart(evenFans, engine.evenScheme, now);
  for (let centre = 0; centre < now; ) {
    const place = placeOf(centre, now);
    const rank = Math.round(Math.log2(place.size));
    sketch.meter.ops = 0;
    const segment = describe(place, evenFans, sketch);
    while (queues.length <= (segment.isEmpty ? 0 : rank)) queues.push([]);
    if (!segment.isEmpty) queues[rank].push(segment);
    centre += place.size;
  }
  sketch.meter.ops = 0;
}

/** Any symbols may follow. It takes time and memory in proportion to the ghosts that the engine holds. */
export function jumpOptimized(engine: OptimizedEngine, walk: Walk, symbols: number): void {
  new Past(engine, walk, symbols, 0).restoreAll();
  jumpSegments(engine, walk, symbols);
}
