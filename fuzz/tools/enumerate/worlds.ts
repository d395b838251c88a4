// Lists every text of a small world, and checks each. The check covers every prefix of a text too, so only the
// longest texts are listed.

import { additive, multiplicative } from "../../../core/guarantee.js";
import { MODES, type Mode } from "../../../core/mode.js";
import type { TextInput } from "../../cases/case.js";
import { LAST_LETTER, TextBuilder } from "../../cases/families/builder.js";
import { REFERENCE_SHARE } from "../../checks/case.js";
import { drawCuts } from "../../checks/chunked.js";
import type { Failure } from "../../subjects/subject.js";
import { replay } from "../corpus.js";

/** These stand for a, b and e, or in dna mode for A, T and N. */
const LETTERS = [0, 1, LAST_LETTER];

/** These keep every position, have a low top level, and have none. On the last, `realtime` uses the sparse scheme. */
const GUARANTEES = [additive(0), additive(6), multiplicative(2)];

export type World = (mode: Mode) => Iterable<Uint32Array>;

function* words(letters: number, length: number): Generator<number[]> {
  if (length === 0) yield [];
  else
    for (const word of words(letters, length - 1))
      for (const last of LETTERS.slice(0, letters)) yield [...word, last];
}

function* wordsUpTo(letters: number, length: number): Generator<number[]> {
  for (let size = 0; size <= length; size++) yield* words(letters, size);
}

function spell(text: TextBuilder, word: readonly number[]): TextBuilder {
  for (const letter of word) text.letter(letter);
  return text;
}

export function allTexts(letters: number, length: number): World {
  return function* (mode) {
    for (const word of words(letters, length)) yield spell(new TextBuilder(length, mode), word).text();
  };
}

/**
 * u·(w·wᴿ)^k·v with ternary u and v of up to `edge` letters, binary w of up to `half` letters that starts
 * with a, and `powers` consecutive k from the first that is sure to bring a dense segment to a merge.
 */
export function periodicTexts(edge: number, half: number, powers: number): World {
  return function* (mode) {
    for (const rest of wordsUpTo(2, half - 1)) {
      const w = [0, ...rest];
      // A segment this large holds 5 centres, is dense 4.5 sizes after the run starts, and merges within 9 more.
      const size = 2 ** Math.ceil(Math.log2(5 * w.length));
      const leastPower = Math.ceil((17 * size) / (2 * w.length));
      for (let power = leastPower; power < leastPower + powers; power++) {
        for (const u of wordsUpTo(3, edge)) {
          for (const v of words(3, edge)) {
            const text = new TextBuilder(u.length + 2 * w.length * power + v.length, mode);
            spell(text, [...u, ...w]).bounce(w.length, 2 * w.length * (power - 1));
            yield spell(text, v).text();
          }
        }
      }
    }
  };
}

export interface Tally {
  cases: number;
  steps: number;
  /** The cases in which a dense segment took part in a merge. */
  denseMerges: number;
  failure?: Failure<TextInput>;
}

/** Runs each text of the world in every mode and on each guarantee, up to the first failure. */
export function enumerate(world: World, run = replay): Tally {
  const tally: Tally = { cases: 0, steps: 0, denseMerges: 0 };
  for (const mode of MODES) {
    for (const text of world(mode)) {
      for (const guarantee of GUARANTEES) {
        const seed = tally.cases++;
        const withReference = seed % REFERENCE_SHARE === REFERENCE_SHARE - 1;
        const input: TextInput = {
          kind: "text",
          text,
          cuts: drawCuts(text.length, 512, seed),
          withReference,
        };
        const fuzzCase = { subject: "lockstep", mode, guarantee, seed, input };
        const { violation, steps, marks } = run(fuzzCase);
        tally.steps += steps;
        if (marks.some((mark) => /full|short|dense/.test(mark))) tally.denseMerges++;
        if (violation) return { ...tally, failure: { fuzzCase, violation } };
      }
    }
  }
  return tally;
}
