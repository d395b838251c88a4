// This file reads the state of a real-time engine out of its kernel as a plain value, and builds an engine from such a
// value. No other file outside the engine touches its fields or its memory. Slots are worked out here from the plan in
// ../layout.ts and not asked of the kernel, so that restoring an engine also checks the kernel's own lookups.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { EngineSettings } from "../../../core/engine.js";
import type { Symbols } from "../../../core/mode.js";
import { BRICK, CHECKPOINT_BYTES, PLANES, SEAM_BYTES } from "../constants.js";
import { RealtimeEngine } from "../engine.js";
import {
  CHECKPOINT_RESIDUES,
  type Checkpoints,
  checkpointPositions,
  type Excerpt,
  HEAD_SYMBOLS,
  type RealtimeState,
  recentStart,
} from "./value.js";

/** In mode dna the kernel numbers the bases from 0 in this order. */
const BASES = Uint8Array.from("ATCGN", (letter) => letter.charCodeAt(0));
const HEAD_OFFSET = 4 * CHECKPOINT_RESIDUES;

const fromBaseNumber = (number: number): number => BASES[number];
const toBaseNumber = (symbol: number): number => BASES.indexOf(symbol);

/** The parts of the kernel's memory that hold one byte of each symbol from `start` on, and where each part begins. */
function* windowParts(
  engine: RealtimeEngine,
  plane: number,
  start: number,
  length: number,
): Generator<[bytes: Uint8Array, offset: number]> {
  const { contents, mask } = engine["workspace"].views()[plane];
  for (let offset = 0; offset < length; ) {
    const slot = (start + offset) % (mask + 1);
    const count = Math.min(length - offset, mask + 1 - slot);
    yield [contents.subarray(slot, slot + count), offset];
    offset += count;
  }
}

/** Whether each plane's first bytes are repeated after its last, as they must be after a push to a new engine. */
export function hasWholeSeams(engine: RealtimeEngine): boolean {
  const planes = engine["workspace"].views().slice(0, engine["planes"]);
  return planes.every(({ contents }) =>
    contents.subarray(-SEAM_BYTES).every((byte, at) => byte === contents[at]),
  );
}

/** The text from `start` to `end`, which must be recent. It comes as bytes if every symbol fits one. */
export function readRecent(engine: RealtimeEngine, start: number, end: number): Symbols {
  const length = end - start;
  let symbols: Symbols = new Uint8Array(length);
  for (const [bytes, offset] of windowParts(engine, 0, start, length)) symbols.set(bytes, offset);
  for (let plane = 1; engine["isWide"] && plane < PLANES; plane++) {
    for (const [bytes, offset] of windowParts(engine, plane, start, length)) {
      if (!bytes.some(Boolean)) continue;
      if (symbols.BYTES_PER_ELEMENT === 1) symbols = new Uint32Array(symbols);
      for (let at = 0; at < bytes.length; at++) symbols[offset + at] |= bytes[at] << (8 * plane);
    }
  }
  return engine["isDna"] ? symbols.map(fromBaseNumber) : symbols;
}

function writeRecent(engine: RealtimeEngine, { start, symbols }: Excerpt): void {
  const codes = engine["isDna"] ? symbols.map(toBaseNumber) : symbols;
  for (let plane = 0; plane < engine["planes"]; plane++) {
    for (const [bytes, offset] of windowParts(engine, plane, start, codes.length)) {
      for (let at = 0; at < bytes.length; at++) bytes[at] = codes[offset + at] >> (8 * plane);
    }
  }
}

/** Calls `visit` with the memory of each checkpoint, which lies in the ring of the highest level whose gap divides it. */
function visitCheckpoints(
  engine: RealtimeEngine,
  positions: Float64Array,
  visit: (residues: Uint32Array, head: Uint8Array, index: number) => void,
): void {
  const levels = engine["workspace"].views().slice(PLANES);
  positions.forEach((position, index) => {
    let level = 0;
    for (let rest = position / BRICK; level < levels.length - 1 && rest % 2 === 0; rest /= 2) level++;
    const { contents, mask, shift } = levels[level];
    const start = CHECKPOINT_BYTES * (Math.floor(position / 2 ** shift) % (mask < 0 ? Infinity : mask + 1));
    const residues = new Uint32Array(contents.buffer, contents.byteOffset + start, CHECKPOINT_RESIDUES);
    visit(residues, contents.subarray(start + HEAD_OFFSET, start + CHECKPOINT_BYTES), index);
  });
}

/** Each position must be among those that `checkpointPositions` gives. */
export function readCheckpoints(engine: RealtimeEngine, positions: Float64Array): Checkpoints {
  const residues = new Uint32Array(CHECKPOINT_RESIDUES * positions.length);
  const heads = new Uint8Array(HEAD_SYMBOLS * positions.length);
  visitCheckpoints(engine, positions, (stored, head, index) => {
    residues.set(stored, CHECKPOINT_RESIDUES * index);
    if (positions[index] + BRICK > engine.symbols) return;
    heads.set(engine["isDna"] ? head.map(fromBaseNumber) : head, HEAD_SYMBOLS * index);
  });
  return { positions, residues, heads };
}

function writeCheckpoints(engine: RealtimeEngine, { positions, residues, heads }: Checkpoints): void {
  const codes = engine["isDna"] ? heads.map(toBaseNumber) : heads;
  visitCheckpoints(engine, positions, (stored, head, index) => {
    stored.set(residues.subarray(CHECKPOINT_RESIDUES * index, CHECKPOINT_RESIDUES * (index + 1)));
    head.set(codes.subarray(HEAD_SYMBOLS * index, HEAD_SYMBOLS * (index + 1)));
  });
}

/** The engine must not have been reset as a lazy one, which lacks checkpoints that the state needs. */
export function realtimeState(engine: RealtimeEngine): RealtimeState {
  const { scheme, symbols } = engine;
  const start = recentStart(scheme, symbols);
  return {
    engine: "realtime",
    symbols,
    longest: engine.longest(),
    recent: [{ start, symbols: readRecent(engine, start, symbols) }],
    checkpoints: readCheckpoints(engine, checkpointPositions(scheme, symbols)),
  };
}

/** The engine goes on as the one that had this state would. A lazy one needs no checkpoints: see its `reset`. */
export function realtimeFromState(
  settings: EngineSettings,
  state: RealtimeState,
  isLazy = false,
): RealtimeEngine {
  const engine = new RealtimeEngine(settings);
  const isWide = state.recent.some(({ symbols }) => symbols.some((symbol) => symbol > 255));
  engine.reset(isLazy);
  if (isWide) engine["widen"](state.symbols);
  else engine["makeRoom"](state.symbols, false);
  engine.symbols = state.symbols;
  engine["workspace"].open().exports.resume(state.symbols, state.longest.start, state.longest.length);
  for (const excerpt of state.recent) writeRecent(engine, excerpt);
  writeCheckpoints(engine, state.checkpoints);
  return engine;
}
