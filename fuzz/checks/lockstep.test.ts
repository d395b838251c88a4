import { expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { toSymbols } from "../../core/mode.js";
import { span } from "../../core/span.js";
import { makeEngine } from "../../scan/engines.js";
import { Lockstep } from "./lockstep.js";

/** Checks "abbaa…" with one method of `optimized` replaced from step 5 on. */
function violationWith(method, answer, guarantee = additive(2)) {
  const make = (name, settings) => {
    const engine = makeEngine(name, settings);
    const honest = engine[method].bind(engine);
    if (name === "optimized") engine[method] = () => (engine.symbols >= 5 ? answer : honest());
    return engine;
  };
  const plan = { mode: "any", guarantee, seed: 1, engines: ["reference", "optimized"] };
  const result = new Lockstep(toSymbols("any", "abbaayzz"), plan, make).advance().result();
  expect(result).toMatchObject({ ok: false, symbols: 5, violation: { step: 5, engine: "optimized" } });
  return result.violation;
}

test.each([
  ["palindrome", "longest", span(0, 5)],
  ["palindrome", "suffix", span(2, 5)],
  ["palindrome", "longest", span(6, 8)],
  ["guarantee", "longest", span(0, 1)],
  ["atMost", "longest", span(1, 3)],
  ["suffix", "suffix", span(4, 5)],
  ["operations", "ops", 1e6],
  ["memory", "words", 1e6],
])("the rule %s catches a planted fault in %s", (rule, method, answer) => {
  expect(violationWith(method, answer).rule).toBe(rule);
});

test("a later palindrome of the same length breaks agreement", () => {
  const make = (name, settings) => {
    const engine = makeEngine(name, settings);
    if (name === "optimized") engine.longest = engine.suffix;
    return engine;
  };
  const plan = { mode: "any", guarantee: additive(0), seed: 1, engines: ["reference", "optimized"] };
  expect(new Lockstep(toSymbols("any", "ab"), plan, make).advance().violation).toMatchObject({
    step: 2,
    engine: "optimized",
    rule: "longest",
    expected: "1 at [0, 1), as reference has",
    found: "1 at [1, 2)",
  });
});

test("where optimized has a scheme of its own, it still has a reference to equal", () => {
  expect(violationWith("suffix", span(4, 5), multiplicative(4)).expected).toMatch(
    /as the reference on the scheme/,
  );
});
