// This file turns the fields of a saved case of version 1 or 2 into those of version 3.

import { oneOf, type Problem } from "../../core/options.js";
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
  if (kind !== "list" && kind !== "exact") return { subject: "engine", input: program };
  const input = (kind === "list" ? drawListInput : drawExactInput)(seed, mode);
  return { subject: kind, input: { ...input, records: input.records.map((record) => [...record]) } };
}

export function upgraded(fields: Fields, problem: Problem): Fields {
  return fields.version === 1 ? fromVersion1(fields) : fromVersion2(fields, problem);
}
