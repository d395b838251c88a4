// This file requires each engine to give the answers of the basic algorithm's Coq model, at every step.

import type { Engine, EngineSettings } from "../../core/engine.js";
import { atMost } from "../../core/scheme.js";
import { type EngineName, makeEngine } from "../../scan/engines.js";
import { type Case, type Choice, describeCase, schemeOf } from "./cases.js";
import type { Vector } from "./model.js";
import { ProofError } from "./shell.js";

/** An engine that must equal the basic model, and the kinds of scheme that it takes. */
export interface ComparedEngine {
  readonly engine: EngineName;
  readonly kinds: readonly Choice[0][];
}

export const COMPARED: readonly ComparedEngine[] = [
  { engine: "reference", kinds: ["additive", "epsilon", "binary", "levels"] },
  { engine: "optimized", kinds: ["additive", "binary"] },
  { engine: "realtime", kinds: ["additive", "epsilon", "binary"] },
];

type Make = (settings: EngineSettings) => Engine;

export function casesFor<Kind extends Case>(compared: ComparedEngine, cases: readonly Kind[]): Kind[] {
  return cases.filter(({ choice }) => compared.kinds.includes(choice[0]));
}

/** The first place where the engine leaves the model, in words. */
export function difference(vector: Vector, make: Make): string | undefined {
  const { mode, choice, text, steps } = vector;
  const scheme = schemeOf(choice);
  const describe = (what: string, expected: unknown, found: unknown): string =>
    `${what}: the model has ${JSON.stringify(expected)}, the code has ${JSON.stringify(found)} (${describeCase(vector)})`;

  const levels = [scheme.base, scheme.size, Number.isFinite(scheme.top) ? scheme.top : null];
  if (`${levels}` !== `${vector.scheme}`) return describe("scheme", vector.scheme, levels);
  if (steps.length !== text.length) return describe("steps", steps.length, text.length);
  if (text.length === 0) return undefined;

  const engine = make({ mode, scheme, seed: 1 });
  for (const [index, expected] of steps.entries()) {
    engine.push(text[index]);
    // The real-time engine does not know the suffix.
    const suffix = engine.suffix?.() ?? { start: expected[0], end: expected[1] };
    const { start, end, length } = engine.longest();
    const found = [suffix.start, suffix.end, start, end, atMost(scheme, length, engine.symbols)];
    if (`${found}` !== `${expected}`)
      return describe(`suffix, longest and atMost at step ${index + 1}`, expected, found);
  }
  return undefined;
}

/** Throws at the first difference. Returns how many steps were compared. */
export function requireAgreement(name: EngineName, vectors: readonly Vector[]): number {
  for (const vector of vectors) {
    const found = difference(vector, (settings) => makeEngine(name, settings));
    if (found) throw new ProofError(`${name} differs from the model in its ${found}`);
  }
  const steps = vectors.reduce((sum, vector) => sum + vector.steps.length, 0);
  if (steps === 0) throw new ProofError(`${name} was compared on no step`);
  return steps;
}

/** Throws unless the vectors expose a reference whose levels hold one landmark too few, and one too many. */
export function requireWrongReferenceFound(vectors: readonly Vector[]): void {
  for (const extra of [-1, 1]) {
    const faulty: Make = ({ scheme, ...settings }) =>
      makeEngine("reference", { ...settings, scheme: { ...scheme, size: scheme.size + extra } });
    if (!vectors.some((vector) => difference(vector, faulty)?.startsWith("suffix"))) {
      throw new ProofError(`the comparison accepts a reference that is off by ${extra} landmark a level`);
    }
  }
}
