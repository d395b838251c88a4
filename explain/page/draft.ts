// This file turns what stands in the page's form into a view. What a person types or pastes goes through the same
// readers as a file that is given to the command, so FASTA and wrapped DNA mean the same in both.

import { excerpt, fromCodePoints } from "../../core/code-points.js";
import { InputError } from "../../core/errors.js";
import type { Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { readInput } from "../../scan/readers/read-input.js";
import { guaranteeFields, requirePageSize, type View, type ViewFields, viewOf } from "./view.js";

export type TextSource =
  | { readonly kind: "example"; readonly name: string }
  | { readonly kind: "family"; readonly name: string; readonly length: string }
  /** A text from the command or from a link, which has been read already. */
  | { readonly kind: "given"; readonly text: string; readonly name?: string }
  | { readonly kind: "typed"; readonly text: string; readonly isPlain?: boolean };

export interface GuaranteeChoice {
  readonly guarantee: "epsilon" | "additive";
  readonly error: string;
}

/** The contents of the form, which may not make sense yet. The browser's history stores it. */
export interface Draft extends GuaranteeChoice {
  readonly source: TextSource;
  readonly mode: Mode;
  readonly seed: string;
}

export interface Opened {
  readonly view: View;
  /** What the reader should know about how the text was read. */
  readonly notes: readonly string[];
}

const BOX_NAME = "the text";
const LONGEST_NAME = 60;

export function guaranteeChoice(guarantee: Guarantee): GuaranteeChoice {
  const [[name, error]] = Object.entries(guaranteeFields(guarantee));
  return { guarantee: name as GuaranteeChoice["guarantee"], error: String(error) };
}

function sourceOf({ example, family, symbols, text, name }: View): TextSource {
  if (example) return { kind: "example", name: example.name };
  if (family) return { kind: "family", name: family, length: String(symbols.length) };
  return { kind: "given", text, name };
}

export function draftOf(view: View): Draft {
  const { mode, guarantee, seed } = view.problem;
  return { source: sourceOf(view), mode, ...guaranteeChoice(guarantee), seed: String(seed) };
}

/** Reads the first record, as the command does. What follows it is not judged. */
async function readFirstRecord(
  typed: string,
  mode: Mode,
  isPlain: boolean,
  notes: string[],
): Promise<ViewFields> {
  const options = {
    name: BOX_NAME,
    format: isPlain ? ("text" as const) : undefined,
    onWarning: (warning: string) => notes.push(`Warning: ${warning}.`),
  };
  const codePoints: number[] = [];
  for await (const pieces of readInput(typed, options, mode)) {
    for (const { record, symbols, last } of pieces) {
      requirePageSize(codePoints.length + symbols.length);
      codePoints.push(...symbols);
      if (!last) continue;
      const text = fromCodePoints(codePoints);
      if (record === BOX_NAME) return { text };
      notes.push("The text was read as a sequence file, and the page shows its first record.");
      return { name: `Record ${excerpt(record, LONGEST_NAME)}`, text };
    }
  }
  throw new InputError("the text has no record with a sequence");
}

async function sourceFields(source: TextSource, mode: Mode, notes: string[]): Promise<ViewFields> {
  if (source.kind === "example") return { example: source.name };
  if (source.kind === "family") return { family: source.name, length: source.length };
  if (source.kind === "typed") return readFirstRecord(source.text, mode, source.isPlain === true, notes);
  // The text may have been read in another mode, in which its line ends were symbols.
  const { text } = mode === "dna" ? await readFirstRecord(source.text, mode, true, notes) : source;
  return { name: source.name, text };
}

function looksLikeDna(text: string): boolean {
  return /^[ACGTUN\s]{6,}$/i.test(text) && new Set(text.toUpperCase().match(/[ACGTU]/g)).size > 2;
}

/** Throws a `PalstreamError` that names what is wrong. */
export async function openDraft({ source, mode, guarantee, error, seed }: Draft): Promise<Opened> {
  const notes: string[] = [];
  const view = viewOf({ ...(await sourceFields(source, mode, notes)), mode, [guarantee]: error, seed });
  if (source.kind === "typed" && mode !== "dna" && looksLikeDna(view.text)) {
    notes.push(
      "This looks like DNA. Choose the mode DNA to pair A with T and C with G, and to skip line breaks.",
    );
  }
  return { view, notes };
}
