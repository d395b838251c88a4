// `npm run docs`: measures the engines and redraws docs/plots/.

import { FULL_SIZE, writePlots } from "./write.js";

await writePlots("docs/plots", FULL_SIZE, console.log);
