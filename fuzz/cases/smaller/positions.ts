// This file lets fast-check's own shrinkers work on a large case. They bisect each number, and so find the exact
// position at which a fault begins, which the passes seldom do. The passes are better at keeping a periodic run aligned.

import * as fc from "fast-check-pinned";
import { MAX_SYMBOLS } from "../../../core/limits.js";
import type { Case } from "../case.js";
import type { Legs } from "../far/walk.js";
import type { Program, WalkProgram } from "../large/program.js";

/** Returns an arbitrary that can shrink this case, if it has a far position. Every case that it gives is valid. */
export function lowerPositions(fuzzCase: Case<Program>): fc.Arbitrary<Case<Program>> | undefined {
  const { input, mode } = fuzzCase;
  if (input.kind === "calls") return undefined;
  const inputOf = (value: unknown): WalkProgram => (value as Case<WalkProgram>).input;
  const positions = fc.nat(MAX_SYMBOLS);
  if (input.kind === "long") {
    return positions.map(
      (from) => ({ ...fuzzCase, input: { ...input, from } }),
      (value) => inputOf(value).from,
    );
  }
  const unit = mode === "any" ? 1 : 2;
  const halves = fc.integer({ min: 2 / unit, max: 2 ** 43 }).map(
    (count) => unit * count,
    (value) => (value as number) / unit,
  );
  const folds: fc.Arbitrary<Legs[]> = fc.array(fc.tuple(halves, fc.integer({ min: 1, max: 2 ** 43 })));
  return fc.tuple(positions, folds).map(
    ([from, legs]) => ({ ...fuzzCase, input: { ...input, legs, from, to: from + input.to - input.from } }),
    (value): [number, Legs[]] => [inputOf(value).from, [...inputOf(value).legs]],
  );
}
