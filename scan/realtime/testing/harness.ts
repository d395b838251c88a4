// This file helps the real-time engine's tests: it makes an engine for a guarantee, and checks a run against the
// definition.

import { expect } from "vitest";
import { additive, multiplicative } from "../../../core/guarantee.js";
import { leanestScheme } from "../../../core/scheme.js";
import { Dice } from "../../../fuzz/cases/families/dice.js";
import { Definition } from "../../../fuzz/checks/invariants/definition.js";
import { Oracle } from "../../../oracle/manacher.js";
import { FILTER_POINT, FILTER_PRIME } from "../constants.js";
import { RealtimeEngine } from "../engine.js";

export function engineFor({ mode = "any", epsilon = 1, error, seed = 1, prime, quota, certain } = {}) {
  const scheme = leanestScheme(error === undefined ? multiplicative(epsilon) : additive(error));
  return new RealtimeEngine({ mode, scheme, seed, prime }, quota, certain);
}

/** Feeds chunks of up to `longestChunk`, as bytes where they fit, and holds each answer to the definition. */
export function expectDefinition(engine, text, mode, longestChunk) {
  const definition = new Definition(engine.scheme, new Oracle(text, mode));
  const dice = new Dice(text.length);
  for (let from = 0; from < text.length; ) {
    const chunk = text.subarray(from, from + dice.scale(longestChunk));
    from += chunk.length;
    if (chunk.length === 1) engine.push(chunk[0]);
    else engine.pushAll(chunk.every((symbol) => symbol < 256) ? new Uint8Array(chunk) : chunk);
    while (definition.suffix().end < from) definition.step();
    const [found, expected] = [engine.longest(), definition.longest()];
    if (found.start !== expected.start || found.end !== expected.end) expect(found).toEqual(expected);
    if (chunk.length === 1 && engine.ops() > engine.opsBudget()) expect.unreachable(`${engine.ops()} ops`);
  }
  expect(engine.symbols).toBe(text.length);
  expect(engine.words()).toBeLessThanOrEqual(engine.wordsBudget());
}

/**
 * A run between three symbols on each side, which is no palindrome and yet passes the filter: the differences d
 * of its outer pairs have Σ dᵢ·(xⁱ − x^(n−1−i)) = 0.
 */
export function filterCollision(length) {
  const power = (exponent) => Number(BigInt(FILTER_POINT) ** BigInt(exponent) % BigInt(FILTER_PRIME));
  const weights = [0, 1, 2].map((index) => power(index) - power(length - 1 - index));
  for (let code = 1; ; code++) {
    const differences = [1 + (code & 63), (code >> 6) & 63, code >> 12];
    if (differences.reduce((sum, each, index) => sum + each * weights[index], 0) % FILTER_PRIME !== 0)
      continue;
    const text = new Uint32Array(length).fill(0x61).fill(0x62, -3);
    text.set(differences.map((difference) => 0x62 + difference));
    return text;
  }
}
