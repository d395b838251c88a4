// This file gives the invariants the truth about a text that is never written out. It comes from closed forms, so it
// costs the same at any position. Positions are those of the even stream.

import type { EngineSettings } from "../../../core/engine.js";
import { partner } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import { drawPoints } from "../../../core/seed.js";
import { type Span, span } from "../../../core/span.js";
import { mod, mulAdd } from "../../../optimized/arithmetic.js";
import type { StoredDense } from "../../../optimized/state/value.js";
import type { FoldedText } from "../../cases/far/folded-text.js";
import {
  aliveAt,
  isPalindrome,
  type PalindromeGroup,
  palindromesOf,
  roundUp,
  stretched,
} from "../../cases/far/palindromes.js";
import type { Extent } from "../invariants/extents.js";
import type { Truth } from "../invariants/moments.js";
import { FIVE, MODULUS, POINTS } from "../invariants/paper.js";
import { firstStart } from "./answers.js";
import { type Field, join, type Print, Prints, printOfSymbol } from "./jump/prints.js";

/** Integers modulo the prime, once for each of the three points. */
function primeFields(settings: EngineSettings): Field {
  return {
    point: drawPoints(settings, BigInt(MODULUS), POINTS).map((point) => mulAdd(Number(point), 1, 0, MODULUS)),
    zero: [0, 0, 0],
    whole: (value) => [value, value, value],
    multiplyAdd: (a, b, c) => [
      mulAdd(a[0], b[0], c[0], MODULUS),
      mulAdd(a[1], b[1], c[1], MODULUS),
      mulAdd(a[2], b[2], c[2], MODULUS),
    ],
  };
}

function hasCentre({ first, last, step }: PalindromeGroup, centre: number): boolean {
  return first <= 2 * centre && 2 * centre <= last && (2 * centre - first) % step === 0;
}

export class FarTruth implements Truth {
  readonly scheme: Scheme;
  readonly checkedPerLevel = 2;
  /** How many steps of the even stream one symbol takes. */
  readonly copies: number;
  private readonly groups: readonly PalindromeGroup[];
  private readonly field: Field;
  private readonly prints: Prints;

  constructor(
    readonly settings: EngineSettings,
    readonly folded: FoldedText,
  ) {
    this.copies = settings.mode === "any" ? 2 : 1;
    this.scheme = { ...settings.scheme, top: settings.scheme.top + this.copies - 1 };
    this.groups = stretched(palindromesOf(folded), this.copies);
    this.field = primeFields(settings);
    this.prints = new Prints(folded, this.field, (symbol) => {
      const once = this.printOf(symbol);
      return this.copies === 1 ? once : join(this.field, once, once);
    });
  }

  isAlive(centre: number, now: number): boolean {
    return isPalindrome(this.groups, 2 * centre - now, now);
  }

  /** Of each progression of live centres it gives the first two, which keeps the gcd, and a few more spread over it. */
  liveCentres({ start, size }: Extent, now: number): number[] {
    const centres = new Set<number>();
    for (const group of this.groups) {
      const [least, most] = aliveAt(group, now);
      const first = roundUp(Math.max(least, 2 * start), group.step, least);
      const count = Math.floor((Math.min(most, 2 * (start + size - 1)) - first) / group.step) + 1;
      if (count <= 0) continue;
      const spread = [1, 2, 3, 4].map((part) => Math.floor((part * (count - 1)) / 4));
      for (const index of [0, Math.min(1, count - 1), ...spread])
        centres.add((first + index * group.step) / 2);
    }
    return [...centres].sort((a, b) => a - b);
  }

  firstSuccesses({ start, size }: Extent, now: number): number[] {
    const centres: number[] = [];
    for (let from = 2 * start - now; centres.length < FIVE; ) {
      const mirror = this.suffixStart(now, from);
      if (mirror + now >= 2 * (start + size)) break;
      centres.push((mirror + now) / 2);
      from = mirror + 1;
    }
    return centres;
  }

  /** The first landmark from `from` on at which a palindrome starts that ends at `now`. */
  suffixStart(now: number, from = 0): number {
    return firstStart(this.groups, this.scheme, now, from);
  }

  periodicRun({ start, size, period }: StoredDense, centre: number): Span | undefined {
    const run = span(this.runEnd(centre, -period / 2), this.runEnd(centre, period / 2));
    return run.start <= start && run.end >= start + size ? run : undefined;
  }

  residues(positions: readonly number[]): Float64Array {
    const { field, folded, copies } = this;
    const residues = new Float64Array(3 * POINTS * positions.length);
    positions.forEach((position, index) => {
      const symbols = Math.floor(position / copies);
      let print = this.prints.prefix(symbols);
      if (position % copies === 1)
        print = join(field, print, this.printOf(folded.ahead(folded.headingAt(symbols), 0)));
      // The engine's powers start from x, not from 1.
      const forward = field.multiplyAdd(print.forward, field.point, field.zero);
      const power = field.multiplyAdd(print.power, field.point, field.zero);
      for (let point = 0; point < POINTS; point++) {
        const fields = [forward[point], print.backward[point], power[point]].map((value) =>
          mod(value, MODULUS),
        );
        residues.set(fields, 3 * (POINTS * index + point));
      }
    });
    return residues;
  }

  private printOf(symbol: number): Print {
    return printOfSymbol(this.field, symbol, partner(this.folded.mode, symbol));
  }

  private radiusAt(centre: number): number {
    const own = this.groups.filter((group) => hasCentre(group, centre));
    return Math.max(
      0,
      ...own.map(({ left, right, longest }) => Math.min(centre - left, right - centre, longest / 2)),
    );
  }

  /**
   * One end of the periodic run whose centres are `half` apart. Going outwards, the first centre whose palindrome is
   * too short to reach the next one marks the end. The centres of one progression are passed all at once.
   */
  private runEnd(from: number, half: number): number {
    for (let centre = from; ; centre += half) {
      for (const group of this.groups) {
        const { first, last, step, left, right, longest } = group;
        if (!hasCentre(group, centre) || (2 * half) % step !== 0 || longest < 2 * Math.abs(half)) continue;
        if (Math.min(centre - left, right - centre) < Math.abs(half)) continue;
        const limit = half > 0 ? Math.min(last / 2, right - half) : Math.max(first / 2, left - half);
        centre += Math.floor((limit - centre) / half) * half;
      }
      const radius = this.radiusAt(centre);
      if (radius < Math.abs(half)) return centre + Math.sign(half) * radius;
    }
  }
}
