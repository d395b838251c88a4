// Shrinks a text that a subject fails. Unlike ../campaign/shrink.ts it waits for answers, and cares for no alignment.
// Cutting one piece out of a palindrome destroys it, and with it most failures, so this also cuts in
// mirrored pairs, and renames a letter everywhere at once.

import { type Mode, toBase } from "../../../core/mode.js";
import { Oracle } from "../../../oracle/manacher.js";

/** Code points. */
type Text = readonly number[];

/** Lists smaller texts. It reads the text anew for each, as that changes whenever one of them fails too. */
type Move = (current: () => Text, setup: ShrinkSetup) => Iterable<Text>;

export interface ShrinkSetup {
  readonly mode: Mode;
  /** The letters to prefer, plainest first. */
  readonly plain: Text;
  /** On the clock of `performance.now`. */
  readonly deadline: number;
  readonly signal?: AbortSignal;
}

const SHORT = 24;
const MOST_KEPT = 256;
const MILLISECONDS_PER_TURN = 20;

function without(text: Text, ...cuts: (readonly [from: number, to: number])[]): Text {
  return text.filter((_, at) => !cuts.some(([from, to]) => from <= at && at < to));
}

function* halvings(length: number): Generator<number> {
  for (let size = 2 ** Math.floor(Math.log2(length)); size >= 1; size /= 2) yield size;
}

/** start + end of the longest palindrome: position p mirrors to this minus p. */
function mirrorSum(text: Text, mode: Mode): number {
  const symbols = Uint32Array.from(mode === "dna" ? text.map(toBase) : text);
  const { start, end } = new Oracle(symbols, mode).longestAt(text.length);
  return start + end;
}

const trimEnds: Move = function* (current) {
  for (const size of halvings(current().length)) {
    yield current().slice(0, -size);
    yield current().slice(size);
    yield current().slice(size, -size);
  }
};

const cutPieces: Move = function* (current, { mode }) {
  for (const size of halvings(current().length)) {
    for (let from = 0; from < current().length; from += size) {
      const sum = mirrorSum(current(), mode);
      if (2 * from < sum) yield without(current(), [from, from + size], [sum - from - size, sum - from]);
      yield without(current(), [from, from + size]);
    }
  }
};

/** Turns the inside of the longest palindrome into one letter, which no cut could do to a longer period. */
const hollow: Move = function* (current, { mode, plain: [plainest] }) {
  const sum = mirrorSum(current(), mode);
  const radius = Math.min(sum, 2 * current().length - sum) / 2;
  for (const rim of radius >= SHORT ? [...halvings(radius)].reverse() : []) {
    const isInside = (at: number): boolean => Math.abs(at + 0.5 - sum / 2) < radius - rim;
    yield current().map((letter, at) => (isInside(at) ? plainest : letter));
  }
};

/** A fault that needs a run to end at the right place passes most lengths of it, so each short one is tried. */
const keepEnds: Move = function* (current) {
  for (let kept = 2; kept < Math.min(current().length, MOST_KEPT); kept++) {
    yield without(current(), [(kept + 1) >> 1, current().length - (kept >> 1)]);
  }
};

const cutAnyTwo: Move = function* (current) {
  for (let first = 0; first < current().length && current().length <= SHORT; first++) {
    for (let second = first + 1; second < current().length; second++) {
      yield without(current(), [first, first + 1], [second, second + 1]);
    }
  }
};

const dropLetters: Move = function* (current) {
  for (const letter of new Set(current())) yield current().filter((other) => other !== letter);
};

/** Letters only ever get plainer, so this ends. */
const renameLetters: Move = function* (current, { plain }) {
  for (const letter of new Set(current())) {
    for (const plainer of plain) {
      if (plainer === letter || !current().includes(letter)) break;
      yield current().map((other) => (other === letter ? plainer : other));
    }
  }
};

/** Makes short texts plainer one symbol at a time. */
const flatten: Move = function* (current, { plain: [plainest] }) {
  for (let at = 0; at < current().length && current().length <= SHORT; at++) {
    if (current()[at] !== plainest) yield current().with(at, plainest);
  }
};

/** The cheap ones first, in case time runs out. */
const MOVES = [trimEnds, dropLetters, renameLetters, hollow, keepEnds, cutPieces, cutAnyTwo, flatten];

function same(a: Text, b: Text): boolean {
  return a.length === b.length && a.every((letter, at) => letter === b[at]);
}

/**
 * The failure of the smallest text found. `attempt` gives a text's failure, or undefined if it has none.
 * Unless time runs out or the signal fires, no move makes the result smaller.
 */
export async function shrink<Failure>(
  text: Text,
  failure: Failure,
  attempt: (text: Text) => Failure | undefined | Promise<Failure | undefined>,
  setup: ShrinkSetup,
): Promise<Failure> {
  let nextTurn = 0;
  let best = { text, failure };
  let tried = text;
  for (let before: Text | undefined; before !== best.text; ) {
    before = best.text;
    for (const move of MOVES) {
      for (const candidate of move(() => best.text, setup)) {
        if (performance.now() >= nextTurn) {
          // A subject that answers at once would never let the event loop run.
          await new Promise((resolve) => setTimeout(resolve));
          nextTurn = performance.now() + MILLISECONDS_PER_TURN;
        }
        if (setup.signal?.aborted || performance.now() > setup.deadline) return best.failure;
        // In a periodic text, cut after cut gives the same candidate.
        if (same(candidate, tried) || same(candidate, best.text)) continue;
        tried = candidate;
        const found = await attempt(candidate);
        if (found !== undefined) best = { text: candidate, failure: found };
      }
    }
  }
  return best.failure;
}
