// This file draws the whole stream on one axis. The axis is logarithmic in the distance back from the step, as the
// algorithm's memory is, so each level and each size of segment gets the same room.

import type { Span } from "../../core/span.js";
import type { Highlight } from "../highlight.js";
import { type KnownText, symbolAt, visibleLetter } from "../known-text.js";
import { lastOf } from "../progression.js";
import type { SegmentState, State } from "../state.js";
import { drawBlamedPositions, drawBlamedSegment, drawComparison, outlineSegment } from "./highlight.js";
import { INK } from "./ink.js";
import {
  addRow,
  CENTRED,
  drawAlive,
  drawComb,
  drawOutcomes,
  drawRun,
  drawSegment,
  FAINT,
  type Scale,
  widthOf,
} from "./marks.js";
import { Canvas, type Frame } from "./svg.js";

/** The scale is nearly linear over the last `knee` symbols. A knee that grows with the step leaves room for the long runs. */
function backwardLogScale({ left, right }: Frame, step: number): Scale {
  const knee = Math.max(4, Math.min(24, 8192 / step));
  const whole = Math.log1p(Math.max(1, step) / knee);
  return (position) => right - ((right - left) * Math.log1p((step - position) / knee)) / whole;
}

export interface OverviewMarks {
  /** The segments that get a close-up, each with its letter. */
  readonly names?: ReadonlyMap<SegmentState, string>;
  readonly highlight?: Highlight;
}

export class Overview {
  readonly grid: Canvas;
  readonly canvas: Canvas;
  readonly x: Scale;
  /** The y of the row of segments. */
  readonly partitionY: number;
  private readonly top: number;
  private readonly gridXs: readonly number[];

  /** Draws from `y` down, and leaves `y` below its last row. */
  constructor(
    frame: Frame,
    private readonly state: State,
    text: KnownText,
    private readonly marked: OverviewMarks,
    public y: number,
  ) {
    this.grid = new Canvas(frame);
    this.canvas = new Canvas(frame);
    this.x = backwardLogScale(frame, state.step);
    this.gridXs = this.drawAxis();
    this.top = this.y + 6;
    this.drawText(text);
    this.drawSpan("true longest", state.exact, INK.text);
    this.drawSpan("longest found", state.longest, INK.success);
    this.drawSpan("suffix", state.suffix, INK.success);
    this.drawLevels();
    this.partitionY = this.drawPartition();
  }

  /** Call this last, because the grid spans all the rows. */
  drawGrid(): void {
    const { top, y } = this;
    // The lines would run through labels that stand above their rows.
    if (this.grid.frame.hasLabelsAbove) return;
    this.grid.ticks(this.gridXs, (top + y + 10) / 2, y + 10 - top, INK.grid);
  }

  private row(label: string, advance: number): number {
    this.y = addRow(this.canvas, this.y, advance, label);
    return this.y;
  }

  /** Labels the step, then segment boundaries from the left, wherever there is room. */
  private drawAxis(): number[] {
    const { state, x } = this;
    const y = this.row("position", 0);
    const room = 1.5 * widthOf(state.step) + 12;
    const boundaries = state.segments.map(({ start }) => start).filter(Number.isSafeInteger);
    const placed: number[] = [];
    for (const position of [state.step, ...boundaries]) {
      if (placed.some((other) => Math.abs(other - x(position)) < room)) continue;
      placed.push(x(position));
      const anchor = position === state.step ? "end" : "middle";
      this.canvas.text(x(position), y + 4, String(position), { "text-anchor": anchor, ...FAINT });
    }
    return placed;
  }

  /** Draws the last symbols, as far back as they fit. */
  private drawText(text: KnownText): void {
    const { x } = this;
    const y = this.row("text", 20) + 4;
    let position = Math.floor(this.state.step);
    for (; position > text.start && x(position) - x(position - 1) >= 7; position--) {
      const letter = visibleLetter(symbolAt(text, position - 1) as number);
      this.canvas.text(x(position - 0.5), y, letter, { ...CENTRED, "font-family": "monospace" }, "\ufffd");
    }
    if (this.state.step === 0) this.canvas.text(this.canvas.frame.left, y, "nothing read yet", FAINT);
    if (position > 0) this.canvas.text(x(position) - 3, y, "…", { "text-anchor": "end", ...FAINT });
  }

  private drawSpan(name: string, { start, end, length }: Span, fill: string): void {
    const y = this.row(`${name}: ${length}`, 16);
    if (length > 0) this.canvas.box(this.x(start), this.x(end), y, 4, { fill });
  }

  private drawLevels(): void {
    const { canvas, state, x } = this;
    const ran = state.segments.flatMap((segment) => segment.ran);
    this.y += 10;
    for (const { level, gap, landmarks, ghosts } of state.levels.toReversed()) {
      const y = this.row(`level ${level}, every ${gap}`, 15);
      if (ghosts) {
        canvas.box(x(lastOf(ghosts)), x(landmarks.first), y, 9, { fill: INK.ghostBand });
        drawComb(canvas, ghosts, x, y, "ghost");
      }
      drawComb(canvas, landmarks, x, y, "landmark");
      if (level === this.marked.highlight?.level)
        outlineSegment(canvas, x(landmarks.first), x(state.step), y, 13);
      drawOutcomes(
        canvas,
        ran.filter((process) => process.level === level),
        ({ mirror }) => x(mirror),
        y,
      );
    }
  }

  private drawPartition(): number {
    const { canvas, x } = this;
    const { segments } = this.state;
    const y = this.row("segments", 30);
    for (const segment of segments) {
      const [left, right] = [x(segment.start), x(segment.end)];
      drawSegment(canvas, left, right, y, segment.kind);
      const name = this.marked.names?.get(segment);
      if (name) canvas.text((left + right) / 2, y + 4, name, { ...CENTRED, "font-weight": "bold" });
    }
    const { highlight } = this.marked;
    if (highlight?.segment) {
      outlineSegment(canvas, x(highlight.segment.start), x(highlight.segment.end), y, 24);
      this.y = drawBlamedSegment(canvas, highlight, x, y);
    }
    this.row("centres tested", 21);
    drawOutcomes(
      canvas,
      segments.flatMap((segment) => segment.ran),
      ({ centre }) => x(centre),
      this.y,
    );
    this.row("truly alive", 15);
    for (const centres of segments.flatMap((segment) => segment.alive)) drawAlive(canvas, centres, x, this.y);
    if (highlight) {
      const axis = { x, start: 0, end: this.state.step };
      this.y = drawComparison(canvas, highlight, axis, drawBlamedPositions(canvas, highlight, axis, this.y));
    }
    return y;
  }

  drawRuns(): void {
    const { canvas, x } = this;
    this.y += 8;
    for (const [segment, name] of this.marked.names ?? []) {
      for (const { level, run } of segment.kind === "dense" ? segment.levels : []) {
        if (!run) continue;
        const y = this.row(`run of ${name}, level ${level}`, 14);
        canvas.box(x(segment.start), x(segment.end), y, 8, { fill: INK.dense });
        drawRun(canvas, x(run.left), x(run.right), y);
      }
    }
  }
}
