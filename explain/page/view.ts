// This file decides what the page shows from a few named fields. Links, the form and the command all give such fields,
// so everything is checked in this one place.

import { fromCodePoints } from "../../core/code-points.js";
import { LimitError, OptionError } from "../../core/errors.js";
import { CHECK_GUARANTEE, type Guarantee } from "../../core/guarantee.js";
import { type Mode, type Symbols, toSymbols } from "../../core/mode.js";
import { oneOf, type Problem, resolveOptions, wholeNumber } from "../../core/options.js";
import { familyText } from "../../fuzz/cases/families/index.js";
import { EXAMPLES, type Example } from "./examples.js";

/** The page keeps the state after every symbol, so that any step shows at once. */
export const LONGEST_PAGE_TEXT = 5000;

export const FIELD_NAMES = [
  "example",
  "text",
  "name",
  "family",
  "length",
  "seed",
  "mode",
  "additive",
  "epsilon",
  "at",
  "centre",
] as const;

export type ViewFields = { [Name in (typeof FIELD_NAMES)[number]]?: string | number };

export interface View {
  readonly text: string;
  readonly symbols: Symbols;
  /** The file or record that the text came from, if it came from one. */
  readonly name?: string;
  /** The family that made the text, if one did. */
  readonly family?: string;
  /** The example that has this text, if one was asked for. */
  readonly example?: Example;
  readonly problem: Problem;
  readonly step: number;
  /** The segment that owns this centre is shown in full. Without it, the page chooses. */
  readonly centre?: number;
}

export function requirePageSize(symbols: number): void {
  if (symbols <= LONGEST_PAGE_TEXT) return;
  throw new LimitError(
    `the page takes at most ${LONGEST_PAGE_TEXT} symbols; shorten the text, or draw one step of it with explain --svg`,
  );
}

export function guaranteeFields(guarantee: Guarantee): ViewFields {
  return guarantee.kind === "additive" ? { additive: guarantee.error } : { epsilon: guarantee.epsilon };
}

function sourceFields({ example, family, symbols, name, text }: View): ViewFields {
  if (example) return { example: example.name };
  return family ? { family, length: symbols.length } : { name, text };
}

/** The fields that give this view again. */
export function fieldsOf(view: View): ViewFields {
  const { mode, guarantee, seed } = view.problem;
  return {
    at: view.step,
    centre: view.centre,
    mode,
    ...guaranteeFields(guarantee),
    seed,
    ...sourceFields(view),
  };
}

/** Fields that name no text mean the first lesson. */
function exampleIn(fields: ViewFields): Example | undefined {
  const hasSource = fields.text !== undefined || fields.family !== undefined;
  if (hasSource && fields.example === undefined) return undefined;
  const names = EXAMPLES.map(({ name }) => name);
  return EXAMPLES[names.indexOf(oneOf("example", fields.example ?? names[0], names))];
}

/** An example fills in what is not given. */
function withExample(fields: ViewFields, { text, mode, guarantee, step }: Example): ViewFields {
  const hasGuarantee = fields.additive !== undefined || fields.epsilon !== undefined;
  const filled = { text: fields.text ?? text, mode: fields.mode ?? mode, at: fields.at ?? step };
  return { ...fields, ...filled, ...(hasGuarantee ? {} : guaranteeFields(guarantee)) };
}

function numberIn(fields: ViewFields, name: keyof ViewFields): number | undefined {
  if (fields[name] === undefined) return undefined;
  const value = String(fields[name]).trim() === "" ? Number.NaN : Number(fields[name]);
  if (Number.isFinite(value)) return value;
  throw new OptionError(`${name} must be a number; got ${JSON.stringify(fields[name])}`);
}

function symbolsOf(fields: ViewFields, { mode, seed }: Problem): Symbols {
  if (fields.family === undefined) {
    const text = String(fields.text);
    requirePageSize(text.length > 2 * LONGEST_PAGE_TEXT ? text.length : [...text].length);
    return toSymbols(mode, text);
  }
  if (fields.text !== undefined) throw new OptionError("give either a text or a family, not both");
  const length = wholeNumber("length", numberIn(fields, "length"));
  requirePageSize(length);
  return familyText(String(fields.family), length, mode, seed);
}

/** Throws a `PalstreamError` that names what is wrong. */
export function viewOf(given: ViewFields): View {
  const example = exampleIn(given);
  const fields = example ? withExample(given, example) : given;
  const [additive, epsilon, seed = 1] = (["additive", "epsilon", "seed"] as const).map((name) =>
    numberIn(fields, name),
  );
  const problem = resolveOptions({ mode: fields.mode as Mode, additive, epsilon, seed }, CHECK_GUARANTEE);
  const symbols = symbolsOf(fields, problem);
  const step = wholeNumber("at", numberIn(fields, "at") ?? symbols.length);
  if (step > symbols.length)
    throw new OptionError(`step ${step} is past the text's ${symbols.length} symbols`);
  const family = fields.family as string | undefined;
  const text = family ? fromCodePoints(symbols) : String(fields.text);
  return {
    text,
    symbols,
    name: fields.name as string | undefined,
    family,
    example: example?.text === text ? example : undefined,
    problem,
    step,
    centre: numberIn(fields, "centre"),
  };
}
