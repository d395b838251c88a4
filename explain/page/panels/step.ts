// This file tells what one step did, in the order in which the algorithm does it.

import { excerpt } from "../../../core/code-points.js";
import { BUFFER_SIZE, SPARSE_LIMIT } from "../../../optimized/constants.js";
import { levelHolding, skippedCentres } from "../../due.js";
import { symbolAt, visibleLetter } from "../../known-text.js";
import { countOf } from "../../progression.js";
import type { Activity, Merge } from "../../snapshot.js";
import type { Described, State } from "../../state.js";
import { counted, type Html, html, interval, link, reason } from "../html.js";
import { eventAt, type Timeline } from "../timeline.js";

const LONGEST_QUOTE = 24;

const centresOf = (half: Described): readonly number[] =>
  half.kind === "dense" ? half.buffer : half.kind === "sparse" ? half.centres : [];

/** The page does its own arithmetic, because the engine's may be what is at fault. */
const commonDivisor = (a: number, b: number): number => (b > 0 ? commonDivisor(b, a % b) : a);

function reading({ text, problem }: Timeline, { step }: State): Html {
  return reason(
    problem.guarantee.kind === "additive" ? "Theorem 3.2" : "Theorem 3.3",
    html`The engine reads ${!Number.isInteger(step) && "the first half of "}<code>${visibleLetter(symbolAt(text, Math.ceil(step) - 1) as number)}</code>, and position ${step}
      becomes a landmark.`,
  );
}

/** The tests come after the merge, and may empty its result within the same step. */
function afterwards({ result }: Merge, { segments }: State): string {
  const isEmptied = segments.some(
    ({ start, end, kind }) => start === result.start && end === result.end && kind === "empty",
  );
  return isEmptied ? " By the end of the step it has no centre left, so it is drawn as empty." : "";
}

function merging(merge: Merge, state: State): Html {
  const { halves, result } = merge;
  const known = halves.flatMap(centresOf).sort((a, b) => a - b);
  const opening = html`Two segments merge into ${link(interval(result), state.step, result.start)}. Their lists and
    buffers hold ${counted(known.length, "centre")}${known.length > 0 && ` (${known.join(", ")})`}.`;
  if (result.kind !== "dense") {
    return reason(
      "Lemmas 4.1, 4.5",
      html`${opening} A list takes up to ${SPARSE_LIMIT}, and the new segment is
        <b class="sparse">sparse</b>.${afterwards(merge, state)}`,
    );
  }
  const divisor = known.reduce((period, centre) => commonDivisor(2 * (centre - known[0]), period), 0);
  const isFull = halves.some((half) => centresOf(half).length === BUFFER_SIZE);
  return reason(
    isFull ? "Lemmas 4.2, 4.4; Theorem 4.6, repaired" : "Lemmas 4.2, 4.4",
    html`${opening} A list takes only ${SPARSE_LIMIT}, and the new segment is <b class="dense">dense</b>. Twice the
      distance between two of these centres is a period, and so is the greatest common divisor of all such periods,
      ${divisor}. ${isFull && "A full buffer may hide more centres, so its segment's period goes into that divisor too."}
      The new segment stores the period ${result.period}.`,
  );
}

function testing(state: State): Html {
  const { segments } = state;
  const tested = segments.flatMap((segment) => segment.ran);
  const succeeded = tested.filter((test) => test.succeeded).length;
  const failed = tested.length - succeeded;
  const skipped = countOf(segments.flatMap((segment) => skippedCentres(state, segment)));
  const alive = countOf(segments.flatMap((segment) => segment.alive));
  const results = [
    succeeded > 0 && html` <b class="success">${counted(succeeded, "test succeeds", "tests succeed")}.</b>`,
    failed > 0 && html` <b class="failure">${counted(failed, "test fails", "tests fail")}.</b>`,
  ];
  return reason(
    "Theorem 5.7",
    html`The engine tests ${counted(tested.length, "centre")}${skipped > 0 && `, and skips ${counted(skipped, "that is", "that are")} due`}.${results}
      In truth, ${counted(alive, "centre is", "centres are")} alive.`,
  );
}

function quote({ text }: Timeline, { start, end }: State["suffix"]): Html | false {
  const symbols = Array.from(
    text.symbols.slice(start - text.start, end - text.start).slice(0, LONGEST_QUOTE + 1),
  );
  return (
    start >= text.start && html`: <code>${excerpt(symbols.map(visibleLetter).join(""), LONGEST_QUOTE)}</code>`
  );
}

function answering(timeline: Timeline, { step, suffix, longest }: State): Html {
  if (suffix.length === 0)
    return reason("Section 3", html`The suffix is empty, and the answer stays ${longest.length}.`);
  const centre = (suffix.start + suffix.end) / 2;
  const verdict = eventAt(timeline, "improvement", step)
    ? html`<b>That is an improvement.</b>`
    : html`The answer stays ${longest.length}.`;
  return reason(
    "Section 3",
    html`The leftmost success, centre ${link(centre, step, centre)}, gives the suffix ${interval(suffix)} of length
      ${suffix.length}${quote(timeline, suffix)}. ${verdict}`,
  );
}

/** Tells of a live centre that lies left of the one that gave the suffix. */
function waiting(state: State): Html | false {
  const { step, suffix, segments } = state;
  const centre = segments.find(({ alive }) => alive.length > 0)?.alive[0].first;
  if (centre === undefined || 2 * centre - step >= suffix.start) return false;
  const mirror = 2 * centre - step;
  const why =
    levelHolding(state, mirror) === undefined
      ? html`But its mirror, ${mirror}, is not a landmark, so it cannot be tested now. Such waits are why an answer can be short.`
      : html`<b class="failure">Its mirror, ${mirror}, is a landmark, so the engine should have found it.</b>`;
  return reason(
    "Lemma 3.4",
    html`Centre ${link(centre, step, centre)} is alive, and would give the length ${step - mirror}. ${why}`,
  );
}

/** Where the printed algorithm has fallen behind, this names the test that gave the repaired one its answer. */
function missing({ printed }: Timeline, { step, longest }: State): Html | false {
  const { start, end, length } = longest;
  if (printed?.[step] === undefined || printed[step] >= length) return false;
  const centre = (start + end) / 2;
  return reason(
    "As printed",
    html`<b class="failure">The printed algorithm misses centre ${centre}</b>, which gives ${length}
      ${end === step ? "at this step" : link(`at step ${end}`, end, centre)}, so it has found only ${printed[step]}.`,
  );
}

export function stepPanel(timeline: Timeline, state: State): Html {
  if (state.step === 0)
    return reason("Section 2", html`Nothing has been read. Position 0 is the only landmark.`);
  const { caveat, ...activity } = timeline.activityAt(state.step) as Activity;
  const merges = activity.merges.map((merge) => merging(merge, state));
  if (caveat) return html`${reason("", html`<b>${caveat}</b>`)}${merges}`;
  return html`${[
    reading(timeline, state),
    merges.length > 0
      ? merges
      : reason("Lemma 4.1", html`No segment that stores anything merges at this step.`),
    testing(state),
    answering(timeline, state),
    missing(timeline, state),
    waiting(state),
  ]}`;
}
