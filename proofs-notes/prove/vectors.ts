// This file reads and writes the stored answers of the model. They are JSON Lines: a header, then one case a line.
// Each of a step's five numbers has a column, which holds its changes from step to step: "1*3 -2" is 1 2 3 1.

import { codePoints } from "../../core/code-points.js";
import type { Vector } from "./model.js";
import { ProofError } from "./shell.js";

const COLUMNS = ["suffixStart", "suffixEnd", "longestStart", "longestEnd", "atMost"];
const HEADER = JSON.stringify({ format: "palstream-model-vectors", version: 1, columns: COLUMNS });

function pack(values: readonly number[]): string {
  const runs: { change: number; count: number }[] = [];
  values.forEach((value, index) => {
    const change = value - (values[index - 1] ?? 0);
    const last = runs.at(-1);
    if (last?.change === change) last.count++;
    else runs.push({ change, count: 1 });
  });
  return runs.map(({ change, count }) => (count > 1 ? `${change}*${count}` : change)).join(" ");
}

function unpack(column: string): number[] {
  const values: number[] = [];
  for (const run of column.split(" ").filter(Boolean)) {
    const [change, count = 1] = run.split("*").map(Number);
    for (let copy = 0; copy < count; copy++) values.push((values.at(-1) ?? 0) + change);
  }
  return values;
}

export function formatVectors(vectors: readonly Vector[]): string {
  const lines = vectors.map(({ mode, choice, scheme, text, steps }) => {
    const columns = COLUMNS.map((_, column) => pack(steps.map((step) => step[column])));
    return JSON.stringify({ mode, choice, scheme, text: String.fromCodePoint(...text), columns });
  });
  return `${[HEADER, ...lines].join("\n")}\n`;
}

export function parseVectors(content: string): Vector[] {
  const [header, ...lines] = content.trimEnd().split(/\r?\n/);
  if (header !== HEADER) throw new ProofError(`the stored cases must begin with ${HEADER}`);
  return lines.map((line) => {
    const { mode, choice, scheme, text, columns } = JSON.parse(line);
    const values: number[][] = columns.map(unpack);
    const steps = values[0].map((_, step) => values.map((column) => column[step]));
    return { mode, choice, scheme, steps, text: codePoints(text) };
  });
}
