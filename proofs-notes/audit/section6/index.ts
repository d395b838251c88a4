// Lists the claims of section 6, which are the lower bounds, in the paper's order.

import { binaryImage } from "../../../fuzz/cases/families/hard/constructions.js";
import type { Claim } from "../claim.js";
import { ADDITIVE } from "./additive.js";
import { EXACT } from "./exact.js";
import { LAS_VEGAS } from "./las-vegas.js";
import { LOGARITHMIC } from "./logarithmic.js";
import { morphismClaim } from "./morphism.js";
import { MULTIPLICATIVE } from "./multiplicative.js";
import { NU } from "./nu.js";
import { YAO } from "./yao.js";

export const SECTION_6_CLAIMS: readonly Claim[] = [
  YAO,
  morphismClaim(binaryImage),
  NU,
  LAS_VEGAS,
  EXACT,
  LOGARITHMIC,
  ADDITIVE,
  MULTIPLICATIVE,
];
