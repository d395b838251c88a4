// This file turns the fields of a saved case of version 1 or 2 into those of version 3.

import { oneOf, type Problem } from "../../core/options.js";
import type { Input } from "../cases/case.js";
import { drawExactInput } from "../cases/exact.js";
import type { Fields } from "../cases/fields.js";
import { drawListInput } from "../cases/list.js";

/** Version 1 holds a text, for the engines or for a user's program. */
function fromVersion1({ target, text, cuts, withReference, prefixes = false }: Fields): Fields {
  return oneOf("target", target, ["engines", "command"]) === "engines"
    ? { subject: "lockstep", input: { text, cuts, withReference } }
    : { subject: "command", input: { text, prefixes, equal: false } };
}

/** Version 2 holds a large case, or only the seed from which a case of `list` or `exact` is drawn. */
function fromVersion2({ target, program }: Fields, { seed, mode }: Problem): Fields {
  oneOf("target", target, ["engines"]);
  const kind = oneOf("kind", Object(program).kind, ["walk", "long", "calls", "list", "exact"]);
  if (kind === "long" || kind === "calls") return { subject: "engine", input: program };
  if (kind === "walk") {
    const { legs, ...rest }: Fields = Object(program);
    return { subject: "engine", input: { ...rest, kind: "folded", folds: legs } };
  }
  const input = (kind === "list" ? drawListInput : drawExactInput)(seed, mode);
  return { subject: kind, input: { ...input, records: input.records.map((record) => [...record]) } };
}

/** `fuzz --json` has a field `program`, which keeps the names that version 2 used. */
export function withOldNames(input: Input): object {
  if (input.kind !== "folded") return input;
  const { folds, ...rest } = input;
  return { ...rest, kind: "walk", legs: folds };
}

export function upgraded(fields: Fields, problem: Problem): Fields {
  return fields.version === 1 ? fromVersion1(fields) : fromVersion2(fields, problem);
}
