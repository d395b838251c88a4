// This file says which text is on show, and in which mode and under which guarantee it is run.

import type { Guarantee } from "../../../core/guarantee.js";
import type { Mode } from "../../../core/mode.js";
import { counted, type Html, html } from "../html.js";
import type { Timeline } from "../timeline.js";
import type { View } from "../view.js";

const MODE_PHRASES: Record<Mode, string> = {
  any: "palindromes of any length count",
  even: "only palindromes of even length count",
  dna: "a palindrome equals its reverse complement",
};

function promise(guarantee: Guarantee): string {
  if (guarantee.kind === "multiplicative") {
    return `The true length may be up to 1 + ${guarantee.epsilon} times the answer.`;
  }
  if (guarantee.error === 0) return "The answer must be exact.";
  return `The answer may be short by up to ${counted(guarantee.error, "symbol")}.`;
}

export function describeProblem({ mode, guarantee }: Timeline["problem"]): Html {
  return html`The mode is <b>${mode}</b>, so ${MODE_PHRASES[mode]}. ${promise(guarantee)}`;
}

export function titleOf({ example, family, name, problem }: View): string {
  if (example) return example.title;
  return family ? `The family ${family}, with seed ${problem.seed}` : (name ?? "Your own text");
}

export function headingPanel(view: View): Html {
  return html`<h2>${titleOf(view)}</h2>
    <p>The text has ${counted(view.symbols.length, "symbol")}. ${describeProblem(view.problem)}</p>`;
}
