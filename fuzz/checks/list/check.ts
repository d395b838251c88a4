// One case of `list` against the oracle, with every call of the kernel held equal to its twin's.

import { hairpins } from "../../../oracle/hairpins.js";
import { SURVIVORS } from "../../../scan/list/constants.js";
import { giveBack, type Kernel, takeKernel } from "../../../scan/list/kernel.js";
import { Lister } from "../../../scan/list/lister.js";
import { twinIn } from "../../../scan/list/twin.js";
import type { Case } from "../../cases/case.js";
import { Dice } from "../../cases/families/dice.js";
import { chunksOfText, type ListInput } from "../../cases/list.js";
import type { Breach, Violation } from "../violation.js";
import { compareRecord } from "./compare.js";

export interface ListOutcome {
  readonly steps: number;
  readonly violation?: Violation;
}

/** The twin works in the kernel's own memory, so both see the same window. */
function inLockstep(kernel: Kernel, report: (breach: Breach) => void): Kernel {
  const twin = twinIn(kernel.memory);
  const survivors = (count: number): string => new Int32Array(kernel.memory.buffer, SURVIVORS, count).join();
  const agree = (expected: string | number, found: string | number): void => {
    if (expected !== found) report({ rule: "twin", expected: String(expected), found: String(found) });
  };
  return {
    memory: kernel.memory,
    extend(...args) {
      const pairs = kernel.extend(...args);
      agree(twin.extend(...args), pairs);
      return pairs;
    },
    sieve(...args) {
      const expected = survivors(twin.sieve(...args));
      new Uint8Array(kernel.memory.buffer, SURVIVORS, 4).fill(0);
      const count = kernel.sieve(...args);
      agree(expected, survivors(count));
      return count;
    },
  };
}

export function checkListOn({ mode, seed, input }: Case<ListInput>, kernel: Kernel): ListOutcome {
  const { minArm, maxLoop, sizes, records } = input;
  const query = { mode, minArm, maxLoop };
  const dice = new Dice(seed + 1);
  let steps = 0;
  let violation: Violation | undefined;
  const report = (breach: Breach): void => {
    violation ??= { step: steps, engine: "list", ...breach };
  };
  try {
    const lister = new Lister(inLockstep(kernel, report), query, sizes);
    for (const text of records) {
      const hits = hairpins(text, query.mode, query.minArm, query.maxLoop);
      const symbolAt = (position: number): number => text[position];
      const expectation = { chunks: chunksOfText(text, dice), hits, maxArm: sizes.maxArm, symbolAt };
      const found = compareRecord(lister, expectation, dice.below(2) === 0);
      violation ??= found;
      if (violation) break;
      steps += text.length;
    }
  } catch (error) {
    report({ rule: "crash", expected: "no error", found: String(error) });
  }
  return { steps, violation };
}

export function checkListCase(listCase: Case<ListInput>): ListOutcome {
  const kernel = takeKernel();
  const outcome = checkListOn(listCase, kernel);
  giveBack(kernel);
  return outcome;
}
