// Hunts a fault in a build that has this fault alone, planted as a real edit.

import { bundle, loadBundle } from "../../bundle/bundle.js";
import { cpuSeconds } from "../../tool.js";
import type { Fault } from "../fault.js";
import type { MakeHunter, Verdict } from "./hunter.js";
import {
  campaignTrials,
  corpusTrials,
  HARNESS,
  type Harness,
  type Trial,
  withinCpuSeconds,
} from "./trials.js";

/** No case takes nearly so long without a fault. */
const SECONDS_TO_A_HANG = 10;

export async function huntInOwnBuild(fault: Fault, trials: Iterable<Trial>): Promise<Verdict> {
  const code = await bundle([HARNESS], { sources: fault.plant() });
  const harness = await loadBundle<Harness>(code).catch(() => undefined);
  if (!harness) return { rule: "crash", detail: "the code does not load" };
  let tried = 0;
  for (const trial of trials) {
    tried++;
    const { rule } = withinCpuSeconds(SECONDS_TO_A_HANG, () => trial.run(harness));
    if (rule)
      return {
        rule,
        detail: `${trial.name}, try ${tried}`,
        fuzzCase: trial.note ? undefined : trial.fuzzCase,
      };
  }
  return { detail: `${tried} cases pass` };
}

/** Replays the corpus, as `npm test` does. */
export const corpusHunter: MakeHunter = ({ target }, _, { corpus }) => ({
  hunt: (fault) => huntInOwnBuild(fault, corpusTrials(target, corpus)),
});

function* forSeconds(seconds: number, trials: Iterable<Trial>): Generator<Trial> {
  const deadline = cpuSeconds() + seconds;
  for (const trial of trials) {
    if (cpuSeconds() > deadline) return;
    yield trial;
  }
}

/** Runs the cases of `palstream fuzz` in their order, with no corpus and no knowledge of which ones reach the fault. */
export const campaignHunter: MakeHunter = ({ target }, _, { seed, seconds }) => ({
  hunt: (fault) => huntInOwnBuild(fault, forSeconds(seconds, campaignTrials(target, seed, Infinity))),
});
