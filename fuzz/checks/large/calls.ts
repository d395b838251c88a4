// This file calls parts of `optimized` on their own, with what few texts ask of them: the longest runs of Euclid's
// algorithm, the deepest searches, and rings that fill and wrap at a million slots. The arithmetic is compared with
// BigInt.

import { gcd, inverseMod, mod, mulAdd, trailingZeros } from "../../../optimized/arithmetic.js";
import { GHOST_FACTOR } from "../../../optimized/constants.js";
import { DenseSegment } from "../../../optimized/dense.js";
import { Prefix } from "../../../optimized/fingerprints.js";
import { Landmarks } from "../../../optimized/landmarks.js";
import { Meter } from "../../../optimized/meter.js";
import { PeriodicRun } from "../../../optimized/periodic-run.js";
import { Sketch } from "../../../optimized/sketch.js";
import type { CallsInput, LargeCase } from "../../cases/large/input.js";
import { expectedLevels, hasItsLevels, lengthsInLife } from "../invariants/about/births.js";
import { areEqual } from "../invariants/invariant.js";
import { type Breach, Broken, sourceName } from "../violation.js";
import type { Progress } from "./progress.js";

const exactGcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : exactGcd(b, a % b));

const divides = (modulus: number, value: bigint): boolean => value % BigInt(modulus) === 0n;

/** Each position stores itself. Gives the first that should be held, and is not. */
function firstLostGhost(size: number, top: number, now: number): number | undefined {
  const landmarks = new Landmarks({ base: 2, size, top }, new Prefix());
  const slot = new Prefix();
  for (let position = 1; position <= now; position++) {
    const { words, offset } = landmarks.claim(position, slot);
    words[offset] = position;
  }
  for (let position = 1; position <= now; position++) {
    const gap = position & -position;
    const isHeld = 31 - Math.clz32(gap) >= top || now - position < GHOST_FACTOR * size * gap;
    if (isHeld && landmarks.find(position, slot).field(0) !== position) return position;
  }
  return undefined;
}

/** A run of `before` and `after` whole blocks around a segment's first, with `spare` more on each side that break it. */
function wrongRunEnd(block: number, before: number, after: number, spare: number): number | undefined {
  const left = spare * block;
  const start = left + before * block;
  const right = start + (after + 1) * block;
  const sketch = {
    now: right + spare * block,
    meter: new Meter(),
    landmarks: { ghostHorizon: () => 0 },
    hasPeriod: (from: number, to: number) => left <= from && to <= right,
  };
  const run = new PeriodicRun(start, block, 0, sketch as unknown as Sketch);
  const found = [run.left, run.right, run.firstHopefulCentre];
  const expected = [left, right, Math.floor((left + right - block) / 2) + 1];
  return found.find((position, index) => position !== expected[index]);
}

/**
 * Tries the level sizes at which a level's reach just meets the shortest or longest palindrome of a segment, which few
 * cases draw by chance. Gives the first size at which the segment gets the wrong levels.
 */
function sizeWithWrongLevels(rank: number): number | undefined {
  const size = 2 ** rank;
  const levelSizes = lengthsInLife(size).flatMap((length) => [length - 1, length, length + 1, length / 2]);
  return levelSizes.find((levelSize) => {
    const scheme = { base: 2, size: levelSize, top: Infinity };
    // With a period this long the segment keeps no runs, and so reads no text.
    const { levels } = new DenseSegment(0, size, 0, size, new Sketch({ mode: "even", scheme, seed: 0 }));
    return !areEqual(
      expectedLevels(size, scheme),
      levels.map(({ level }) => level),
    );
  });
}

/** Each gives what it found, if that is wrong. Operands outside a function's contract pass. */
const CHECKS: Record<string, (...operands: number[]) => number | undefined> = {
  gcd(a, b) {
    const found = gcd(a, b, new Meter());
    return found === Number(exactGcd(BigInt(a), BigInt(b))) ? undefined : found;
  },
  inverseMod(value, modulus) {
    if (exactGcd(BigInt(value), BigInt(modulus)) !== 1n) return undefined;
    const found = inverseMod(value, modulus, new Meter());
    return found >= 0 && found < modulus && divides(modulus, BigInt(found) * BigInt(value) - 1n)
      ? undefined
      : found;
  },
  mod(value, modulus) {
    const found = mod(value, modulus);
    return found >= 0 && found < modulus && divides(modulus, BigInt(value - found)) ? undefined : found;
  },
  mulAdd(a, b, addend, modulus) {
    if ([a, b, addend].some((operand) => Math.abs(operand) > modulus)) return undefined;
    const found = mulAdd(a, b, addend, modulus);
    const isCongruent = divides(modulus, BigInt(a) * BigInt(b) + BigInt(addend) - BigInt(found));
    return isCongruent && Math.abs(found) < modulus ? undefined : found;
  },
  trailingZeros(value) {
    const found = trailingZeros(value);
    return (value / 2 ** found) % 2 === 1 ? undefined : found;
  },
  run: wrongRunEnd,
  levels: sizeWithWrongLevels,
  landmarks: firstLostGhost,
};

interface CallRule extends Pick<Breach, "rule" | "invariant" | "statement"> {
  readonly keptBy: readonly string[];
  /** Words what the check found, if that is not the result of the call. */
  readonly describe?: (found: number) => string;
}

function exactArithmetic(name: string): [string, CallRule] {
  const invariant = "Arithmetic in doubles gives the result that whole numbers would.";
  return [name, { rule: "arithmetic", invariant, keptBy: [`optimized/arithmetic.ts ${name}`] }];
}

export const CALL_RULES: Record<string, CallRule> = {
  ...Object.fromEntries(["gcd", "inverseMod", "mod", "mulAdd", "trailingZeros"].map(exactArithmetic)),
  run: {
    rule: "run ends",
    invariant: "The searches find both ends of a periodic run, and its middle, however many blocks it has.",
    statement: "Lemmas 5.3 and 5.4",
    keptBy: [
      "optimized/periodic-run.ts PeriodicRun.constructor",
      "optimized/periodic-run.ts largestCount",
      "optimized/periodic-run.ts PeriodicRun.firstHopefulCentre",
    ],
  },
  levels: {
    rule: hasItsLevels.rule,
    invariant: hasItsLevels.meaning,
    statement: hasItsLevels.statement,
    keptBy: hasItsLevels.keptBy,
    describe: (found) => `other levels when each has ${found} landmarks`,
  },
  landmarks: {
    describe: (found) => `position ${found} lost`,
    rule: "read",
    invariant: "The fingerprint of every landmark and ghost is kept, and is found again.",
    statement: "Section 2 and Lemma 5.2",
    keptBy: [
      "optimized/ring.ts Ring.locate",
      "optimized/ring.ts Ring.advance",
      "optimized/ring.ts Ring.openPage",
      "optimized/landmarks.ts Landmarks.openLevel",
    ],
  },
};

export function checkCalls({ input }: LargeCase<CallsInput>, progress: Progress): void {
  for (const [name, ...operands] of input.calls) {
    progress.step++;
    const found = CHECKS[name](...operands);
    if (found === undefined) continue;
    const { keptBy, describe = String, ...words } = CALL_RULES[name];
    const expected = `the true result of ${name}(${operands.join(", ")})`;
    throw new Broken({ ...words, expected, found: describe(found), sources: keptBy.map(sourceName) });
  }
}
