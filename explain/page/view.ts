// What the page shows, and how a URL's fragment spells it: `v=1&text=abba&mode=even&epsilon=0.1&at=3`.
// The form and the command go through a fragment too, so everything is checked in this one place.

import { fromCodePoints } from "../../core/code-points.js";
import { LimitError, OptionError } from "../../core/errors.js";
import { CHECK_GUARANTEE, type Guarantee } from "../../core/guarantee.js";
import { type Mode, type Symbols, toSymbols } from "../../core/mode.js";
import { oneOf, type Problem, resolveOptions, wholeNumber } from "../../core/options.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { LONGEST_TEXT } from "../../proofs-notes/audit/as-printed.js";
import { EXAMPLES, type Example } from "./examples.js";

const VERSION = "1";
const KEYS = [
  "v",
  "example",
  "text",
  "family",
  "length",
  "seed",
  "mode",
  "additive",
  "epsilon",
  "at",
  "centre",
] as const;
/** A code point takes up to 12 characters. */
const LONGEST_FRAGMENT = 12 * LONGEST_TEXT + 1000;

export type Fields = { [Key in (typeof KEYS)[number]]?: string | number };

export interface View {
  readonly text: string;
  readonly symbols: Symbols;
  /** The family that made the text, if one did. */
  readonly family?: string;
  /** The example that has just this text, mode and guarantee. */
  readonly example?: Example;
  readonly problem: Problem;
  readonly step: number;
  /** The segment that owns this centre is shown in full. Without it, the page chooses. */
  readonly centre?: number;
}

/** The page keeps the state after every symbol, so that any step shows at once. */
export function requirePageSize(symbols: number): void {
  if (symbols <= LONGEST_TEXT) return;
  throw new LimitError(
    `the page takes at most ${LONGEST_TEXT} symbols; shorten the text, or draw one step of it with explain --svg`,
  );
}

export function guaranteeFields(guarantee: Guarantee): Fields {
  return guarantee.kind === "additive" ? { additive: guarantee.error } : { epsilon: guarantee.epsilon };
}

export function fragmentOf(fields: Fields): string {
  const given = Object.entries({ v: VERSION, ...fields }).filter(([, value]) => value !== undefined);
  return new URLSearchParams(given.map(([key, value]): [string, string] => [key, String(value)])).toString();
}

export function fieldsOf({ text, symbols, family, example, problem, step, centre }: View): Fields {
  if (example) return { example: example.name, at: step, centre };
  const source = family ? { family, length: symbols.length } : { text };
  const { mode, guarantee, seed } = problem;
  return { mode, ...guaranteeFields(guarantee), seed, at: step, centre, ...source };
}

/** An example fills in what is not given. */
function withExample(fields: Fields): Fields {
  const hasSource = fields.text !== undefined || fields.family !== undefined;
  if (hasSource && fields.example === undefined) return fields;
  const names = EXAMPLES.map(({ name }) => name);
  const name = oneOf("example", fields.example ?? names[0], names);
  const { text, mode, guarantee, step } = EXAMPLES[names.indexOf(name)];
  const hasGuarantee = fields.additive !== undefined || fields.epsilon !== undefined;
  const filled = { text: fields.text ?? text, mode: fields.mode ?? mode, at: fields.at ?? step };
  return { ...fields, ...filled, ...(hasGuarantee ? {} : guaranteeFields(guarantee)) };
}

function numberIn(fields: Fields, key: keyof Fields): number | undefined {
  if (fields[key] === undefined) return undefined;
  const value = String(fields[key]).trim() === "" ? Number.NaN : Number(fields[key]);
  if (Number.isFinite(value)) return value;
  throw new OptionError(`${key} must be a number; got ${JSON.stringify(fields[key])}`);
}

function symbolsOf(fields: Fields, { mode, seed }: Problem): Symbols {
  if (fields.family === undefined) {
    const text = String(fields.text);
    requirePageSize(text.length > 2 * LONGEST_TEXT ? text.length : [...text].length);
    return toSymbols(mode, text);
  }
  if (fields.text !== undefined) throw new OptionError("give either a text or a family, not both");
  const length = wholeNumber("length", numberIn(fields, "length"));
  requirePageSize(length);
  return familyText(String(fields.family), length, mode, seed);
}

/** Throws a `PalstreamError` that names what is wrong. */
export function viewOf(given: Fields): View {
  const fields = withExample(given);
  const [additive, epsilon, seed = 1] = (["additive", "epsilon", "seed"] as const).map((key) =>
    numberIn(fields, key),
  );
  const problem = resolveOptions({ mode: fields.mode as Mode, additive, epsilon, seed }, CHECK_GUARANTEE);
  const symbols = symbolsOf(fields, problem);
  const step = wholeNumber("at", numberIn(fields, "at") ?? symbols.length);
  if (step > symbols.length)
    throw new OptionError(`step ${step} is past the text's ${symbols.length} symbols`);
  const family = fields.family as string | undefined;
  const text = family ? fromCodePoints(symbols) : String(fields.text);
  const isShown = (example: Example): boolean =>
    !family &&
    example.text === text &&
    example.mode === problem.mode &&
    JSON.stringify(example.guarantee) === JSON.stringify(problem.guarantee);
  return {
    text,
    symbols,
    family,
    example: EXAMPLES.find(isShown),
    problem,
    step,
    centre: numberIn(fields, "centre"),
  };
}

export function parseFragment(fragment: string): View {
  if (fragment.length > LONGEST_FRAGMENT) requirePageSize(Infinity);
  const fields: Fields = {};
  for (const [key, value] of new URLSearchParams(fragment.replace(/^#/, ""))) {
    fields[oneOf("each name in the link", key, KEYS)] = value;
  }
  if ((fields.v ?? VERSION) !== VERSION)
    throw new OptionError("the link was made by a later version of this page");
  return viewOf(fields);
}
