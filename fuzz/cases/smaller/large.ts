// These passes make a large case smaller. They edit its description, because its text may be too long to write out.

import { PalstreamError } from "../../../core/errors.js";
import type { Mode } from "../../../core/mode.js";
import { durationOf, type Legs, plainLine } from "../far/walk.js";
import type { Instruction } from "../fields.js";
import {
  type CallsProgram,
  type LongProgram,
  type Program,
  readProgram,
  type WalkProgram,
} from "../large/program.js";
import { rowPasses, smallerNumber } from "./lists.js";
import { overField, overPart, type Pass } from "./passes.js";

function foldedPasses(mode: Mode, failingStep: number): Pass<WalkProgram>[] {
  const line = plainLine(mode);
  const withShiftedFeeding = (input: WalkProgram, legs: readonly Legs[]): WalkProgram => {
    const shift = Math.round((durationOf(input.legs) - durationOf(legs)) / 2);
    return { ...input, legs, from: input.from - shift, to: input.to - shift };
  };
  return [
    (input) => (failingStep < input.to ? [() => ({ ...input, to: failingStep })] : []),
    ...overPart(
      [smallerNumber],
      ({ from, to }: WalkProgram) => to - from,
      (input, fed) => ({ ...input, from: input.to - fed }),
    ),
    (input) => (String(input.line) === String(line) ? [] : [() => ({ ...input, line })]),
    // The stretch that is fed may lie after the edit, and should then move with it. So both are tried.
    ...rowPasses<Legs>().flatMap((pass) => [
      ...overField<WalkProgram, "legs">("legs", [pass]),
      ...overPart([pass], ({ legs }: WalkProgram) => legs, withShiftedFeeding),
    ]),
  ];
}

const toZero: Pass<number> = (value) => (value > 0 ? [() => 0] : []);

const LONG_PASSES = [
  ...overField<LongProgram, "from">("from", [toZero, smallerNumber]),
  ...overField<LongProgram, "moves">("moves", rowPasses<Instruction>()),
];

const CALLS_PASSES = overField<CallsProgram, "calls">("calls", rowPasses<Instruction>());

function ifValid(input: Program, mode: Mode): Program | undefined {
  try {
    return readProgram(input, mode);
  } catch (error) {
    if (error instanceof PalstreamError) return undefined;
    throw error;
  }
}

export function largePasses({ kind }: Program, mode: Mode, failingStep: number): Pass<Program>[] {
  const passes = { walk: foldedPasses(mode, failingStep), long: LONG_PASSES, calls: CALLS_PASSES }[kind];
  return overPart(
    passes as Pass<Program>[],
    (input: Program) => input,
    (_, smaller) => ifValid(smaller, mode),
  );
}
