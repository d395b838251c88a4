// This file draws the moves of a long text. Its length, periods, palindromes, start, alphabet and chunks are all
// drawn independently.

import { MAX_CODE_POINT } from "../../../core/mode.js";
import type { Dice } from "../families/dice.js";
import { lengthOfMoves, type Move } from "../moves.js";
import type { FastEngine, LongInput } from "./input.js";
import { drawSize } from "./sizes.js";

const HIGH_BITS = [8, 12, 15, 16, 20];
const MOST_MOTIFS = 12;
/** Each chunk is checked, which takes as long as hundreds of symbols do. */
const MOST_CHUNKS = 2 ** 15;
/** In a run of many periods `optimized` is 20 times as slow, so its long runs are left to the folded texts. */
const DENSE_SYMBOLS = 2 ** 14;
const DENSE_PERIODS = 128;

interface Draft {
  readonly dice: Dice;
  /** The text so far has about this many symbols, and this many may follow. */
  readonly length: number;
  readonly room: number;
  noise(count: number): Move;
  repeat(period: number): Move;
}

/** With w the last `half` symbols, goes on as (w·wᴿ)^∞; with one skipped, its palindromes are odd. */
function bounce({ dice, repeat }: Draft, half: number): Move[] {
  const skipped = dice.below(4) === 0 ? 1 : 0;
  return [["mirror", half - skipped, skipped], repeat(2 * (half - skipped))];
}

const MOTIFS: readonly ((draft: Draft) => Move[])[] = [
  ({ dice, room, noise }) => [noise(drawSize(dice, room))],
  ({ dice, room, noise }) => {
    const half = drawSize(dice, room / 2);
    return [noise(half), ["mirror", half, dice.below(2)]];
  },
  (draft) => {
    const half = drawSize(draft.dice, draft.room / 64);
    return [draft.noise(half), ...bounce(draft, half)];
  },
  // Runs that overlap, and runs whose period contains an earlier run.
  (draft) => [
    draft.noise(draft.dice.below(3)),
    ...bounce(draft, drawSize(draft.dice, Math.min(draft.length, draft.room / 8))),
  ],
  ({ dice, length }) => [["mirror", dice.pick([length, drawSize(dice, length)]), dice.below(2)]],
  // A palindrome but for one symbol, however deep.
  ({ dice, length }) => {
    const half = drawSize(dice, length);
    return [
      ["mirror", half, 0],
      ["spoil", half - drawSize(dice, half)],
    ];
  },
  ({ dice, length, repeat }) => [repeat(drawSize(dice, length))],
  // A palindrome, and a longer rival with a flaw above the lowest byte, which `realtime`'s filter cannot see.
  ({ dice, room, noise }) => {
    const half = drawSize(dice, room / 4);
    const rival = half + dice.scale(half);
    const flaw: Move = ["twist", rival - drawSize(dice, half), dice.pick(HIGH_BITS)];
    return [noise(half), ["mirror", half, 0], noise(rival), ["mirror", rival, 0], flaw];
  },
  // The same flaw in a periodic run.
  (draft) => {
    const { dice, noise } = draft;
    const half = dice.scale(8);
    const run = bounce(draft, half);
    return [noise(half), ...run, ["twist", drawSize(dice, lengthOfMoves(run)), dice.pick(HIGH_BITS)]];
  },
  // A centre at, or next to, a multiple of a power of two.
  ({ dice, length, room, noise }) => {
    const grid = 2 ** Math.floor(Math.log2(drawSize(dice, room / 2)));
    return [noise(grid - (length % grid) + dice.below(3) - 1), ["mirror", drawSize(dice, length + grid), 0]];
  },
];

/** Half of the texts lie across a power of two. */
function drawStart(dice: Dice, length: number, furthest: number): number {
  if (furthest <= length) return 0;
  const start = dice.pick([
    drawSize(dice, furthest),
    2 ** dice.pick([31, 32, dice.between(12, 40)]) - dice.pick([dice.below(length), dice.scale(length)]),
  ]);
  return Math.max(0, Math.min(start, furthest - length));
}

/** The text has about `symbols` symbols. It ends before position `furthest`, or else starts at 0. */
export function drawLong(dice: Dice, engine: FastEngine, symbols: number, furthest: number): LongInput {
  const isWide = dice.below(4) === 0;
  const noise = (count: number): Move => {
    // The first wide symbol may come at any time.
    const most = isWide && dice.below(3) === 0 ? MAX_CODE_POINT : 255;
    const letters = dice.pick([2, 2, 4, 4, 1 + drawSize(dice, most)]);
    return [
      "noise",
      count,
      dice.pick([97 * Number(letters < 99), most + 1 - letters]),
      letters,
      dice.below(1000),
    ];
  };
  const moves = [noise(drawSize(dice, symbols / 2))];
  for (let motifs = 0; motifs < MOST_MOTIFS && lengthOfMoves(moves) < symbols; motifs++) {
    const length = lengthOfMoves(moves);
    const room = symbols - length;
    const repeat = (period: number): Move => {
      const most = engine === "optimized" ? Math.max(DENSE_SYMBOLS, DENSE_PERIODS * period) : room;
      return ["repeat", drawSize(dice, Math.min(room, most)), period];
    };
    const more = dice.pick(MOTIFS)({ dice, length, room, noise, repeat });
    if (length + lengthOfMoves(more) <= 1.5 * symbols) moves.push(...more);
  }
  const length = lengthOfMoves(moves);
  return {
    kind: "long",
    from: drawStart(dice, length, furthest),
    lazy: engine === "realtime" && dice.below(3) === 0,
    engine,
    moves,
    chunk: Math.max(Math.ceil(length / MOST_CHUNKS), drawSize(dice, length)),
  };
}
