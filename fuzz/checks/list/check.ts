// This file checks one case of `list` against the oracle. Every call of the kernel must give what its plain twin gives.

import { hairpins } from "../../../oracle/hairpins.js";
import { FOUND, MOST_FOUND } from "../../../scan/list/constants.js";
import { type ListKernel, listKernel } from "../../../scan/list/kernel.js";
import { Lister } from "../../../scan/list/lister.js";
import { type Helper, type Job, runJob } from "../../../scan/list/threads/job.js";
import { listTwin } from "../../../scan/list/twin.js";
import type { Case } from "../../cases/case.js";
import { Dice } from "../../cases/families/dice.js";
import { chunksOfText, type ListInput } from "../../cases/list.js";
import type { Breach, Violation } from "../violation.js";
import { compareRecord } from "./compare.js";

export interface ListOutcome {
  readonly steps: number;
  readonly violation?: Violation;
}

/** The twin works in the kernel's own memory, so both see the same symbols. */
function inLockstep(kernel: ListKernel, report: (breach: Breach) => void): ListKernel {
  const twin = listTwin(kernel.memory);
  const found = new Int32Array(kernel.memory.buffer, FOUND, MOST_FOUND);
  const described = (count: number): string =>
    `${count}: ${count > MOST_FOUND ? "" : found.slice(0, count).sort()}`;
  const agree = (expected: string | number, found: string | number): void => {
    if (expected !== found) report({ rule: "twin", expected: String(expected), found: String(found) });
  };
  return {
    memory: kernel.memory,
    triedRows: kernel.triedRows,
    setPairing(...args) {
      twin.setPairing(...args);
      kernel.setPairing(...args);
    },
    extend(...args) {
      const pairs = kernel.extend(...args);
      agree(twin.extend(...args), pairs);
      return pairs;
    },
    sieve(...args) {
      const twinCount = twin.sieve(...args);
      const expected = described(twinCount);
      found.fill(-1, 0, twinCount);
      const count = kernel.sieve(...args);
      agree(expected, described(count));
      return count;
    },
  };
}

/** These stand in for threads. Each runs its jobs in order, but late, so that results come in time only sometimes. */
function lateHelpers(count: number, dice: Dice): Helper[] {
  return Array.from({ length: count }, () => {
    const waiting: Job[] = [];
    return (job) => {
      waiting.push(job);
      if (waiting.length > 1 || dice.below(4) > 0)
        for (const due of waiting.splice(0)) runJob(listKernel(), due);
    };
  });
}

export function checkListCase({ mode, seed, input }: Case<ListInput>, kernel = listKernel()): ListOutcome {
  const { sizes, records } = input;
  const query = { ...input, mode };
  const dice = new Dice(seed + 1);
  let steps = 0;
  let violation: Violation | undefined;
  const report = (breach: Breach): void => {
    violation ??= { step: steps, engine: "list", ...breach };
  };
  try {
    const openHelpers = (count: number): Helper[] => lateHelpers(count, dice);
    const lister = new Lister(query, { ...sizes, openHelpers }, inLockstep(kernel, report));
    lister.maxSpan = input.maxSpan ?? Infinity;
    lister.isPrompt = dice.below(4) === 0;
    for (const text of records) {
      const hits = hairpins(text, query, sizes.maxArm);
      const symbolAt = (position: number): number => text[position];
      const expectation = {
        chunks: chunksOfText(text, dice),
        hits,
        mayWait: Boolean(input.mismatches) || ((input.threads ?? 1) > 1 && !lister.isPrompt),
        symbolAt,
      };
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
