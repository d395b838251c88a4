// Linear time, as counts: the work of `list` on texts where comparing each arm pair by pair would be quadratic.

import { type Mode, toSymbols } from "../../../core/mode.js";
import { Hits } from "../../../scan/list/hits.js";
import type { Kernel } from "../../../scan/list/kernel.js";
import { Lister } from "../../../scan/list/lister.js";
import type { Query } from "../../../scan/list/options.js";
import { familyText } from "../../cases/families/index.js";
import type { Violation } from "../violation.js";

/** For each symbol and each hit. A step moves a key or follows a link, and the kernel compares 16 pairs at once. */
export const MOST_WORK = { steps: 5, compared: 128 };

function repeated(unit: string): (length: number, mode: Mode) => Uint32Array {
  return (length, mode) => {
    const symbols = toSymbols(mode, unit);
    return new Uint32Array(length).map((_, at) => symbols[at % symbols.length]);
  };
}

function family(name: string): (length: number, mode: Mode) => Uint32Array {
  return (length, mode) => familyText(name, length, mode, 1);
}

export const REPETITIVE_TEXTS = [
  { name: "(AT)^n", mode: "dna", make: repeated("AT") },
  { name: "(ACGT)^n", mode: "dna", make: repeated("ACGT") },
  { name: "(AT)^n with flaws", mode: "dna", make: repeated(`${"AT".repeat(5000)}GGA`) },
  { name: "a^n", mode: "any", make: repeated("a") },
  { name: "a^n", mode: "even", make: repeated("a") },
  { name: "(aab)^n", mode: "any", make: repeated("aab") },
  { name: "runs of runs", mode: "any", make: repeated(`${`${"a".repeat(99)}b`.repeat(40)}c`) },
  ...["fibonacci", "thue-morse", "zimin", "nested"].map(
    (name) => ({ name, mode: "any", make: family(name) }) as const,
  ),
] as const;

export function workOn(text: Uint32Array, query: Query, kernel: Kernel): typeof MOST_WORK {
  const hits = new Hits(new Lister(kernel, query));
  let size = text.length;
  hits.load([{ record: "", symbols: text, last: true, origins: undefined }]);
  while (hits.next()) size++;
  const { steps, compared } = hits.lister.work;
  return { steps: steps / size, compared: compared / size };
}

export function checkWork(length: number, kernel: Kernel): Violation | undefined {
  for (const { name, mode, make } of REPETITIVE_TEXTS) {
    const text = make(length, mode);
    for (const [minArm, maxLoop] of [
      [8, 1],
      [200, 1000],
      [length / 8, 2000],
    ]) {
      const work = workOn(text, { mode, minArm, maxLoop }, kernel);
      for (const kind of ["steps", "compared"] as const) {
        // A counter that never moves would pass any bound.
        const isCounted = work[kind] > 0 || minArm !== 200 || name !== "a^n";
        if (isCounted && work[kind] <= MOST_WORK[kind]) continue;
        const expected = `more than 0 and at most ${MOST_WORK[kind]} ${kind} for each symbol and hit`;
        const found = `${work[kind].toFixed(1)} on ${name}, mode ${mode}, arm ${minArm}, loop ${maxLoop}`;
        return { step: length, engine: "list", rule: "work", expected, found };
      }
    }
  }
  return undefined;
}
