// This file holds the phrases that the terminal, the picture and the page share.

import { excerpt } from "../core/code-points.js";
import type { Guarantee } from "../core/guarantee.js";
import type { AssociatedLevelState, Description, State } from "./state.js";

export const HALVES_NOTE =
  "Positions lie between symbols. A position such as 5.5 is the middle of a symbol, where a palindrome of odd length has its centre.";

const LONGEST_NAME = 40;

export function describeRun(record: string, state: State, guarantee: Guarantee): string {
  const error =
    guarantee.kind === "additive" ? `additive ${guarantee.error}` : `epsilon ${guarantee.epsilon}`;
  return `${excerpt(record, LONGEST_NAME)} at step ${Math.ceil(state.step)}: mode ${state.mode}, ${error}`;
}

export function describeKind(description: Description): string {
  if (description.kind !== "dense") return description.kind;
  return `dense, period ${description.period}, anchor ${description.anchor}`;
}

export function describeAssociatedLevel({ block, run }: AssociatedLevelState): string {
  return `block ${block}, ${run ? `run [${run.left}, ${run.right})` : "no run"}`;
}
