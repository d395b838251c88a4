// This file writes the sentences that tell a reader what became of a saved case, and what the drawing of it shows.

import { excerpt, fromCodePoints } from "../../core/code-points.js";
import { binaryScheme, leanestScheme, sameScheme } from "../../core/scheme.js";
import type { SavedCase } from "../../fuzz/campaign/saved.js";
import type { Case } from "../../fuzz/cases/case.js";
import { describeSpan, type Violation } from "../../fuzz/checks/violation.js";
import type { RecordedStep, ReplayReport } from "./report.js";

const LONGEST_QUOTE = 200;
const MOST_LISTED = 5;

const broke = ({ engine, rule, step }: Violation): string =>
  `${engine} broke the rule "${rule}" at step ${step}`;

export function headlineOf(
  outcome: ReplayReport["outcome"],
  violation: Violation | undefined,
  saved: SavedCase,
): string {
  if (outcome === "fails") return `The case fails: ${broke(violation as Violation)}.`;
  const then = violation
    ? `When it was saved, ${broke(violation)}.`
    : `The file does not hold the violation, so the end of the case is shown.${saved.note && ` Its note says: ${excerpt(saved.note, LONGEST_QUOTE)}`}`;
  if (outcome === "not run") return `The case is for your program, which was not run again. ${then}`;
  return `The case passes now, so ${violation ? "its fault" : "any fault that it showed"} has been mended. ${then}`;
}

/** Tells of a saved violation that is not today's, since one fault can hide another. */
export function changeSinceSaving(now: Violation | undefined, { violation: then }: SavedCase): string[] {
  if (!now || !then || now.rule === then.rule) return [];
  return [`It failed in another way when it was saved: ${broke(then)}.`];
}

function firstFew(items: readonly string[]): string[] {
  return items.length > MOST_LISTED
    ? [...items.slice(0, MOST_LISTED), `There are ${items.length - MOST_LISTED} more.`]
    : [...items];
}

/** Describes an input that the drawing cannot show by itself. */
export function describeInput({ input }: Case): string[] {
  if (input.kind === "calls") {
    const calls = input.calls.map(
      ([name, ...operands], index) => `Step ${index + 1} calls ${name}(${operands.join(", ")}).`,
    );
    return [
      "The case calls parts of the optimized engine on their own, so there is no text to draw.",
      ...firstFew(calls),
    ];
  }
  if (input.kind !== "list" && input.kind !== "exact") return [];
  const command =
    input.kind === "list" ? `list --min-arm ${input.minArm} --max-loop ${input.maxLoop}` : "scan --exact";
  const sizes = Object.entries(input.sizes).map(([name, size]) => `${name} ${size}`);
  const records = input.records.map((symbols, index) => {
    const quote = excerpt(fromCodePoints(symbols.subarray(0, LONGEST_QUOTE + 1)), LONGEST_QUOTE);
    return `Record ${index + 1} has length ${symbols.length}: "${quote}".`;
  });
  return [
    `The case runs the code of ${command}, with the internal sizes ${sizes.join(", ")}.`,
    ...firstFew(records),
  ];
}

/** Says what a reader could mistake in the drawing of a step. */
export function describeDrawing(
  { guarantee, input }: Case,
  { state, activity }: RecordedStep,
  violation: Violation | undefined,
): string[] {
  const { step, longest, exact } = state;
  const isStandIn = violation
    ? violation.engine !== "optimized"
    : input.kind === "line" || "records" in input;
  const hasOtherScheme = !sameScheme(binaryScheme(guarantee), leanestScheme(guarantee));
  return [
    isStandIn &&
      `The state shown is that of palstream's optimized engine. Its answer is ${describeSpan(longest)}, and the true longest palindrome is ${describeSpan(exact)}.`,
    isStandIn &&
      hasOtherScheme &&
      "From ε = 2 on, that engine keeps more landmarks than the others, so its answer can be longer than theirs.",
    !Number.isInteger(step) &&
      `In mode any the engine reads each symbol in two halves. The state shown is that after ${step} symbols, and the answers are those after ${Math.floor(step)}.`,
    activity.caveat,
  ].filter((note) => typeof note === "string");
}
