// This file keeps the reader's place in a timeline, and draws it at most once a frame, however fast the slider moves.

import { isInUse } from "../../selection.js";
import type { Activity } from "../../snapshot.js";
import type { Example } from "../examples.js";
import { lane } from "../panels/drawings.js";
import { panels, shownSegment } from "../panels/index.js";
import { EVENT_KINDS, type EventKind, findEvent, type Timeline } from "../timeline.js";
import { element, fill } from "./dom.js";

const PLAYING_PAUSE = 350;
const NARROWEST_DRAWING = 260;

export class Player {
  timeline!: Timeline;
  step = 0;
  /** The segment that owns this centre is shown in full. Without it, the page chooses. */
  centre: number | undefined;
  private example: Example | undefined;
  private isDrawDue = false;
  private playing: number | undefined;

  /** `onMove` is called whenever the reader goes to another step or segment. */
  constructor(private readonly onMove: () => void) {}

  open(timeline: Timeline, step: number, centre: number | undefined, example?: Example): void {
    this.pause();
    [this.timeline, this.step, this.centre, this.example] = [timeline, step, centre, example];
    // The slider counts from the first step, because browsers round the values of a slider with a huge range.
    element<HTMLInputElement>("slider").max = String(timeline.lastStep - timeline.firstStep);
    Object.assign(element("step"), { min: timeline.firstStep, max: timeline.lastStep });
    element("results").style.setProperty("--digits", String(Math.max(4, String(timeline.lastStep).length)));
    element("steps").textContent = `of ${timeline.lastStep}`;
    element("wrong-row").hidden = timeline.printed === undefined;
    element("halves").hidden = timeline.problem.mode !== "any";
    element("results").hidden = false;
    this.drawLanes();
    this.draw();
  }

  /** Takes the panels away, so that nobody takes them for those of a text that was refused. */
  close(): void {
    this.pause();
    element("results").hidden = true;
  }

  go(step: number, centre: number | undefined): void {
    const { firstStep, lastStep } = this.timeline;
    this.step = Math.max(firstStep, Math.min(lastStep, Math.round(step)));
    this.centre = centre;
    this.onMove();
    this.drawSoon();
  }

  move(steps: number): void {
    this.go(this.step + steps, this.centre);
  }

  /** After a jump to a merge, it shows the segment that was made. */
  jump(kind: EventKind, direction: number): void {
    const step = findEvent(this.timeline, kind, this.step, direction);
    if (step === undefined) return;
    const made = (this.timeline.activityAt(step) as Activity).merges
      .map(({ result }) => result)
      .sort((a, b) => a.start - b.start);
    const shown =
      kind === "merge" ? made[0] : made.find((segment) => kind === "dense" && segment.kind === "dense");
    this.go(step, shown?.start);
  }

  showNeighbour(direction: number): void {
    if (!this.timeline.activityAt(this.step)) return;
    const state = this.timeline.stateAt(this.step);
    const shown = shownSegment(state, this.centre);
    const choices = state.segments.filter((segment) => segment === shown || isInUse(segment));
    const neighbour = shown && choices[choices.indexOf(shown) + direction];
    if (neighbour) this.go(this.step, neighbour.start);
  }

  togglePlay(): void {
    const wasPlaying = this.playing !== undefined;
    this.pause();
    if (wasPlaying) return;
    const { firstStep, lastStep } = this.timeline;
    if (this.step === lastStep) this.go(firstStep, undefined);
    this.playing = window.setInterval(
      () => (this.step < lastStep ? this.move(1) : this.pause()),
      PLAYING_PAUSE,
    );
    element("play").textContent = "Pause";
  }

  drawLanes(): void {
    for (const kind of EVENT_KINDS) fill(`${kind}-lane`, lane(this.timeline, kind));
  }

  drawSoon(): void {
    if (!this.isDrawDue) requestAnimationFrame(() => this.draw());
    this.isDrawDue = true;
  }

  private pause(): void {
    clearInterval(this.playing);
    this.playing = undefined;
    element("play").textContent = "Play";
  }

  private draw(): void {
    this.isDrawDue = false;
    if (element("results").hidden) return;
    const { timeline, step, centre } = this;
    const offset = step - timeline.firstStep;
    const isReady = timeline.activityAt(step) !== undefined;
    element("results").setAttribute("aria-busy", String(!isReady));
    element<HTMLInputElement>("slider").value = String(offset);
    element("slider").setAttribute("aria-valuetext", String(step));
    if (document.activeElement !== element("step")) element<HTMLInputElement>("step").value = String(step);
    element("lanes").style.setProperty(
      "--at",
      String(offset / Math.max(1, timeline.lastStep - timeline.firstStep)),
    );
    element("follow").setAttribute("aria-pressed", String(centre === undefined));
    for (const button of document.querySelectorAll<HTMLElement>("[data-jump]")) {
      const target = findEvent(timeline, button.dataset.jump as EventKind, step, Number(button.dataset.by));
      button.setAttribute("aria-disabled", String(target === undefined));
    }
    if (!isReady) return;
    const width = Math.max(NARROWEST_DRAWING, element("overview").clientWidth);
    for (const [id, content] of Object.entries(panels(timeline, step, centre, width, this.example)))
      fill(id, content);
  }
}
