// Builds the code once with all the generated faults of a source in it, each behind a switch. Every trial is first run
// with no fault, to record how large a number each site sees. A fault can change only the trials that pass its limit.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundle, loadBundle } from "../../bundle/bundle.js";
import { cpuSeconds, digestOf, ToolError } from "../../tool.js";
import type { Fault } from "../fault.js";
import { LIMITS } from "../generate/cuts.js";
import { type Site, type Switch, wireSource } from "../generate/switch.js";
import { Journal } from "../journal.js";
import { forgetful, Switchboard, WIRING } from "./switchboard.js";
import { type Finding, HARNESS, type Harness, type Trial, withinCpuSeconds } from "./trials.js";

export interface SiteRecording {
  readonly steps: number;
  readonly seconds: number;
  /** Has one character for each site, whose code says how many of `LIMITS` the site passed. */
  readonly passed: string;
}

const NONE_PASSED = "A".charCodeAt(0);

/** A trial hangs if a fault makes it take much longer than it did without one. */
export function patienceFor({ seconds }: SiteRecording): number {
  return 0.4 + 4 * seconds;
}

export class WiredBuild {
  private board!: Switchboard;
  private harness!: Harness;
  private passedAtLoad!: Uint8Array;

  private constructor(
    private readonly code: string,
    private readonly numbers: ReadonlyMap<Site, number>,
    private readonly recordings: Journal<SiteRecording>,
  ) {}

  static async open(faults: readonly Fault[], folder: string, entry = HARNESS): Promise<WiredBuild> {
    const numbers = new Map<Site, number>();
    const sources = new Map<string, string>();
    for (const file of new Set(faults.map((fault) => fault.file))) {
      const sites = new Set(faults.flatMap((fault) => (fault.file === file && fault.switch?.site) || []));
      for (const site of sites) numbers.set(site, numbers.size);
      const numbered = [...sites].map((site): [Site, number] => [site, numbers.get(site) as number]);
      if (sites.size > 0) sources.set(resolve(file), wireSource(file, readFileSync(file, "utf8"), numbered));
    }
    const options = { banner: { js: WIRING }, define: { "WebAssembly.Instance": "$board.Instance" } };
    const code = await bundle([entry], { sources, rewrite: forgetful }, options);
    const build = new WiredBuild(code, numbers, new Journal(folder, `recordings-${digestOf(code)}`));
    await build.load();
    return build;
  }

  /** A fault in code that runs while the build loads cannot be turned on afterwards. */
  canSwitch(fault: Switch): boolean {
    return this.passedAtLoad[this.siteOf(fault)] <= LIMITS.indexOf(fault.limit);
  }

  recordingOf(trial: Trial): SiteRecording {
    const known = this.recordings.get(trial.name);
    if (known) return known;
    const before = cpuSeconds();
    this.board.record();
    const { rule, steps } = trial.run(this.harness);
    if (rule) throw new ToolError(`with no fault, ${trial.name} breaks the rule "${rule}"`);
    const passed = Buffer.from(this.board.passed().map((count) => NONE_PASSED + count)).toString();
    return this.recordings.set(trial.name, { steps, seconds: cpuSeconds() - before, passed });
  }

  reaches(trial: Trial, fault: Switch): boolean {
    return (
      this.recordingOf(trial).passed.charCodeAt(this.siteOf(fault)) - NONE_PASSED >
      LIMITS.indexOf(fault.limit)
    );
  }

  /** A failure counts only if the trial passes again without the fault. Otherwise the build is damaged, and is replaced. */
  async run(trial: Trial, fault: Switch): Promise<Finding> {
    const finding = this.runWith(trial, fault);
    if (!finding.rule || !this.runWith(trial, undefined).rule) return finding;
    await this.load();
    const onFreshBuild = this.runWith(trial, fault);
    await this.load();
    return onFreshBuild;
  }

  private runWith(trial: Trial, fault: Switch | undefined): Finding {
    return withinCpuSeconds(patienceFor(this.recordingOf(trial)), () => {
      if (fault) this.board.turnOn(this.siteOf(fault), fault);
      else this.board.turnOff();
      return trial.run(this.harness);
    });
  }

  private async load(): Promise<void> {
    this.board = new Switchboard(this.numbers.size);
    Object.assign(globalThis, { switchboard: this.board });
    this.harness = await loadBundle(this.code);
    this.passedAtLoad = this.board.passed();
  }

  private siteOf({ site }: Switch): number {
    return this.numbers.get(site) as number;
  }
}
