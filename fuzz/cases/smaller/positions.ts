// This file lets fast-check's own shrinkers work on a large case. They bisect each number, and so find the exact
// position at which a fault begins, which the passes seldom do. The passes are better at keeping a periodic run aligned.

import * as fc from "fast-check-pinned";
import { MAX_SYMBOLS } from "../../../core/limits.js";
import type { Case } from "../case.js";
import type { Folds } from "../far/folded-text.js";
import type { FoldedInput, LargeInput } from "../large/input.js";

/** Returns an arbitrary that can shrink this case, if it has a far position. Every case that it gives is valid. */
export function lowerPositions(fuzzCase: Case<LargeInput>): fc.Arbitrary<Case<LargeInput>> | undefined {
  const { input, mode } = fuzzCase;
  if (input.kind === "calls") return undefined;
  const inputOf = (value: unknown): FoldedInput => (value as Case<FoldedInput>).input;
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
  const folds: fc.Arbitrary<Folds[]> = fc.array(fc.tuple(halves, fc.integer({ min: 1, max: 2 ** 43 })));
  return fc.tuple(positions, folds).map(
    ([from, folds]) => ({ ...fuzzCase, input: { ...input, folds, from, to: from + input.to - input.from } }),
    (value): [number, Folds[]] => [inputOf(value).from, [...inputOf(value).folds]],
  );
}
