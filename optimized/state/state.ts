// This file reads the state of an optimized engine as a plain value, and builds an engine from such a value.
// This folder stands apart so that the files above it hold the algorithm alone. Nothing else touches their fields.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { EngineSettings } from "../../core/engine.js";
import { trailingZeros } from "../arithmetic.js";
import { DenseSegment } from "../dense.js";
import { OptimizedEngine } from "../engine.js";
import type { Segment } from "../merge.js";
import type { Meter } from "../meter.js";
import type { Probe } from "../probe.js";
import { Sketch } from "../sketch.js";
import { SparseSegment } from "../sparse.js";
import { newestPositions, openRings, readPrefixes, writePrefixes } from "./prefixes.js";
import type { OptimizedState, StoredLevel, StoredSegment } from "./value.js";

function storedLevel({ level, block, run }: StoredLevel): StoredLevel {
  return { level, block, run: run && { left: run.left, right: run.right } };
}

/** A copy of a segment as it stands, such as one that a probe was shown. */
export function storedSegment(segment: StoredSegment): StoredSegment {
  const { start, size } = segment;
  const centres = segment.centres.slice();
  if (segment.kind === "sparse") return { kind: "sparse", start, size, centres };
  const { anchor, period } = segment;
  return { kind: "dense", start, size, centres, anchor, period, levels: segment.levels.map(storedLevel) };
}

/** The state without its fingerprints, in O(log n) time. A probe may ask for it after any step of the even stream. */
export function outlineOf(engine: OptimizedEngine): Omit<OptimizedState, "prefixes"> {
  const { suffixStart, risk } = engine["sketch"];
  const segments = engine.segments().map(storedSegment);
  return {
    engine: "optimized",
    symbols: engine.symbols,
    longest: engine.longest(),
    suffixStart,
    risk,
    segments,
  };
}

export function optimizedState(engine: OptimizedEngine): OptimizedState {
  const positions = newestPositions(engine.evenScheme, engine.copies * engine.symbols);
  return { ...outlineOf(engine), prefixes: readPrefixes(engine, positions) };
}

/** A new dense segment searches the text for the ends of its runs. A restored one knows them, so it gets no text. */
class SketchWithoutText extends Sketch {
  override hasPeriod(): boolean {
    return false;
  }
}

function liveSegment(stored: StoredSegment, sketch: Sketch): Segment {
  const { start, size, centres } = stored;
  if (stored.kind === "sparse") return new SparseSegment(start, size, [...centres]);
  const segment = new DenseSegment(start, size, stored.anchor, stored.period, sketch);
  segment.buffer.centres.push(...centres);
  for (const { level, run } of segment.levels) {
    if (run) Object.assign(run, stored.levels.find((each) => each.level === level)?.run);
  }
  return segment;
}

/** Stores a segment right of the others. Unless it lists its levels, a dense one searches `sketch` for its runs. */
export function addSegment(
  engine: OptimizedEngine,
  stored: StoredSegment,
  sketch = engine["sketch"],
): Segment {
  const queues = engine["partition"]["queues"];
  const rank = trailingZeros(stored.size);
  const segment = liveSegment(stored, sketch);
  while (queues.length <= rank) queues.push([]);
  queues[rank].push(segment);
  sketch.meter.ops = 0;
  return segment;
}

/**
 * The engine goes on as the one that had this state would. The state may leave out fingerprints, if `writePrefixes`
 * supplies each before it is read or replaced. The fuzzer does so, to start far into a stream in little time.
 */
export function optimizedFromState(
  settings: EngineSettings,
  state: OptimizedState,
  probe?: Probe,
): OptimizedEngine {
  const engine = new OptimizedEngine(settings, probe);
  const sketch = engine["sketch"];
  engine.symbols = state.symbols;
  engine["longestSuffix"] = state.longest;
  sketch.now = engine.copies * state.symbols;
  sketch.suffixStart = state.suffixStart;
  sketch.risk = state.risk;
  openRings(engine, sketch.now);
  writePrefixes(engine, state.prefixes);
  const withoutText = new SketchWithoutText({ ...settings, scheme: engine.evenScheme });
  for (const stored of state.segments) addSegment(engine, stored, withoutText);
  return engine;
}

/** Makes the engine count its operations on another meter, such as one that stops a step which will not end. */
export function replaceMeter(engine: OptimizedEngine, meter: Meter): void {
  Object.assign(engine["sketch"], { meter });
}
