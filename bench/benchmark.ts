// This file defines what a benchmark is given, and the figures that it reports, each beside its target.

import { multiplicative } from "../core/guarantee.js";
import type { Mode } from "../core/mode.js";
import type { Problem } from "../core/options.js";
import { atMost, leanestScheme } from "../core/scheme.js";
import { ToolError } from "../fuzz/tools/tool.js";

/** These are numbers of symbols, except for `reads`, `files` and the exponents of `steps`. */
export const FULL_SIZES = {
  bases: 1e8,
  periodic: [1e6, 1e7],
  memory: [1e7, 1e9],
  plantedAfter: 2 ** 32,
  planted: 200_000,
  reads: 1e6,
  files: 3000,
  reference: 1e5,
  oracle: 5e6,
  steps: { from: 10, growth: [12, 18], to: 20 },
};

export interface BenchSetting {
  readonly sizes: typeof FULL_SIZES;
  /** How often each side of a ratio runs. Its best time counts. */
  readonly rounds: number;
  /** A scratch folder. */
  readonly folder: string;
  /** The script of the `palstream` command, and the C++ compiler. */
  readonly cli: string;
  readonly compiler: string;
  /** Where the bases come from, if they are not random. */
  readonly fasta?: string;
}

export type FigureTarget = { readonly atLeast: number } | { readonly atMost: number };

export interface Figure {
  readonly name: string;
  /** Missing where it could not be measured. */
  readonly value?: number;
  readonly target: FigureTarget;
  readonly unit: "×" | " MiB" | "";
  /** The measurements behind the value. */
  readonly detail: string;
}

export type Benchmark = (setting: BenchSetting) => Promise<Figure[]>;

/** The default guarantee of `scan`. */
const GUARANTEE = multiplicative(0.01);

export function problemIn(mode: Mode): Problem {
  return { mode, guarantee: GUARANTEE, seed: 1 };
}

/** A time counts for nothing if the answer is wrong. Short answers must be exact, long ones within `atMost`. */
export function crossCheck(what: string, found: number, truth: number): void {
  if (found <= truth && truth <= atMost(leanestScheme(GUARANTEE), found, Infinity)) return;
  throw new ToolError(`${what}: the answer is ${found}, but the true length is ${truth}`);
}
