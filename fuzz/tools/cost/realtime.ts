// Checks that `realtime` makes O(1) fingerprint tests in every step, and takes O(1) ticks for a symbol on average.
// Single steps may take longer, as its rings grow by copying. Its kernel ticks at each call and each condition.

import type { Mode } from "../../../core/mode.js";
import { familyText } from "../../cases/families/index.js";
import { compileCounted } from "../bundle/kernel-compiler.js";
import { ToolError } from "../tool.js";
import { Overrun, type Section } from "./report.js";
import { describeScheme, ofError, ofSize } from "./schemes.js";
import { describeStep } from "./steps.js";
import { countSteps } from "./ticks/count.js";
import type * as Inside from "./ticks/inside-realtime.js";
import { loadRealm } from "./ticks/realm.js";

declare const WebAssembly: { Global: new (type: { value: "f64"; mutable: true }) => { value: number } };

const MOST_TESTS = 5;
const MOST_MEAN_TICKS = 2000;
const TEST_SITE = / isPalindrome called$/;

const SCHEMES = [ofSize(12), ofSize(128), ofError(62), ofSize(4096), ofSize(2 ** 18), ofError(0)];
const TEXTS: readonly (readonly [family: string, mode: Mode, bits: number])[] = [
  ["random", "dna", 14],
  ["run", "any", 14],
  ["nested", "even", 14],
  ["huge", "any", 13],
];

export async function checkRealtime(edited: ReadonlyMap<string, string>): Promise<Section> {
  const { bytes, sites } = await compileCounted("scan/realtime", edited, 0);
  if (!sites.some((site) => TEST_SITE.test(site)))
    throw new ToolError("the kernel has no isPalindrome to count");
  const [ticks, tests] = [0, 0].map(() => new WebAssembly.Global({ value: "f64", mutable: true }));
  const counters = sites.map((site) => (TEST_SITE.test(site) ? tests : ticks));
  const kernel = { bytes, imports: { counters } };
  const { RealtimeEngine, meter } = await loadRealm<typeof Inside>("inside-realtime.ts", edited, kernel);

  let mostTests = 0;
  const rows = TEXTS.map(([family, mode, bits]) => {
    const text = familyText(family, 2 ** bits + 80, mode, 1);
    const name = `${family}, ${mode}, to 2^${bits}`;
    const means = SCHEMES.map((scheme) => {
      // Nothing is confirmed symbol by symbol, or texts this short would reach no fingerprint.
      const engine = new RealtimeEngine({ mode, scheme, seed: 1 }, undefined, 0);
      let total = 0;
      ticks.value = tests.value = 0;
      for (const step of countSteps(engine, meter, { mode, scheme }, text)) {
        if (step.trouble) throw new Overrun("realtime", `${describeStep(step)}: ${step.trouble}`);
        mostTests = Math.max(mostTests, tests.value);
        if (mostTests > MOST_TESTS)
          throw new Overrun("realtime", `${describeStep(step)} makes ${mostTests} tests`);
        tests.value = 0;
        total += step.ticks;
      }
      const mean = Math.ceil((total + ticks.value) / text.length);
      if (mean <= MOST_MEAN_TICKS) return mean;
      const where = `${name}, ${describeScheme(scheme)}`;
      throw new Overrun(
        "realtime",
        `a symbol takes ${mean} ticks on average (${where}), and may take ${MOST_MEAN_TICKS}`,
      );
    });
    return [name, ...means];
  });
  return {
    title: `realtime: ticks a symbol, of ${MOST_MEAN_TICKS}; no step made more than ${mostTests} tests, of ${MOST_TESTS}`,
    rows: [["text", ...SCHEMES.map(describeScheme)], ...rows],
  };
}
