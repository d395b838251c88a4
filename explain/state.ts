// This file defines the state of the optimized engine after one symbol, as `explain --json` prints it.
// Everything is measured in symbols of the text. In mode `any` the engine reads each symbol twice, so its own
// positions are halved here, and the centre 10.5 is the middle of symbol 10.

import type { Mode } from "../core/mode.js";
import type { Span } from "../core/span.js";
import type { Progression } from "./progression.js";

export interface LevelState {
  readonly level: number;
  readonly gap: number;
  readonly landmarks: Progression;
  /** Older multiples of the gap that are still held, for the search for a run's ends. */
  readonly ghosts: Progression | null;
}

export interface AssociatedLevelState {
  readonly level: number;
  /** The length of a block: the least common multiple of the gap and the period. */
  readonly block: number;
  /** The recorded ends of the periodic run. It is null where so few centres are due that no run is needed. */
  readonly run: { readonly left: number; readonly right: number } | null;
}

/** A centre that was tested at this step, against the landmark at its mirror. */
export interface Process {
  readonly centre: number;
  readonly mirror: number;
  /** The lowest level that holds the mirror. */
  readonly level: number;
  readonly succeeded: boolean;
}

export type Description =
  | { readonly kind: "empty" }
  | { readonly kind: "sparse"; readonly centres: readonly number[] }
  | {
      readonly kind: "dense";
      readonly period: number;
      readonly anchor: number;
      /** Newest first. */
      readonly buffer: readonly number[];
      readonly levels: readonly AssociatedLevelState[];
    };

/** A segment owns the centres in [start, end). */
export type Described = Description & { readonly start: number; readonly end: number };

export type SegmentState = Described & {
  readonly ran: readonly Process[];
  /** The centres of the palindromes that end at this step. These come from the oracle, and not from the engine. */
  readonly alive: readonly Progression[];
};

export interface State {
  /** How much of the text has been read. Only the failing step of a saved case can end in a half. */
  readonly step: number;
  readonly mode: Mode;
  readonly seed: number;
  readonly suffix: Span;
  readonly longest: Span;
  readonly exact: Span;
  readonly levels: readonly LevelState[];
  readonly segments: readonly SegmentState[];
}
