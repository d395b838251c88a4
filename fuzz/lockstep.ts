// Feeds one text to several engines and compares them, with the oracle and each other, after every symbol.

import type { Engine, EngineSettings } from "../core/engine.js";
import type { Symbols } from "../core/mode.js";
import type { Problem } from "../core/options.js";
import { sameScheme } from "../core/scheme.js";
import type { Span } from "../core/span.js";
import { OptimizedEngine } from "../optimized/engine.js";
import { Oracle } from "../oracle/manacher.js";
import { Contender, type EngineReport } from "./contender.js";
import { type EngineName, makeEngine, settingsFor } from "./engines.js";
import type { Violation } from "./violation.js";

export interface CheckPlan extends Problem {
  readonly engines: readonly EngineName[];
}

export interface CheckResult {
  /** How many symbols were checked: all of them, unless there is a violation. */
  readonly symbols: number;
  readonly ok: boolean;
  readonly seed: number;
  /** The earliest longest palindrome, from the oracle. */
  readonly exact: Span;
  readonly engines: Partial<Record<EngineName, EngineReport>>;
  /** The most dense segments that `optimized` held at once. At 0, the text never reached section 5. */
  readonly denseSegments: number;
  readonly violation?: Violation;
}

type EngineMaker = (name: EngineName, settings: EngineSettings) => Engine;

export class Lockstep {
  step = 0;
  private violation: Violation | undefined;
  private denseSegments = 0;
  private readonly oracle: Oracle;
  /** The first on each scheme is the model for the others on it. */
  private readonly contenders: Contender[] = [];

  constructor(
    private readonly text: Symbols,
    private readonly plan: CheckPlan,
    make: EngineMaker = makeEngine,
  ) {
    this.oracle = new Oracle(text, plan.mode);
    const withReference = plan.engines.includes("reference");
    if (withReference)
      this.contenders.push(new Contender("reference", make("reference", settingsFor("reference", plan))));
    for (const name of plan.engines.filter((engine) => engine !== "reference")) {
      const settings = settingsFor(name, plan);
      // From ε = 2 on, `optimized` has a scheme of its own, and so needs a reference of its own.
      if (withReference && !this.modelOn(settings)) {
        this.contenders.push(
          new Contender(`the reference on the scheme of ${name}`, make("reference", settings)),
        );
      }
      this.contenders.push(new Contender(name, make(name, settings)));
    }
  }

  get done(): boolean {
    return this.violation !== undefined || this.step === this.text.length;
  }

  /** Checks up to `count` more symbols, and stops at the first violation. */
  advance(count = Infinity): this {
    for (let taken = 0; taken < count && !this.done; taken++) {
      const symbol = this.text[this.step++];
      for (const { engine } of this.contenders) engine.push(symbol);
      for (const contender of this.contenders) this.judge(contender);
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
      exact: this.oracle.longestAt(step),
      engines: Object.fromEntries(named.map((contender) => [contender.name, contender.report()])),
      denseSegments,
      ...(violation && { violation }),
    };
  }

  private modelOn({ scheme }: Pick<Engine, "scheme">): Contender | undefined {
    return this.contenders.find(({ engine }) => sameScheme(engine.scheme, scheme));
  }

  private judge(contender: Contender): void {
    const { engine } = contender;
    const breach =
      contender.checkCost() ??
      contender.checkAnswer(this.oracle, this.plan.guarantee) ??
      contender.checkAgreement(this.modelOn(engine) ?? contender);
    if (breach) this.violation ??= { step: this.step, engine: contender.name, ...breach };
    if (engine instanceof OptimizedEngine)
      this.denseSegments = Math.max(this.denseSegments, engine.denseSegments());
  }
}
