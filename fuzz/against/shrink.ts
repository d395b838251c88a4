// Shrinks a text that a subject fails. Unlike ../shrink.ts it waits for answers, and cares for no alignment.
// Cutting one piece out of a palindrome destroys it, and with it most failures, so this also cuts in
// mirrored pairs, and renames a letter everywhere at once.

import { setImmediate } from "node:timers/promises";
import { type Mode, toBase } from "../../core/mode.js";
import { Oracle } from "../../oracle/manacher.js";

/** Code points. */
type Text = readonly number[];

/** Lists smaller texts. It reads the text anew for each, as that changes whenever one of them fails too. */
type Move = (current: () => Text, setup: ShrinkSetup) => Iterable<Text>;

export interface ShrinkSetup {
  readonly mode: Mode;
  /** The letters to prefer, plainest first. */
  readonly plain: Text;
  readonly seconds: number;
  readonly signal?: AbortSignal;
}

const SHORT = 24;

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
const MOVES = [trimEnds, dropLetters, renameLetters, cutPieces, cutAnyTwo, flatten];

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
  const deadline = performance.now() + 1000 * setup.seconds;
  let best = { text, failure };
  let tried = text;
  for (let before: Text | undefined; before !== best.text; ) {
    before = best.text;
    for (const move of MOVES) {
      for (const candidate of move(() => best.text, setup)) {
        await setImmediate();
        if (setup.signal?.aborted || performance.now() > deadline) return best.failure;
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
