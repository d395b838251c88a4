// This file defines the state of an optimized engine as a plain value, which says nothing of how the engine lays it
// out. Positions are those of the even stream, in which mode `any` has each symbol twice, unless a field says
// otherwise.

import type { Span } from "../../core/span.js";

/** A landmark level on which the centres of a dense segment are tested. */
export interface StoredLevel {
  readonly level: number;
  /** The least common multiple of 2^level and the segment's period. */
  readonly block: number;
  /** How far the period is known to extend. A level whose block is over half the segment keeps no run. */
  readonly run?: { readonly left: number; readonly right: number };
}

export interface StoredSparse {
  readonly kind: "sparse";
  readonly start: number;
  readonly size: number;
  /** The centres that are not known to be dead. */
  readonly centres: readonly number[];
}

export interface StoredDense {
  readonly kind: "dense";
  readonly start: number;
  readonly size: number;
  /** The buffer: the centres that succeeded most recently, newest first. */
  readonly centres: readonly number[];
  readonly anchor: number;
  readonly period: number;
  readonly levels: readonly StoredLevel[];
}

export type StoredSegment = StoredSparse | StoredDense;

/** The fingerprints of some prefixes of the even stream. */
export interface StoredPrefixes {
  /** Where each prefix ends. */
  readonly positions: Float64Array;
  /** For each prefix, the nine numbers that ../fingerprints.ts defines, each from 0 to the prime less 1. */
  readonly residues: Float64Array;
}

export interface OptimizedState {
  readonly engine: "optimized";
  /** These two count the symbols of the text. */
  readonly symbols: number;
  readonly longest: Span;
  /** Where the longest palindrome that was found in the last step starts. */
  readonly suffixStart: number;
  /** The sum of the chances of a false match, over all comparisons so far. */
  readonly risk: number;
  /** The segments that may hold a live centre, from left to right. */
  readonly segments: readonly StoredSegment[];
  /** Every landmark and ghost except position 0, level by level. */
  readonly prefixes: StoredPrefixes;
}
