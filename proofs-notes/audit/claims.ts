// Lists every claim in the paper's order, and selects claims by their ids.

import { OptionError } from "../../core/errors.js";
import type { Claim } from "./claim.js";
import { CONSTANT_CLAIMS } from "./constants/index.js";
import { FINGERPRINT_ERROR, FINGERPRINT_OPERATIONS } from "./section2/fingerprints.js";
import { LOOKUP } from "./section2/lookup.js";
import { DOUBLING, REVERSE_COMPLEMENT } from "./section2/other-palindromes.js";
import { ADDITIVE_SCHEME } from "./section3/additive.js";
import { BASIC } from "./section3/basic.js";
import { DELAY } from "./section3/delay.js";
import { MULTIPLICATIVE_SCHEME } from "./section3/multiplicative.js";
import { BUFFER } from "./section4/buffer.js";
import { MERGING } from "./section4/merging.js";
import { LIFESPAN, PARTITION } from "./section4/partition.js";
import { FIVE_CENTRES, PERIODICITY } from "./section4/periodicity.js";
import { EQUATION_1, EQUATION_2 } from "./section5/equations.js";
import { EXTEND_LEFT, EXTEND_RIGHT } from "./section5/extension.js";
import { FEW_LEVELS, GHOSTS } from "./section5/levels.js";
import { SIMULATION } from "./section5/simulation.js";
import { CLOSED_RUN, OPEN_RUN } from "./section5/structure.js";
import { SECTION_6_CLAIMS } from "./section6/index.js";
import { TABLE_1_CLAIMS } from "./table1.js";

export const CLAIMS: readonly Claim[] = [
  ...[REVERSE_COMPLEMENT, DOUBLING, FINGERPRINT_OPERATIONS, FINGERPRINT_ERROR],
  ...[LOOKUP, BASIC, ADDITIVE_SCHEME, MULTIPLICATIVE_SCHEME, DELAY],
  ...[PARTITION, PERIODICITY, LIFESPAN, FIVE_CENTRES, BUFFER, MERGING],
  ...[
    FEW_LEVELS,
    EQUATION_1,
    EQUATION_2,
    GHOSTS,
    EXTEND_RIGHT,
    EXTEND_LEFT,
    CLOSED_RUN,
    OPEN_RUN,
    SIMULATION,
  ],
  ...SECTION_6_CLAIMS,
  ...TABLE_1_CLAIMS,
  ...CONSTANT_CLAIMS,
];

/** The claims with these ids, each once and in the order asked for; all of them if none is. */
export function selectClaims(ids: readonly string[]): readonly Claim[] {
  if (ids.length === 0) return CLAIMS;
  const chosen = ids.map((id) => {
    const claim = CLAIMS.find((known) => known.id === id.toLowerCase());
    if (claim) return claim;
    throw new OptionError(
      `unknown claim ${JSON.stringify(id)}; the claims are ${CLAIMS.map((known) => known.id).join(", ")}`,
    );
  });
  return [...new Set(chosen)];
}
