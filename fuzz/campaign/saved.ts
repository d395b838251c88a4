// The file in which a failure is saved. Version 1 holds a text, and version 2 the program of a large case.
// Neither depends on a generator, so a file means the same case in every release. None holds a command to run.

import { codePoints, fromCodePoints } from "../../core/code-points.js";
import { InputError, PalstreamError } from "../../core/errors.js";
import { additive } from "../../core/guarantee.js";
import { MODES, toSymbol } from "../../core/mode.js";
import { oneOf, resolveOptions, wholeNumber } from "../../core/options.js";
import { type CampaignCase, withProgram } from "../cases/cases.js";
import { readProgram } from "../cases/large/program.js";

const FORMAT = "palstream-failure";
const VERSION = 2;

export const FAILURES_FOLDER = "palstream-failures";

/** What failed: palstream's engines, or a command given to `--against`. */
const TARGETS = ["engines", "command"] as const;

export interface SavedCase extends CampaignCase {
  readonly target: (typeof TARGETS)[number];
  /** The command answers after each symbol. */
  readonly prefixes?: boolean;
}

/** A string, unless two surrogates would fuse in it. */
function spell(text: Uint32Array): string | number[] {
  const spelt = fromCodePoints(text);
  return codePoints(spelt).length === text.length ? spelt : [...text];
}

/** JSON, a field a line. `note` says what was seen; it is for people, and is never read back. */
export function encodeSaved(saved: SavedCase, note: string): string {
  const { target, mode, guarantee, seed, withReference, cuts, program } = saved;
  const error =
    guarantee.kind === "additive" ? { additive: guarantee.error } : { epsilon: guarantee.epsilon };
  const fields = {
    format: FORMAT,
    // A text keeps version 1, so that earlier releases open it.
    version: program ? 2 : 1,
    note,
    target,
    ...(saved.prefixes && { prefixes: true }),
    mode,
    ...error,
    seed,
    ...(program ? { program } : { withReference, cuts, text: spell(saved.text) }),
  };
  const lines = Object.entries(fields).map(([name, value]) => `  "${name}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

type Fields = Record<string, unknown>;

function readFields(fields: Fields): SavedCase {
  const { text, cuts, withReference, prefixes = false } = fields;
  wholeNumber("version", fields.version, 1);
  // No default may stand in for a lost field: that would replay another case.
  for (const name of ["mode", "seed", fields.epsilon === undefined ? "additive" : "epsilon"]) {
    if (fields[name] === undefined || fields[name] === null) throw new InputError(`${name} is missing`);
  }
  const target = oneOf("target", fields.target, TARGETS);
  const mode = oneOf("mode", fields.mode, MODES);
  if (fields.version === 2) {
    const program = readProgram(fields.program, mode);
    const problem = resolveOptions(fields, additive(0));
    return {
      ...withProgram({ ...problem, program }),
      target: oneOf("a program's target", target, ["engines"]),
    };
  }
  if (typeof text !== "string" && !Array.isArray(text)) throw new InputError("text must be a string");
  if (typeof withReference !== "boolean") throw new InputError("withReference must be true or false");
  if (typeof prefixes !== "boolean") throw new InputError("prefixes must be true or false");
  if (!Array.isArray(cuts)) throw new InputError("cuts must be a list");
  for (const [index, cut] of cuts.entries()) wholeNumber("a cut", cut, cuts[index - 1]);

  const letters: number[] = typeof text === "string" ? codePoints(text) : text;
  const symbols = letters.map((letter, position) => toSymbol(mode, letter, position));
  return {
    ...resolveOptions(fields, additive(0)),
    target,
    ...(prefixes && { prefixes }),
    // A command gets the letters as they are spelt: `u` or `R` may be just what it fails on.
    text: Uint32Array.from(target === "command" ? letters : symbols),
    cuts,
    withReference,
  };
}

function parse(content: string, name: string): Fields | null {
  try {
    return JSON.parse(content.replace(/^\ufeff/, ""));
  } catch {
    throw new InputError(`${name} is damaged, or is no saved failure: it is not valid JSON`);
  }
}

/** `name` only places the error. */
export function decodeSaved(content: string, name: string): SavedCase {
  const fields = parse(content, name);
  if (fields?.format !== FORMAT) throw new InputError(`${name} is not a failure saved by palstream fuzz`);
  if (typeof fields.version === "number" && fields.version > VERSION) {
    throw new InputError(
      `${name} has version ${fields.version}, and this palstream reads up to version ${VERSION}; upgrade palstream`,
    );
  }
  try {
    return readFields(fields);
  } catch (error) {
    throw error instanceof PalstreamError ? new InputError(`${name} is damaged: ${error.message}`) : error;
  }
}
