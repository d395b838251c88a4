// Shrinks a large case as a program: fewer instructions and smaller numbers, while the same rule breaks.

import { PalstreamError } from "../../core/errors.js";
import type { Mode } from "../../core/mode.js";
import { durationOf, type Legs, plainLine, Walk } from "../cases/far/walk.js";
import { textOfMoves } from "../cases/large/moves.js";
import {
  type Instruction,
  lengthOfMoves,
  type Program,
  readProgram,
  type WalkProgram,
} from "../cases/large/program.js";
import type { Violation } from "../checks/violation.js";

const MOST_ATTEMPTS = 300;

export interface ProgramFailure {
  readonly program: Program;
  readonly violation: Violation;
}

/** The boldest first. Dropping the highest bit keeps alignments, and the power of two is a likely threshold. */
function smaller(value: number): number[] {
  const power = 2 ** Math.floor(Math.log2(value));
  const values = [
    1,
    2,
    value - power,
    Math.floor(value / 2),
    2 * Math.floor(value / 4),
    power,
    value - power / 2,
  ];
  return [...new Set(values)].filter((next) => Number.isInteger(next) && next > 0 && next < value);
}

function* shorterLists<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let count = 2 ** Math.floor(Math.log2(items.length)); count >= 1; count /= 2) {
    for (let end = items.length; end > 0; end -= count)
      yield items.toSpliced(Math.max(0, end - count), count);
  }
}

function* smallerLists<Item extends Instruction | Legs>(items: readonly Item[]): Generator<Item[]> {
  yield* shorterLists(items);
  for (const [index, item] of items.entries()) {
    for (const [at, part] of item.entries()) {
      if (typeof part !== "number") continue;
      for (const value of smaller(part)) yield items.with(index, item.with(at, value) as unknown as Item);
    }
  }
}

function* smallerWalks(program: WalkProgram, step: number, mode: Mode): Generator<Program> {
  const { from, to, line } = program;
  if (step < to) yield { ...program, to: step };
  for (const fed of smaller(to - from)) yield { ...program, from: to - fed };
  if (String(line) !== String(plainLine(mode))) yield { ...program, line: plainLine(mode) };
  for (const legs of smallerLists(program.legs)) {
    // What is fed may follow the change, and then moves with it.
    const shift = Math.round((durationOf(program.legs) - durationOf(legs)) / 2);
    yield { ...program, legs, from: from - shift, to: to - shift };
    yield { ...program, legs };
  }
}

function* candidates({ program, violation }: ProgramFailure, mode: Mode): Generator<Program> {
  if (program.kind === "walk") yield* smallerWalks(program, violation.step, mode);
  if (program.kind === "long" && program.from > 0) {
    for (const from of [0, ...smaller(program.from)]) yield { ...program, from };
  }
  if (program.kind === "long") for (const moves of smallerLists(program.moves)) yield { ...program, moves };
  if (program.kind === "calls") for (const calls of smallerLists(program.calls)) yield { ...program, calls };
}

function isValid(program: Program, mode: Mode): boolean {
  try {
    readProgram(program, mode);
    return true;
  } catch (error) {
    if (error instanceof PalstreamError) return false;
    throw error;
  }
}

export function shrinkProgram(
  failure: ProgramFailure,
  mode: Mode,
  judge: (program: Program) => Violation | undefined,
): ProgramFailure {
  const tried = new Set<string>();
  const improve = (best: ProgramFailure): ProgramFailure | undefined => {
    for (const program of candidates(best, mode)) {
      const key = JSON.stringify(program);
      if (tried.size >= MOST_ATTEMPTS) break;
      if (tried.has(key) || !isValid(program, mode)) continue;
      tried.add(key);
      const violation = judge(program);
      if (violation?.rule === failure.violation.rule) return { program, violation };
    }
    return undefined;
  };
  let best = failure;
  for (let next = improve(best); next; next = improve(best)) best = next;
  return best;
}

/** The whole text of a program, if it has one of at most `most` symbols. */
export function textOfProgram(program: Program, mode: Mode, most: number): Uint32Array | undefined {
  if (program.kind === "walk" && program.to <= most)
    return new Walk({ ...program, mode }).symbols(0, program.to);
  return program.kind === "long" && program.from === 0 && lengthOfMoves(program.moves) <= most
    ? textOfMoves(program.moves, mode)
    : undefined;
}
