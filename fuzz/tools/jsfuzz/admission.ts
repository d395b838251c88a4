// Decides which of jsfuzz's inputs are worth running. A periodic text of 4,096 symbols costs as much to check as a
// hundred that just reach a dense segment, and such texts would take nearly all the time. So a costly input is run
// only now and then, and one that was run before is never run again. Whatever is run is checked in full.

import { createHash } from "node:crypto";
import { Oracle } from "../../../oracle/manacher.js";
import type { Case, TextInput } from "../../cases/case.js";
import { entryOfInput } from "../corpus.js";

/** An input up to this cost is always run. One of twice the cost is run one time in four. */
const CHEAP = 200;
/** Past this many, the memory of what was run starts afresh. */
const MOST_REMEMBERED = 1 << 20;

/**
 * Estimates the time of a check, in steps on a text without palindromes. A centre adds half a step each time its
 * length doubles. Plain steps count for less than they cost, as the kernel's rare paths need long texts.
 */
export function estimateCost({ mode, input: { text, withReference } }: Case<TextInput>): number {
  let doublings = 0;
  for (const length of new Oracle(text, mode).lengths) doublings += 31 - Math.clz32((length >> 1) | 1);
  const steps = text.length * (mode === "any" ? 2 : 1);
  return 0.4 * steps + doublings / 2 + (withReference ? text.length ** 2 / 4 : 0);
}

const seen = new Set<string>();

/** `luck` is from 0 to 1, and the lower the better. */
export function admits(bytes: Buffer, luck: number = Math.random()): boolean {
  const { fuzzCase } = entryOfInput(bytes);
  if (luck * estimateCost(fuzzCase) ** 2 > CHEAP ** 2) return false;
  // Another seed alone makes no new case.
  const { mode, guarantee, input } = fuzzCase;
  const hash = createHash("sha1").update(JSON.stringify([mode, guarantee, input.cuts]));
  if (seen.size === MOST_REMEMBERED) seen.clear();
  return seen.size < seen.add(hash.update(input.text).digest("base64")).size;
}
