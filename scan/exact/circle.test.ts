import fc from "fast-check";
import { expect, test } from "vitest";
import { palstream } from "../../cli/testing/run.js";
import { toSymbols } from "../../core/mode.js";
import { resolveOptions } from "../../core/options.js";
import { scan } from "../../index.js";
import { isPalindrome } from "../../oracle/brute-force.js";
import { readInput } from "../readers/read-input.js";
import { Scanner } from "../scanner.js";

function longestOnCircle(text, mode) {
  const twice = toSymbols(mode, text + text);
  for (let length = text.length; length > 0; length--) {
    for (let start = 0; start < text.length; start++) {
      if (isPalindrome(twice, mode, start, start + length))
        return { start, end: start + length, atMost: length };
    }
  }
  return { start: 0, end: 0, atMost: 0 };
}

const word = fc.string({ unit: fc.constantFrom("A", "T", "A", "T", "C"), maxLength: 7 });
const circle = fc.tuple(word, fc.nat(12), word).map(([period, times, rest]) => period.repeat(times) + rest);
/** The small ring makes the search narrow its bounds first, and read the two ends of its window apart. */
const SMALL = { ring: 16, intake: 4, step: 4, filterMask: -1 };

test("the longest palindrome on a circle is that of its definition", async () => {
  const guarantees = fc.constantFrom({ additive: 0 }, { additive: 40 }, { epsilon: 1 });
  const cases = [
    fc.array(circle, { minLength: 1, maxLength: 4 }),
    fc.constantFrom("any", "even", "dna"),
    guarantees,
  ];
  const holds = fc.asyncProperty(
    ...cases,
    fc.constantFrom("realtime", "optimized"),
    async (texts, mode, guarantee, engine) => {
      const reopen = () =>
        readInput(
          texts.map((text) => `>r\n${text}\n`),
          {},
          mode,
        );
      const scanner = new Scanner(
        engine,
        resolveOptions({ mode, seed: 1, ...guarantee }),
        Infinity,
        SMALL,
        true,
      );
      const results = [];
      for await (const batch of scanner.scan(reopen(), { reopen, reopenQuietly: reopen }))
        results.push(...batch);
      expect(results).toMatchObject(
        texts.map((text) => ({ symbols: text.length, ...longestOnCircle(text, mode) })),
      );
    },
  );
  await fc.assert(holds, { seed: 1, numRuns: 100 });
});

test("the command shows a site across the origin, and gives no hint that it is missed", async () => {
  const stdin = "LOCUS p 12 bp DNA circular\nORIGIN\n1 ttcaaaaaagaa\n//\n";
  const run = (...flags) => palstream(["scan", "--mode", "dna", "--json", "--show", ...flags], { stdin });
  const { json, stderr } = await run("--exact", "--circular");
  expect([json(), stderr]).toMatchObject([[{ symbols: 12, start: 9, end: 15, text: "GAATTC" }], ""]);
  expect((await run()).stderr).toContain("scan --exact --circular");
  expect(await run("--circular")).toMatchObject({ code: 2, stderr: expect.stringContaining("give --exact") });
});

test("the second copy is checked against the first", async () => {
  const inputs = ["TTCAAAGAT", "TTCAAAGAA"];
  await expect(scan(() => inputs.pop(), { exact: true, circular: true }).next()).rejects.toThrow(
    "the input changed",
  );
});
