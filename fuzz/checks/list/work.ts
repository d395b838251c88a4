// This file checks by counts that `list` takes linear time, on texts where trying each loop or comparing each arm pair
// by pair would be quadratic, and on texts that defeat weak hashes.

import { type Mode, toSymbols } from "../../../core/mode.js";
import { Hits } from "../../../scan/list/hits.js";
import { Lister } from "../../../scan/list/lister.js";
import type { Query } from "../../../scan/list/options.js";
import { Dice } from "../../cases/families/dice.js";
import { familyText } from "../../cases/families/index.js";
import type { Violation } from "../violation.js";

/** The bounds for each symbol and each hit, and again for each mismatch. The kernel compares 16 pairs at once. */
export const MOST_WORK = { steps: 40, compared: 128 };

/**
 * With mismatches, a seed is examined once for each of the different surroundings that it has within reach.
 * Among runs of runs it has some hundreds, however long the text and the loops are.
 */
const MANY_SURROUNDINGS = 10;

type TextMaker = (length: number, mode: Mode) => Uint32Array;

function repeated(unit: string): TextMaker {
  return (length, mode) => {
    const symbols = toSymbols(mode, unit);
    return new Uint32Array(length).map((_, at) => symbols[at % symbols.length]);
  };
}

/** Changes one base in `distance`, at random places. */
function scattered(unit: string, distance: number): TextMaker {
  return (length, mode) => {
    const [dice, bases] = [new Dice(1), toSymbols(mode, "ACGT")];
    return repeated(unit)(length, mode).map((base) =>
      dice.below(distance) === 0 ? bases[dice.below(4)] : base,
    );
  };
}

function family(name: string): TextMaker {
  return (length, mode) => familyText(name, length, mode, 1);
}

export const REPETITIVE_TEXTS = [
  { name: "(AT)^n", mode: "dna", make: repeated("AT") },
  { name: "(ACGT)^n", mode: "dna", make: repeated("ACGT") },
  { name: "(AC)^n", mode: "dna", make: repeated("AC") },
  { name: "(TCTAATTAGA)^n", mode: "dna", make: repeated("TCTAATTAGA") },
  { name: "a repeat with short hairpins", mode: "dna", make: repeated("GGATCCAATTGGATCCAAACACACA") },
  { name: "(AT)^n with flaws", mode: "dna", make: repeated(`${"AT".repeat(5000)}GGA`) },
  { name: "(AT)^n with scattered changes", mode: "dna", make: scattered("AT", 2000) },
  { name: "a^n", mode: "any", make: repeated("a") },
  { name: "a^n", mode: "even", make: repeated("a") },
  { name: "(aab)^n", mode: "any", make: repeated("aab") },
  { name: "runs of runs", mode: "any", make: repeated(`${`${"a".repeat(99)}b`.repeat(40)}c`) },
  ...["fibonacci", "thue-morse", "zimin", "nested"].map(
    (name) => ({ name, mode: "any", make: family(name) }) as const,
  ),
] as const;

/** So many hits are enough to tell. */
const MOST_HITS_PER_SYMBOL = 4;

export function workOn(text: Uint32Array, query: Query): typeof MOST_WORK {
  const hits = new Hits(new Lister(query));
  let size = text.length;
  hits.load([{ record: "", symbols: text, last: true, origins: undefined }]);
  while (size < MOST_HITS_PER_SYMBOL * text.length && hits.next()) size++;
  const { steps, compared } = hits.lister.work;
  const scale = size * (1 + (query.mismatches ?? 0));
  return { steps: steps / scale, compared: compared / scale };
}

function queriesFor(length: number, mode: Mode): Query[] {
  return [
    { mode, minArm: 8, maxLoop: 1 },
    { mode, minArm: 10, maxLoop: 65_536 },
    { mode, minArm: 200, maxLoop: 1000 },
    { mode, minArm: length / 8, maxLoop: 2000 },
    { mode, minArm: 20, maxLoop: 100, mismatches: 2, wobble: mode === "dna" },
    { mode, minArm: 100, maxLoop: 10 ** 6, mismatches: 1 },
  ];
}

export function checkWork(length: number, bounds = MOST_WORK): Violation | undefined {
  for (const { name, mode, make } of REPETITIVE_TEXTS) {
    const text = make(length, mode);
    for (const query of queriesFor(length, mode)) {
      const work = workOn(text, query);
      const allowance = name === "runs of runs" && query.mismatches ? MANY_SURROUNDINGS : 1;
      for (const kind of ["steps", "compared"] as const) {
        // A counter that never moves would pass any bound.
        const isCounted = work[kind] > 0 || name !== "a^n";
        if (isCounted && work[kind] <= allowance * bounds[kind]) continue;
        const expected = `more than 0 and at most ${allowance * bounds[kind]} ${kind} for each symbol and hit`;
        const found = `${work[kind].toFixed(1)} on ${name}, with ${JSON.stringify(query)}`;
        return { step: length, engine: "list", rule: "work", expected, found };
      }
    }
  }
  return undefined;
}
