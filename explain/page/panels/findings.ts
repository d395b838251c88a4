// This file writes the panel at the top of a saved case's page: what went wrong, where, and which code is to blame.

import { causeRows, comparisonRows, type ReplayReport } from "../../replay/report.js";
import { counted, type Html, html, link } from "../html.js";
import { describeProblem } from "./heading.js";

function wayBack({ steps, highlight }: ReplayReport): Html | false {
  if (steps.length === 0) return false;
  const { step } = steps[steps.length - 1].state;
  const centre = highlight?.segment?.start ?? highlight?.centre ?? -1;
  return html`<p>The panels below open at ${link(`step ${Math.ceil(step)}`, step, centre)}.
    ${steps.length > 1 && `You can go back by ${counted(steps.length - 1, "step")}, to see how it came about.`}</p>`;
}

export function findingsPanel(report: ReplayReport): Html {
  const rows = (entries: [string, string][]): Html[] =>
    entries.map(([label, text]) => html`<div><dt>${label}</dt><dd>${text}</dd></div>`);
  return html`<h2>${report.name}</h2>
    <p class="headline ${report.outcome === "passes" ? "success" : "failure"}">${report.headline}</p>
    <dl class="comparison">${rows(comparisonRows(report))}</dl>
    <dl class="cause">${rows(causeRows(report))}</dl>
    <p>${describeProblem(report.problem)} The seed is ${report.problem.seed}.</p>
    ${report.notes.map((note) => html`<p>${note}</p>`)}${wayBack(report)}`;
}
