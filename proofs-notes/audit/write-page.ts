// Writes proofs-notes/audit.md, or with --check fails if it is out of date. `npm run docs` runs this in the repository's root.

import { CLAIMS } from "./claims.js";
import { syncPage } from "./sync-page.js";

const problems = syncPage(CLAIMS, process.cwd(), process.argv.slice(2));
for (const problem of problems) console.error(problem);
process.exitCode = Math.min(problems.length, 1);
