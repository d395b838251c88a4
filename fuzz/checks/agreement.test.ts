import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { additive, multiplicative } from "../../core/guarantee.js";
import { MODES } from "../../core/mode.js";
import { ENGINE_NAMES } from "../../scan/engines.js";
import { familyText } from "../cases/families/index.js";
import { Lockstep } from "./lockstep.js";

const GUARANTEES = {
  additive: fc.constantFrom(0, 2, 6, 14, 62).map(additive),
  multiplicative: fc.constantFrom(0.1, 0.15, 0.4, 1, 2, 9).map(multiplicative),
};

const KINDS = {
  periodic: ["run", "periodic", "broken", "balanced", "nested", "meeting"],
  mirrored: ["mirrored", "zimin", "fibonacci"],
  random: ["random", "binary"],
};

describe.each(MODES)("mode %s: every engine equals the reference at every step", (mode) => {
  describe.each(Object.keys(GUARANTEES))("%s guarantee", (guaranteeKind) => {
    test.each(Object.keys(KINDS))("%s texts", (kind) => {
      let denseSegments = 0;
      const agrees = (family, length, guarantee, seed) => {
        const text = familyText(family, length, mode, seed);
        const result = new Lockstep(text, { mode, guarantee, seed, engines: ENGINE_NAMES })
          .advance()
          .result();
        expect(result.violation).toBeUndefined();
        expect(result.symbols).toBe(length);
        denseSegments += result.denseSegments;
      };
      const lengths = fc.integer({ min: 150, max: 350 });
      const property = fc.property(
        fc.constantFrom(...KINDS[kind]),
        lengths,
        GUARANTEES[guaranteeKind],
        fc.nat(),
        agrees,
      );
      fc.assert(property, { seed: 1, numRuns: kind === "periodic" ? 8 : 3 });
      if (kind === "periodic") expect(denseSegments).toBeGreaterThan(0);
    });
  });
});
