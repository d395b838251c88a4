// This file defines a subject: anything that takes a case and is judged. A campaign knows subjects only through it.

import type { Fixed } from "../cases/arbitraries.js";
import type { Case, Input } from "../cases/case.js";
import type { Dice } from "../cases/families/dice.js";
import type { Pass } from "../cases/smaller/passes.js";
import type { Mark } from "../checks/invariants/marks.js";
import type { Greatest, LargeMark } from "../checks/large/marks.js";
import type { Violation } from "../checks/violation.js";
import type { FuzzFailure } from "./program/results.js";

/** What a source needs to draw the case of one run. */
export interface Draw extends Fixed {
  /** The run's number, counted from 0. */
  readonly run: number;
  /** The run's own seed, and random numbers that come from it. */
  readonly seed: number;
  readonly dice: Dice;
}

/** One way to make cases for a subject. */
export interface Source<Kind extends Input = Input> {
  /** How often it is drawn. The shares of palstream's own subjects add up to about 1,000. */
  readonly share: number;
  /** A campaign opens with such a source, so that a plain fault is reported on a plain case. */
  readonly opens?: true;
  draw(draw: Draw): Omit<Case<Kind>, "subject">;
}

export interface JudgeOptions {
  /** How long the case may take before it counts as a hang. Each subject has its own default. */
  readonly seconds?: number;
  /** Leaves out the checks inside an engine on a large case, which shows whether a fault changes an answer. */
  readonly answersOnly?: boolean;
}

export interface Outcome {
  readonly violation?: Violation;
  /** How many symbols were fed and checked. */
  readonly steps: number;
  /** The rare paths that the case took, and the greatest values that it reached. */
  readonly marks?: readonly (Mark | LargeMark)[];
  readonly greatest?: Partial<Greatest>;
  /** What a user's program did, if it failed. */
  readonly details?: FuzzFailure;
  /** Further cases would only fail in the same slow way, so the campaign should end. */
  readonly isFatal?: boolean;
  /** A signal cut the case short, so it says nothing. */
  readonly isInterrupted?: boolean;
}

export interface Failure<Kind extends Input = Input> extends Pick<Outcome, "details"> {
  readonly fuzzCase: Case<Kind>;
  readonly violation: Violation;
}

export interface ShrinkOptions extends JudgeOptions {
  readonly signal?: AbortSignal;
  /** When to stop, on the clock of `performance.now`. */
  readonly deadline?: number;
}

export interface Subject<Kind extends Input = Input> {
  readonly name: string;
  readonly sources: readonly Source<Kind>[];
  /** Never throws for a fault in the subject: a crash and a hang are violations too. */
  judge(fuzzCase: Case<Kind>, options?: JudgeOptions): Outcome | Promise<Outcome>;
  /** Returns the ways to make a failing case smaller. */
  passes(failure: Failure<Kind>): readonly Pass<Case<Kind>>[];
  /** Only a subject that needs more than `shrinkSameRule` has this. */
  shrink?(failure: Failure<Kind>, options: ShrinkOptions): Promise<Failure>;
}

/** A part of palstream. It runs in this process, and so is judged without waiting. */
export interface OwnSubject<Kind extends Input = Input> extends Subject<Kind> {
  judge(fuzzCase: Case<Kind>, options?: JudgeOptions): Outcome;
}
