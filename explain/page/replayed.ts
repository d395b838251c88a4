// This file lets the page's panels step through a saved case, from the states that the command recorded.

import type { Span } from "../../core/span.js";
import type { Highlight } from "../highlight.js";
import type { KnownText } from "../known-text.js";
import type { ReplayReport } from "../replay/report.js";
import type { Activity } from "../snapshot.js";
import type { State } from "../state.js";
import type { Timeline } from "./timeline.js";

export class ReplayedCase implements Timeline {
  readonly problem: ReplayReport["problem"];
  readonly text: KnownText;
  readonly firstStep: number;
  readonly lastStep: number;

  /** The report must have at least one step. */
  constructor(private readonly report: ReplayReport) {
    this.problem = report.problem;
    this.text = report.text;
    this.firstStep = Math.ceil(report.steps[0].state.step);
    this.lastStep = this.firstStep + report.steps.length - 1;
  }

  /** The last state can be one from the middle of its step, so a step is rounded up. */
  activityAt(step: number): Activity | undefined {
    return this.report.steps[Math.ceil(step) - this.firstStep]?.activity;
  }

  stateAt(step: number): State {
    return this.report.steps[step - this.firstStep].state;
  }

  exactAt(step: number): Span {
    return this.stateAt(step).exact;
  }

  highlightAt(step: number): Highlight | undefined {
    return step === this.lastStep ? this.report.highlight : undefined;
  }
}
