// This file times the library's calls on short texts, and `longestPalindrome` beside npm's `manacher`.

import { createRequire } from "node:module";
import { cpuSeconds, ToolError } from "../fuzz/tools/tool.js";
import { createEngine } from "../scan/finder.js";
import { longestPalindrome } from "../scan/longest/longest.js";
import { scan } from "../scan/scan.js";
import { randomBases } from "./bases.js";
import type { Benchmark, Figure } from "./benchmark.js";
import { formatNumber, formatSize, perSymbol } from "./report.js";
import { race } from "./timing.js";

const SHORT = 20;

/** Different texts, so that neither side gains from a branch predictor that has learnt one. */
function randomTexts(count: number, length: number): string[] {
  const bases = randomBases(count * length);
  return Array.from({ length: count }, (_, index) =>
    bases.toString("latin1", index * length, (index + 1) * length),
  );
}

/** The best CPU time of each way to find the lengths. All must give the same total. */
function raceOn(
  texts: readonly string[],
  ways: readonly ((text: string) => number)[],
  rounds: number,
): number[] {
  const totals = new Set<number>();
  const sides = ways.map((way) => () => void totals.add(texts.reduce((total, text) => total + way(text), 0)));
  const seconds = race(sides, rounds);
  if (totals.size !== 1) throw new ToolError(`the lengths found add up to ${[...totals].join(" and to ")}`);
  return seconds;
}

export const longestAgainstNpm: Benchmark = async ({ sizes, rounds }) => {
  const rival: { longestPalindrome(text: string): string } = createRequire(import.meta.url)("manacher");
  const ways = [
    (text: string) => longestPalindrome(text).text.length,
    (text: string) => rival.longestPalindrome(text).length,
  ];
  return [SHORT, 1000, sizes.reads].flatMap((length) => {
    const count = Math.ceil(sizes.reads / length);
    const inputs = {
      "random bases": randomTexts(count, length),
      "copies of a letter": Array(count).fill("a".repeat(length)),
    };
    return Object.entries(inputs).map(([kind, texts]): Figure => {
      const seconds = raceOn(texts, ways, rounds);
      return {
        name: `Speed of \`longestPalindrome\` over npm's \`manacher\`, ${formatSize(length)} ${kind}`,
        value: seconds[1] / seconds[0],
        target: { atLeast: 1 },
        unit: "×",
        detail: perSymbol(seconds, count * length),
      };
    });
  });
};

export const shortTexts: Benchmark = async ({ sizes, rounds }) => {
  const texts = randomTexts(Math.ceil(sizes.reads / 50), SHORT);
  const reused = createEngine();
  const ways = [reused, undefined].map((kept) => (text: string) => {
    kept?.reset();
    const finder = kept ?? createEngine();
    finder.push(text);
    return finder.answer().length;
  });
  const seconds = raceOn(texts, ways, rounds);
  const start = cpuSeconds();
  for (const text of texts) for await (const _ of scan(text));
  const [reset, fresh, scanned] = [...seconds, cpuSeconds() - start].map((time) =>
    formatNumber((1e6 * time) / texts.length),
  );
  return [
    {
      name: `Speed of \`reset\` over \`createEngine\`, on texts of ${SHORT} letters`,
      value: seconds[1] / seconds[0],
      target: { atLeast: 5 },
      unit: "×",
      detail: `${reset} against ${fresh} µs a text; a call of \`scan\` takes ${scanned}`,
    },
  ];
};
