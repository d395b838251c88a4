// The real-time engine: after each symbol, test only the landmarks that could beat the longest so far.

import type { Engine, EngineSettings } from "../../core/engine.js";
import { type Mode, partner, type Symbols } from "../../core/mode.js";
import { landmarkBound, type Scheme } from "../../core/scheme.js";
import { drawPoints } from "../../core/seed.js";
import { type Span, span } from "../../core/span.js";

const MAX_TESTS = 4;
const PREFIX_WORDS = 6;

type Prefix = readonly [forward: bigint, backward: bigint, power: bigint];

export class RealtimeEngine implements Engine {
  readonly scheme: Scheme;
  symbols = 0;
  private readonly mode: Mode;
  private readonly prime: bigint;
  private readonly point: bigint;
  private prefixes = new Map<number, Prefix>();
  private best = span(0, 0);
  private tests = 0;

  constructor(settings: EngineSettings) {
    this.scheme = settings.scheme;
    this.mode = settings.mode;
    this.prime = BigInt(settings.prime ?? 2n ** 107n - 1n);
    [this.point] = drawPoints(settings.seed, this.prime, 1);
    this.reset();
  }

  /** Starts a new stream with the same settings. */
  reset(): void {
    this.symbols = 0;
    this.best = span(0, 0);
    this.prefixes = new Map([[0, [0n, 0n, 1n]]]);
  }

  push(symbol: number): void {
    const { prime, point, prefixes } = this;
    const { base, size, top } = this.scheme;
    const [forward, backward, power] = prefixes.get(this.symbols++) as Prefix;
    const now = this.symbols;
    const whole: Prefix = [
      (forward + BigInt(symbol) * power) % prime,
      (backward * point + BigInt(partner(this.mode, symbol))) % prime,
      (power * point) % prime,
    ];
    prefixes.set(now, whole);
    for (let level = 0, gap = 1; level < top && now % gap === 0; level++, gap *= base) {
      if ((now - size * gap) % (gap * base) !== 0) prefixes.delete(now - size * gap);
    }

    const { length } = this.best;
    this.tests = 0;
    for (let level = 0, gap = 1, shortest = 0; ; level++, shortest = size * gap, gap *= base) {
      const reach = level === top ? Infinity : size * gap;
      const oldest = Math.max(0, now - Math.min(reach - 1, length + 2 * gap));
      const newest = now - Math.max(length + 1, shortest);
      for (let start = Math.floor(newest / gap) * gap; start >= oldest; start -= gap) {
        this.tests++;
        if (this.isPalindrome(start, whole)) this.best = span(start, now);
      }
      if (length + 2 * gap < reach) return;
    }
  }

  private isPalindrome(start: number, whole: Prefix): boolean {
    if (this.mode !== "any" && (this.symbols - start) % 2 === 1) return false;
    const [forward, backward, power] = this.prefixes.get(start) as Prefix;
    return (whole[0] - forward - whole[1] * power + backward * whole[2]) % this.prime === 0n;
  }

  pushAll(symbols: Symbols): void {
    for (const symbol of symbols) this.push(symbol);
  }

  longest(): Span {
    return this.best;
  }

  failureBound(): number {
    return Math.min(1, (MAX_TESTS * this.symbols ** 2) / 2 / Number(this.prime - 1n));
  }

  ops(): number {
    return 1 + this.tests;
  }

  opsBudget(): number {
    return 1 + MAX_TESTS;
  }

  words(): number {
    return PREFIX_WORDS * this.prefixes.size;
  }

  wordsBudget(): number {
    return PREFIX_WORDS * landmarkBound(this.scheme, this.symbols);
  }
}
