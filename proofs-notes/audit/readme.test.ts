// Holds the figures and the theorem names in the README's claims to the audit's data and to the Coq sources.

import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLAIMS } from "./claims.js";
import { theoremFiles } from "./coq-index.js";
import { proofTally } from "./report.js";
import { evidenceOf } from "./run.js";
import { withSuperscripts } from "./testing/powers.js";
import { witnessNamed } from "./witness-check.js";

const README = readFileSync("README.md", "utf8").replaceAll("\n", " ");

test("the headline gives the figures of its witness", () => {
  const { text, guarantee, best, right } = witnessNamed("skipped-gcd");
  expect(README).toContain(
    `${withSuperscripts(text)} is a palindrome of ${right} symbols. ` +
      `Where the answer may be short by ${guarantee.error}, the printed algorithm answers at most ${best}`,
  );
});

test("the verdicts are counted as the audit counts them", () => {
  const numbered = CLAIMS.filter(({ id }) => /^\d/.test(id));
  const wrong = numbered.filter(({ checks }) => checks.some(({ repair }) => repair?.changesAnswers));
  const others = (verdict) =>
    numbered.filter((claim) => claim.verdict === verdict && !wrong.includes(claim)).length;
  expect(README).toContain(
    `${numbered.length} numbered statements, ${wrong.length} lead to wrong answers, ${others("gap")} has a broken ` +
      `proof, ${others("false")} is false, ${others("typo")} have slips and ${others("holds")} hold`,
  );
});

test("the claims that are proved whole and in part are counted as the audit counts them", () => {
  expect(README).toContain(proofTally(CLAIMS.map(evidenceOf)).replace(/\.$/, ""));
});

test("every theorem that the README names exists", () => {
  const named = [...README.matchAll(/`([a-z]+(?:_[a-zE\d]+)+)`/g)].map(([, name]) => name);
  const known = theoremFiles(".");
  expect(named).toContain("theorem_5_7");
  expect(named.filter((name) => !known.has(name))).toEqual([]);
});

test("every test that the README names exists", () => {
  const named = [...README.matchAll(/`([\w/-]+\.test\.ts)`/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
