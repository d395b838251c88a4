// Makes up small claims, for the tests of the code that runs and prints claims.

import type { Claim, ClaimCheck } from "../claim.js";

export const passes = () => ({ cases: 3 });
export const fails = () => ({ cases: 1, counterexample: "T = ab" });

export function check(changes: Partial<ClaimCheck> = {}): ClaimCheck {
  return {
    target: "statement",
    asserts: "It is so.",
    evidence: "enumerated",
    over: "all",
    search: passes,
    ...changes,
  };
}

export function failingCheck(target: ClaimCheck["target"], changesAnswers?: boolean): ClaimCheck {
  return check({ target, search: fails, repair: { says: "Mend it.", search: passes, changesAnswers } });
}

export function claim(changes: Partial<Claim> = {}): Claim {
  const text = { id: "9.9", title: "Lemma 9.9", statement: "It is so.", finding: "Fine" };
  return { ...text, verdict: "holds", checks: [check()], code: ["core/span.ts"], ...changes };
}
