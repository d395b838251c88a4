import { expect, test } from "vitest";
import { additive, multiplicative } from "../core/guarantee.js";
import { MODES } from "../core/mode.js";
import { Dice } from "../fuzz/cases/families/dice.js";
import { familyText } from "../fuzz/cases/families/index.js";
import { engineFromState, engineState } from "./engine-state.js";
import { makeEngine, settingsFor } from "./engines.js";

const GUARANTEES = [additive(0), additive(700), ...[0.2, 1, 3, 200].map(multiplicative)];
const FAMILIES = ["run", "zimin", "nested", "huge"];

const asText = (state) =>
  JSON.stringify(state, (_, value) =>
    typeof value === "bigint" || ArrayBuffer.isView(value) ? `${value}` : value,
  );

test.each([
  ["reference", 100],
  ["optimized", 300],
  ["realtime", 20_000],
])("%s, rebuilt from its state again and again, stays equal to one that never stopped", (name, length) => {
  for (let seed = 0; seed < 18; seed++) {
    const dice = new Dice(seed);
    const mode = MODES[Math.floor(seed / 6)];
    const settings = settingsFor(name, { mode, guarantee: GUARANTEES[seed % 6], seed });
    const text = familyText(dice.pick(FAMILIES), length, mode, seed);
    const steady = makeEngine(name, settings);
    let rebuilt = makeEngine(name, settings);
    while (steady.symbols < text.length) {
      rebuilt = engineFromState(settings, engineState(rebuilt));
      const chunk = text.subarray(steady.symbols, steady.symbols + dice.between(1, length / 3));
      for (const engine of [steady, rebuilt]) engine.pushAll(chunk);
      expect(asText(engineState(rebuilt)) === asText(engineState(steady)), `seed ${seed}`).toBe(true);
      expect(rebuilt.failureBound()).toBe(steady.failureBound());
    }
  }
});

test.each(["reference", "optimized", "realtime"])(
  "the state of %s does not change as the engine goes on",
  (name) => {
    const settings = settingsFor(name, { mode: "any", guarantee: multiplicative(1), seed: 1 });
    const engine = makeEngine(name, settings);
    engine.pushAll(new Uint8Array(300));
    const state = engineState(engine);
    const before = asText(state);
    for (const each of [engine, engineFromState(settings, state)]) each.pushAll(new Uint8Array(100));
    expect(asText(state)).toBe(before);
  },
);
