// This file runs one engine over the pieces of records. Results come in batches: a promise for each of a million
// short reads would cost more than finding their palindromes.

import { answerOf, type Engine, type EngineSettings } from "../core/engine.js";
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
import { eachRecordTwice, reopenTwice } from "./readers/again/twice.js";
import type { Piece } from "./readers/symbols/piece.js";
import { RealtimeEngine } from "./realtime/engine.js";
import type { ScanResult, ShownResult } from "./scan-result.js";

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

function doubled({ reopen, reopenQuietly }: Again): Again {
  return { reopen: reopenTwice(reopen, reopenQuietly), reopenQuietly: reopenTwice(reopenQuietly) };
}

/** Turns positions within a region into those of its record. */
function moved<Result extends ScanResult>(result: Result, offset: number): Result {
  return offset === 0 ? result : { ...result, start: result.start + offset, end: result.end + offset };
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
  /** How many symbols of the record come before the region that is read. */
  private regionStart = 0;

  constructor(
    private readonly engineName: EngineName,
    private readonly problem: Problem,
    private readonly every = Infinity,
    /** Asks for exact answers, which need an input that can be read again. */
    private readonly exactSizes?: Sizes,
    /** Each record is then searched as two copies of itself, end to end. It needs exact answers. */
    private readonly isCircular = false,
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
    const isDoubled = this.isCircular && again !== undefined;
    this.begin(isDoubled ? doubled(again) : again, confirmer);
    try {
      for await (const pieces of isDoubled ? eachRecordTwice(batches, again.reopenQuietly) : batches) {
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
    // An answer on the two copies of a circle need not fit on the circle.
    if (this.record === undefined || (this.isCircular && !this.unconfirmed)) return undefined;
    return moved(this.unconfirmed ?? this.result(false), this.regionStart);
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
      const { record, symbols, last, offset = 0 } = pieces[this.index];
      const untilReport = every === Infinity ? every : every - (this.engine.symbols % every);
      const count = Math.min(symbols.length - this.offset, allowance, untilReport);
      this.record = record;
      this.regionStart = offset;
      this.push(symbols, count);
      if (lazy?.engine.hasLostTrack()) yield* regainTrack(lazy, this.bookmark());
      allowance -= count;
      if (count === untilReport) results.push(moved(this.result(false), offset));
      if (this.offset < symbols.length) continue;
      this.offset = 0;
      this.index++;
      if (!last) continue;
      const result = this.result(true);
      this.checksum?.endRecord();
      // Where the length is exact, all spans up to it were tested or it is the whole record: so it is leftmost too.
      if (refiner && this.isCircular) yield* this.fitOnCircle(result, refiner);
      else if (refiner && result.length < result.atMost) {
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

  private *fitOnCircle(result: ScanResult, refiner: Refiner): Rereading {
    const circle = result.symbols / 2;
    if (circle < 2 && this.problem.mode !== "any")
      Object.assign(result, { start: 0, end: 0, length: 0, atMost: 0 });
    else if (result.length < result.atMost || result.length > circle) {
      Object.assign(result, yield* refiner.refine(this.bookmark(), result.symbols, result, circle));
    }
    Object.assign(result, { symbols: circle });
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
    this.results.push(moved(result, this.regionStart));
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
  options: { engine?: string; every?: number; exact?: boolean; circular?: boolean },
  problem: Problem,
): Scanner {
  const every = options.every === undefined ? undefined : wholeNumber("every", options.every, 1);
  if (options.exact && every)
    throw new OptionError("an answer so far cannot be exact, so give either exact or every");
  if (options.circular && !options.exact)
    throw new OptionError(
      "a circle must be read twice, so give --exact with --circular (in the library, exact: true)",
    );
  const engine = oneOf("engine", options.engine ?? "realtime", ENGINE_NAMES);
  return new Scanner(
    engine,
    problem,
    every,
    options.exact ? REAL_SIZES : undefined,
    Boolean(options.circular),
  );
}
