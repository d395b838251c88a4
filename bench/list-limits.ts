// `list` at its worst: its peak memory on long and on wide streams, and its time on repeats.

import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { fromCodePoints } from "../core/code-points.js";
import { Dice } from "../fuzz/cases/families/dice.js";
import { ToolError } from "../fuzz/tools/tool.js";
import { MAX_ARM } from "../scan/list/constants.js";
import { randomBases } from "./bases.js";
import type { Benchmark, Figure, Setting } from "./benchmark.js";
import { listCommand } from "./list-speed.js";
import { type Run, runProgram } from "./processes.js";
import { formatNumber, formatSize, perSymbol } from "./report.js";

const MIN_ARM = 8;

async function expectLines({ output }: Run, expected: number): Promise<void> {
  const bytes = await readFile(output);
  let lines = 0;
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) lines++;
  if (lines !== expected) throw new ToolError(`list gave ${lines} hits for ${expected}`);
}

function peakFigure(name: string, { peakBytes }: Run, detail: string): Figure {
  return {
    name: `Peak memory of ${name}`,
    value: peakBytes / 2 ** 20,
    target: { atMost: 128 },
    unit: " MiB",
    detail,
  };
}

/** Each unit has one long hit, between two Ns. */
async function longStream(setting: Setting): Promise<Figure> {
  const length = setting.sizes.memory[1];
  const unit = Buffer.concat([
    randomBases(length / 1000 - 82),
    Buffer.from(`N${"A".repeat(40)}${"T".repeat(40)}N`),
  ]);
  const run = await runProgram(setting, listCommand(setting, "-", 40, 0), new Array(1000).fill(unit));
  await expectLines(run, 1000);
  return peakFigure("`list`", run, `${formatSize(length)} piped bases in ${formatNumber(run.seconds)} s`);
}

/** The most that the window, the unpacking and the printing can take together. */
async function wideStream(setting: Setting): Promise<Figure> {
  const arm = Math.min(MAX_ARM, setting.sizes.memory[0]);
  const dice = new Dice(1);
  const symbols = new Uint32Array(arm).map(() => 0xf0000 + dice.below(0xff00));
  const packed = gzipSync(`${fromCodePoints(symbols)}${fromCodePoints(symbols.reverse())}\n`, { level: 1 });
  const command = [...listCommand(setting, "-", MIN_ARM, 2, "any"), "--lines", "--show"] as const;
  const run = await runProgram(setting, command, [packed, packed, packed]);
  await expectLines(run, 3);
  if (statSync(run.output).size < 3 * 8 * arm) throw new ToolError("list --show left out some of the text");
  return peakFigure("`list --show`", run, `3 gzipped hits of ${formatSize(2 * arm)} four-byte symbols`);
}

/** Every `unit.length / 2` places there is a centre, which has one hit whatever the longest loop. */
async function repeats(setting: Setting, unit: string): Promise<Figure> {
  const seconds = async (length: number, maxLoop: number): Promise<number> => {
    const run = await runProgram(setting, listCommand(setting, "-", MIN_ARM, maxLoop), [
      Buffer.alloc(length, unit),
    ]);
    await expectLines(run, (length - 2 * MIN_ARM) / (unit.length / 2) + 1);
    return run.userSeconds;
  };
  const [short, long] = setting.sizes.periodic;
  const times = [((await seconds(long, 1000)) * short) / long, await seconds(short, 0)];
  return {
    name: `Time a symbol of \`list\` on (${unit})ⁿ: ${formatSize(long)} bases and loops of 1,000, over ${formatSize(short)} and none`,
    value: times[0] / times[1],
    target: { atMost: 2 },
    unit: "×",
    detail: `${perSymbol(times, short)}, in user time`,
  };
}

export const listLimits: Benchmark = async (setting) => [
  await longStream(setting),
  await wideStream(setting),
  await repeats(setting, "AT"),
  await repeats(setting, "ACGT"),
];
