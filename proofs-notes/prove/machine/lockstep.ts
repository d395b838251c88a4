// This file runs `optimized` and the printed Coq machine side by side, at the same modulus and points, and compares
// their states after every step. Equal answers alone would not show that the code is the algorithm that was proved.

import type { Engine } from "../../../core/engine.js";
import { OptimizedEngine } from "../../../optimized/engine.js";
import { PREFIX_WORDS } from "../../../optimized/fingerprints.js";
import { newestPositions, readPrefixes } from "../../../optimized/state/prefixes.js";
import { outlineOf } from "../../../optimized/state/state.js";
import type { StoredSegment } from "../../../optimized/state/value.js";
import { type Case, describeCase, schemeOf } from "../cases.js";
import { ProofError } from "../shell.js";
import { MachineEngine } from "./engine.js";

/** Each fingerprint is compared when it is stored. All that are held are compared this often, and at the end. */
const SYMBOLS_BETWEEN_ALL_FINGERPRINTS = 64;

function describeSegment(segment: StoredSegment, ran: readonly number[]): string {
  const { start, size, centres } = segment;
  const common = `segment ${start}+${size} [${centres}]`;
  if (segment.kind === "sparse") return common;
  const levels = segment.levels.map(
    ({ level, block, run }) => ` level ${level} block ${block}${run ? ` run ${run.left},${run.right}` : ""}`,
  );
  const ranHere = ran.filter((centre) => start <= centre && centre < start + size);
  return `${common} anchor ${segment.anchor} period ${segment.period}${levels.join("")} ran [${ranHere}]`;
}

function describeStep(
  { suffixStart, segments }: ReturnType<MachineEngine["outline"]>,
  ran: readonly number[],
): string[] {
  return [`suffix from ${suffixStart}`, ...segments.map((segment) => describeSegment(segment, ran))];
}

function describeCounts(engine: Engine): string[] {
  const { start, end } = engine.longest();
  return [
    `longest ${start},${end}`,
    `${engine.ops()} operations of ${engine.opsBudget()}`,
    `${engine.words()} words of ${engine.wordsBudget()}`,
  ];
}

function differenceOf(machineParts: readonly string[], codeParts: readonly string[]): string | undefined {
  const at = machineParts.findIndex((part, index) => part !== codeParts[index]);
  if (at < 0 && machineParts.length === codeParts.length) return undefined;
  const index = at < 0 ? machineParts.length : at;
  return `the machine has "${machineParts[index]}", and the code has "${codeParts[index]}"`;
}

function differingFingerprint(
  machine: MachineEngine,
  code: OptimizedEngine,
  positions: Float64Array,
): string | undefined {
  const [expected, found] = [machine.residuesAt(positions), readPrefixes(code, positions).residues];
  const at = expected.findIndex((residue, index) => residue !== found[index]);
  if (at < 0) return undefined;
  const position = positions[Math.floor(at / PREFIX_WORDS)];
  return `in the fingerprint of position ${position} the machine has ${expected[at]}, and the code has ${found[at]}`;
}

/** What the cases reached. */
export interface Reach {
  symbols: number;
  symbolsWithRun: number;
  fingerprints: number;
}

function compareOn(example: Case, seed: number, reach: Reach, ghostFactor?: number): void {
  const { mode, choice, text, prime } = example;
  const settings = { mode, scheme: schemeOf(choice), seed, prime };
  const [machineParts, codeParts, ran]: [string[], string[], number[]] = [[], [], []];
  const noteStep = (): unknown => machineParts.push(...describeStep(machine.outline(), machine.centresRun()));
  const machine: MachineEngine = new MachineEngine(settings, noteStep, ghostFactor);
  const code: OptimizedEngine = new OptimizedEngine(settings, {
    read() {},
    merged() {},
    ran: (centre) => ran.push(centre),
    stepped: () => codeParts.push(...describeStep(outlineOf(code), ran.splice(0))),
  });
  for (const symbol of text) {
    machine.push(symbol);
    code.push(symbol);
    machineParts.push(...describeCounts(machine));
    codeParts.push(...describeCounts(code));

    const now = code.copies * code.symbols;
    const isAllDue = code.symbols % SYMBOLS_BETWEEN_ALL_FINGERPRINTS === 0 || code.symbols === text.length;
    const positions = isAllDue
      ? newestPositions(code.evenScheme, now)
      : Float64Array.from({ length: code.copies }, (_, back) => now - back);
    reach.symbols++;
    reach.symbolsWithRun += Number(codeParts.some((part) => part.includes(" run ")));
    reach.fingerprints += positions.length;
    const found =
      differenceOf(machineParts.splice(0), codeParts.splice(0)) ??
      differingFingerprint(machine, code, positions);
    if (found)
      throw new ProofError(
        `optimized leaves the Coq machine at symbol ${code.symbols}: ${found} (${describeCase(example)})`,
      );
  }
}

/** Throws at the first difference. The seed fixes the points, and `ghostFactor` plants a fault in the machine. */
export function requireSameStates(cases: readonly Case[], seed: number, ghostFactor?: number): Reach {
  const reach = { symbols: 0, symbolsWithRun: 0, fingerprints: 0 };
  for (const example of cases) compareOn(example, seed, reach, ghostFactor);
  if (reach.symbolsWithRun === 0) throw new ProofError("no text reached a dense segment with a periodic run");
  return reach;
}

/** How many of the cases take another course than with the engine's own prime. Throws if none does. */
export function requireCollisions(cases: readonly Case[], seed: number): number {
  const misled = cases.filter(({ mode, choice, text, prime }) => {
    const [tiny, real] = [prime, undefined].map(
      (each) => new OptimizedEngine({ mode, scheme: schemeOf(choice), seed, prime: each }),
    );
    return text.some((symbol) => {
      tiny.push(symbol);
      real.push(symbol);
      return tiny.suffix().start !== real.suffix().start;
    });
  });
  if (misled.length === 0) throw new ProofError("no fingerprints collided on the tiny primes");
  return misled.length;
}
