// This file runs the algorithm of sections 4 and 5 of the paper (Theorem 5.7). It gives the answers of the reference
// engine in worst-case O(log n) time for each symbol, and it stores no text. docs/algorithm.md explains it step by
// step.
//
// The algorithm itself finds only even palindromes. In mode `any` it therefore reads each symbol twice, which makes
// every palindrome even. What it reads is called the even stream, and the other files of this folder count positions
// in that stream.

import type { Engine, EngineSettings } from "../core/engine.js";
import { type Mode, partner, type Symbols } from "../core/mode.js";
import type { Scheme } from "../core/scheme.js";
import { type Span, span } from "../core/span.js";
import { FIXED_WORDS, opsBudget, wordsBudget } from "./budget.js";
import { PREFIX_WORDS } from "./fingerprints.js";
import type { Segment } from "./merge.js";
import { Partition } from "./partition.js";
import type { Probe } from "./probe.js";
import { Sketch } from "./sketch.js";

export class OptimizedEngine implements Engine {
  readonly scheme: Scheme;
  /** How many steps of the even stream one symbol takes, and the landmark scheme of that stream. */
  readonly copies: number;
  readonly evenScheme: Scheme;
  symbols = 0;
  private readonly mode: Mode;
  private readonly sketch: Sketch;
  private readonly partition: Partition;
  private longestSuffix: Span = span(0, 0);

  /** The scheme must come from `binaryScheme`, as the algorithm needs base 2 and at least 12 landmarks on a level. */
  constructor(
    settings: EngineSettings,
    private readonly probe?: Probe,
  ) {
    this.scheme = settings.scheme;
    this.mode = settings.mode;
    this.copies = settings.mode === "any" ? 2 : 1;
    // Reading each symbol twice doubles every position, which moves each landmark up one level.
    this.evenScheme = { ...this.scheme, top: this.scheme.top + this.copies - 1 };
    this.sketch = new Sketch({ ...settings, scheme: this.evenScheme }, probe);
    this.partition = new Partition(this.sketch, probe);
  }

  push(symbol: number): void {
    const { sketch, copies } = this;
    const opposite = partner(this.mode, symbol);
    sketch.meter.ops = 0;
    for (let copy = 0; copy < copies; copy++) {
      sketch.append(symbol, opposite);
      this.partition.step();
      this.probe?.stepped();
    }
    this.symbols++;
    if (sketch.now - sketch.suffixStart > copies * this.longestSuffix.length)
      this.longestSuffix = this.suffix();
  }

  pushAll(symbols: Symbols): void {
    for (let index = 0; index < symbols.length; index++) this.push(symbols[index]);
  }

  suffix(): Span {
    return span(this.sketch.suffixStart / this.copies, this.symbols);
  }

  longest(): Span {
    return this.longestSuffix;
  }

  failureBound(): number {
    return Math.min(1, this.sketch.risk);
  }

  ops(): number {
    return this.sketch.meter.ops;
  }

  opsBudget(): number {
    return opsBudget(this.symbols, this.copies);
  }

  words(): number {
    return FIXED_WORDS + PREFIX_WORDS * this.sketch.landmarks.count() + this.partition.words();
  }

  wordsBudget(): number {
    return wordsBudget(this.evenScheme, this.sketch.now);
  }

  denseSegments(): number {
    return this.partition.total((segment) => Number(segment.kind === "dense"));
  }

  /** The stored segments themselves, from left to right. Code outside the engine reads copies: see state/. */
  segments(): readonly Segment[] {
    return this.partition.segments();
  }
}
