// This file checks one case of `scan --exact`. The answers must be the oracle's, the search must equal its plain twin,
// the number of reads must keep to its budget, and a change between two reads must cause an error.

import type { Answer } from "../../../core/engine.js";
import { SCAN_GUARANTEE } from "../../../core/guarantee.js";
import type { Mode, Symbols } from "../../../core/mode.js";
import { Oracle } from "../../../oracle/manacher.js";
import { Refiner, type Sizes } from "../../../scan/exact/refiner.js";
import { Checksum } from "../../../scan/readers/again/checksum.js";
import type { Again } from "../../../scan/readers/again/rereader.js";
import { Dice } from "../../cases/families/dice.js";
import { type Breach, describeSpan, type Violation } from "../violation.js";
import { Reads } from "./reads.js";
import { type ExactCase, type Expect, Watcher } from "./watcher.js";

export interface ExactOutcome {
  readonly steps: number;
  readonly violation?: Violation;
}

/** Any true bounds will do, as long as an engine could give them: one whose answer is below 2 is exact. */
function firstAnswer(truth: number, symbols: number, mode: Mode, dice: Dice): Answer {
  const upTo = (most: number): number => dice.pick([dice.scale(most + 1) - 1, dice.between(0, most)]);
  const short = upTo(truth - 2);
  const length = truth - (mode === "any" ? short : short & ~1);
  const atMost = truth + upTo(symbols - truth);
  return { start: 0, end: length, length, atMost, failureBound: 0, boundBasis: "certain" };
}

/** One read is enough if the window fits the ring. Two are if the gap between the bounds does, and three always are. */
function mostReads({ length, atMost }: Answer, { ring, intake }: Sizes): number {
  const room = ring - intake - 3;
  return 2 * atMost <= room ? 1 : atMost - length <= room ? 2 : 3;
}

/** One symbol of the record is replaced, dropped or doubled. */
function altered(text: Symbols, dice: Dice): Symbols {
  const at = dice.below(text.length);
  const middle = dice.pick([[text[at] === 0x41 ? 0x43 : 0x41], [], [text[at], text[at]]]);
  const result = new Uint32Array(text.length - 1 + middle.length);
  result.set(text.subarray(0, at));
  result.set(middle, at);
  result.set(text.subarray(at + 1), at + middle.length);
  return result;
}

export function checkExactCase(exactCase: ExactCase): ExactOutcome {
  const { mode, sizes, records, seed } = exactCase;
  const dice = new Dice(seed + 1);
  let steps = 0;
  let breach: Breach | undefined;
  const expect: Expect = (rule, expected, found) => {
    if (expected !== found) breach ??= { rule, expected, found };
  };
  // In one case of 4, one further read finds one record changed.
  const [changedRead, changedRecord] = [dice.below(12), dice.below(records.length)];
  const changed = records.map((text, at) =>
    at === changedRecord && text.length > 0 ? altered(text, dice) : text,
  );
  const reads = new Reads((read) => (read === changedRead ? changed : records), dice);
  const isChanged = (): boolean =>
    changedRead < reads.count && changed[changedRecord] !== records[changedRecord];
  let watcher: Watcher;
  const problem = { mode, guarantee: SCAN_GUARANTEE, seed };
  const refiner = new Refiner(
    problem,
    {} as Again,
    sizes,
    (search, bounds) => isChanged() || watcher.see(search, bounds),
  );
  const checksum = new Checksum();
  try {
    for (const [index, text] of records.entries()) {
      const oracle = new Oracle(text, mode);
      const truth = oracle.longestAt(text.length);
      checksum.add(text);
      checksum.endRecord();
      if (truth.length < 2 || dice.below(8) === 0) continue;
      watcher = new Watcher(exactCase, oracle, expect);
      const place = { record: `r${index}`, index, checksum: checksum.value };
      const first = firstAnswer(truth.length, text.length, mode, dice);
      const answer = reads.run(refiner.refine(place, text.length, first));
      if (!isChanged()) expect("twin", `${text.length} symbols seen`, `${watcher.now} symbols seen`);
      if (reads.lastUsed.size > mostReads(first, sizes))
        expect("reads", String(mostReads(first, sizes)), String(reads.lastUsed.size));
      if (index >= changedRecord && isChanged() && reads.lastUsed.has(changedRead))
        expect("change", "an error", "none");
      expect("longest", describeSpan(truth), describeSpan(answer));
      expect("atMost", String(truth.length), String(answer.atMost));
      if (breach) break;
      steps += text.length;
    }
  } catch (error) {
    if (!(isChanged() && /the input changed/.test(String(error)))) expect("crash", "no error", String(error));
  }
  return { steps, violation: breach && { step: steps, engine: "exact", ...breach } };
}
