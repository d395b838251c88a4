// The subject `lockstep` runs all engines side by side on a short text, and checks every invariant after every symbol.

import * as fc from "fast-check-pinned";
import { multiplicative } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { MIN_BINARY_SIZE } from "../../core/scheme.js";
import { familyCases, patternCases, sampleOf } from "../cases/arbitraries.js";
import type { Case, TextInput } from "../cases/case.js";
import { familyText } from "../cases/families/index.js";
import { overField, overPart, type Pass } from "../cases/smaller/passes.js";
import { textPasses } from "../cases/smaller/text.js";
import { REFERENCE_SHARE, runCase } from "../checks/case.js";
import { guarded } from "./guarded.js";
import type { Draw, OwnSubject } from "./subject.js";

const REFERENCE_SYMBOLS = 2 ** 10;

/** Moves the cuts so that the chunks end on the same symbols as before the edit, as far as that can be told. */
function withText(input: TextInput, text: Uint32Array): TextInput {
  const removed = input.text.length - text.length;
  const firstChange = input.text.findIndex((symbol, at) => symbol !== text[at]);
  const cuts = input.cuts.map((cut) => (cut <= firstChange ? cut : Math.max(firstChange, cut - removed)));
  return { ...input, text, cuts: cuts.filter((cut) => cut < text.length) };
}

const dropCuts: Pass<TextInput> = (input) => (input.cuts.length > 0 ? [() => ({ ...input, cuts: [] })] : []);

const MOST_LEVEL_SIZE = 600;

/**
 * Some faults show only when a level has a particular number of landmarks. This draws every smallish number equally
 * often, with a periodic text whose palindromes just outgrow the lowest level.
 */
function drawLevelSize({
  seed,
  dice,
  mode = dice.pick(MODES),
  guarantee,
}: Draw): Omit<Case<TextInput>, "subject"> {
  const size = dice.between(MIN_BINARY_SIZE, MOST_LEVEL_SIZE);
  const text = familyText(dice.pick(["run", "run", "periodic"]), size + 64, mode, seed);
  const input: TextInput = { kind: "text", text, cuts: [], withReference: false };
  // The scheme rounds 2 + 4/ε up, so aiming half below the size is safe from rounding errors.
  return { mode, guarantee: guarantee ?? multiplicative(4 / (size - 2.5)), seed, input };
}

export const lockstep: OwnSubject<TextInput> = {
  name: "lockstep",
  sources: [
    {
      share: 61.9,
      opens: true,
      draw({ seed, ...fixed }) {
        const cases = fc.tuple(patternCases(fixed), fc.nat(REFERENCE_SHARE - 1));
        const [{ input, ...problem }, lot] = sampleOf(cases, seed);
        const withReference = lot === 0 && input.text.length <= REFERENCE_SYMBOLS;
        return { ...problem, seed, input: { ...input, withReference } };
      },
    },
    { share: 1.3, draw: ({ seed, ...fixed }) => ({ ...sampleOf(familyCases(fixed), seed), seed }) },
    { share: 20, draw: drawLevelSize },
  ],

  judge: ({ subject: _, input: { text, cuts, withReference }, ...problem }, { seconds } = {}) =>
    guarded({ engine: "an engine", step: text.length, seconds }, () => {
      const outcome = runCase({ ...problem, text, cuts }, withReference);
      return { greatest: { position: outcome.steps }, ...outcome };
    }),

  passes({ fuzzCase, violation }) {
    const passes = textPasses(fuzzCase.mode, { failingStep: violation.step });
    const [cutTail, ...others] = overPart(passes, ({ text }: TextInput) => text, withText);
    return overField<Case<TextInput>, "input">("input", [cutTail, dropCuts, ...others]);
  },
};
