// These passes make a text smaller. Cutting one piece out of a palindrome destroys it, and most failures with it,
// so they also cut in mirrored pairs and rename a letter everywhere at once. fast-check's own passes do neither.

import { codePoints } from "../../../core/code-points.js";
import { type Mode, toBase } from "../../../core/mode.js";
import { Oracle } from "../../../oracle/manacher.js";
import { halvings, overPart, type Pass } from "./passes.js";

type Text = Uint32Array;

/** Passes that take quadratic time are left to texts of at most this length. */
const SHORT = 24;
const MOST_KEPT = 256;

function without(text: Text, ...cuts: (readonly [from: number, to: number])[]): Text {
  return text.filter((_, at) => !cuts.some(([from, to]) => from <= at && at < to));
}

/** Returns start + end of the longest palindrome. Position p mirrors to this sum minus p. */
function mirrorSum(text: Text, mode: Mode): number {
  const { start, end } = new Oracle(mode === "dna" ? text.map(toBase) : text, mode).longestAt(text.length);
  return start + end;
}

const trimEnds: Pass<Text> = function* (text) {
  for (const size of halvings(text.length)) {
    yield () => text.slice(0, -size);
    yield () => text.slice(size);
    yield () => text.slice(size, -size);
  }
};

/** The pieces are powers of two, which keeps the rest of the text aligned with the landmarks. */
function cutPieces(mode: Mode): Pass<Text> {
  return function* (text) {
    const sum = mirrorSum(text, mode);
    for (const size of halvings(text.length)) {
      for (let from = 0; from < text.length; from += size) {
        yield () => without(text, [from, from + size]);
        if (2 * from < sum) yield () => without(text, [from, from + size], [sum - from - size, sum - from]);
      }
    }
  };
}

/** Fills the inside of the longest palindrome with one letter. No cut could do that to a longer period. */
function hollow(mode: Mode, plainest: number): Pass<Text> {
  return function* (text) {
    const sum = mirrorSum(text, mode);
    const radius = Math.min(sum, 2 * text.length - sum) / 2;
    for (const rim of radius >= SHORT ? [...halvings(radius)].reverse() : []) {
      const isInside = (at: number): boolean => Math.abs(at + 0.5 - sum / 2) < radius - rim;
      yield () => text.map((letter, at) => (isInside(at) ? plainest : letter));
    }
  };
}

/** A fault may need a run to end at just the right place, so this tries each short length. */
const keepEnds: Pass<Text> = function* (text) {
  for (let kept = 2; kept < Math.min(text.length, MOST_KEPT); kept++) {
    yield () => without(text, [(kept + 1) >> 1, text.length - (kept >> 1)]);
  }
};

const cutAnyTwo: Pass<Text> = function* (text) {
  for (let first = 0; first < text.length && text.length <= SHORT; first++) {
    for (let second = first + 1; second < text.length; second++) {
      yield () => without(text, [first, first + 1], [second, second + 1]);
    }
  }
};

const dropLetters: Pass<Text> = function* (text) {
  for (const letter of new Set(text)) yield () => text.filter((other) => other !== letter);
};

function renameLetters(plain: readonly number[]): Pass<Text> {
  return function* (text) {
    for (const letter of new Set(text)) {
      for (const plainer of plain) {
        if (plainer === letter) break;
        yield () => text.map((other) => (other === letter ? plainer : other));
      }
    }
  };
}

function flatten(plainest: number): Pass<Text> {
  return function* (text) {
    for (let at = 0; at < text.length && text.length <= SHORT; at++) yield () => text.with(at, plainest);
  };
}

/** A streaming subject cannot have seen what follows its failure, so that is the first thing to cut. */
function cutAfter(step: number): Pass<Text> {
  return (text) => (step < text.length ? [() => text.slice(0, step)] : []);
}

export interface TextHints {
  /** The letters to prefer, plainest first. */
  readonly plain?: readonly number[];
  readonly failingStep?: number;
}

/** The cheap passes come first, in case time runs out. */
export function textPasses(mode: Mode, hints: TextHints = {}): Pass<Text>[] {
  const { plain = codePoints(mode === "dna" ? "ATCG" : "abcd"), failingStep = Infinity } = hints;
  const [plainest] = plain;
  const passes = [
    cutAfter(failingStep),
    trimEnds,
    dropLetters,
    renameLetters(plain),
    hollow(mode, plainest),
    keepEnds,
    cutPieces(mode),
    cutAnyTwo,
    flatten(plainest),
  ];
  const ifChanged = (text: Text, edited: Text): Text | undefined =>
    edited.length < text.length || edited.some((letter, at) => letter !== text[at]) ? edited : undefined;
  return overPart(passes, (text: Text) => text, ifChanged);
}

/** These passes bring in no new letter, for a caller whose property may not expect one. Lower letters are plainer. */
export function ownLetterPasses(mode: Mode): Pass<Text>[] {
  const lowestOf = (text: Text): number[] => [...new Set(text)].sort((a, b) => a - b).slice(0, 4);
  return textPasses(mode).map(
    (_, index) => (text) => textPasses(mode, { plain: lowestOf(text) })[index](text),
  );
}
