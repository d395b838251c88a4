// Runs one engine over the pieces of records. Results come in batches: a promise for each of a million
// short reads would cost more than finding their palindromes.

import { type Answer, answerOf, type Engine, type EngineSettings } from "../core/engine.js";
import { OptionError, PalstreamError } from "../core/errors.js";
import type { Symbols } from "../core/mode.js";
import { oneOf, type Problem, wholeNumber } from "../core/options.js";
import { tokenOf } from "../core/seed.js";
import type { Confirmer } from "./confirmer.js";
import { ENGINE_NAMES, type EngineName, makeEngine, settingsFor } from "./engines.js";
import { REAL_SIZES, Refiner, type Sizes } from "./exact/refiner.js";
import { pushWithinLimits } from "./limits.js";
import { Checksum } from "./readers/again/checksum.js";
import { type Again, type Bookmark, Rereader, type Rereading } from "./readers/again/rereader.js";
import type { Piece } from "./readers/symbols/piece.js";
import { RealtimeEngine } from "./realtime/engine.js";

/**
 * The answer for one record.
 *
 * @example
 * ```ts
 * import { scan, type ScanResult } from "palstream";
 *
 * const results: ScanResult[] = [];
 * for await (const result of scan("xyabbaz", { every: 5 })) results.push(result);
 * console.log(results.map(({ symbols, length }) => `${length} of ${symbols}`).join(", ")); // => 2 of 5, 4 of 7
 * ```
 */
export interface ScanResult extends Answer {
  /** The first word of a sequence's header; for plain text, the input's name. */
  readonly record: string;
  /** How many symbols of the record were read. */
  readonly symbols: number;
  /** As the option `seed`, it gives the same answers again, unless fingerprints collide. */
  readonly seed: number;
  /** As the option `token`, it replays this run with the same points. A run with a given seed has none. */
  readonly token?: string;
  /** False where the record goes on, and this is the answer so far. */
  readonly complete: boolean;
}

/** A result of the command, which can also show the palindrome. */
export interface ShownResult extends ScanResult {
  /** The palindrome, once a second read has confirmed it. */
  readonly text?: string;
  /** Set where the second read found that the span is no palindrome. */
  readonly isRefuted?: boolean;
}

/** How many symbols each engine takes between two batches, so that even a slow one can be interrupted. */
const STRIDES: Record<EngineName, number> = { realtime: 1 << 17, optimized: 1 << 13, reference: 1 << 6 };
const MAX_BATCH = 1024;

/** An engine that starts each record lazily, and the read that it falls back on. */
interface Lazy {
  readonly engine: RealtimeEngine;
  readonly replay: Rereader;
}

/** Gives the record so far to an eager engine. The first read then goes on from where it stands. */
function* regainTrack({ engine, replay }: Lazy, bookmark: Bookmark): Rereading {
  const { symbols } = engine;
  engine.reset();
  yield* replay.read(bookmark, symbols, (part) => pushWithinLimits(engine, part));
  replay.verify(bookmark);
}

export class Scanner {
  private readonly settings: EngineSettings;
  private readonly token: string | undefined;
  private engine: Engine & { reset?(isLazy: boolean): void };
  private lazy: Lazy | undefined;
  private again: Again | undefined;
  /** One refiner serves all inputs, because its buffers are large. */
  private refiner: Refiner | undefined;
  private confirmer: Confirmer | undefined;
  /** The checksum of the first read, which is kept only where the input may be read again. */
  private checksum: Checksum | undefined;
  /** The result of a whole record while it is being confirmed. It stands even if that fails or is interrupted. */
  private unconfirmed: ScanResult | undefined;
  private record: string | undefined;
  /** How many records of this input were ended. */
  private records = 0;
  private results: ShownResult[] = [];
  /** Where work resumes in the current batch of pieces. */
  private index = 0;
  private offset = 0;

  constructor(
    private readonly engineName: EngineName,
    private readonly problem: Problem,
    private readonly every = Infinity,
    /** Asks for exact answers, which need an input that can be read again. */
    private readonly exactSizes?: Sizes,
  ) {
    this.settings = settingsFor(engineName, problem);
    this.token = tokenOf(problem);
    this.engine = makeEngine(engineName, this.settings);
  }

  /**
   * A batch may be empty. All results that precede an error are given before it is thrown.
   * Where the input can be read `again`, the real-time engine is lazy, which changes no result.
   */
  async *scan(
    batches: AsyncIterable<readonly Piece[]>,
    again?: Again,
    confirmer?: Confirmer,
  ): AsyncGenerator<ShownResult[]> {
    this.begin(again, confirmer);
    try {
      for await (const pieces of batches) {
        this.index = 0;
        do {
          try {
            for (const read of this.advance(pieces)) {
              yield this.results.splice(0);
              await read.resume();
            }
          } catch (error) {
            if (error instanceof PalstreamError) error.message = `${this.record}: ${error.message}`;
            if (this.unconfirmed) this.endRecord(this.unconfirmed);
            yield this.results.splice(0);
            throw error;
          }
          yield this.results.splice(0);
        } while (this.index < pieces.length);
      }
    } finally {
      await Promise.all([this.lazy?.replay.close(), this.refiner?.close(), confirmer?.close()]);
    }
  }

  /** The answer so far, if a record is under way. */
  soFar(): ScanResult | undefined {
    return this.record === undefined ? undefined : (this.unconfirmed ?? this.result(false));
  }

  private begin(again: Again | undefined, confirmer: Confirmer | undefined): void {
    const { engine, exactSizes } = this;
    this.again = again;
    const current = (): Again => this.again as Again;
    const reads = { reopen: () => current().reopen(), reopenQuietly: () => current().reopenQuietly() };
    this.refiner = exactSizes && again && (this.refiner ?? new Refiner(this.problem, reads, exactSizes));
    this.confirmer = confirmer;
    const isLazy = again && this.every === Infinity && engine instanceof RealtimeEngine;
    this.lazy = isLazy ? { engine, replay: new Rereader(again.reopen) } : undefined;
    this.checksum = this.refiner || confirmer || isLazy ? new Checksum() : undefined;
    this.records = 0;
    this.restart();
  }

  private *advance(pieces: readonly Piece[]): Rereading {
    const { every, results, lazy, refiner, confirmer } = this;
    let allowance = STRIDES[this.engineName];
    while (this.index < pieces.length && allowance > 0 && results.length < MAX_BATCH) {
      const { record, symbols, last } = pieces[this.index];
      const untilReport = every === Infinity ? every : every - (this.engine.symbols % every);
      const count = Math.min(symbols.length - this.offset, allowance, untilReport);
      this.record = record;
      this.push(symbols, count);
      if (lazy?.engine.hasLostTrack()) yield* regainTrack(lazy, this.bookmark());
      allowance -= count;
      if (count === untilReport) results.push(this.result(false));
      if (this.offset < symbols.length) continue;
      this.offset = 0;
      this.index++;
      if (!last) continue;
      const result = this.result(true);
      this.checksum?.endRecord();
      // Where the length is exact, all spans up to it were tested or it is the whole record: so it is leftmost too.
      if (refiner && result.length < result.atMost) {
        Object.assign(result, yield* refiner.refine(this.bookmark(), result.symbols, result));
      }
      if (confirmer) {
        this.unconfirmed = result;
        const text = yield* confirmer.confirm(this.bookmark(), result);
        Object.assign(result, { text, isRefuted: text === undefined });
      }
      this.endRecord(result);
    }
  }

  private bookmark(): Bookmark {
    return { record: this.record as string, index: this.records, checksum: this.checksum?.value ?? 0 };
  }

  private push(symbols: Symbols, count: number): void {
    const { offset } = this;
    const part = count === symbols.length ? symbols : symbols.subarray(offset, offset + count);
    pushWithinLimits(this.engine, part);
    this.checksum?.add(part);
    this.offset += count;
  }

  private endRecord(result: ScanResult): void {
    this.results.push(result);
    this.record = undefined;
    this.unconfirmed = undefined;
    this.records++;
    this.restart();
  }

  private restart(): void {
    if (this.engine.reset) this.engine.reset(this.lazy !== undefined);
    else if (this.engine.symbols > 0) this.engine = makeEngine(this.engineName, this.settings);
  }

  private result(complete: boolean): ScanResult {
    const { start, end, length, atMost, failureBound, boundBasis } = answerOf(this.engine, this.settings);
    const record = this.record as string;
    const { symbols } = this.engine;
    const { seed } = this.settings;
    const { token } = this;
    return token === undefined
      ? { record, symbols, seed, start, end, length, atMost, failureBound, boundBasis, complete }
      : { record, symbols, seed, token, start, end, length, atMost, failureBound, boundBasis, complete };
  }
}

export function makeScanner(
  options: { engine?: string; every?: number; exact?: boolean },
  problem: Problem,
): Scanner {
  const every = options.every === undefined ? undefined : wholeNumber("every", options.every, 1);
  if (options.exact && every)
    throw new OptionError("an answer so far cannot be exact, so give either exact or every");
  const engine = oneOf("engine", options.engine ?? "realtime", ENGINE_NAMES);
  return new Scanner(engine, problem, every, options.exact ? REAL_SIZES : undefined);
}
