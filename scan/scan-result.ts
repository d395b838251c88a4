// This file describes what `scan` reports for a record.

import type { Answer } from "../core/engine.js";

/**
 * The answer for one record.
 *
 * @example
 * ```ts
 * import { scan, type ScanResult } from "palstream";
 *
 * const results: ScanResult[] = [];
 * for await (const result of scan("xyabbaz", { every: 5 })) results.push(result);
 * console.log(results.map(({ symbols, length }) => `${length} of ${symbols}`).join(", ")); // => 2 of 5, 4 of 7
 * ```
 */
export interface ScanResult extends Answer {
  /** The first word of a sequence's header; for plain text, the input's name. */
  readonly record: string;
  /** How many symbols of the record were read. */
  readonly symbols: number;
  /** As the option `seed`, it gives the same answers again, unless fingerprints collide. */
  readonly seed: number;
  /** As the option `token`, it replays this run with the same points. A run with a given seed has none. */
  readonly token?: string;
  /** False where the record goes on, and this is the answer so far. */
  readonly complete: boolean;
}

/** A result of the command, which can also show the palindrome. */
export interface ShownResult extends ScanResult {
  /** The palindrome, once a second read has confirmed it. */
  readonly text?: string;
  /** Set where the second read found that the span is no palindrome. */
  readonly isRefuted?: boolean;
}
