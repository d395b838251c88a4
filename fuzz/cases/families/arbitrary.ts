// This file makes the text families into a fast-check arbitrary. It is given fast-check as an argument, because the
// fuzzer uses its own pinned copy and `palstream/fast-check` uses the user's.

import type * as FastCheck from "fast-check-pinned";
import type { Mode } from "../../../core/mode.js";
import { FAMILY_NAMES, type FamilyName, familyText } from "./index.js";

export interface FamilyChoice {
  readonly mode: Mode;
  readonly minLength: number;
  readonly maxLength: number;
  /** By default, every family is used. */
  readonly names?: readonly FamilyName[];
}

/** Generates the texts that `--family NAME --length N --seed S` gives. */
export function familySymbols(
  fc: Pick<typeof FastCheck, "constantFrom" | "integer" | "nat" | "noBias" | "tuple">,
  { mode, minLength, maxLength, names = FAMILY_NAMES }: FamilyChoice,
): FastCheck.Arbitrary<Uint32Array> {
  return fc
    .tuple(
      fc.noBias(fc.constantFrom(...names)),
      fc.integer({ min: minLength, max: maxLength }),
      fc.noBias(fc.nat()),
    )
    .map(([name, length, seed]) => familyText(name, length, mode, seed));
}
