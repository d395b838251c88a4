import { afterEach, expect, test, vi } from "vitest";
import { multiplicative } from "../../core/guarantee.js";
import { span } from "../../core/span.js";
import { restoreEngine } from "../../index.js";
import { engineState } from "../../scan/engine-state.js";
import { makeEngine, settingsFor } from "../../scan/engines.js";
import { encodeEngine } from "../../scan/saved/envelope.js";
import { VERSION_1 } from "../../scan/saved/version-1.js";
import { FoldedText, plainLine } from "../cases/far/folded-text.js";
import { jumpedEngine } from "./far/jumped.js";
import { checkRestoring } from "./restoring.js";

afterEach(() => vi.restoreAllMocks());

const problem = { mode: "any", guarantee: multiplicative(1), seed: 1 };

test.each([
  ["optimized", (state) => ({ risk: state.risk / 2 })],
  ["realtime", () => ({ longest: span(0, 4000) })],
  ["realtime", ({ checkpoints }) => ({ checkpoints: { ...checkpoints, heads: checkpoints.heads.fill(1) } })],
])("restoring %s passes, and fails once part of its state is lost %#", (name, lose) => {
  const settings = settingsFor(name, problem);
  const check = () => {
    const engine = makeEngine(name, settings);
    engine.pushAll(Uint32Array.from({ length: name === "realtime" ? 5000 : 50 }, (_, at) => at % 3));
    return checkRestoring(engine, settings, new Uint32Array(50));
  };
  expect(check()).toBeUndefined();
  const { read } = VERSION_1;
  vi.spyOn(VERSION_1, "read").mockImplementation((reader) => {
    const saved = read(reader);
    return { ...saved, state: { ...saved.state, ...lose(saved.state) } };
  });
  expect(check()?.rule).toBe("restore");
});

test.each(["optimized", "realtime"])(
  "%s, saved just short of 2^40 symbols, finds the whole text",
  (engine) => {
    const [from, to] = [2 ** 40 - 40, 2 ** 40];
    const folded = new FoldedText({ mode: "any", line: plainLine("any"), folds: [[to, 2]] });
    const state = engineState(jumpedEngine(problem, { engine, from }, folded));
    const bytes = encodeEngine({ settings: settingsFor(engine, problem), state });
    expect(bytes.length).toBeLessThan(70_000);
    const restored = restoreEngine(bytes);
    restored.push(folded.symbols(from, to));
    expect(restored.answer()).toMatchObject({ start: 0, end: to });
    expect(() => restored.push("a")).toThrow("at most 2^40 symbols");
  },
);
