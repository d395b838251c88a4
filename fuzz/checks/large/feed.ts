// This file feeds an engine in chunks, and after each holds it to the definition, its guarantee and its budgets.

import type { Engine } from "../../../core/engine.js";
import { additive, type Guarantee, meetsGuarantee } from "../../../core/guarantee.js";
import { atMost, binaryScheme } from "../../../core/scheme.js";
import type { Span } from "../../../core/span.js";
import { BRICK } from "../../../scan/realtime/constants.js";
import { PRIME, RealtimeEngine } from "../../../scan/realtime/engine.js";
import { certainLength, nearReach } from "../../../scan/realtime/layout.js";
import type { Feeding } from "../../cases/large/input.js";
import { ringWords } from "../../cases/large/sizes.js";
import { describeSpan } from "../violation.js";
import { raise } from "./marks.js";
import { broken, type Progress } from "./progress.js";

/** What is true after `now` symbols. It is asked for ever later ones. */
export interface TrueAnswers {
  longest(now: number): Span;
  /** Left out where it would take too long. */
  suffix(now: number): Span | undefined;
  exactLength(now: number): number;
}

export function requireSpan(rule: string, expected: Span | undefined, found: Span | undefined): void {
  if (!expected || !found) return;
  if (expected.start === found.start && expected.end === found.end && expected.length === found.length)
    return;
  throw broken(rule, `${describeSpan(expected)}, as the definition has`, describeSpan(found));
}

/** A lazy engine may give up, but only for a palindrome that could outgrow its window. */
function hasRightlyLostTrack(engine: Engine, truth: TrueAnswers, now: number): boolean {
  if (!(engine instanceof RealtimeEngine && engine.hasLostTrack())) return false;
  const bound = atMost(engine.scheme, truth.longest(now).length, now);
  if (2 * bound + 4 * BRICK >= nearReach(engine.scheme)) return true;
  throw broken("lazy", `to keep track of at most ${bound} symbols`, "a loss of track");
}

function checkChunk(engine: Engine, truth: TrueAnswers, now: number, isRealTime: boolean): void {
  if (engine.symbols !== now) throw broken("chunks", `${now} symbols`, engine.symbols);
  requireSpan("longest", truth.longest(now), engine.longest());
  if (engine.suffix) requireSpan("suffix", truth.suffix(now), engine.suffix());
  if (isRealTime && !(engine.ops() <= engine.opsBudget())) {
    throw broken("operations", `at most ${engine.opsBudget()}`, engine.ops());
  }
}

function checkEnd(engine: Engine, truth: TrueAnswers, guarantee: Guarantee): void {
  const { scheme, symbols } = engine;
  const [{ length }, exact] = [engine.longest(), truth.exactLength(symbols)];
  if (!meetsGuarantee(guarantee, length, exact)) throw broken("guarantee", `nearly ${exact}`, length);
  const bound = atMost(scheme, length, symbols);
  if (bound < exact || !meetsGuarantee(guarantee, length, bound)) {
    throw broken("atMost", `from ${exact} to what the guarantee allows`, bound);
  }
  if (!(engine.words() <= engine.wordsBudget())) {
    throw broken("memory", `at most ${engine.wordsBudget()}`, engine.words());
  }
  if (!(engine instanceof RealtimeEngine)) return;
  const leastWords = ringWords(scheme, 2 ** Math.ceil(Math.log2(Math.max(BRICK, symbols))), 1);
  if (!(engine.words() >= leastWords))
    throw broken("memory", `at least ${leastWords} counted`, engine.words());
  if (length <= certainLength(scheme)) return;
  const least = (symbols * (symbols - 1)) / 2 / PRIME ** 3;
  if (!(engine.failureBound() >= least && engine.failureBound() < 10 * least)) {
    throw broken(
      "failure bound",
      `a few tests for each symbol, of ${least} in all for one`,
      engine.failureBound(),
    );
  }
}

const NEIGHBOUR_TEXT = Uint8Array.from({ length: 2 ** 15 }, (_, at) => at % 3);

/** Another engine overwrites most of the kernel that small engines share. */
function takeSharedKernel(): void {
  const neighbour = new RealtimeEngine({ mode: "even", scheme: binaryScheme(additive(0)), seed: 0 });
  neighbour.reset(true);
  neighbour.pushAll(NEIGHBOUR_TEXT);
}

/** `text` follows what the engine has had. */
export function feed(
  engine: Engine,
  text: Uint32Array,
  { chunk, lazy, guarantee }: Feeding & { readonly guarantee: Guarantee },
  truth: TrueAnswers,
  progress: Progress,
): void {
  const before = engine.symbols;
  // Engines may treat bytes apart, so most chunk sizes bring them as bytes for as long as they fit.
  const firstWide = text.findIndex((symbol) => symbol > 255);
  const bytes = new Uint8Array(text.subarray(0, chunk % 4 === 2 ? 0 : firstWide < 0 ? Infinity : firstWide));
  for (let from = 0; from < text.length; from += chunk) {
    const to = Math.min(text.length, from + chunk);
    if (engine instanceof RealtimeEngine && from <= text.length / 2 && text.length / 2 < to)
      takeSharedKernel();
    progress.step = before + to;
    if (to - from === 1) engine.push(text[from]);
    else engine.pushAll((to <= bytes.length ? bytes : text).subarray(from, to));
    progress.fed += to - from;
    if (hasRightlyLostTrack(engine, truth, before + to)) return;
    // A lazy engine catches up on many bricks in one step.
    checkChunk(engine, truth, before + to, to - from === 1 && !lazy);
  }
  checkEnd(engine, truth, guarantee);
  raise(progress.greatest, { position: engine.symbols, length: engine.longest().length });
}
