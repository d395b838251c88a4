// This file describes one segment in words: what it stores, which of its centres were tested, and why the others were
// not. Every claim that a centre is dead is checked against the oracle, so that the words stay true of a faulty engine.

import { birthOf, extentOfSize } from "../../../fuzz/checks/invariants/extents.js";
import { BUFFER_SIZE, SLACK } from "../../../optimized/constants.js";
import { copiesIn } from "../../capture.js";
import { type DueOnLevel, describedCentres, dueByLevel, levelHolding } from "../../due.js";
import { between, includes, lastOf, type Progression, toProgressions } from "../../progression.js";
import type { AssociatedLevelState, Process, SegmentState, State } from "../../state.js";
import { describeKind } from "../../words.js";
import { counted, type Html, html, interval, link, listed, reason } from "../html.js";
import type { Timeline } from "../timeline.js";

type Dense = SegmentState & { readonly kind: "dense" };

/** How many of a progression's first positions are compared with another. Two would do for a correct engine. */
const SAMPLE = 8;

function firstWhere(centres: readonly Progression[], holds: (centre: number) => boolean): number | undefined {
  return centres
    .flatMap(({ first, gap, count }) =>
      Array.from({ length: Math.min(count, SAMPLE) }, (_, at) => first + gap * at),
    )
    .find(holds);
}

/** Says so if the segment's description leaves out a centre that the oracle knows to be alive. */
function lostCentre(segment: SegmentState): Html | undefined {
  const described = describedCentres(segment);
  const lost = firstWhere(segment.alive, (centre) => !includes(described, centre));
  return lost === undefined
    ? undefined
    : html`<b class="failure">It has lost centre ${lost}, which is alive.</b>`;
}

function outcomes(tested: readonly Process[]): Html {
  const phrase = (succeeded: boolean, style: string, one: string, many: string): Html | false => {
    const centres = tested.filter((test) => test.succeeded === succeeded).map(({ centre }) => centre);
    const verb = centres.length === 1 ? one : many;
    return centres.length > 0 && html` <b class="${style}">${listed(toProgressions(centres))} ${verb}.</b>`;
  };
  return html`${phrase(true, "success", "succeeds", "succeed")}${phrase(false, "failure", "fails", "fail")}`;
}

function rulingOut(segment: Dense, ruledOut: Progression): Html {
  const within = segment.alive.flatMap((centres) => between(centres, ruledOut.first, lastOf(ruledOut)) ?? []);
  const missed = firstWhere(within, (centre) => includes([ruledOut], centre));
  if (missed === undefined) return html`<b>That rules out ${listed([ruledOut])} without a test.</b>`;
  return html`<b class="failure">The engine does not test ${listed([ruledOut])}, although ${missed} is alive.</b>`;
}

function levelReasons(
  { step }: State,
  segment: Dense,
  { level, due, tested, ruledOut, needless }: DueOnLevel,
  associated: AssociatedLevelState | undefined,
): Html {
  const opening = html`On level ${level}, ${counted(due.count, "centre is", "centres are")} due: ${listed([due])}.`;
  if (!associated?.run) {
    const verdict =
      tested.length === due.count
        ? "So few are simply tested."
        : html`<b class="failure">The engine tests ${tested.length} of them.</b>`;
    return reason("Lemma 5.1", html`${opening} ${verdict}${outcomes(tested)}`);
  }
  const { block, run } = associated;
  const middle = (run.left + run.right) / 2;
  const rule =
    step >= run.right + block
      ? html`The run has ended, so only a centre at its middle, near ${middle}, can be alive.`
      : html`Its middle is ${middle}, and no centre that lies half a block or more to the left of that can be alive.`;
  return html`${[
    reason("Lemma 5.1", html`${opening} On this level a block is ${counted(block, "symbol")} long.`),
    reason(
      "Lemmas 5.3 to 5.6",
      html`Going by whole blocks, and no further back than the ghosts reach, the engine has found the periodic run
        ${interval({ start: run.left, end: run.right })}. ${rule} ${ruledOut !== null && rulingOut(segment, ruledOut)}`,
    ),
    tested.length > 0 &&
      reason(
        "Theorem 5.7, repaired",
        html`From the left, it tests ${counted(tested.length, "centre")}.${outcomes(tested)}
          ${needless !== null && `It skips ${listed([needless])}, because it needs only the ${BUFFER_SIZE} leftmost successes, and ${BUFFER_SIZE + SLACK} tests are enough to find them.`}`,
      ),
  ]}`;
}

function denseReasons(state: State, segment: Dense): Html {
  const { period, buffer } = segment;
  const levels = dueByLevel(state, segment)
    .toReversed()
    .map((due) =>
      levelReasons(
        state,
        segment,
        due,
        segment.levels.find(({ level }) => level === due.level),
      ),
    );
  const slots = Array.from(
    { length: Math.max(BUFFER_SIZE, buffer.length) },
    (_, slot) => html`<span class="slot">${buffer[slot] ?? "–"}</span> `,
  );
  return html`${[
    reason(
      "Lemma 4.4",
      html`The segment stores the period ${period}, so its possible centres are
        ${listed(describedCentres(segment)) || "none"}. ${lostCentre(segment) ?? "All its other centres are dead."}`,
    ),
    levels.length > 0
      ? levels
      : reason("Lemma 5.1", html`None of them is due, because no mirror is a landmark.`),
    reason(
      "Lemma 4.5",
      html`For the next merge, its buffer keeps the last ${BUFFER_SIZE} centres that succeeded, newest first:<br>${slots}`,
    ),
  ]}`;
}

function untestedReason(state: State, segment: SegmentState, centre: number): Html {
  const mirror = 2 * centre - state.step;
  if (levelHolding(state, mirror) !== undefined) {
    return reason(
      "Section 3",
      html`<b class="failure">Centre ${centre} is not tested, although its mirror, ${mirror}, is a landmark.</b>`,
    );
  }
  const truth = includes(segment.alive, centre)
    ? "It is alive."
    : "It is dead, but only a test can show that.";
  return reason(
    "Lemma 3.4",
    html`Centre ${centre} waits, because its mirror, ${mirror}, is not a landmark. ${truth}`,
  );
}

function sparseReasons(state: State, segment: SegmentState): Html {
  const centres = segment.kind === "sparse" ? segment.centres : [];
  const untested = centres.filter((centre) => !segment.ran.some((test) => test.centre === centre));
  const stored =
    centres.length > 0
      ? html`The segment lists ${centres.join(", ")}. ${lostCentre(segment) ?? "All its other centres are dead."}`
      : html`The segment stores nothing. ${lostCentre(segment) ?? "All its centres are dead."}`;
  return html`${[
    reason("Section 4", stored),
    segment.ran.map(({ centre, mirror, level, succeeded }) =>
      reason(
        "Section 3",
        html`Centre ${centre} is tested against its mirror, ${mirror}, on level ${level}.
          ${succeeded ? html`<b class="success">It succeeds.</b>` : html`<b class="failure">It fails${!centres.includes(centre) && ", and leaves the list"}.</b>`}`,
      ),
    ),
    untested.map((centre) => untestedReason(state, segment, centre)),
  ]}`;
}

function lifespan({ problem, firstStep, lastStep }: Timeline, { start, end }: SegmentState): Html {
  const copies = copiesIn(problem.mode);
  const [first, size] = [start * copies, (end - start) * copies];
  const [born, merged] = [birthOf({ start: first, size }), birthOf(extentOfSize(first, 2 * size))].map(
    (now) => {
      const step = Math.ceil(now / copies);
      if (step > lastStep) return `step ${step}, if the text goes on that far`;
      return step < firstStep ? `step ${step}` : link(`step ${step}`, step, start);
    },
  );
  return reason("Observation 4.3", html`The segment was made at ${born}, and it merges at ${merged}.`);
}

export function segmentTitle(segment: SegmentState): Html {
  return html`Segment ${interval(segment)} is <b class="${segment.kind}">${segment.kind}</b>`;
}

export function segmentPanel(timeline: Timeline, state: State, segment: SegmentState): Html {
  // The reasons below would take every test that is missing for a fault.
  if (timeline.activityAt(state.step)?.caveat) {
    const stored =
      segment.kind === "sparse" ? `sparse, with ${segment.centres.join(", ")}` : describeKind(segment);
    return reason("Section 4", html`The segment is ${stored}.${outcomes(segment.ran)}`);
  }
  const reasons = segment.kind === "dense" ? denseReasons(state, segment) : sparseReasons(state, segment);
  return html`${reasons}${lifespan(timeline, segment)}`;
}
