// The subject `command` is a user's own program, given as a shell command or as a function. It is sent a text, and
// answers with the length of the longest palindrome.

import { fromCodePoints } from "../../core/code-points.js";
import type { Problem } from "../../core/options.js";
import type { Case, LineInput } from "../cases/case.js";
import { lineOfRun } from "../cases/lines.js";
import { overField, type Pass } from "../cases/smaller/passes.js";
import { textPasses } from "../cases/smaller/text.js";
import { checkReply } from "../checks/reply.js";
import type { ProgramSettings } from "./program/options.js";
import type { UserProgram } from "./program/program.js";
import { shrinkWithRetries } from "./program/retries.js";
import { TimedProgram } from "./program/timed.js";
import type { Failure, JudgeOptions, Outcome, ShrinkOptions, Source, Subject } from "./subject.js";

/** These are faults in how the program talks, and each takes seconds to see. */
const FATAL = ["hang", "buffered", "flood"];

export class CommandSubject implements Subject<LineInput> {
  readonly name = "command";
  readonly sources: readonly Source<LineInput>[];
  private readonly timed: TimedProgram;

  constructor(
    private readonly program: UserProgram,
    readonly settings: ProgramSettings,
    private readonly signal?: AbortSignal,
  ) {
    this.timed = new TimedProgram(program);
    const { mode, guarantee, seed } = settings;
    const draw: Source<LineInput>["draw"] = (run) =>
      this.caseOf(Uint32Array.from(lineOfRun(run.run, run.seed, settings)), { mode, guarantee, seed });
    this.sources = [{ share: 1, draw }];
  }

  caseOf(text: Uint32Array, problem: Problem): Case<LineInput> {
    const { prefixes, equal } = this.settings;
    return { ...problem, subject: this.name, input: { kind: "line", text, prefixes, equal } };
  }

  async judge(fuzzCase: Case<LineInput>, { seconds = Infinity }: JudgeOptions = {}): Promise<Outcome> {
    const { input, mode, guarantee } = fuzzCase;
    const question = { text: fromCodePoints(input.text), prefixes: input.prefixes, mode, guarantee };
    const reply = await this.timed.ask(question, Math.min(seconds, this.settings.timeout));
    const failure = checkReply(fuzzCase, reply);
    return {
      steps: input.text.length,
      ...failure,
      isFatal: FATAL.some((kind) => kind === failure?.details.kind),
      // A wrong answer is wrong, but a wait that a signal ended says nothing about the program.
      isInterrupted: this.signal?.aborted && failure?.details.kind !== "wrong",
    };
  }

  passes({ fuzzCase, details }: Failure<LineInput>): Pass<Case<LineInput>>[] {
    const plain = this.settings.alphabet?.slice(0, 4);
    const passes = textPasses(fuzzCase.mode, { plain, failingStep: details?.step });
    return overField<Case<LineInput>, "input">("input", overField<LineInput, "text">("text", passes));
  }

  shrink(failure: Failure<LineInput>, { signal }: ShrinkOptions): Promise<Failure> {
    const { program, timed, settings } = this;
    return shrinkWithRetries(failure, { subject: this, program, timed, timeout: settings.timeout, signal });
  }
}
