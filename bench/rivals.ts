// This file says how the programs that palstream is compared with are built, run and checked.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Mode } from "../core/mode.js";
import { ToolError } from "../fuzz/tools/tool.js";
import type { BenchSetting } from "./benchmark.js";
import { FOUR_LETTERS, READS, type SampleMaker } from "./inputs.js";
import { linesOf } from "./processes.js";
import { lengthChecker, type Missing, type Prepared, spansIn } from "./programs.js";

export type Rival = (setting: BenchSetting) => Promise<Prepared | Missing>;

/** For a program whose hits are compared with those of `list`, or that prints nothing. */
const nothingToCheck = async (): Promise<void> => {};

function isInstalled(program: string): boolean {
  return !spawnSync(program, ["--help"], { stdio: "ignore" }).error;
}

function hasAvx2({ compiler }: BenchSetting): boolean {
  const macros = spawnSync(compiler, ["-march=native", "-dM", "-E", "-x", "c++", "-"], { input: "" });
  return String(macros.stdout).includes("__AVX2__");
}

/** Compiles bench/NAME.cpp. Like every npm script, the benchmark runs from the root of the repository. */
function compiled({ compiler, folder }: BenchSetting, name: string, ...flags: string[]): string {
  const [source, program] = [`bench/${name}.cpp`, join(folder, name)];
  if (existsSync(program)) return program;
  const { status, stderr } = spawnSync(compiler, [...flags, "-std=c++11", "-o", program, source]);
  if (status !== 0) throw new ToolError(`${compiler} cannot compile ${source}: ${stderr}`);
  return program;
}

export function cppManacher(input: SampleMaker, mode: Mode): Rival {
  const name = "C++ Manacher";
  return async (setting) => {
    if (!isInstalled(setting.compiler))
      return { name, reason: `there is no compiler \`${setting.compiler}\`` };
    const program = compiled(setting, "manacher", "-O2");
    const sample = await input(setting);
    return { name, sample, command: [program, ...sample.args, mode], check: lengthChecker(sample, mode) };
  };
}

export function avx2Lister(input: SampleMaker, minArm: number, maxLoop: number, mismatches = 0): Rival {
  const name = "the AVX2 lister";
  return async (setting) => {
    if (!hasAvx2(setting)) return { name, reason: "no compiler, or no AVX2" };
    const sample = await input(setting);
    const command = [
      compiled(setting, "lister", "-O3", "-mavx2"),
      ...sample.args,
      `${minArm}`,
      `${maxLoop}`,
      `${mismatches}`,
    ] as const;
    return { name, sample, command, check: nothingToCheck, hits: spansIn };
  };
}

export function emboss(input: SampleMaker, minArm: number, maxLoop: number): Rival {
  const name = "EMBOSS `palindrome`";
  const limits = `-minpallen ${minArm} -maxpallen 1000 -gaplimit ${maxLoop} -nummismatches 0 -auto`.split(
    " ",
  );
  return async (setting) => {
    if (!isInstalled("palindrome")) return { name, reason: "it is not installed" };
    const sample = await input(setting);
    return {
      name,
      sample,
      command: ["palindrome", ...sample.args, "stdout", ...limits],
      check: nothingToCheck,
      omitsInnerHits: true,
      async hits({ output }) {
        const arms = (await readFile(output, "utf8")).matchAll(/^(\d+) +[acgt]+ +\d+\n.*\n(\d+) /gm);
        return [...arms].map(([, first, last]) => `${Number(first) - 1}\t${last}`);
      },
    };
  };
}

/** Its rule for mismatches is not ours, so the two lists are not compared. It must find something. */
export function biostrings(
  input: SampleMaker,
  ...limits: [minArm: number, maxLoop: number, mismatches: number]
): Rival {
  const name = "Biostrings' `findPalindromes`";
  return async (setting) => {
    const probe = spawnSync("Rscript", ["-e", 'quit(status = system.file(package = "Biostrings") == "")']);
    if (probe.status !== 0) return { name, reason: "it is not installed" };
    const sample = await input(setting);
    return {
      name,
      sample,
      command: ["Rscript", "bench/biostrings.R", ...sample.args, ...limits.map(String)],
      async check(run) {
        if ((await spansIn(run)).length === 0) throw new ToolError(`${name} found no hit`);
      },
    };
  };
}

/** A tool that only reads FASTQ and prints something for each read. It must name every read. */
export function readTool(line: string): Rival {
  const name = `\`${line}\``;
  const [program, ...args] = line.split(" ");
  return async (setting) => {
    if (!isInstalled(program)) return { name, reason: "it is not installed" };
    const sample = await READS(setting);
    return {
      name,
      sample,
      command: [program, ...args, ...sample.args],
      async check(run) {
        let named = 0;
        for await (const row of linesOf(run)) if (row.includes(`read${named}`)) named++;
        if (named !== setting.sizes.reads) throw new ToolError(`${name} reported on only ${named} reads`);
      },
    };
  };
}

export function gzipTest(input: SampleMaker): Rival {
  return async (setting) => {
    const sample = await input(setting);
    return { name: "`gzip -t`", sample, command: ["gzip", "-t", ...sample.args], check: nothingToCheck };
  };
}

export const idleNode: Rival = async (setting) => ({
  name: "`node -e 0`",
  sample: await FOUR_LETTERS(setting),
  command: [process.execPath, "-e", "0"],
  check: nothingToCheck,
});
