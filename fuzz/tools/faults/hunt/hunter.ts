// Defines what a hunter is: one way of looking for a planted fault.

import type { Case, Input } from "../../../cases/case.js";
import type { Entry } from "../../corpus.js";
import type { Fault } from "../fault.js";
import type { FaultSource } from "../sources/index.js";

export interface HuntSettings {
  readonly corpus: readonly Entry<Input>[];
  readonly seed: number;
  /** How many cases of the campaign are drawn. Each target has a default. */
  readonly runs?: number;
  /** How many of the cases that reach a fault are run against it. Each target has a default. */
  readonly tries?: number;
  /** How long the campaign or jsfuzz may look for one fault. */
  readonly seconds: number;
  /** Where results are kept for a later run. */
  readonly folder: string;
}

export interface Verdict {
  /** The rule that caught the fault. A survivor has none. */
  readonly rule?: string;
  /** Says where it was caught, or what was tried. */
  readonly detail: string;
  /** The case that caught it, if that is not in the corpus. */
  readonly fuzzCase?: Case;
}

export interface Hunter {
  hunt(fault: Fault): Promise<Verdict>;
}

export type MakeHunter = (source: FaultSource, faults: readonly Fault[], settings: HuntSettings) => Hunter;

/** The note of a case that was added to the corpus because it catches this fault. */
export function pinnedNote({ name }: Fault): string {
  return `catches the planted fault: ${name}`;
}
