// This file finds the theorems and examples in Coq source, so that no list of them is kept by hand.

export interface Statement {
  readonly name: string;
  readonly claim: string;
  readonly proof: string;
}

const KEYWORD = /\b(?:Theorem|Lemma|Corollary|Proposition|Property|Fact|Remark|Example)\s+/;
const INNERMOST_COMMENT = /\(\*(?:(?!\(\*|\*\))[\s\S])*\*\)/;

export function statementsIn(source: string): Statement[] {
  let code = source;
  while (INNERMOST_COMMENT.test(code)) code = code.replace(INNERMOST_COMMENT, " ");
  return code
    .split(KEYWORD)
    .slice(1)
    .map((text) => {
      const [name] = text.split(/[\s:({]/, 1);
      const [claim, proof = ""] = text.slice(name.length).split(/\bProof\./);
      return { name, claim: claim.replace(/^\s*:/, "").trim(), proof };
    });
}

/** A refutation asserts that its hypotheses can be met, so it needs no example. */
function hasHypotheses({ claim }: Statement): boolean {
  return /(?<!<)->/.test(claim) && !claim.startsWith("~");
}

/** The theorems with hypotheses that no `NAME_example` applies. */
export function withoutExample(theorems: readonly Statement[], examples: readonly Statement[]): string[] {
  const isApplied = (name: string): boolean =>
    examples.some(
      (example) => example.name === `${name}_example` && example.proof.split(/[^\w']+/).includes(name),
    );
  return theorems
    .filter((theorem) => hasHypotheses(theorem) && !isApplied(theorem.name))
    .map(({ name }) => name);
}
