// This file decides which cases `palstream fuzz` runs: generated ones, those of the suite, or saved ones.

import { InputError, OptionError } from "../../core/errors.js";
import { additive } from "../../core/guarantee.js";
import { describeCodePoint } from "../../core/mode.js";
import { resolveOptions } from "../../core/options.js";
import { type CampaignOptions, generatedCases, type NamedCase } from "../../fuzz/campaign/campaign.js";
import { parseShard, resolveLimits } from "../../fuzz/campaign/limits.js";
import { loadFailure } from "../../fuzz/campaign/node-files.js";
import type { Case } from "../../fuzz/cases/case.js";
import { fitsOnALine } from "../../fuzz/cases/lines.js";
import type { CommandSubject } from "../../fuzz/subjects/command.js";
import { PROGRAM_BOUND } from "../../fuzz/subjects/program/options.js";
import type { Subject } from "../../fuzz/subjects/subject.js";
import { loadSuite } from "../../fuzz/vectors/node-suite.js";
import type { SuiteCase } from "../../fuzz/vectors/suite-case.js";
import { asOptions, type FuzzFlags, givesGuarantee } from "./flags.js";

export interface Skipped {
  readonly name: string;
  readonly reason: string;
}

export interface FuzzJob extends Pick<CampaignOptions, "limits" | "keepGoing" | "asGiven"> {
  /** What a JUnit report calls the whole. */
  readonly title: string;
  readonly cases: Iterable<NamedCase>;
  /** A job that is a fixed list has this too: the same cases, and those that it leaves out. */
  readonly list?: { readonly cases: readonly NamedCase[]; readonly skipped: readonly Skipped[] };
  /** The seed to report. A list of many cases has none. */
  readonly seed?: number;
}

export function generatedJob(subjects: readonly Subject[], flags: FuzzFlags, seed?: number): FuzzJob {
  const problem = resolveOptions({ ...asOptions(flags), seed: seed ?? flags.seed }, additive(0));
  const setup = {
    seed: problem.seed,
    mode: flags.mode && problem.mode,
    guarantee: givesGuarantee(flags) ? problem.guarantee : undefined,
  };
  const fallback = flags.against === undefined ? { seconds: 10 } : PROGRAM_BOUND;
  const limits = resolveLimits(flags, fallback, parseShard(flags.shard));
  return { title: "fuzz", cases: generatedCases(subjects, setup, limits), limits, seed: setup.seed };
}

/** A run that checks nothing must not pass. */
function listJob(title: string, entries: readonly (NamedCase | Skipped)[]): FuzzJob {
  const cases = entries.filter((entry) => "fuzzCase" in entry);
  const skipped = entries.filter((entry) => "reason" in entry);
  if (cases.length === 0)
    throw new OptionError(`no case can be run: ${skipped[0].name} ${skipped[0].reason}`);
  return { title, cases, list: { cases, skipped }, keepGoing: true };
}

export async function suiteJob(subject: CommandSubject, flags: FuzzFlags): Promise<FuzzJob> {
  const { settings } = subject;
  const reasonToSkip = ({ mode, text }: SuiteCase): string | undefined => {
    if (flags.mode !== "all" && mode !== settings.mode)
      return "is in another mode (--mode all runs every mode)";
    if (text.length > settings.maxLength) return "is longer than --max-length";
    const isSpelt = text.every((letter) => settings.alphabet?.includes(letter) ?? true);
    return isSpelt ? undefined : "has letters outside --alphabet";
  };
  const entries = (await loadSuite()).map((suiteCase) => {
    const { name, text, mode } = suiteCase;
    const reason = reasonToSkip(suiteCase);
    const { guarantee } = givesGuarantee(flags) ? settings : suiteCase;
    return reason ? { name, reason } : { name, fuzzCase: subject.caseOf(text, { mode, guarantee, seed: 1 }) };
  });
  return listJob("suite", entries);
}

/** Returns the saved case as one for the user's program, or else the reason why it cannot be one. */
function forProgram({ input, ...problem }: Case, subject: CommandSubject): Case | string {
  if (input.kind !== "text" && input.kind !== "line")
    return "holds a case for a part of palstream, and no text to send";
  const misfit = input.text.find((letter) => !fitsOnALine(letter));
  if (misfit !== undefined) return `holds ${describeCodePoint(misfit)}, which cannot be sent in a line`;
  const fuzzCase = subject.caseOf(input.text, problem);
  if (input.kind === "text") return fuzzCase;
  const { prefixes, equal } = fuzzCase.input;
  return {
    ...fuzzCase,
    input: { ...input, prefixes: prefixes || input.prefixes, equal: equal || input.equal },
  };
}

function forOwnSubjects(fuzzCase: Case): Case | string {
  return fuzzCase.input.kind === "line" ? "is the failure of a command; name that with --against" : fuzzCase;
}

/** `files` are the saved cases at `path`, which is a file or a folder. */
export async function replayJob(
  path: string,
  files: readonly string[],
  program?: CommandSubject,
): Promise<FuzzJob> {
  if (files.length === 0) throw new InputError(`${path} holds no saved case: it has no .json file`);
  const entries: (NamedCase | Skipped)[] = [];
  for (const name of files) {
    const saved = (await loadFailure(name)).fuzzCase;
    const fuzzCase = program ? forProgram(saved, program) : forOwnSubjects(saved);
    entries.push(typeof fuzzCase === "string" ? { name, reason: fuzzCase } : { name, fuzzCase });
  }
  const job = { ...listJob("replay", entries), asGiven: true };
  return files[0] === path ? { ...job, list: undefined, seed: job.list?.cases[0].fuzzCase.seed } : job;
}
