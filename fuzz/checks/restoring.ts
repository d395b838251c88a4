// This file saves an engine at random steps and restores it. The restored engine must stay equal to one that never
// stops.

import type { Engine, EngineSettings } from "../../core/engine.js";
import { engineFromState, engineState } from "../../scan/engine-state.js";
import { decodeEngine, encodeEngine } from "../../scan/saved/envelope.js";
import { Dice } from "../cases/families/dice.js";
import { disagreement } from "./contender.js";
import type { Breach } from "./violation.js";

/** A larger engine would spend most of its case on being saved. */
export const MOST_SAVED_WORDS = 2 ** 15;

const STEADY = "the engine that never stopped";

function differenceOf(
  steady: Engine,
  restored: Engine,
  expected: Uint8Array,
  found: Uint8Array,
): Breach | undefined {
  const answer = disagreement("restore", STEADY, steady.longest(), restored.longest());
  const at = expected.findIndex((byte, index) => byte !== found[index]);
  if (answer || at < 0) return answer;
  return { rule: "restore", expected: `the state of ${STEADY}`, found: "another state" };
}

/** Feeds `text` to `steady`, and stops it where the restored engine first differs. */
export function checkRestoring(
  steady: Engine,
  settings: EngineSettings,
  text: Uint32Array,
): Breach | undefined {
  const save = (engine: Engine): Uint8Array => encodeEngine({ settings, state: engineState(engine) });
  const dice = new Dice(settings.seed);
  // The first stop is anywhere. The second follows soon, before a wrong part of the state can be replaced.
  const first = dice.below(text.length + 1);
  const second = Math.min(text.length, first + dice.scale(64));
  steady.pushAll(text.subarray(0, first));
  let bytes = save(steady);
  for (const piece of [text.subarray(first, second), text.subarray(second)]) {
    const saved = decodeEngine(bytes);
    const restored = engineFromState(saved.settings, saved.state);
    for (const engine of [steady, restored]) engine.pushAll(piece);
    bytes = save(restored);
    const breach = differenceOf(steady, restored, save(steady), bytes);
    if (breach) return breach;
  }
  return undefined;
}
