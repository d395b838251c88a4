// This file lists the fields of a saved engine in version 1 of the format, in the order in which they are stored.
// Users keep these bytes, so this file must read the same in every release. A change needs a new version beside it.

import type { EngineSettings } from "../../core/engine.js";
import type { Mode, Symbols } from "../../core/mode.js";
import type { Scheme } from "../../core/scheme.js";
import { type Span, span } from "../../core/span.js";
import type * as Optimized from "../../optimized/state/value.js";
import type { Fingerprint } from "../../reference/fingerprint.js";
import type { ReferenceState } from "../../reference/state.js";
import type { EngineState } from "../engine-state.js";
import type * as Realtime from "../realtime/state/value.js";
import {
  arrayOf,
  bigWhole,
  type Codec,
  choice,
  constant,
  double,
  flag,
  listOf,
  optional,
  record,
  storedAs,
  variants,
  whole,
} from "./codecs.js";

export interface SavedEngine {
  /** These hold the scheme and not the guarantee, as a later release may meet a guarantee with another scheme. */
  readonly settings: Omit<EngineSettings, "prime">;
  /** The first half of a surrogate pair that ended the last string. */
  readonly waiting?: number;
  readonly state: EngineState;
}

const position = whole(6);
const positions = arrayOf(Float64Array, 6);

const startAndEnd = storedAs<Span, Omit<Span, "length">>(
  record({ start: position, end: position }),
  (value) => value,
  ({ start, end }) => span(start, end),
);

const settings = record<SavedEngine["settings"]>({
  mode: choice<Mode>(["any", "even", "dna"]),
  scheme: record<Scheme>({ base: double, size: double, top: double }),
  seed: whole(7),
  bits: optional(bigWhole(24)),
  isFresh: storedAs(flag, Boolean, Boolean),
});

const residue = bigWhole(16);

const reference = record<ReferenceState>({
  engine: constant("reference"),
  symbols: position,
  suffix: startAndEnd,
  longest: startAndEnd,
  symbolsCompared: double,
  landmarks: listOf(
    record<Fingerprint>({
      length: position,
      forward: residue,
      backward: residue,
      power: residue,
      inversePower: residue,
    }),
  ),
});

const level = record<Optimized.StoredLevel>({
  level: whole(1),
  block: double,
  run: optional(record({ left: position, right: position })),
});

const anySegment = { start: position, size: position, centres: listOf(position) };

const segment = variants<Optimized.StoredSegment>(({ kind }) => kind, {
  sparse: record<Optimized.StoredSparse>({ kind: constant("sparse"), ...anySegment }),
  dense: record<Optimized.StoredDense>({
    kind: constant("dense"),
    ...anySegment,
    anchor: position,
    period: position,
    levels: listOf(level),
  }),
});

const optimized = record<Optimized.OptimizedState>({
  engine: constant("optimized"),
  symbols: position,
  longest: startAndEnd,
  suffixStart: position,
  risk: double,
  segments: listOf(segment),
  prefixes: record<Optimized.StoredPrefixes>({ positions, residues: arrayOf(Float64Array, 7) }),
});

const symbols = variants<Symbols>((text) => (text.BYTES_PER_ELEMENT === 1 ? "bytes" : "wide"), {
  bytes: arrayOf(Uint8Array, 1),
  wide: arrayOf(Uint32Array, 3),
});

const realtime = record<Realtime.RealtimeState>({
  engine: constant("realtime"),
  symbols: position,
  longest: startAndEnd,
  recent: listOf(record<Realtime.Excerpt>({ start: position, symbols })),
  checkpoints: record<Realtime.Checkpoints>({
    positions,
    residues: arrayOf(Uint32Array, 4),
    heads: arrayOf(Uint8Array, 1),
  }),
});

export const VERSION_1: Codec<SavedEngine> = record<SavedEngine>({
  settings,
  waiting: optional(whole(2)),
  state: variants<EngineState>(({ engine }) => engine, { reference, optimized, realtime }),
});
