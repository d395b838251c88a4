// This file feeds one text to several engines and compares them, with the oracle and each other, after every symbol.

import type { Engine, EngineSettings } from "../../core/engine.js";
import type { Symbols } from "../../core/mode.js";
import type { Problem } from "../../core/options.js";
import { type Scheme, sameScheme } from "../../core/scheme.js";
import { tokenOf } from "../../core/seed.js";
import type { Span } from "../../core/span.js";
import { OptimizedEngine } from "../../optimized/engine.js";
import type { Probe } from "../../optimized/probe.js";
import { Oracle } from "../../oracle/manacher.js";
import { type EngineName, makeEngine, settingsFor } from "../../scan/engines.js";
import { ChunkedCopy, drawCuts } from "./chunked.js";
import { Contender, type EngineReport, type Standard } from "./contender.js";
import { Definition } from "./invariants/definition.js";
import { Inspector } from "./invariants/inspector.js";
import { type Mark, MarkCollector } from "./invariants/marks.js";
import { TextTruth } from "./invariants/text-truth.js";
import { explained } from "./rules.js";
import type { Breach, Violation } from "./violation.js";

const LONGEST_CHUNK = 2 ** 17;

/** A prefix of a text gets the same cuts as the whole text has there. */
export function defaultCuts(length: number, seed: number): number[] {
  return drawCuts(length, LONGEST_CHUNK, seed);
}

export interface CheckPlan extends Problem {
  readonly engines: readonly EngineName[];
  /** Also checks the invariants inside `optimized`, and each answer against its definition. */
  readonly deep?: boolean;
  /** Where chunks end, in order, for the engines that are also fed in chunks. Default: drawn from the seed. */
  readonly cuts?: readonly number[];
}

/**
 * What `check` found.
 *
 * @example
 * ```ts
 * import { type CheckResult, check } from "palstream";
 *
 * const { ok, symbols, denseSegments }: CheckResult = check("a".repeat(200));
 * console.log(ok, symbols, denseSegments > 0); // => true 200 true
 * ```
 */
export interface CheckResult {
  /** How many symbols were checked: all of them, unless there is a violation. */
  readonly symbols: number;
  readonly ok: boolean;
  readonly seed: number;
  /** As the option `token`, it replays this check. A check with a given seed has none. */
  readonly token?: string;
  /** The earliest longest palindrome, from the oracle. */
  readonly exact: Span;
  readonly engines: Partial<Record<EngineName, EngineReport>>;
  /** The most dense segments that `optimized` held at once. At 0, the text never reached section 5. */
  readonly denseSegments: number;
  readonly violation?: Violation;
}

/** A probe is given only for `optimized`, in a deep check. */
type EngineMaker = (name: EngineName, settings: EngineSettings, probe?: Probe) => Engine;

const makeWatched: EngineMaker = (name, settings, probe) =>
  probe ? new OptimizedEngine(settings, probe) : makeEngine(name, settings);

export class Lockstep {
  step = 0;
  violation: Violation | undefined;
  private denseSegments = 0;
  private readonly oracle: Oracle;
  private readonly contenders: Contender[] = [];
  /** For each contender, what it must equal: the first standard that was made for its scheme. */
  private readonly standards: Standard[] = [];
  private readonly definitions: Definition[] = [];
  private readonly chunkedCopies: ChunkedCopy[] = [];
  private inspected: { readonly engine: Engine; readonly inspector: Inspector } | undefined;
  private readonly collector = new MarkCollector();

  constructor(
    private readonly text: Symbols,
    private readonly plan: CheckPlan,
    private readonly make: EngineMaker = makeWatched,
  ) {
    this.oracle = new Oracle(text, plan.mode);
    const withReference = plan.engines.includes("reference");
    if (withReference) this.enter("reference", make("reference", settingsFor("reference", plan)));
    for (const name of plan.engines.filter((engine) => engine !== "reference")) {
      const settings = settingsFor(name, plan);
      // From ε = 2 on, `optimized` has a scheme of its own, and so needs a reference of its own.
      if (withReference && !this.standardOn(settings.scheme)) {
        this.enter(`the reference on the scheme of ${name}`, make("reference", settings));
      }
      const watched = plan.deep && name === "optimized";
      const contender = this.enter(name, watched ? this.inspect(settings) : make(name, settings));
      // `optimized` has no fast path, so its chunked copy is left out where it would double the time.
      if (withReference || name !== "optimized") {
        const cuts = plan.cuts ?? defaultCuts(text.length, plan.seed);
        this.chunkedCopies.push(new ChunkedCopy(contender, make(name, settings), text, cuts));
      }
    }
  }

  get done(): boolean {
    return this.violation !== undefined || this.step === this.text.length;
  }

  /** The rare paths that a deep check has seen. */
  get marks(): Mark[] {
    return [...this.collector.marks];
  }

  /** Checks up to `count` more symbols, and stops at the first violation. */
  advance(count = Infinity): this {
    const { contenders } = this;
    for (let taken = 0; taken < count && !this.done; taken++) {
      const symbol = this.text[this.step++];
      for (const definition of this.definitions) definition.step();
      for (const { engine } of contenders) this.push(engine, symbol);
      // A broken invariant stops its engine in the middle of a step, where nothing else can be asked of it.
      if (this.violation) break;
      for (let index = 0; index < contenders.length; index++)
        this.judge(contenders[index], this.standards[index]);
      for (const copy of this.chunkedCopies) this.blame(copy.original.name, copy.follow(this.step));
    }
    return this;
  }

  result(): CheckResult {
    const { step, violation, plan, denseSegments } = this;
    const named = this.contenders.filter(({ name }) => plan.engines.includes(name as EngineName));
    return {
      symbols: step,
      ok: violation === undefined,
      seed: plan.seed,
      ...(plan.bits !== undefined && { token: tokenOf(plan) }),
      exact: this.oracle.longestAt(step),
      engines: Object.fromEntries(named.map((contender) => [contender.name, contender.report(plan)])),
      denseSegments,
      ...(violation && { violation }),
    };
  }

  private enter(name: string, engine: Engine): Contender {
    const contender = new Contender(name, engine);
    const { scheme } = engine;
    this.standards.push(this.standardOn(scheme) ?? (this.plan.deep ? this.define(scheme) : contender));
    this.contenders.push(contender);
    return contender;
  }

  private standardOn(scheme: Scheme): Standard | undefined {
    return this.standards.find(({ engine }) => sameScheme(engine.scheme, scheme));
  }

  private define(scheme: Scheme): Standard {
    const definition = new Definition(scheme, this.oracle);
    this.definitions.push(definition);
    return { name: "the definition", engine: definition };
  }

  private inspect(settings: EngineSettings): Engine {
    const inspector = new Inspector(new TextTruth(this.text, settings, this.oracle), this.collector);
    const engine = this.make("optimized", settings, inspector) as OptimizedEngine;
    inspector.watch(engine);
    this.inspected = { engine, inspector };
    return engine;
  }

  private push(engine: Engine, symbol: number): void {
    const inspector = engine === this.inspected?.engine ? this.inspected.inspector : undefined;
    try {
      engine.push(symbol);
      if (this.step === this.text.length) inspector?.finish();
    } catch (error) {
      if (!inspector) throw error;
      this.blame("optimized", inspector.breachBehind(error));
    }
  }

  private judge(contender: Contender, standard: Standard): void {
    const { engine } = contender;
    this.blame(
      contender.name,
      contender.checkCost() ??
        contender.checkAnswer(this.oracle, this.plan.guarantee) ??
        contender.checkAgreement(standard),
    );
    if (engine instanceof OptimizedEngine)
      this.denseSegments = Math.max(this.denseSegments, engine.denseSegments());
  }

  private blame(engine: string, breach: Breach | undefined): void {
    if (breach) this.violation ??= explained({ step: this.step, engine, ...breach });
  }
}
