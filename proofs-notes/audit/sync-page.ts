// Writes the audit page, or checks that it is what a run gives.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Claim } from "./claim.js";
import { theoremFiles } from "./coq-index.js";
import { renderPage } from "./page.js";
import { driftLines } from "./report.js";
import { runClaim } from "./run.js";

const PAGE = "proofs-notes/audit.md";

/** Returns one line for each thing that is wrong. A run that differs from the record never reaches the page. */
export function syncPage(claims: readonly Claim[], root: string, args: readonly string[]): string[] {
  const unknown = args.find((arg) => arg !== "--check");
  if (unknown !== undefined) return [`unknown argument ${JSON.stringify(unknown)}; the only one is --check`];
  const results = claims.map((claim) => runClaim(claim));
  const drift = driftLines(results);
  if (drift.length > 0) return drift;

  const [path, page] = [join(root, PAGE), renderPage(results, theoremFiles(root))];
  if (!args.includes("--check")) writeFileSync(path, page);
  return existsSync(path) && readFileSync(path, "utf8") === page
    ? []
    : [`${PAGE} is out of date: run npm run docs`];
}
