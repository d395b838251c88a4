// Chooses what is run against a fault. A trial is one case of the corpus or of the fuzzer's campaign, or a like check.

import { seedOfRun } from "../../../campaign/draw.js";
import { withinSeconds } from "../../../campaign/node-watchdog.js";
import { TIMED_OUT } from "../../../campaign/watchdog.js";
import type { Case, Input } from "../../../cases/case.js";
import { isLongCase } from "../../../cases/exact.js";
import { drawCase, SUBJECTS, subjectNamed } from "../../../subjects/index.js";
import type { Entry } from "../../corpus.js";
import { cpuSeconds, digestOf } from "../../tool.js";
import { AIMED_CHECKS } from "../aimed/index.js";
import type * as HarnessModule from "./harness.js";

export const HARNESS = "fuzz/tools/faults/hunt/harness.ts";
export type Harness = typeof HarnessModule;

/** The code that faults are planted in. `engines` stands for all three, and `long exact` takes only long cases. */
export type Target = "engines" | "optimized" | "realtime" | "list" | "exact" | "long exact";

/** These targets have one subject of the fuzzer to themselves. */
const SUBJECT_OF: Partial<Record<Target, string>> = { list: "list", exact: "exact", "long exact": "exact" };

export interface Finding {
  /** The rule that was broken, if one was. */
  readonly rule?: string;
  /** How many symbols were checked. */
  readonly steps: number;
}

export interface Trial {
  readonly name: string;
  readonly fuzzCase?: Case;
  /** For a case of the corpus, why it is there. */
  readonly note?: string;
  run(harness: Harness): Finding;
}

/** Most faults of `list` fall within so many cases, which take less time than the check of its work. */
const CASES_BEFORE_WORK = 20;

const LIST_WORK: Trial = {
  name: "the work on repeats",
  run: (harness) => ({ rule: harness.checkListWork()?.rule, steps: 0 }),
};

function trialOf(name: string, fuzzCase: Case, note?: string): Trial {
  const run = (harness: Harness): Finding => {
    const { violation, steps } = harness.judgeCase(fuzzCase, { seconds: Infinity });
    return { rule: violation?.rule, steps };
  };
  return { name, fuzzCase, note, run };
}

function concerns(target: Target, { input }: Case): boolean {
  if (input.kind === "list" || input.kind === "exact") return target.endsWith(input.kind);
  if (SUBJECT_OF[target]) return false;
  return (
    input.kind === "text" ||
    target === "engines" ||
    target === ("engine" in input ? input.engine : "optimized")
  );
}

export function corpusTrials(target: Target, corpus: readonly Entry<Input>[]): Trial[] {
  return corpus
    .filter(({ fuzzCase }) => concerns(target, fuzzCase))
    .map(({ fuzzCase, note }) => trialOf(`corpus case ${digestOf(fuzzCase)}`, fuzzCase, note));
}

/** An aimed check throws if it fails, which counts as a crash. */
export function aimedTrials(file: string): Trial[] {
  return AIMED_CHECKS.flatMap(({ name, files }, index) => {
    const run = (harness: Harness): Finding => {
      harness.AIMED_CHECKS[index].run();
      return { steps: 0 };
    };
    return files.test(file) ? { name: `the aimed check "${name}"`, run } : [];
  });
}

/** Gives those among the first `runs` cases of `palstream fuzz --seed SEED` that concern the target. */
export function* campaignTrials(target: Target, seed: number, runs: number): Generator<Trial> {
  const subject = SUBJECT_OF[target];
  const subjects = subject ? [subjectNamed(subject)] : SUBJECTS;
  for (let run = 0; run < runs; run++) {
    if (target === "list" && run === CASES_BEFORE_WORK) yield LIST_WORK;
    if (target === "long exact" && !isLongCase(seedOfRun(seed, run))) continue;
    const fuzzCase = drawCase(subjects, run, { seed });
    if (concerns(target, fuzzCase)) yield trialOf(`run ${run} of seed ${seed}`, fuzzCase);
  }
}

/**
 * Calls `work` a hang once it has used `seconds` of CPU time. The watchdog knows only the clock, so on a busy machine it
 * is given longer, and is asked again if that was not enough.
 */
export function withinCpuSeconds(seconds: number, work: () => Finding): Finding {
  for (let patience = (1.2 * seconds * process.uptime()) / cpuSeconds(); ; patience *= 2) {
    const before = cpuSeconds();
    try {
      const finding = withinSeconds(patience, work);
      if (finding !== TIMED_OUT) return finding;
    } catch {
      return { rule: "crash", steps: 0 };
    }
    if (cpuSeconds() - before >= seconds) return { rule: "hang", steps: 0 };
  }
}
