// Tries faults in the wired build. One pass over a campaign records the greatest number at each site in each case.
// A fault can change only the cases that pass its limit, so only those are run again.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withinSeconds } from "../../campaign/node-watchdog.js";
import { TIMED_OUT } from "../../campaign/watchdog.js";
import type * as Cases from "../../cases/cases.js";
import type * as Check from "../../checks/large/check.js";
import { cpuSeconds, describeViolation, ToolError } from "../tool.js";
import { buildWired, type Place } from "./builds.js";
import type { Cut } from "./sites.js";
import { Switchboard } from "./switchboard.js";

/** Short texts are slow to check, and a few show which faults they reach. */
const MOST_SHORT_CASES = 40;
const OTHER_SUBJECTS = ["list", "exact"];
/** The rules that a user of the engines would see broken. */
const HARMS = ["longest", "suffix", "reuse", "crash", "hang"];

interface Recorded {
  readonly run: number;
  readonly fuzzCase: Cases.CampaignCase;
  readonly seconds: number;
  readonly greatest: Float64Array;
}

export interface Fault {
  /** An index into the places. */
  readonly site: number;
  readonly cut: Cut;
}

export interface Verdict {
  /** How many cases pass the fault's limit, and how many of them were run. */
  readonly reached: number;
  readonly tried: number;
  readonly caught?: { readonly run: number; readonly rule: string };
}

export class Trials {
  private readonly recorded: Recorded[] = [];

  private constructor(
    private readonly board: Switchboard,
    private readonly wired: typeof Cases & typeof Check,
  ) {}

  static async open(folder: string, places: readonly Place[]): Promise<Trials> {
    const board = new Switchboard(places.length);
    board.install();
    await buildWired(folder, places);
    const load = (file: string) => import(pathToFileURL(join(folder, "dist/fuzz", file)).href);
    return new Trials(board, { ...(await load("campaign/cases.js")), ...(await load("scale/check.js")) });
  }

  /** Takes in the first `runs` cases of the campaign. They must pass. */
  record(seed: number, runs: number): void {
    let shortCases = 0;
    for (let run = 0; run < runs; run++) {
      const fuzzCase = this.wired.caseOfRun(run, { seed });
      if (fuzzCase.program ? OTHER_SUBJECTS.includes(fuzzCase.program.kind) : ++shortCases > MOST_SHORT_CASES)
        continue;
      const before = cpuSeconds();
      const greatest = this.board.record(() => {
        const { violation } = this.wired.runAnyCase(fuzzCase);
        if (violation) throw new ToolError(`run ${run} fails with no fault: ${describeViolation(violation)}`);
      });
      this.recorded.push({ run, fuzzCase, seconds: cpuSeconds() - before, greatest });
    }
  }

  greatestAt(site: number): number {
    return this.recorded.reduce((most, { greatest }) => Math.max(most, greatest[site]), 0);
  }

  /** Whether only large cases reach the fault. */
  needsScale(fault: Fault): boolean {
    return this.reaching(fault).every(({ fuzzCase }) => fuzzCase.program);
  }

  /** Runs the cases that reach the fault, for about `effort` seconds of CPU time. */
  hunt(fault: Fault, effort: number): Verdict {
    return this.search(fault, effort, (fuzzCase) => this.wired.runAnyCase(fuzzCase).violation?.rule);
  }

  /** Whether it is seen to change an answer, or to stop an engine, with no look inside. */
  isHarmful(fault: Fault, effort: number): boolean {
    const { caught } = this.search(fault, effort, ({ program, ...problem }) => {
      const rule =
        program?.kind === "calls" || !program
          ? undefined
          : this.wired.runLargeCase({ ...problem, program }, false).violation?.rule;
      return HARMS.find((harm) => harm === rule);
    });
    return caught !== undefined;
  }

  private reaching({ site, cut }: Fault): Recorded[] {
    return this.recorded.filter(({ greatest }) => greatest[site] > cut.limit);
  }

  private search(
    fault: Fault,
    effort: number,
    judge: (fuzzCase: Cases.CampaignCase) => string | undefined,
  ): Verdict {
    const isSlow = ({ seconds }: Recorded): number => Number(seconds > effort / 8);
    const cases = this.reaching(fault).sort((a, b) => isSlow(a) - isSlow(b));
    const deadline = cpuSeconds() + effort;
    let tried = 0;
    for (const { run, fuzzCase, seconds } of cases) {
      if (cpuSeconds() > deadline) break;
      tried++;
      const rule = this.judgeInTime(fault, 0.3 + 4 * seconds, () => judge(fuzzCase));
      if (rule) return { reached: cases.length, tried, caught: { run, rule } };
    }
    return { reached: cases.length, tried };
  }

  /** The watchdog knows only the clock, so on a busy machine it is asked again until the CPU time is spent. */
  private judgeInTime(
    { site, cut }: Fault,
    seconds: number,
    judge: () => string | undefined,
  ): string | undefined {
    for (let patience = 2 * seconds; ; patience *= 3) {
      const before = cpuSeconds();
      const rule = this.board.withFault(site, cut, () => withinSeconds(patience, judge));
      if (rule !== TIMED_OUT) return rule;
      if (cpuSeconds() - before >= seconds) return "hang";
    }
  }
}
