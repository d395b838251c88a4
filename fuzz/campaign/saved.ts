// This file writes and reads the file in which a case is saved. The file holds the input itself, so it means the same
// case in every release. It never holds a command to run. docs/fuzz.md describes the format.

import { codePoints, fromCodePoints } from "../../core/code-points.js";
import { InputError, PalstreamError } from "../../core/errors.js";
import { additive, type Guarantee } from "../../core/guarantee.js";
import type { Mode } from "../../core/mode.js";
import { oneOf, resolveOptions, wholeNumber } from "../../core/options.js";
import { tokenOf } from "../../core/seed.js";
import type { Case, Input, LineInput, TextInput } from "../cases/case.js";
import { readExactInput } from "../cases/exact.js";
import { type Fields, readBoolean, readText } from "../cases/fields.js";
import { readLargeInput } from "../cases/large/input.js";
import { readListInput } from "../cases/list.js";
import type { Violation } from "../checks/violation.js";
import { upgraded } from "./upgrade.js";

const FORMAT = "palstream-failure";
const VERSION = 3;

export const FAILURES_FOLDER = "palstream-failures";

export interface SavedCase {
  readonly fuzzCase: Case;
  /** Says, for people, why the case was saved. */
  readonly note: string;
  /** What went wrong when it was saved. Files of versions 1 and 2 do not have it. */
  readonly violation?: Violation;
}

/** Returns the guarantee as the option that asks for it. */
export function guaranteeField(guarantee: Guarantee): { additive: number } | { epsilon: number } {
  return guarantee.kind === "additive" ? { additive: guarantee.error } : { epsilon: guarantee.epsilon };
}

/** Writes a text as a string, unless two surrogates would fuse in it. */
export function spellTexts(_name: string, value: unknown): unknown {
  if (!ArrayBuffer.isView(value)) return value;
  const text = value as Uint32Array;
  const spelt = fromCodePoints(text);
  return codePoints(spelt).length === text.length ? spelt : [...text];
}

/** Returns JSON with one field on each line. */
export function encodeSaved({ fuzzCase, note, violation }: SavedCase): string {
  const { subject, mode, guarantee, seed, input } = fuzzCase;
  const fields = {
    format: FORMAT,
    version: VERSION,
    note,
    ...(violation && { violation }),
    subject,
    mode,
    ...guaranteeField(guarantee),
    ...(fuzzCase.bits === undefined ? { seed } : { token: tokenOf(fuzzCase) }),
    input,
  };
  const line = ([name, value]: [string, unknown]): string =>
    `  "${name}": ${JSON.stringify(value, spellTexts)}`;
  return `{\n${Object.entries(fields).map(line).join(",\n")}\n}\n`;
}

function readTextInput({ text, cuts, withReference }: Fields, mode: Mode): TextInput {
  if (!Array.isArray(cuts)) throw new InputError("cuts must be a list");
  return {
    kind: "text",
    text: readText("text", text, mode),
    cuts: cuts.map((cut, index) => wholeNumber("a cut", cut, cuts[index - 1])),
    withReference: readBoolean("withReference", withReference),
  };
}

function readLineInput({ text, prefixes, equal }: Fields, mode: Mode): LineInput {
  // The letters must be valid in the mode, but are kept as they are spelt.
  readText("text", text, mode);
  return {
    kind: "line",
    text: readText("text", text, "any"),
    prefixes: readBoolean("prefixes", prefixes),
    equal: readBoolean("equal", equal),
  };
}

/** For each subject, this gives the reader of its inputs. */
const READERS: Readonly<Record<string, (fields: Fields, mode: Mode) => Input>> = {
  lockstep: readTextInput,
  engine: readLargeInput,
  list: readListInput,
  exact: readExactInput,
  command: readLineInput,
};

const isText = (value: unknown): boolean => typeof value === "string";
/** JSON writes a faulty engine's NaN as null. */
const isPosition = (value: unknown): boolean => value === null || typeof value === "number";
const isSource = (value: unknown): boolean => isText(Object(value).file) && isText(Object(value).name);

function isSite(value: unknown): boolean {
  const {
    time,
    segment = { start: 0, end: 0 },
    expected = [],
    found = [],
    centre = 0,
    landmark = 0,
    level = 0,
  } = Object(value);
  const lists = [expected, found, [segment?.start, segment?.end, centre, landmark, level]];
  return (
    Number.isSafeInteger(time * 2) &&
    typeof time === "number" &&
    lists.every((list) => Array.isArray(list) && list.every(isPosition))
  );
}

/** The fields that a violation need not have, each with a test of its shape. */
const DETAILS: Readonly<Record<string, (value: unknown) => boolean>> = {
  invariant: isText,
  statement: isText,
  sources: (value) => Array.isArray(value) && value.every(isSource),
  site: isSite,
};

function readViolation(value: unknown): Violation {
  const fields: Fields = Object(value);
  wholeNumber("the violation's step", fields.step);
  const lost = ["engine", "rule", "expected", "found"].find((name) => typeof fields[name] !== "string");
  if (lost) throw new InputError(`the violation's ${lost} must be a string`);
  const odd = Object.keys(DETAILS).find((name) => fields[name] !== undefined && !DETAILS[name](fields[name]));
  if (odd) throw new InputError(`the violation's ${odd} has the wrong shape`);
  return value as Violation;
}

function readFields(given: Fields): SavedCase {
  const version = wholeNumber("version", given.version, 1);
  // No default may stand in for a lost field, because that would replay another case.
  const needed = ["mode", "token" in given ? "token" : "seed", "epsilon" in given ? "epsilon" : "additive"];
  const lost = needed.find((name) => given[name] === undefined || given[name] === null);
  if (lost) throw new InputError(`${lost} is missing`);
  const problem = resolveOptions(given, additive(0));
  const fields = version < VERSION ? upgraded(given, problem) : given;
  const subject = oneOf("subject", fields.subject, Object.keys(READERS));
  return {
    fuzzCase: { ...problem, subject, input: READERS[subject](Object(fields.input), problem.mode) },
    note: typeof given.note === "string" ? given.note : "",
    ...(fields.violation !== undefined && { violation: readViolation(fields.violation) }),
  };
}

function parse(content: string, name: string): Fields | null {
  try {
    return JSON.parse(content.replace(/^\ufeff/, ""));
  } catch {
    throw new InputError(`${name} is damaged, or is no saved failure: it is not valid JSON`);
  }
}

/** Reads a file of any version so far. `name` is what an error calls the file. */
export function decodeSaved(content: string, name: string): SavedCase {
  const fields = parse(content, name);
  if (fields?.format !== FORMAT) throw new InputError(`${name} is not a failure saved by palstream fuzz`);
  if (typeof fields.version === "number" && fields.version > VERSION) {
    throw new InputError(
      `${name} has version ${fields.version}, and this palstream reads versions up to ${VERSION}; upgrade palstream`,
    );
  }
  try {
    return readFields(fields);
  } catch (error) {
    throw error instanceof PalstreamError ? new InputError(`${name} is damaged: ${error.message}`) : error;
  }
}
