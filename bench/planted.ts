// This file plants a palindrome past position 2^32 of a pipe, and measures how far from there `scan` finds it.

import { randomBases, repeatedBases } from "./bases.js";
import { type Benchmark, crossCheck } from "./benchmark.js";
import { answerIn, runProgram, scanCommand } from "./processes.js";
import { formatNumber, formatSize } from "./report.js";

export const plantedPalindrome: Benchmark = async (setting) => {
  const { plantedAfter, planted } = setting.sizes;
  const half = randomBases(planted / 2, 2);
  // The two odd letters end the palindrome, and put its start on no coarse landmark.
  const plant = Buffer.concat([Buffer.from("X"), half, Buffer.from(half).reverse(), Buffer.from("Y")]);
  const input = [...repeatedBases(plantedAfter), plant, ...repeatedBases(1000)];
  const run = await runProgram(setting, scanCommand(setting, "-", "--bytes"), input);
  const { start, end, length } = await answerIn(run);
  crossCheck("the planted palindrome", length, planted);
  const plantedAt = plantedAfter + 1;
  return [
    {
      name: `Error in the centre of a palindrome planted at ${formatSize(plantedAt)} in a pipe`,
      value: Math.abs((start + end) / 2 - (plantedAt + planted / 2)),
      target: { atMost: 0 },
      unit: "",
      detail: `${formatSize(length)} of its ${formatSize(planted)} symbols, from ${formatSize(start)}, in ${formatNumber(run.seconds)} s`,
    },
  ];
};
