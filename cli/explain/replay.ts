// This file runs `palstream explain --replay`, which opens a saved case at its failing step.

import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { OptionError } from "../../core/errors.js";
import { wholeNumber } from "../../core/options.js";
import { drawReplay } from "../../explain/drawing/picture.js";
import { replayDocument } from "../../explain/page/document.js";
import { replay } from "../../explain/replay/node-replay.js";
import { causeRows, comparisonRows, type ReplayReport } from "../../explain/replay/report.js";
import { describeRun } from "../../explain/words.js";
import { loadFailure } from "../../fuzz/campaign/node-files.js";
import { refusePrintingIntoInput } from "../output/guard.js";
import { formatTable } from "../output/table.js";
import { jsonLine, printable, type Terminal } from "../output/terminal.js";
import type { ExplainFlags } from "./flags.js";
import { claim } from "./outputs.js";
import { formatState } from "./text.js";

const OWN_FLAGS = ["replay", "at", "html", "svg", "json", "force"];

function refuseOtherInputs(file: string | undefined, flags: ExplainFlags): void {
  const other = Object.keys(flags).find((flag) => !OWN_FLAGS.includes(flag));
  if (file === undefined && other === undefined) return;
  throw new OptionError(
    `a saved case has its own text, mode, guarantee and seed, so leave out ${file ?? `--${other}`}`,
  );
}

function formatFindings(report: ReplayReport): string {
  const sentences = [report.headline, ...report.notes].map((sentence) => `${printable(sentence)}\n`).join("");
  const table = formatTable([...causeRows(report), ...comparisonRows(report)]);
  return table ? `${sentences}\n${table}` : sentences;
}

/** `step` stays a whole number, as in every other output of `explain --json`. */
function jsonOf({ name, problem, steps, outcome, headline, notes, violation }: ReplayReport): object {
  const state = steps.at(-1)?.state;
  const shown = state && { ...state, step: Math.ceil(state.step), time: state.step };
  return {
    record: name,
    mode: problem.mode,
    seed: problem.seed,
    ...shown,
    replay: { outcome, headline, notes, violation },
  };
}

export async function explainReplay(
  saved: string,
  file: string | undefined,
  flags: ExplainFlags,
  terminal: Terminal,
): Promise<void> {
  refuseOtherInputs(file, flags);
  refusePrintingIntoInput([saved], terminal);
  if ((await stat(saved).catch(() => undefined))?.isDirectory()) {
    throw new OptionError(`${saved} is a folder, and explain draws one case at a time; name a file in it`);
  }
  const at = flags.at === undefined ? undefined : wholeNumber("at", flags.at);
  const [writePage, writePicture] = [
    claim("html", saved, flags, terminal),
    claim("svg", saved, flags, terminal),
  ];
  const report = await replay(await loadFailure(saved), {
    name: basename(saved),
    at,
    withHistory: flags.html !== undefined,
  });

  const state = report.steps.at(-1)?.state;
  const title = state ? describeRun(report.name, state, report.problem.guarantee) : report.name;
  await writePage?.(await replayDocument(report));
  await writePicture?.(drawReplay(report, title));
  const out = flags.html ?? flags.svg;
  if (flags.json) terminal.stdout.write(jsonLine(jsonOf(report)));
  else if (out !== "-") {
    terminal.stdout.write(formatFindings(report));
    if (out !== undefined) terminal.stdout.write(`\nOpen ${printable(out)} to see it.\n`);
    else if (state) terminal.stdout.write(`\n${formatState(state, title, report.highlight)}`);
  }
}
