// This file makes the printed Coq machine one more engine, and gives its state in the form that `optimized` does.

import type { Engine, EngineSettings } from "../../../core/engine.js";
import { partner, type Symbols } from "../../../core/mode.js";
import type { Scheme } from "../../../core/scheme.js";
import { drawPoints } from "../../../core/seed.js";
import { type Span, span } from "../../../core/span.js";
import { LEVEL_WORDS } from "../../../optimized/associated-level.js";
import { FIXED_WORDS } from "../../../optimized/budget.js";
import { GHOST_FACTOR } from "../../../optimized/constants.js";
import { PREFIX_WORDS, PRIME } from "../../../optimized/fingerprints.js";
import { Meter } from "../../../optimized/meter.js";
import type { StoredSegment } from "../../../optimized/state/value.js";
import * as coq from "./printed.js";

const spanOf = ([start, end]: coq.CoqSpan): Span => span(Number(start), Number(end));

function storedSegment({ begins, width, listed, dense }: coq.CoqKeptSegment): StoredSegment {
  const common = { start: Number(begins), size: Number(width), centres: listed.map(Number) };
  if (!dense) return { kind: "sparse", ...common };
  const [[anchor, period], kept] = dense;
  const levels = kept.map(({ place: { levelOf, runOf }, modulus }) => ({
    level: Number(levelOf),
    block: Number(period * modulus),
    run: runOf && { left: Number(runOf[0]), right: Number(runOf[1]) },
  }));
  return { kind: "dense", ...common, anchor: Number(anchor), period: Number(period), levels };
}

export class MachineEngine implements Engine {
  readonly scheme: Scheme;
  symbols = 0;
  private readonly setup: coq.CoqSetup;
  private state: coq.CoqMachine;
  private meter = new Meter();

  /** `stepped` is called after each step of the even stream, as a probe of `optimized` is. */
  constructor(
    private readonly settings: EngineSettings,
    private readonly stepped?: () => void,
    ghostFactor = GHOST_FACTOR,
  ) {
    this.scheme = settings.scheme;
    const { base, size, top } = settings.scheme;
    const prime = BigInt(settings.prime ?? PRIME);
    const [x, y, z] = drawPoints(settings, prime, 3);
    // The machine compares only fingerprints, so it never asks which symbols pair.
    const mode = { pairs: undefined, oddLengths: settings.mode === "any" } as unknown as coq.CoqMode;
    const scheme = {
      base: BigInt(base),
      size: BigInt(size),
      top: top === Infinity ? undefined : BigInt(top),
    };
    this.setup = coq.setupFor(mode, scheme, BigInt(ghostFactor), prime, [[x, y], z]);
    this.state = coq.initial(this.setup);
  }

  push(symbol: number): void {
    const { setup, state: before } = this;
    const letter: [bigint, bigint] = [BigInt(symbol), BigInt(partner(this.settings.mode, symbol))];
    if (this.stepped && setup.twice) {
      this.state = coq.evenStep(new Meter(), setup, before, letter);
      this.stepped();
    }
    this.meter = new Meter();
    this.state = coq.readSymbol(this.meter, setup, before, letter);
    this.symbols++;
    this.stepped?.();
  }

  pushAll(symbols: Symbols): void {
    for (const symbol of symbols) this.push(symbol);
  }

  suffix(): Span {
    return spanOf(coq.machineSuffix(this.setup, this.state));
  }

  longest(): Span {
    return spanOf(coq.machineLongest(this.setup, this.state));
  }

  /** The machine does not add up its chances of a false match, so it claims nothing. */
  failureBound(): number {
    return 1;
  }

  ops(): number {
    return this.meter.ops;
  }

  opsBudget(): number {
    return Number(coq.timeBudget(this.setup, BigInt(this.symbols)));
  }

  /** The words that `optimized` takes to hold this state. The machine's own layout of a level is smaller. */
  words(): number {
    const { ranks } = this.state;
    let words = FIXED_WORDS + PREFIX_WORDS * Number(coq.fingerprintsHeld(this.state)) + ranks.length;
    for (const { listed, dense } of ranks.flat())
      words += listed.length + (dense ? 4 + LEVEL_WORDS * dense[1].length : 2);
    return words;
  }

  /** The theorem holds at every level. `optimized` takes the top, or the first that can keep all its multiples. */
  wordsBudget(): number {
    const { evenScheme, ghostsOf } = this.setup;
    const { clock } = this.state.storeOf;
    let level = 0n;
    while (!coq.isTop(evenScheme, level) && clock >> level >= ghostsOf * evenScheme.size) level++;
    return Number(coq.spaceBudget(clock)) + PREFIX_WORDS * Number(coq.heldBudget(this.setup, level, clock));
  }

  outline(): { suffixStart: number; segments: readonly StoredSegment[] } {
    const { suffixFrom, ranks } = this.state;
    return { suffixStart: Number(suffixFrom), segments: ranks.toReversed().flat().map(storedSegment) };
  }

  /** The centres of dense segments that the last step of the even stream tested. */
  centresRun(): number[] {
    const { ranks, storeOf } = this.state;
    return ranks.flat().flatMap(({ begins, width, dense }) => {
      if (!dense) return [];
      const [[anchor, period], levels] = dense;
      const { evenScheme } = this.setup;
      return levels.flatMap(({ place }) =>
        coq.tried(evenScheme, storeOf.clock, begins, width, anchor, period, place).map(Number),
      );
    });
  }

  /** The nine residues of the fingerprint at each position, in the order of optimized/fingerprints.ts. */
  residuesAt(positions: Float64Array): Float64Array {
    const residues = [...positions].flatMap((position) => {
      const { atFirst, atSecond, atThird } = coq.fetch(this.setup, this.state.storeOf, BigInt(position));
      return [atFirst, atSecond, atThird].flatMap((sums) => [
        sums.forwardSum,
        sums.backwardSum,
        sums.nextPower,
      ]);
    });
    return Float64Array.from(residues, Number);
  }
}
