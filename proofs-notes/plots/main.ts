// Measures the engines and redraws docs/plots/. `npm run docs` runs this.

import { FULL_SIZE, writePlots } from "./write.js";

await writePlots("docs/plots", FULL_SIZE, console.log);
