// Stands in for the extracted models, so that the comparisons can be tested without Coq. It answers with what the
// code does, so it shows only that a comparison reacts to a difference. `npm run prove` runs the real models.

import { BRICK } from "../../../../scan/realtime/constants.js";
import { runPasses } from "../exact.js";
import { residuesAt, statesOf, stretchEnds } from "../realtime.js";

export function realtimeStandIn(input) {
  const states = [...statesOf({ ...input, cuts: stretchEnds(input) })];
  const checkpoints = [];
  for (const state of states) {
    for (const [index, position] of state.checkpoints.positions.entries()) {
      checkpoints[position / BRICK] = residuesAt(state, index);
    }
  }
  return { longest: states.map(({ longest }) => [longest.start, longest.end]), checkpoints, refused: 1 };
}

export function exactStandIn(input) {
  return runPasses(input).result;
}
