// These passes make a large case smaller. They edit its description, because its text may be too long to write out.

import { PalstreamError } from "../../../core/errors.js";
import type { Mode } from "../../../core/mode.js";
import { durationOf, type Folds, plainLine } from "../far/folded-text.js";
import type { Instruction } from "../fields.js";
import {
  type CallsInput,
  type FoldedInput,
  type LargeInput,
  type LongInput,
  readLargeInput,
} from "../large/input.js";
import { rowPasses, smallerNumber } from "./lists.js";
import { overField, overPart, type Pass } from "./passes.js";

function foldedPasses(mode: Mode, failingStep: number): Pass<FoldedInput>[] {
  const line = plainLine(mode);
  const withShiftedFeeding = (input: FoldedInput, folds: readonly Folds[]): FoldedInput => {
    const shift = Math.round((durationOf(input.folds) - durationOf(folds)) / 2);
    return { ...input, folds, from: input.from - shift, to: input.to - shift };
  };
  return [
    (input) => (failingStep < input.to ? [() => ({ ...input, to: failingStep })] : []),
    ...overPart(
      [smallerNumber],
      ({ from, to }: FoldedInput) => to - from,
      (input, fed) => ({ ...input, from: input.to - fed }),
    ),
    (input) => (String(input.line) === String(line) ? [] : [() => ({ ...input, line })]),
    // The stretch that is fed may lie after the edit, and should then move with it. So both are tried.
    ...rowPasses<Folds>().flatMap((pass) => [
      ...overField<FoldedInput, "folds">("folds", [pass]),
      ...overPart([pass], ({ folds }: FoldedInput) => folds, withShiftedFeeding),
    ]),
  ];
}

const toZero: Pass<number> = (value) => (value > 0 ? [() => 0] : []);

const LONG_PASSES = [
  ...overField<LongInput, "from">("from", [toZero, smallerNumber]),
  ...overField<LongInput, "moves">("moves", rowPasses<Instruction>()),
];

const CALLS_PASSES = overField<CallsInput, "calls">("calls", rowPasses<Instruction>());

function ifValid(input: LargeInput, mode: Mode): LargeInput | undefined {
  try {
    return readLargeInput(input, mode);
  } catch (error) {
    if (error instanceof PalstreamError) return undefined;
    throw error;
  }
}

export function largePasses({ kind }: LargeInput, mode: Mode, failingStep: number): Pass<LargeInput>[] {
  const passes = { folded: foldedPasses(mode, failingStep), long: LONG_PASSES, calls: CALLS_PASSES }[kind];
  return overPart(
    passes as Pass<LargeInput>[],
    (input: LargeInput) => input,
    (_, smaller) => ifValid(smaller, mode),
  );
}
