// This file describes one failure, for people and for `--json`.

import { excerpt, fromCodePoints } from "../../core/code-points.js";
import { spellTexts } from "../../fuzz/campaign/saved.js";
import { withOldNames } from "../../fuzz/campaign/upgrade.js";
import type { Case } from "../../fuzz/cases/case.js";
import { describeSpan, violationRows } from "../../fuzz/checks/violation.js";
import type { Failure } from "../../fuzz/subjects/subject.js";
import { guaranteeFlags } from "../flags.js";
import { formatCount } from "../output/table.js";

/** The saved file has the rest. */
const LETTERS_SHOWN = 200;
const DESCRIPTION_SHOWN = 400;
const STDERR_LINES = 8;

export function headline({ violation: { engine, rule, step }, details }: Failure): string {
  return details ? `the program ${details.message}` : `${engine} broke the rule "${rule}" at step ${step}`;
}

function inputRow({ input }: Case): string[] {
  if (!("text" in input)) return ["input", excerpt(JSON.stringify(input, spellTexts), DESCRIPTION_SHOWN)];
  const shown = JSON.stringify(excerpt(fromCodePoints(input.text), LETTERS_SHOWN));
  return ["text", `${shown} (length ${formatCount(input.text.length)})`];
}

export function failureRows({ fuzzCase, violation, details }: Failure): string[][] {
  const heldTo = ["--mode", fuzzCase.mode, ...guaranteeFlags(fuzzCase.guarantee)];
  const caseRows = [inputRow(fuzzCase), ["options", heldTo.join(" ")]];
  if (!details) return [...violationRows(violation), ...caseRows];
  const lastWords = details.stderr?.trimEnd().split(/\r?\n/).slice(-STDERR_LINES) ?? [];
  return [
    ...caseRows,
    ["longest", describeSpan(details.exact)],
    // The headline has said what was expected and what was found.
    ...violationRows(violation).filter(([label]) => ["invariant", "paper", "compare"].includes(label)),
    ...lastWords.map((line, index) => [index === 0 ? "stderr" : "", line]),
  ];
}

export function failureFields({ fuzzCase: { subject, input }, violation, details }: Failure): object {
  if (details) return details;
  if ("text" in input) return { ...violation, subject, text: fromCodePoints(input.text) };
  return {
    ...violation,
    subject,
    text: "",
    program: JSON.parse(JSON.stringify(withOldNames(input), spellTexts)),
  };
}
