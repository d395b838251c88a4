// This file writes the row of cards that gives each algorithm's answer at the step, and the step's work against its
// budget.

import { allowedError, meetsGuarantee } from "../../../core/guarantee.js";
import type { Span } from "../../../core/span.js";
import type { Activity } from "../../snapshot.js";
import type { State } from "../../state.js";
import { type Html, html, interval } from "../html.js";
import type { Timeline } from "../timeline.js";

function card(name: string, figure: Html | number | string, note: Html | string, isBad = false): Html {
  return html`<div class="answer${isBad && " bad"}"><h3>${name}</h3><p class="figure">${figure}</p><p>${note}</p></div>`;
}

const placed = (found: Span): Html => html`${found.length} <small>${interval(found)}</small>`;
const isSame = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end;

function judgedCard(
  name: string,
  figure: Html | number,
  length: number,
  timeline: Timeline,
  exact: Span,
): Html {
  const { guarantee } = timeline.problem;
  if (length === exact.length) return card(name, figure, "✓ exact");
  if (length > exact.length) return card(name, figure, `✗ wrong: ${length - exact.length} too long`, true);
  const holds = meetsGuarantee(guarantee, length, exact.length);
  const shortfall = `${exact.length - length} short; ${allowedError(guarantee, length)} allowed`;
  return card(name, figure, `${holds ? "✓" : "✗ wrong:"} ${shortfall}`, !holds);
}

function referenceCard({ reference }: Timeline, { step, longest, suffix }: State): Html | undefined {
  const answer = reference?.[step];
  if (answer === undefined) return reference && card("Reference", "…", "still running");
  const agrees = isSame(answer.longest, longest) && isSame(answer.suffix, suffix);
  return card("Reference", placed(answer.longest), agrees ? "✓ equals optimized" : "✗ differs", !agrees);
}

function printedCard(timeline: Timeline, { step, exact }: State): Html | undefined {
  const length = timeline.printed?.[step];
  if (length === undefined) return timeline.printed && card("As printed", "…", "still running");
  return judgedCard("As printed", length, length, timeline, exact);
}

export function answersPanel(timeline: Timeline, state: State): Html {
  const { longest, exact } = state;
  const { ops, opsBudget } = timeline.activityAt(state.step) as Activity;
  return html`${[
    card("Oracle", placed(exact), "the true longest"),
    judgedCard("Optimized", placed(longest), longest.length, timeline, exact),
    referenceCard(timeline, state),
    printedCard(timeline, state),
    card(
      "Operations in this step",
      html`${ops} <small>of ${opsBudget} allowed</small>`,
      html`<meter value="${ops}" max="${opsBudget}" aria-label="Operations against their budget"></meter>`,
      ops > opsBudget,
    ),
  ]}`;
}
