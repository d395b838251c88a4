// This file runs the page of a saved case. It only draws what the command recorded, so a faulty engine cannot break it.

import { reportFromJson } from "../../replay/report.js";
import { findingsPanel } from "../panels/findings.js";
import { ReplayedCase } from "../replayed.js";
import { element, fill } from "./dom.js";
import { Player } from "./player.js";

/** Gives nothing if the case has no step to draw. */
export function showReplay(json: string): Player | undefined {
  const report = reportFromJson(json);
  element("setup").hidden = true;
  fill("findings", findingsPanel(report));
  if (report.steps.length === 0) {
    element("keys").hidden = true;
    return undefined;
  }
  const timeline = new ReplayedCase(report);
  const player = new Player(() => {});
  player.open(timeline, timeline.lastStep, report.highlight?.segment?.start ?? report.highlight?.centre);
  return player;
}
