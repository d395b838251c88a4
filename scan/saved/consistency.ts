// This file checks that the fields of a saved engine fit together. The checksum catches accidents; this catches bytes
// that another program wrote, before they can make an engine hang or take memory out of all proportion to their length.

import { MAX_SYMBOLS } from "../../core/limits.js";
import type { Mode } from "../../core/mode.js";
import { MIN_BINARY_SIZE, type Scheme } from "../../core/scheme.js";
import { BUFFER_SIZE } from "../../optimized/constants.js";
import { PREFIX_WORDS } from "../../optimized/fingerprints.js";
import { levelContents, newestPositions } from "../../optimized/state/prefixes.js";
import type { OptimizedState, StoredSegment } from "../../optimized/state/value.js";
import type { ReferenceState } from "../../reference/state.js";
import { BRICK } from "../realtime/constants.js";
import { topGap } from "../realtime/layout.js";
import {
  CHECKPOINT_RESIDUES,
  checkpointPositions,
  HEAD_SYMBOLS,
  type RealtimeState,
  recentStart,
} from "../realtime/state/value.js";
import { damaged } from "./codecs.js";
import type { SavedEngine } from "./version-1.js";

const LEAST_SIZE = 4;

function isWithin(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && least <= value && value <= most;
}

function isPowerOfTwo(value: number): boolean {
  return isWithin(value, 1, 2 * MAX_SYMBOLS) && 2 ** Math.round(Math.log2(value)) === value;
}

function areEqual(one: Float64Array, other: Float64Array): boolean {
  return one.length === other.length && one.every((value, index) => value === other[index]);
}

function isScheme({ base, size, top }: Scheme): boolean {
  const hasTop = top === Infinity || (base === 2 && isWithin(top, 0, Math.log2(MAX_SYMBOLS)));
  return base > 1 && isPowerOfTwo(base) && isWithin(size, LEAST_SIZE, 2 * MAX_SYMBOLS) && hasTop;
}

function referenceFits({ symbols, suffix, symbolsCompared, landmarks }: ReferenceState): boolean {
  const isInOrder = landmarks.every(({ length }, index) => length > (landmarks[index - 1]?.length ?? -1));
  const hasSuffix = suffix.length >= 0 && suffix.end === symbols;
  return isInOrder && landmarks.at(-1)?.length === symbols && hasSuffix && symbolsCompared >= 0;
}

function segmentFits(segment: StoredSegment, now: number): boolean {
  const { start, size, centres } = segment;
  const isOwn = (centre: number): boolean => isWithin(centre, start, start + size - 1);
  if (!isPowerOfTwo(size) || start % size !== 0 || start + size > now) return false;
  if (centres.length > BUFFER_SIZE || !centres.every(isOwn)) return false;
  return segment.kind === "sparse" || (isOwn(segment.anchor) && isWithin(segment.period / 2, 1, size));
}

function optimizedFits(state: OptimizedState, mode: Mode, scheme: Scheme): boolean {
  const { positions, residues } = state.prefixes;
  const copies = mode === "any" ? 2 : 1;
  const evenScheme = { ...scheme, top: scheme.top + copies - 1 };
  const now = copies * state.symbols;
  return (
    scheme.base === 2 &&
    scheme.size >= MIN_BINARY_SIZE &&
    state.suffixStart <= now &&
    state.risk >= 0 &&
    state.segments.every((segment) => segmentFits(segment, now)) &&
    residues.length === PREFIX_WORDS * positions.length &&
    // Counting comes first, since listing the positions takes time in proportion to their count.
    levelContents(evenScheme, now).reduce((sum, { held }) => sum + held, 0) === positions.length &&
    areEqual(positions, newestPositions(evenScheme, now))
  );
}

function realtimeFits({ symbols, recent, checkpoints }: RealtimeState, scheme: Scheme): boolean {
  const { positions, residues, heads } = checkpoints;
  const start = recentStart(scheme, symbols);
  return (
    recent.length === 1 &&
    recent[0].start === start &&
    recent[0].symbols.length === symbols - start &&
    residues.length === CHECKPOINT_RESIDUES * positions.length &&
    heads.length === HEAD_SYMBOLS * positions.length &&
    // Here too, a count bounds the time that listing the positions takes.
    positions.length >= symbols / Math.max(BRICK, topGap(scheme)) &&
    areEqual(positions, checkpointPositions(scheme, symbols))
  );
}

function stateFits({ settings: { mode, scheme }, state }: SavedEngine): boolean {
  if (state.symbols > MAX_SYMBOLS || state.longest.length < 0 || state.longest.end > state.symbols)
    return false;
  if (state.engine === "reference") return referenceFits(state);
  return state.engine === "optimized" ? optimizedFits(state, mode, scheme) : realtimeFits(state, scheme);
}

export function requireConsistent(saved: SavedEngine): void {
  const { settings, waiting } = saved;
  if (!isScheme(settings.scheme) || !Number.isSafeInteger(settings.seed))
    throw damaged("no engine has its options");
  if (waiting !== undefined && (!isWithin(waiting, 0xd800, 0xdbff) || settings.mode === "dna")) {
    throw damaged("it waits for the rest of something that is not a surrogate pair");
  }
  if (!stateFits(saved)) throw damaged("its fields do not fit together");
}
