// This file lays out one step's state for a terminal. Only some dense segments are given in full, so it stays a few
// screens long.

import { type Highlight, highlightedSegment } from "../../explain/highlight.js";
import { countOf, describeProgression, type Progression, toProgressions } from "../../explain/progression.js";
import { isInUse, mostTelling } from "../../explain/selection.js";
import type { LevelState, SegmentState, State } from "../../explain/state.js";
import { describeAssociatedLevel, describeKind, HALVES_NOTE } from "../../explain/words.js";
import { describeSpan } from "../../fuzz/checks/violation.js";
import { formatTable } from "../output/table.js";
import { printable } from "../output/terminal.js";

const DENSE_IN_FULL = 8;

function list(progressions: readonly Progression[]): string {
  return progressions.map(describeProgression).join(", ") || "none";
}

function levelRow({ level, gap, landmarks, ghosts }: LevelState): string[] {
  const held = (positions: Progression | null): string =>
    positions ? `${describeProgression(positions)} (${positions.count})` : "none";
  return [String(level), String(gap), held(landmarks), held(ghosts)];
}

function outcomes({ ran }: SegmentState): string {
  const phrase = (succeeded: boolean): string[] => {
    const centres = ran.filter((process) => process.succeeded === succeeded).map(({ centre }) => centre);
    return centres.length > 0
      ? [`${list(toProgressions(centres))} ${succeeded ? "succeeded" : "failed"}`]
      : [];
  };
  return [...phrase(true), ...phrase(false)].join(", ") || "none";
}

function inFull(segment: SegmentState): string[][] {
  const place = [`[${segment.start}, ${segment.end})`, String(segment.end - segment.start)];
  if (segment.kind !== "dense") {
    const listed = segment.kind === "sparse" ? `sparse: ${segment.centres.join(", ")}` : "empty";
    return [[...place, `${listed}; ran: ${outcomes(segment)}; alive: ${list(segment.alive)}`]];
  }
  const details = [
    ...segment.levels.map((level) => [`level ${level.level}`, describeAssociatedLevel(level)]),
    ["buffer", segment.buffer.join(", ") || "none"],
    ["ran", outcomes(segment)],
    ["alive", list(segment.alive)],
  ];
  return [
    [...place, describeKind(segment)],
    ...details.map(([label, value]) => ["", "", `  ${label.padEnd(9)}${value}`]),
  ];
}

/** Gives one line for neighbours of one size and kind. */
function inBrief(group: readonly SegmentState[]): string[][] {
  const [{ start, end, kind }] = group;
  const ran = group.flatMap((segment) => segment.ran).length;
  const alive = countOf(group.flatMap((segment) => segment.alive));
  return [
    [
      `[${start}, ${group[group.length - 1].end})`,
      group.length > 1 ? `${group.length} × ${end - start}` : String(end - start),
      group.some(isInUse) ? `${kind}; ${ran} ran, ${alive} alive` : kind,
    ],
  ];
}

function segmentRows(segments: readonly SegmentState[], detailed: ReadonlySet<SegmentState>): string[][] {
  const alike = (a: SegmentState, b: SegmentState): boolean =>
    !detailed.has(a) && !detailed.has(b) && a.kind === b.kind && a.end - a.start === b.end - b.start;
  const groups: SegmentState[][] = [];
  for (const segment of segments) {
    const open = groups.at(-1);
    if (open && alike(open[0], segment)) open.push(segment);
    else groups.push([segment]);
  }
  return groups.flatMap((group) => (detailed.has(group[0]) ? inFull(group[0]) : inBrief(group)));
}

/** Adds the highlight's label to the row that starts with `first`. */
function pointing(first: string | number | undefined, highlight: Highlight | undefined) {
  return (row: string[]): string[] =>
    row[0] === String(first) ? row.with(-1, `${row.at(-1)}  <- ${highlight?.label}`) : row;
}

export function formatState(state: State, title: string, highlight?: Highlight): string {
  const marked = highlightedSegment(state, highlight);
  const dense = state.segments.filter(({ kind }) => kind === "dense");
  const detailed = new Set([
    ...(marked ? [marked] : []),
    ...mostTelling({ ...state, segments: dense }, DENSE_IN_FULL),
    ...state.segments.filter((segment) => segment.kind !== "dense" && isInUse(segment)),
  ]);
  const parts = [
    `${printable(title)}\n${state.mode === "any" ? `${HALVES_NOTE}\n` : ""}`,
    formatTable([
      ["suffix", describeSpan(state.suffix)],
      ["longest", describeSpan(state.longest)],
      ["exact", describeSpan(state.exact)],
    ]),
    formatTable([
      ["level", "gap", "landmarks", "ghosts"],
      ...state.levels.map(levelRow).map(pointing(highlight?.level, highlight)),
    ]),
  ];
  if (state.step > 0) {
    parts.push(
      formatTable([
        ["segment", "size", "description"],
        ...segmentRows(state.segments, detailed).map(
          pointing(marked && `[${marked.start}, ${marked.end})`, highlight),
        ),
      ]),
    );
  }
  if (dense.length > DENSE_IN_FULL) {
    parts.push(`${DENSE_IN_FULL} of the ${dense.length} dense segments are given in full; --json has all.\n`);
  }
  return parts.join("\n");
}
