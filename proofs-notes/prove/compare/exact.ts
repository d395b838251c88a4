// Compares the passes of `scan --exact` with their Coq model. Both must search within the same bounds, and after each
// intake have the same longest palindrome, the same 32-bit hashes and the same number of full tests.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the search's private hashes, and keep them type-checked.

import { answerOf } from "../../../core/engine.js";
import { additive } from "../../../core/guarantee.js";
import { MODES } from "../../../core/mode.js";
import { rivalsText } from "../../../fuzz/cases/exact.js";
import { Dice } from "../../../fuzz/cases/families/dice.js";
import { Reads } from "../../../fuzz/checks/exact/reads.js";
import { REAL_SIZES, Refiner, type Sizes } from "../../../scan/exact/refiner.js";
import type { Search } from "../../../scan/exact/search.js";
import type { Bounds } from "../../../scan/exact/twin.js";
import { Checksum } from "../../../scan/readers/again/checksum.js";
import type { Again } from "../../../scan/readers/again/rereader.js";
import { RealtimeEngine } from "../../../scan/realtime/engine.js";
import { type Case, type Choice, schemeOf } from "../cases.js";
import { type Comparison, mismatch } from "./comparison.js";
import { textWithPalindrome } from "./texts.js";

/** Its choice of scheme is that of the first pass. */
export interface ExactPassesCase extends Case {
  readonly sizes: Sizes;
  /** Picks the fingerprints' points, and the chunks in which each read arrives. */
  readonly seed: number;
}

interface Intake {
  readonly now: number;
  readonly longest: readonly number[] | null;
  readonly hashes: readonly number[];
  readonly tests: number;
}

export interface ExactPassesResult {
  /** The least and the greatest length that the search looks for. */
  readonly bounds: readonly number[];
  readonly intakes: readonly Intake[];
  readonly answer: readonly number[] | null;
}

/** A fault changes the search after each intake. */
type SearchFault = (search: Search) => void;

const CHOICES: readonly ((dice: Dice) => Choice)[] = [
  (dice) => ["epsilon", dice.scale(16), 1],
  (dice) => ["epsilon", dice.between(1, 20), 10],
  (dice) => ["additive", dice.scale(100)],
  () => ["epsilon", 16, 1],
];

/** Most rings are tiny, so that short texts go round them, need the trailing read and have their bounds narrowed. */
function drawCase(index: number, dice: Dice): ExactPassesCase {
  const mode = MODES[index % MODES.length];
  const choice = CHOICES[index % CHOICES.length](dice);
  const arm = dice.between(2, 100);
  const text =
    dice.below(2) === 0
      ? [...rivalsText(5 * arm, arm, mode, dice)]
      : textWithPalindrome(dice.scale(100) - 1, arm, mode, dice);
  const ring = 2 ** dice.between(4, 8);
  const small = { ...REAL_SIZES, ring, intake: dice.scale(ring / 4), filterMask: dice.pick([-1, -1, 7, 0]) };
  return { mode, choice, text, sizes: index % 7 === 0 ? REAL_SIZES : small, seed: dice.below(2 ** 32) };
}

function request({ mode, choice, text, sizes }: ExactPassesCase): string {
  const fields = [["exact", mode], choice, [sizes.ring, sizes.intake, sizes.filterMask], text];
  return fields.map((field) => field.join(" ")).join(" | ");
}

function intakeOf(search: Search): Intake {
  const { now, longest, judge } = search;
  const hashes = [search["forward"], search["backward"], search["power"]].map((hash) => hash >>> 0);
  return { now, longest: longest ? [longest.start, longest.end] : null, hashes, tests: judge.tests };
}

/** Runs the first pass and, as the scanner does, refines its answer if that is not known to be exact. */
export function runPasses({ mode, choice, text, sizes, seed }: ExactPassesCase, fault?: SearchFault) {
  const symbols = Uint32Array.from(text);
  const engine = new RealtimeEngine({ mode, scheme: schemeOf(choice), seed });
  engine.pushAll(symbols);
  const first = answerOf(engine, {});

  let bounds: Bounds = first;
  const intakes: Intake[] = [];
  const refiner = new Refiner(
    { mode, guarantee: additive(0), seed },
    {} as Again,
    sizes,
    (search, searched) => {
      bounds = searched;
      intakes.push(intakeOf(search));
      fault?.(search);
    },
  );
  const checksum = new Checksum();
  checksum.add(symbols);
  checksum.endRecord();
  const reads = new Reads(() => [symbols], new Dice(seed));
  const bookmark = { record: "r0", index: 0, checksum: checksum.value };
  const last = first.length < first.atMost ? reads.run(refiner.refine(bookmark, text.length, first)) : first;
  const result: ExactPassesResult = {
    bounds: [bounds.length, bounds.atMost],
    intakes,
    answer: [last.start, last.end],
  };
  return { result, first, last, furtherReads: reads.count };
}

function difference(
  input: ExactPassesCase,
  model: ExactPassesResult,
  fault?: SearchFault,
): string | undefined {
  try {
    const { bounds, intakes, answer } = runPasses(input, fault).result;
    return [
      mismatch("the bounds of the search", model.bounds, bounds),
      ...intakes.map((intake, index) => mismatch(`intake ${index + 1}`, model.intakes[index], intake)),
      mismatch("the number of intakes", model.intakes.length, intakes.length),
      mismatch("the answer", model.answer, answer),
    ].find(Boolean);
  } catch (error) {
    return `that it throws ${error}`;
  }
}

const SEARCHED = "a search after the first pass";

function reach(input: ExactPassesCase, { bounds, intakes }: ExactPassesResult): Record<string, boolean> {
  const { first, last, furtherReads } = runPasses(input);
  const mostImprovements = last.length - bounds[0] + 2;
  return {
    [SEARCHED]: furtherReads > 0,
    "an exact first pass": furtherReads === 0,
    "one read for both ends of the window": furtherReads === 1,
    "a trailing read": furtherReads > 1,
    "a pass that narrows the bounds": bounds[0] !== first.length || bounds[1] !== first.atMost,
    "a longer answer than the first pass": last.length > first.length,
    "an answer of odd length": furtherReads > 0 && last.length % 2 === 1,
    "a span that passes the filter and fails the full test": intakes.some(
      ({ tests }) => tests > mostImprovements,
    ),
    "the sizes that the command uses": furtherReads > 0 && input.sizes === REAL_SIZES,
  };
}

export const EXACT_PASSES: Comparison<ExactPassesCase, ExactPassesResult, SearchFault> = {
  name: "scan --exact",
  draw(seed, count) {
    const dice = new Dice(seed);
    return Array.from({ length: count }, (_, index) => drawCase(index, dice));
  },
  request,
  difference,
  reach,
  usualPaths: [SEARCHED],
  faults: {
    "a wrong bit in the rolling hash": (search) => {
      search["forward"] ^= 1 << 31;
    },
    "a full test that passes every span": ({ judge }) => {
      judge.isPalindrome = () => ++judge.tests > 0;
    },
    "a full test that passes no span": ({ judge }) => {
      judge.isPalindrome = () => ++judge.tests < 0;
    },
    "a search that forgets its answer between intakes": (search) => {
      search.longest = undefined;
    },
  },
};
