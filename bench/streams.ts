// Streams too long to hold, piped into `scan`: its peak memory, and a palindrome far along.

import type { Mode } from "../core/mode.js";
import { ToolError } from "../fuzz/tools/tool.js";
import { FASTA_HEADER, fastaLines, randomBases } from "./bases.js";
import { type Benchmark, crossCheck, type Figure, type Setting } from "./benchmark.js";
import { manacher } from "./manacher.js";
import { answerIn, runProgram, scanCommand } from "./processes.js";
import { formatNumber, formatSize } from "./report.js";

const MODE: Mode = "any";
/** A stream is this many random bases over and over, so that two copies hold its longest palindrome. */
const CYCLE = 600_000;

function* stream(length: number, spell: (bases: Buffer) => Buffer): Generator<Buffer> {
  const bases = randomBases(Math.min(length, CYCLE));
  const spelled = spell(bases);
  for (let left = length; left > 0; left -= CYCLE)
    yield left >= CYCLE ? spelled : spell(bases.subarray(0, left));
}

const asTheyAre = (bases: Buffer): Buffer => bases;

async function peakMebibytes(setting: Setting, engine: string, length: number): Promise<number> {
  const input = [FASTA_HEADER, ...stream(length, fastaLines)];
  const run = await runProgram(setting, scanCommand(setting, "-", "--engine", engine), input);
  const { symbols, length: found } = await answerIn(run);
  if (symbols !== length) throw new ToolError(`scan read ${symbols} of ${length} symbols`);
  const start = Buffer.concat([...stream(Math.min(length, 2 * CYCLE), asTheyAre)]);
  crossCheck(`a stream of ${length}`, found, manacher(start, MODE, new Int32Array(start.length)));
  return run.peakBytes / 2 ** 20;
}

async function memoryFigures(
  setting: Setting,
  engine: string,
  lengths: readonly number[],
): Promise<Figure[]> {
  const peaks: number[] = [];
  for (const length of lengths) peaks.push(await peakMebibytes(setting, engine, length));
  const detail = peaks
    .map((peak, index) => `${formatNumber(peak)} MiB at ${formatSize(lengths[index])}`)
    .join(", ");
  const [least, most] = [Math.min(...peaks), Math.max(...peaks)];
  const subject = `\`scan --engine ${engine}\``;
  return [
    { name: `Peak memory of ${subject}`, value: most, target: { atMost: 128 }, unit: " MiB", detail },
    {
      name: `Larger peak of ${subject} over the smaller`,
      value: most / least,
      target: { atMost: 1.3 },
      unit: "×",
      detail,
    },
  ];
}

export const scanMemory: Benchmark = (setting) => memoryFigures(setting, "realtime", setting.sizes.memory);

export const optimizedMemory: Benchmark = (setting) =>
  memoryFigures(setting, "optimized", [setting.sizes.oracle / 10, setting.sizes.oracle]);

export const plantedPalindrome: Benchmark = async (setting) => {
  const { plantedAfter, planted } = setting.sizes;
  const half = randomBases(planted / 2, 2);
  // The two odd letters end the palindrome, and put its start on no coarse landmark.
  const plant = Buffer.concat([Buffer.from("X"), half, Buffer.from(half).reverse(), Buffer.from("Y")]);
  const input = [...stream(plantedAfter, asTheyAre), plant, ...stream(1000, asTheyAre)];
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
