// This file runs the real-time engine, which has the reference's longest palindrome at every step and makes O(1) tests
// for each symbol. The algorithm is a WebAssembly kernel, built from `assembly/`. This class feeds it, and gives it
// more room as the stream grows. docs/realtime.md explains both.

import type { Engine, EngineSettings } from "../../core/engine.js";
import type { Symbols } from "../../core/mode.js";
import type { Scheme } from "../../core/scheme.js";
import { drawPoints } from "../../core/seed.js";
import { type Span, span } from "../../core/span.js";
import { failureBound, opsBudget, ringWordsBudget } from "./budget.js";
import { BRICK, INBOX_SYMBOLS, PLANES } from "./constants.js";
import { certainLength, nearReach, planRings, topGap } from "./layout.js";
import { DEFAULT_QUOTA, type Quota, Workspace } from "./workspace.js";

/** The largest prime below 2^30 of which 2 is no cube, so that t³ − 2 is irreducible. */
export const PRIME = 2 ** 30 - 105;

const ONE_SYMBOL = new Uint32Array(1);

export class RealtimeEngine implements Engine {
  readonly scheme: Scheme;
  symbols = 0;
  private readonly workspace: Workspace;
  /** How many values the fingerprint's point was drawn from. */
  private readonly points: number;
  /** The 8-byte words of the state besides the rings. Most of them are tables of powers. */
  private readonly fixedWords: number;
  private readonly isDna: boolean;
  /** The rings have room for this many symbols, in this many planes. The room is kept at `reset`, to save time. */
  private horizon = BRICK;
  private planes = 1;
  private isWide = false;
  private lastOps = 0;

  /**
   * If a test gives a prime, it is capped at `PRIME`, fingerprints are taken modulo it alone, and the filter is off.
   * Tests also lower `certain`, the length up to which a span is compared symbol by symbol, so that short texts reach
   * the fingerprints.
   */
  constructor(
    settings: EngineSettings,
    quota: Quota = DEFAULT_QUOTA,
    private readonly certain: number = certainLength(settings.scheme),
  ) {
    const { mode, scheme, prime } = settings;
    const modulus = Math.min(prime ?? PRIME, PRIME);
    // The first point is passed over, so that a stored seed keeps its meaning.
    const [x0, x1 = 0, x2 = 0] = drawPoints(settings, BigInt(modulus), prime ? 1 : 4)
      .slice(-3)
      .map(Number);
    this.scheme = scheme;
    this.isDna = mode === "dna";
    this.points = (modulus - 1) ** (prime ? 1 : 3);
    this.workspace = new Workspace(quota);
    this.makeRoom(0, false);
    const { exports: kernel, stateAddress, ringsAddress } = this.workspace.open();
    this.fixedWords = (ringsAddress - stateAddress) / 8;
    kernel.setMode(this.isDna, mode !== "any");
    kernel.setScheme(scheme.base, scheme.size, topGap(scheme), nearReach(scheme), certain);
    kernel.setField(modulus, x0, x1, x2, prime === undefined);
    kernel.reset(false);
  }

  /**
   * Starts a new stream with the same settings, in O(1) time. A lazy engine makes no fingerprints while its answer is
   * short. That suits only a stream that can be read again, because it may lose track: see `hasLostTrack`.
   */
  reset(isLazy = false): void {
    this.workspace.open().exports.reset(isLazy);
    this.symbols = 0;
    this.isWide = false;
    this.lastOps = 0;
  }

  push(symbol: number): void {
    ONE_SYMBOL[0] = symbol;
    this.append(ONE_SYMBOL);
  }

  /** Bytes are the fastest to push. The symbols are copied, so the caller may reuse the array. */
  pushAll(symbols: Symbols): void {
    for (let from = 0; from < symbols.length; from += INBOX_SYMBOLS) {
      // Taking a subarray costs as much as 50 symbols do, which matters on short records.
      this.append(symbols.length > INBOX_SYMBOLS ? symbols.subarray(from, from + INBOX_SYMBOLS) : symbols);
    }
  }

  longest(): Span {
    const { exports } = this.workspace.open();
    const start = exports.bestStart();
    return span(start, start + exports.bestLength());
  }

  /**
   * Whether a palindrome may reach back to where a lazy engine made no fingerprints. If so, its answers mean nothing.
   */
  hasLostTrack(): boolean {
    return this.workspace.open().exports.hasLostTrack() !== 0;
  }

  failureBound(): number {
    const isCertain = this.workspace.open().exports.bestLength() <= this.certain;
    return isCertain ? 0 : failureBound(this.symbols, this.points);
  }

  ops(): number {
    return this.lastOps;
  }

  opsBudget(): number {
    return opsBudget(Math.min(this.symbols, this.certain));
  }

  words(): number {
    return this.fixedWords + this.workspace.ringBytes / 8;
  }

  wordsBudget(): number {
    return this.fixedWords + ringWordsBudget(this.scheme, this.horizon);
  }

  /** Lays the rings out for this stream alone, so that room which an earlier one took never counts against it. */
  private makeRoom(symbols: number, isWide: boolean): void {
    let horizon = BRICK;
    while (horizon < symbols) horizon *= 2;
    const planes = isWide ? PLANES : 1;
    this.workspace.resize(planRings(this.scheme, horizon, planes));
    this.horizon = horizon;
    this.planes = planes;
  }

  /** Opens the upper planes of the window, which a symbol above 255 needs. */
  private widen(symbols: number): void {
    if (this.planes < PLANES) this.makeRoom(symbols, true);
    this.workspace.open().exports.widen();
    this.isWide = true;
  }

  private append(slice: Symbols): void {
    const count = slice.length;
    // Making room can move the engine to another kernel, so it comes before the inbox is filled.
    if (this.symbols + count > this.horizon) this.makeRoom(this.symbols + count, this.isWide);
    let kernel = this.workspace.open();
    if (slice.BYTES_PER_ELEMENT === 1 && !this.isWide) kernel.byteInbox.set(slice);
    else if (kernel.splitWords(slice) && !this.isWide) {
      this.widen(this.symbols + count);
      kernel = this.workspace.open();
      kernel.splitWords(slice);
    }
    this.lastOps = kernel.exports.append(count);
    this.symbols += count;
  }
}
