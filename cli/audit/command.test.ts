import { afterEach, expect, test, vi } from "vitest";
import * as claims from "../../proofs-notes/audit/claims.js";
import { check, claim, failingCheck } from "../../proofs-notes/audit/testing/claims.js";
import { palstream } from "../testing/run.js";

const useClaims = (...chosen) => vi.spyOn(claims, "selectClaims").mockReturnValue(chosen);

afterEach(() => vi.restoreAllMocks());

test("--json prints one line a claim, and a false claim on record exits 0", async () => {
  const { json, code, stderr } = await palstream(["audit", "--json", "5.6", "3.4", "table-1-lower"]);
  expect(json()).toMatchObject([
    {
      id: "5.6",
      verdict: "false",
      evidence: "enumerated",
      theorems: { lemma_5_6: expect.any(String) },
      ok: true,
    },
    { id: "3.4", verdict: "typo", evidence: "proved", ok: true },
    { id: "table-1-lower", verdict: "typo", evidence: "read", ok: true },
  ]);
  expect([code, stderr]).toEqual([0, ""]);
});

test("named claims are shown in full, within 100 columns", async () => {
  const { stdout, code } = await palstream(["audit", "3.2", "equation-2"]);
  const text = stdout.replace(/\n +/g, " ");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Theorem 3\.2: .*\n\nVerdict: holds\..*\n\nEquation \(2\)/s);
  expect(text).toContain(
    "the answer is 20, and the true length 26. Repair: The error in length is 2^(L+1) − 2.",
  );
  expect(text).toContain("Coq: additive_error:");
  expect(stdout.split("\n").filter((line) => line.length > 100)).toEqual([]);
});

test("--witnesses runs only the checks that decide the verdict, and does not go with --json", async () => {
  const unused = check({ search: () => expect.unreachable() });
  const checks = [unused, failingCheck("proof"), { ...failingCheck("notation"), search: unused.search }];
  useClaims(claim({ verdict: "gap", checks }), claim({ title: "Lemma 8.8", checks: [unused] }));
  expect(await palstream(["audit", "--witnesses"])).toMatchObject({
    stdout: "Lemma 9.9\nT = ab.\n\nLemma 8.8\nThe audit has no counterexample to this claim.\n",
    code: 0,
  });
  expect((await palstream(["audit", "--witnesses", "--json"])).code).toBe(2);
});

test("an unknown id exits 2 before anything runs, and lists the known ones on one line", async () => {
  const { stdout, stderr, code } = await palstream(["audit", "3.4", "9.9\u001b[2J"]);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(
    /^palstream: unknown claim "9\.9\\u001b\[2J"; the claims are .*doubling.* 4\.6, .*6\.7.*\n$/,
  );
});

test("with no id it prints a table with wrong answers first, and names the part that is proved", async () => {
  useClaims(
    claim({ theorems: { known: ["the time", ""] } }),
    claim({ id: "8.8", verdict: "gap", checks: [failingCheck("proof", true)] }),
  );
  const { stdout, code } = await palstream(["audit"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Wrong answers\n8\.8 +gap \* +enumerated +Fine\n\nClaims that hold\n9\.9 +holds +enumerated +Fine\n +proved: the time\n/m,
  );
  expect(stdout).toContain("model-labelled");
  expect(stdout).toContain("Verdicts on 2 claims: holds 1, typo 0, gap 1, false 0. As printed");
});

test.each([[[]], [["9.9"]], [["--json"]]])(
  "a verdict that differs from the record exits 1, given %j",
  async (args) => {
    useClaims(claim({ verdict: "false" }));
    const { stdout, stderr, code } = await palstream(["audit", ...args]);
    expect(code).toBe(1);
    expect(stderr).toBe(
      "palstream: 9.9 differs from the record: the verdict is holds, but false is on record\n",
    );
    expect(stdout).not.toContain("main theorems");
  },
);
