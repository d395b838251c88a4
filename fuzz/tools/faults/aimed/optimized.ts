// Calls parts of `optimized` with values that a stream brings only by a rare accident, or after hours.

import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { mulAdd } from "../../../../optimized/arithmetic.js";
import { AssociatedLevel } from "../../../../optimized/associated-level.js";
import { opsBudget, wordsBudget } from "../../../../optimized/budget.js";
import { SuccessBuffer } from "../../../../optimized/buffer.js";
import { OptimizedEngine } from "../../../../optimized/engine.js";
import { Fingerprints, PREFIX_WORDS, PRIME, Prefix } from "../../../../optimized/fingerprints.js";
import { Landmarks } from "../../../../optimized/landmarks.js";
import { merge } from "../../../../optimized/merge.js";
import { PeriodicRun } from "../../../../optimized/periodic-run.js";
import { Sketch } from "../../../../optimized/sketch.js";
import { SparseSegment } from "../../../../optimized/sparse.js";
import { outlineOf } from "../../../../optimized/state/state.js";
import { Dice } from "../../../cases/families/dice.js";

/** Two fingerprints that differ at one point alone, and only in their high bits, are still different. */
export function checkNearCollisions(): void {
  const fingerprints = new Fingerprints({ seed: 1 });
  const unit = new Prefix();
  for (let at = 0; at < PREFIX_WORDS; at += 3) unit.words[at + 2] = 1;
  ok(fingerprints.isPalindrome(unit) && fingerprints.areEqual(unit, unit, unit, unit));
  for (let at = 0; at < PREFIX_WORDS; at += 3) {
    const other = new Prefix();
    other.words = unit.words.with(at, 2 ** 40);
    ok(!fingerprints.isPalindrome(other) && !fingerprints.areEqual(unit, unit, unit, other));
  }
}

/** Holds `mulAdd` to all that its comment promises, with operands of the greatest size. */
export function checkLargestProducts(): void {
  const dice = new Dice(1);
  const most = Math.floor((2 * PRIME) / 3);
  const operand = (): number => dice.pick([-1, 1]) * (most - dice.scale(2 ** 48));
  for (let round = 0; round < 2000; round++) {
    const [a, b, addend] = [operand(), operand(), operand()];
    const found = mulAdd(a, b, addend, PRIME);
    strictEqual((BigInt(a) * BigInt(b) + BigInt(addend) - BigInt(found)) % BigInt(PRIME), 0n);
    ok(Math.abs(found) <= most);
  }
}

/** The budgets are the ones that Coq proves, which proofs-notes/budget.md gives as formulas. */
export function checkBudgets(): void {
  for (const [symbols, bits] of [0, 1, 2, 1023, 1024, 2 ** 40 - 1, 2 ** 40].map((count) => [
    count,
    count.toString(2).length,
  ])) {
    strictEqual(opsBudget(symbols, 2), 2 * (273 * bits + 45));
    strictEqual(wordsBudget({ base: 2, size: 12, top: 0 }, symbols), 53 + 9 * (symbols + 1) + 196 * bits);
  }
}

/** A level of over a million ghosts fills its ring, comes round, and still holds its oldest and newest. */
export function checkFullRing(): void {
  const size = 2 ** 19 + 8;
  const landmarks = new Landmarks({ base: 2, size, top: Infinity }, new Prefix());
  const slot = new Prefix();
  // Only the odd positions are given, as they are the ones on the lowest level.
  const now = 4 * size + 101;
  for (let position = 1; position <= now; position += 2) {
    const { words, offset } = landmarks.claim(position, slot);
    words[offset] = position;
  }
  strictEqual(landmarks.count(), 2 * size + 1);
  for (const position of [103, 105, 2 ** 21 - 1, 2 ** 21 + 1, now])
    strictEqual(landmarks.find(position, slot).field(0), position);
}

/** On a level whose gap is past 2^32, with a period as large, a centre runs exactly when it is due. */
export function checkHighLevels(): void {
  const dice = new Dice(1);
  const [start, size, level] = [2 ** 39, 2 ** 37, 36];
  for (let round = 0; round < 20; round++) {
    const period = 2 * (2 ** 33 + 2 * dice.below(2 ** 30) + 1);
    const segment = {
      start,
      size,
      period,
      anchor: start + dice.below(period / 2),
      buffer: new SuccessBuffer(),
    };
    const centre = segment.anchor + (dice.below(6) * period) / 2;
    const sketch = new Sketch({ mode: "even", scheme: { base: 2, size: 24, top: Infinity }, seed: 1 });
    const ran: number[] = [];
    sketch.runProcess = (due) => ran.push(due) < 0;
    const mirror = (Math.floor(centre / 2 ** level) - 8) * 2 ** level;
    sketch.now = 2 * centre - mirror;
    new AssociatedLevel(segment, level, sketch).simulate(sketch);
    deepStrictEqual(ran, [centre]);
  }
}

/** The figures that an engine reports are those of its state, and its failure bound is a chance even in a tiny field. */
export function checkReportedFigures(): void {
  const engine = new OptimizedEngine({
    mode: "even",
    scheme: { base: 2, size: 12, top: 0 },
    seed: 1,
    prime: 3,
  });
  engine.pushAll(new Uint8Array(300));
  const { segments } = outlineOf(engine);
  // The fixed part, the fingerprints of 301 prefixes, and a queue for each size of segment from 1 to 64.
  let words = 53 + 9 * 301 + 7;
  for (const segment of segments)
    words += segment.centres.length + (segment.kind === "dense" ? 4 + 10 * segment.levels.length : 2);
  const dense = segments.filter(({ kind }) => kind === "dense").length;
  deepStrictEqual([engine.words(), engine.denseSegments(), engine.failureBound()], [words, dense, 1]);
}

/** A position on level 32 stops being a landmark in time, and a level of over 2^20 landmarks keeps them all. */
export function checkHugeLevels(): void {
  const high = new Landmarks({ base: 2, size: 12, top: Infinity }, new Prefix());
  deepStrictEqual(
    [-1, 0].map((offset) => high.isLandmark(2 ** 32, 13 * 2 ** 32 + offset)),
    [true, false],
  );
  const wide = new Landmarks({ base: 2, size: 2 ** 20 + 2, top: Infinity }, new Prefix());
  for (let position = 1; position <= 100; position++) wide.claim(position, new Prefix());
  strictEqual(wide.count(), 101);
}

/** The last of a merge's ten witnesses counts towards its period like any other. */
export function checkLastWitness(): void {
  const sketch = new Sketch({ mode: "even", scheme: { base: 2, size: 12, top: Infinity }, seed: 1 });
  sketch.hasPeriod = () => false;
  const halves = [
    new SparseSegment(0, 64, [0, 8, 16, 24, 32]),
    new SparseSegment(64, 64, [64, 72, 80, 88, 90]),
  ];
  const merged = merge(0, 128, halves, sketch);
  strictEqual(merged.kind === "dense" && merged.period, 4);
}

/** The search finds both ends of a run that has over 2^32 blocks on each side of its segment. */
export function checkLongestRuns(): void {
  const [left, start, right] = [2 ** 20, 2 ** 35 + 16, 2 ** 36];
  const sketch = new Sketch({ mode: "even", scheme: { base: 2, size: 12, top: 0 }, seed: 1 });
  sketch.now = right + 2 ** 20;
  sketch.hasPeriod = (from, to) => left <= from && to <= right;
  const run = new PeriodicRun(start, 2, 0, sketch);
  deepStrictEqual([run.left, run.right], [left, right]);
}
