// This file runs `palstream fuzz`: it picks the subjects and the cases, runs the campaign, saves a failure, and
// reports.

import { LimitError } from "../../core/errors.js";
import { type CaseResult, runCampaign } from "../../fuzz/campaign/campaign.js";
import { positiveSeconds } from "../../fuzz/campaign/limits.js";
import { savedFilesAt } from "../../fuzz/campaign/node-files.js";
import type { Violation } from "../../fuzz/checks/violation.js";
import { CommandSubject } from "../../fuzz/subjects/command.js";
import { SUBJECTS, subjectNamed } from "../../fuzz/subjects/index.js";
import { CommandProgram } from "../../fuzz/subjects/program/node-command.js";
import { resolveProgramSettings } from "../../fuzz/subjects/program/options.js";
import type { Subject } from "../../fuzz/subjects/subject.js";
import { claimOutput, refusePrintingIntoInput } from "../output/guard.js";
import { keepFailure } from "../output/saved-case.js";
import { EXIT_VIOLATION, jsonLine, type Terminal } from "../output/terminal.js";
import { headline } from "./failure.js";
import { asOptions, type FuzzFlags, refuseMisfits } from "./flags.js";
import { type FuzzJob, generatedJob, replayJob, suiteJob } from "./jobs.js";
import { formatJunit, JUNIT_REPORT } from "./junit.js";
import { type FuzzReport, formatReport, reportFields } from "./report.js";
import { interruptibly, progressOf } from "./watch.js";

interface Session {
  readonly flags: FuzzFlags;
  readonly terminal: Terminal;
  readonly signal: AbortSignal;
  /** The saved cases that `--replay` names. */
  readonly files: readonly string[];
  /** With `--junit`, this collects the result of each case. */
  readonly results?: CaseResult[];
}

/** A runtime that cannot run WebAssembly makes every case crash, and that is no fault of the subject's. */
function refuseUnfitRuntime({ rule, found }: Violation): void {
  const [, cause] = /^LimitError: (.*WebAssembly.*)$/s.exec(found) ?? [];
  if (rule === "crash" && cause) throw new LimitError(cause);
}

async function runJob(subjects: readonly Subject[], job: FuzzJob, session: Session): Promise<FuzzReport> {
  const { flags, terminal, signal, results } = session;
  const timeout = flags.timeout === undefined ? undefined : positiveSeconds("timeout", flags.timeout);
  const progress = progressOf(job, terminal);
  const result = await runCampaign(subjects, job.cases, {
    ...job,
    timeout,
    signal,
    onResult(caseResult, tally) {
      results?.push(caseResult);
      progress.update(tally);
    },
  }).finally(progress.clear);

  for (const { violation } of result.failures) refuseUnfitRuntime(violation);

  const notReached = job.list?.cases.slice(result.runs) ?? [];
  const reason = "comes after the run was ended";
  const skipped = [...(job.list?.skipped ?? []), ...notReached.map(({ name }) => ({ name, reason }))];
  const [failure] = job.asGiven ? [] : result.failures;
  const saved = failure && (await keepFailure({ ...failure, note: headline(failure) }, flags.out, terminal));
  return { flags, job, result, skipped, saved, isInterrupted: signal.aborted };
}

async function testOwnSubjects(session: Session): Promise<FuzzReport> {
  const { flags, files } = session;
  const subjects = flags.subject === undefined ? SUBJECTS : [subjectNamed(flags.subject)];
  const job =
    flags.replay === undefined ? generatedJob(subjects, flags) : await replayJob(flags.replay, files);
  return runJob(subjects, job, session);
}

function jobForProgram(subject: CommandSubject, { flags, files }: Session): FuzzJob | Promise<FuzzJob> {
  if (flags.replay !== undefined) return replayJob(flags.replay, files, subject);
  return flags.suite ? suiteJob(subject, flags) : generatedJob([subject], flags, subject.settings.seed);
}

async function testProgram(command: string, session: Session): Promise<FuzzReport> {
  const { flags, signal } = session;
  const program = new CommandProgram(command, signal);
  const subject = new CommandSubject(program, resolveProgramSettings(asOptions(flags)), signal);
  let report: FuzzReport | undefined;
  try {
    report = await runJob([subject], await jobForProgram(subject, session), session);
    return report;
  } finally {
    await program.stop(report?.result.failures.length === 0);
  }
}

export async function fuzz(flags: FuzzFlags, terminal: Terminal): Promise<void> {
  refuseMisfits(flags);
  const { against, replay, junit, force } = flags;
  const files = replay === undefined ? [] : await savedFilesAt(replay);
  refusePrintingIntoInput(files, terminal);
  const request = { flag: "--junit", kind: JUNIT_REPORT, reads: files, force };
  const writeJunit = junit === undefined ? undefined : claimOutput({ ...request, path: junit }, terminal);
  const results = writeJunit && [];

  await interruptibly(async (signal) => {
    const session = { flags, terminal, signal, files, results };
    const report = await (against === undefined ? testOwnSubjects(session) : testProgram(against, session));
    // With `--junit -`, standard output must hold the XML alone.
    const output = junit === "-" ? terminal.stderr : terminal.stdout;
    output.write(flags.json ? jsonLine(reportFields(report)) : formatReport(report));
    if (report.result.failures.length > 0) terminal.exitCode = EXIT_VIOLATION;
    else if (signal.aborted) terminal.exitCode = signal.reason;
    await writeJunit?.(formatJunit(report, results ?? []));
  });
}
