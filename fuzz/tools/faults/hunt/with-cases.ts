// Hunts a generated fault with the cases that reach it, from the fuzzer's campaign and from the corpus.

import type { Fault } from "../fault.js";
import type { Switch } from "../generate/switch.js";
import type { FaultSource } from "../sources/index.js";
import { type Hunter, type HuntSettings, pinnedNote, type Verdict } from "./hunter.js";
import { aimedTrials, campaignTrials, corpusTrials, type Target, type Trial } from "./trials.js";
import { WiredBuild } from "./wired-build.js";
import { huntInOwnBuild } from "./with-own-build.js";

/** A case of so many symbols uses up one more of a fault's tries. Counting, unlike timing, gives the same on every machine. */
const SYMBOLS_PER_TRY = { short: 2 ** 7, optimized: 2 ** 12, other: 2 ** 15 };

/** The engines share one campaign of many kinds of case, while `list` and `--exact` have each run to themselves. */
const EFFORTS: Record<Target, { runs: number; tries: number }> = {
  engines: { runs: 2000, tries: 50 },
  optimized: { runs: 2000, tries: 40 },
  realtime: { runs: 2000, tries: 50 },
  exact: { runs: 300, tries: 60 },
  "long exact": { runs: 10_000, tries: 600 },
  list: { runs: 200, tries: 60 },
};

function triesTaken({ fuzzCase }: Trial, steps: number): number {
  const input = fuzzCase?.input;
  const kind =
    !input || input.kind === "text"
      ? "short"
      : "engine" in input && input.engine === "optimized"
        ? "optimized"
        : "other";
  return 1 + steps / SYMBOLS_PER_TRY[kind];
}

export class CaseHunter implements Hunter {
  private building: Promise<WiredBuild> | undefined;
  private readonly tries: number;
  private readonly corpus: Trial[];
  private readonly campaign: Trial[];

  constructor(
    { target }: FaultSource,
    private readonly faults: readonly Fault[],
    private readonly settings: HuntSettings,
  ) {
    this.tries = settings.tries ?? EFFORTS[target].tries;
    this.corpus = corpusTrials(target, settings.corpus);
    this.campaign = [...campaignTrials(target, settings.seed, settings.runs ?? EFFORTS[target].runs)];
  }

  /** Keeps of each site's cuts, and of its caps, the widest that some case passes. That one is the hardest to see. */
  async widest(faults: readonly Fault[]): Promise<Fault[]> {
    const kept: Fault[] = [];
    for (const fault of faults) {
      const { switch: cut } = fault;
      if (cut && cut.limit > 0) {
        const build = await this.build();
        const trials = [...this.campaign, ...this.corpus, ...aimedTrials(fault.file)];
        if (!trials.some((trial) => build.reaches(trial, cut))) continue;
        const narrower = kept.at(-1)?.switch;
        if (narrower?.site === cut.site && narrower.isCap === cut.isCap) kept.pop();
      }
      kept.push(fault);
    }
    return kept;
  }

  async hunt(fault: Fault): Promise<Verdict> {
    const build = await this.build();
    const { switch: planted } = fault;
    if (!planted || !build.canSwitch(planted)) return huntInOwnBuild(fault, this.trialsFor(fault, build));
    let tried = 0;
    for (const trial of this.trialsFor(fault, build, planted)) {
      tried++;
      const { rule } = await build.run(trial, planted);
      if (rule)
        return {
          rule,
          detail: `${trial.name}, try ${tried}`,
          fuzzCase: trial.note ? undefined : trial.fuzzCase,
        };
    }
    return { detail: `${tried} cases that reach it pass` };
  }

  /** Gives the case that was pinned for the fault, the cases that reach it, and the checks aimed at its file. */
  private *trialsFor(fault: Fault, build: WiredBuild, planted?: Switch): Generator<Trial> {
    const reaches = (trial: Trial): boolean => !planted || build.reaches(trial, planted);
    yield* this.corpus.filter(({ note }) => note === pinnedNote(fault));
    // Cases are slow in a build that has only just been loaded, so there the aimed checks go first.
    if (planted) yield* this.withinTries(build, reaches);
    yield* aimedTrials(fault.file).filter(reaches);
    if (!planted) yield* this.withinTries(build, reaches);
  }

  private *withinTries(build: WiredBuild, reaches: (trial: Trial) => boolean): Generator<Trial> {
    let left = this.tries;
    const putOff: Trial[] = [];
    for (const trial of [...this.campaign, ...this.corpus]) {
      if (left <= 0) return;
      if (!reaches(trial)) continue;
      const taken = triesTaken(trial, build.recordingOf(trial).steps);
      // Many small cases catch more than one large case does.
      if (taken > this.tries / 8) putOff.push(trial);
      else {
        left -= taken;
        yield trial;
      }
    }
    for (const trial of putOff) {
      if (left <= 0) return;
      left -= triesTaken(trial, build.recordingOf(trial).steps);
      yield trial;
    }
  }

  private build(): Promise<WiredBuild> {
    this.building ??= WiredBuild.open(this.faults, this.settings.folder);
    return this.building;
  }
}
