// `npm run docs`, which npm runs in the repository's root.

import { CLAIMS } from "./claims.js";
import { syncPage } from "./sync-page.js";

const problems = syncPage(CLAIMS, process.cwd(), process.argv.slice(2));
for (const problem of problems) console.error(problem);
process.exitCode = Math.min(problems.length, 1);
