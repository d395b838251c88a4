// The subject `engine` runs one fast engine on a large case: a long text, a far position, or calls with large operands.

import { MODES } from "../../core/mode.js";
import { shrinkingDeadline, shrinkSameRule } from "../campaign/shrink.js";
import { type Case, type TextInput, wholeText } from "../cases/case.js";
import type { LargeInput } from "../cases/large/input.js";
import { LARGE_KINDS } from "../cases/large/kinds.js";
import { drawGuarantee } from "../cases/large/sizes.js";
import { largePasses } from "../cases/smaller/large.js";
import { overField } from "../cases/smaller/passes.js";
import { lowerPositions } from "../cases/smaller/positions.js";
import { runLargeCase } from "../checks/large/check.js";
import { guarded } from "./guarded.js";
import { lockstep } from "./lockstep.js";
import type { OwnSubject } from "./subject.js";

/** The texts that are really fed may grow by this much with each run, so that the cheap cases come first. */
const ALLOWANCE_PER_RUN = 2 ** 14;
/** All but long texts take milliseconds, and their hangs should be found within a campaign of a minute. */
const QUICK_SECONDS = 20;
/** A case that shrinks to so few symbols is saved as a plain text, if that fails too. */
const SHORT_SYMBOLS = 2 ** 12;

export const engine: OwnSubject<LargeInput> = {
  name: "engine",
  sources: LARGE_KINDS.map((kind) => ({
    share: kind.share,
    draw({ run, seed, dice, mode = dice.pick(MODES), guarantee = drawGuarantee(dice, kind.engine) }) {
      const problem = { mode, guarantee, seed };
      return { ...problem, input: kind.draw(dice, problem, run * ALLOWANCE_PER_RUN) };
    },
  })),

  judge({ input, ...problem }, { seconds, answersOnly } = {}) {
    const guard = {
      engine: input.kind === "calls" ? "optimized" : input.engine,
      step: input.kind === "folded" ? input.to : 0,
      seconds: seconds ?? (input.kind === "long" ? undefined : QUICK_SECONDS),
    };
    return guarded(guard, () => runLargeCase({ ...problem, input }, !answersOnly));
  },

  passes: ({ fuzzCase: { input, mode }, violation }) =>
    overField<Case<LargeInput>, "input">("input", largePasses(input, mode, violation.step)),

  async shrink(failure, given) {
    const options = { deadline: shrinkingDeadline(), ...given };
    const byPasses = await shrinkSameRule(engine, failure, options);
    const smallest = await shrinkSameRule(engine, byPasses, options, lowerPositions(byPasses.fuzzCase) ?? []);
    const text = smallest.violation.rule === "hang" ? undefined : wholeText(smallest.fuzzCase, SHORT_SYMBOLS);
    if (!text) return smallest;
    const input: TextInput = { kind: "text", text, cuts: [], withReference: false };
    const fuzzCase = { ...smallest.fuzzCase, subject: lockstep.name, input };
    const { violation } = lockstep.judge(fuzzCase, options);
    return violation ? shrinkSameRule(lockstep, { fuzzCase, violation }, options) : smallest;
  },
};
