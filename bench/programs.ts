// This file says how palstream's commands are run on an input, and how their output is checked. A time or a size counts
// for nothing if the answer is wrong.

import { statSync } from "node:fs";
import type { Mode } from "../core/mode.js";
import { ToolError } from "../fuzz/tools/tool.js";
import { type BenchSetting, crossCheck } from "./benchmark.js";
import type { Sample, SampleMaker } from "./inputs.js";
import { type Entrant, linesOf, type ProcessRun, palstreamCommand, scanCommand } from "./processes.js";

export interface Prepared extends Entrant {
  readonly name: string;
  readonly sample: Sample;
  /** The start and end of each hit, for a program that lists hits. */
  hits?(run: ProcessRun): Promise<string[]>;
  /** It leaves out a hit that lies within another, so it may have fewer than `list`. */
  readonly omitsInnerHits?: boolean;
}

/** A rival that this machine cannot run. */
export interface Missing {
  readonly name: string;
  readonly reason: string;
}

export type Program = (setting: BenchSetting) => Promise<Prepared>;

const wordsOf = (flags: string): string[] => flags.split(" ").filter((word) => word !== "");

/** Checks JSON Lines that give the `length` of the longest palindrome in each record. */
export function lengthChecker(sample: Sample, mode: Mode, isExact = false): Entrant["check"] {
  const truths = sample.longest?.(mode) ?? [];
  return async (run) => {
    let [records, symbols] = [0, 0];
    for await (const line of linesOf(run)) {
      const answer = JSON.parse(line);
      const truth = truths[records++];
      crossCheck(sample.name, answer.length, truth);
      if (isExact && (answer.length !== truth || answer.atMost !== truth))
        throw new ToolError(
          `${sample.name}: the answer is ${answer.length} to ${answer.atMost}, not ${truth}`,
        );
      // A rival does not say how much it read.
      symbols += answer.symbols ?? sample.symbols;
    }
    if (records !== truths.length)
      throw new ToolError(`a program reported on ${records} of ${truths.length} records`);
    if (symbols !== sample.symbols) throw new ToolError(`scan read ${symbols} of ${sample.symbols} symbols`);
  };
}

/** Reads rows of BED. */
export async function spansIn(run: ProcessRun): Promise<string[]> {
  const spans: string[] = [];
  for await (const line of linesOf(run)) spans.push(line.split("\t", 3).slice(-2).join("\t"));
  return spans;
}

export function scan(input: SampleMaker, mode: Mode, flags = ""): Program {
  return async (setting) => {
    const sample = await input(setting);
    return {
      name: `\`${["scan --mode", mode, ...wordsOf(flags)].join(" ")}\``,
      sample,
      command: scanCommand(setting, "--mode", mode, ...wordsOf(flags), ...sample.args),
      piped: sample.piped,
      check: lengthChecker(sample, mode, flags.includes("--exact")),
    };
  };
}

export function list(input: SampleMaker, mode: Mode, flags: string): Program {
  return async (setting) => {
    const sample = await input(setting);
    return {
      name: `\`list --mode ${mode} ${flags}\``,
      sample,
      command: palstreamCommand(setting, "list", "--bed", "--mode", mode, ...wordsOf(flags), ...sample.args),
      piped: sample.piped,
      hits: spansIn,
      async check(run) {
        let hits = 0;
        for await (const _ of linesOf(run)) hits++;
        if (hits !== (sample.hits ?? hits)) throw new ToolError(`list gave ${hits} hits for ${sample.hits}`);
        if (statSync(run.output).size < (sample.shownBytes ?? 0))
          throw new ToolError("list --show left out some of the text");
      },
    };
  };
}
