import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { WITNESSES } from "./as-printed.js";
import { CLAIMS, selectClaims } from "./claims.js";
import { theoremFiles } from "./coq-index.js";
import { runClaim } from "./run.js";
import { range } from "./search.js";
import { SECTION_6_CLAIMS } from "./section6/index.js";
import { MAIN_FINDINGS } from "./summary.js";
import { describeWitness } from "./witness-check.js";

/** Each failing check's counterexample, then each threshold's witness. */
const COUNTEREXAMPLES = {
  fingerprints: ["p = 3, x = 0"],
  3.1: [
    "at step 63 the answer is 0, and the true length 62",
    "T = abb (ε = 3)",
    "abcddcb (E = 4, L = 2)",
    "P(1)",
  ],
  3.2: ["L = 2, b_L = ∞): the answer is 20, and the true length 26"],
  3.3: ["(D = 6): the answer is 4, and the true length 10", "asks for level 1, and the last is 0"],
  3.4: ["Δ = 0, c = 1", "L = 0, b_L = 12, Δ = 1, c = 8"],
  4.3: ["the bound is -1"],
  4.4: ["9, 10, 11, 12, 13 give p = 2"],
  4.6: ["b^16 a^288 b^16", "bbb a^266 bbb", "step 132, with 130 for 132", "T[1..8] is described as dense"],
  5.1: ["T[21..22] has the levels 0, 1, 2, 3, 4"],
  "equation-2": ["2 apart, not 1"],
  5.2: ["2c − h − 2 = -8"],
  5.3: ["it returns 1, and there are 2 copies"],
  5.5: ["with no contradiction"],
  5.6: ["u = aa, w = bb, k = 4, then b: α = 4 reaches h, and α = 3 does not"],
  5.7: [
    "b^61 a^372 b^61",
    "T = aabbbb, w = bb",
    "with 7 and 8 copies",
    "T = a^158",
    "the answer is 106, and the true length 110",
  ],
  "level-size": ["b^40 a^38 b^40 (b = 5", "b = 11 on every level, Δ = 15"],
  ghosts: ["level 2 is associated with T[65..72]"],
  buffer: ["T = b^260"],
  levels: ["b = 14 on every level", "has the levels 0, 1, 2"],
};

test.each(CLAIMS.filter((claim) => !SECTION_6_CLAIMS.includes(claim)))(
  "$id has its recorded verdict and counterexamples",
  (claim) => {
    const { drift, checks, thresholds } = runClaim(claim, "quick");
    expect(drift).toEqual([]);
    const found = [
      ...checks.map((check) => check.counterexample),
      ...thresholds.map((threshold) => threshold.witness),
    ];
    expect(found.filter(Boolean)).toEqual(
      (COUNTEREXAMPLES[claim.id] ?? []).map((part) => expect.stringContaining(part)),
    );

    // Only a claim with a witness is charged with wrong answers.
    const charged = WITNESSES.filter(({ statement }) => statement === claim.id).map(describeWitness);
    const textsOf = (chosen) => checks.filter(chosen).map((check) => check.counterexample);
    expect(textsOf((check) => check.repair?.changesAnswers)).toEqual(charged);
    const wrongAnswers = textsOf(
      (check) => check.target !== "notation" && /the answer is/.test(check.counterexample),
    );
    expect(wrongAnswers.length > 0).toBe(charged.length > 0);
  },
);

test("each of the 24 numbered statements is one claim, and no id comes twice", () => {
  const ids = CLAIMS.map((claim) => claim.id);
  const numbered = Object.entries({ 3: 4, 4: 6, 5: 7, 6: 7 }).flatMap(([section, count]) =>
    [...range(1, count)].map((number) => `${section}.${number}`),
  );
  expect(ids.filter((id) => /^\d/.test(id))).toEqual(numbered);
  expect(new Set(ids).size).toBe(ids.length);
});

test("every claim fits a table, says what survives, and names only theorems and files that exist", () => {
  const known = theoremFiles(".");
  for (const { id, finding, verdict, survives, theorems = {}, code } of CLAIMS) {
    expect(finding.length, id).toBeLessThanOrEqual(70);
    expect(verdict === "holds" || Boolean(survives), id).toBe(true);
    expect(
      Object.keys(theorems).filter((name) => !known.has(name)),
      id,
    ).toEqual([]);
    expect(
      code.filter((path) => !existsSync(path)),
      id,
    ).toEqual([]);
  }
});

test("the main findings are the claims with more than a slip, and those with a witness come first", () => {
  const ids = MAIN_FINDINGS;
  const serious = CLAIMS.filter(({ verdict }) => verdict === "gap" || verdict === "false");
  expect(ids.toSorted()).toEqual(serious.map(({ id }) => id));
  const witnessed = [...new Set(WITNESSES.map(({ statement }) => statement))];
  expect(ids.slice(0, witnessed.length)).toEqual(witnessed);
});

test("claims are chosen in the order asked for, once each, whatever the case", () => {
  expect(selectClaims(["5.7", "Doubling", "5.7"]).map((claim) => claim.id)).toEqual(["5.7", "doubling"]);
  expect(selectClaims([])).toBe(CLAIMS);
});

function enginesImportedBy(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    if (/^(reference|optimized|oracle)\//.test(file)) continue;
    for (const [, target] of readFileSync(file, "utf8").matchAll(/"(\.[^"]*)\.js"/g))
      files.add(join(dirname(file), `${target}.ts`));
  }
  return [...files].filter((file) => /^(reference|optimized|oracle)\//.test(file));
}

test.each(CLAIMS.filter(({ id, verdict }) => verdict === "false" || id === "3.1" || id === "4.6"))(
  "$id is refuted in a file that imports no engine, however indirectly",
  ({ id, code }) => {
    expect(readFileSync(code[0], "utf8")).toContain(`id: "${id}"`);
    expect(enginesImportedBy(code[0])).toEqual([]);
  },
);

test("an indirect import of an engine is seen", () => {
  expect(enginesImportedBy("proofs-notes/audit/section5/simulation.ts")).toContain("optimized/engine.ts");
});

test("the claims import no package, and so no development dependency", async () => {
  const entryPoints = ["proofs-notes/audit/claims.ts"];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs)).toContain("proofs-notes/audit/trials.ts");
  expect(Object.keys(metafile.inputs).filter((path) => path.includes("node_modules"))).toEqual([]);
});
