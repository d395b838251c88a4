// This file records the greatest values that a check saw an engine work with. Passing a width at which numbers are
// often cut short, such as 32 bits, earns a mark.

import type { Onlooker } from "../invariants/inspector.js";
import { MARKS } from "../invariants/marks.js";
import type { Turn } from "../invariants/moments.js";
import { levelFor } from "../invariants/paper.js";

const QUANTITIES = ["position", "length", "level", "period", "searchDepth"] as const;

/** `length` is that of an answer. Level, period and depth are those of `optimized`, on its even stream. */
export type Greatest = Record<(typeof QUANTITIES)[number], number>;

const THRESHOLDS = {
  "position past 2^32": ["position", 2 ** 32],
  "position past 2^39": ["position", 2 ** 39],
  "palindrome past 2^20": ["length", 2 ** 20],
  "palindrome past 2^32": ["length", 2 ** 32],
  "level past 32": ["level", 32],
  "period past 2^16": ["period", 2 ** 16],
  "period past 2^32": ["period", 2 ** 32],
  "search deeper than 20": ["searchDepth", 20],
} as const;

export type LargeMark = keyof typeof THRESHOLDS;

const LARGE_MARKS = Object.keys(THRESHOLDS) as readonly LargeMark[];

export const ALL_MARKS = [...MARKS, ...LARGE_MARKS];

export function nothingReached(): Greatest {
  return { position: 0, length: 0, level: 0, period: 0, searchDepth: 0 };
}

export function raise(greatest: Greatest, values: Partial<Greatest>): void {
  for (const name of QUANTITIES) greatest[name] = Math.max(greatest[name], values[name] ?? 0);
}

/** Raises `greatest` by what the invariants are shown. */
export function recorderOf(greatest: Greatest): Onlooker {
  return {
    born({ segment: { start, period, levels } }) {
      const blocks = levels.map(({ block, run }) =>
        run ? Math.max(start - run.left, run.right - start - block) / block : 0,
      );
      raise(greatest, { period, searchDepth: Math.ceil(Math.log2(Math.max(...blocks) + 1)) });
    },
    turned({ made, truth, now }: Turn) {
      for (const centre of made.tested) {
        greatest.level = Math.max(greatest.level, levelFor(truth.scheme, 2 * (now - centre)));
      }
    },
  };
}

export function largeMarks(greatest: Greatest): LargeMark[] {
  return LARGE_MARKS.filter((mark) => greatest[THRESHOLDS[mark][0]] > THRESHOLDS[mark][1]);
}
