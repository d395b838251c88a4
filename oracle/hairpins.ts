// This file finds every hit of `list` straight from the definition. It holds the whole text, and is quadratic on
// repeats.

import { type Mode, partner, type Symbols } from "../core/mode.js";

export interface Hairpin {
  readonly start: number;
  readonly end: number;
  readonly arm: number;
  readonly loop: number;
  readonly mismatches: number;
  readonly isCut: boolean;
}

export interface HairpinRules {
  readonly mode: Mode;
  readonly minArm: number;
  readonly maxLoop: number;
  readonly minLoop?: number;
  readonly mismatches?: number;
  readonly wobble?: boolean;
  /** This symbol pairs with nothing. */
  readonly unpaired?: number;
  /** A pair that spans more symbols than this does not exist. */
  readonly maxSpan?: number;
}

const [G, T] = [..."GT"].map((base) => base.charCodeAt(0));

function pairs({ mode, wobble, unpaired }: HairpinRules, one: number, other: number): boolean {
  const isWobble = (one === G && other === T) || (one === T && other === G);
  return (one === partner(mode, other) && one !== unpaired) || (wobble === true && isWobble);
}

/** The hit whose innermost pair, which matches, lies around the loop from `left` to `right`, if there is one. */
function hitAround(
  text: Symbols,
  rules: HairpinRules,
  maxArm: number,
  left: number,
  right: number,
): Hairpin | undefined {
  const { minArm, minLoop = 0, mismatches: allowed = 0, maxSpan = Infinity } = rules;
  const loop = right - left;
  // The pair at depth 0 is the innermost of the run. Those at negative depths lie in its loop.
  const matches = (depth: number): boolean => pairs(rules, text[left - 1 - depth], text[right + depth]);

  const mostPairs = Math.min(
    left,
    text.length - right,
    maxArm + allowed + 1,
    Math.floor((maxSpan - loop) / 2),
  );
  const flaws: number[] = [];
  let arm = 0;
  for (let depth = 0; depth < mostPairs && flaws.length <= allowed; depth++) {
    if (matches(depth)) arm = depth + 1;
    else flaws.push(depth);
  }
  if (arm < minArm) return undefined;

  const flawsWithin = (length: number): number => flaws.filter((depth) => depth < length).length;
  // If the mismatches that are left over reach a match further in, this run lies in a longer one.
  for (
    let depth = -1, spare = allowed - flawsWithin(arm);
    spare >= 0 && loop + 2 * depth >= minLoop;
    depth--, spare--
  ) {
    if (matches(depth)) return undefined;
  }
  const kept = Math.min(arm, maxArm);
  return {
    start: left - kept,
    end: right + kept,
    arm: kept,
    loop,
    mismatches: flawsWithin(kept),
    isCut: arm > maxArm,
  };
}

/**
 * The hits come in the order of `list`: by where the right arm starts, and then the longest loop first.
 * An arm that is longer than `maxArm` is cut. Only as many of its pairs are looked at as it takes to tell.
 */
export function* hairpins(text: Symbols, rules: HairpinRules, maxArm = Infinity): Generator<Hairpin> {
  const { mode, maxLoop, minLoop = 0 } = rules;
  for (let right = 0; right < text.length; right++) {
    for (let loop = Math.min(maxLoop, right - 1); loop >= minLoop; loop--) {
      const left = right - loop;
      if ((mode === "even" && loop % 2 === 1) || !pairs(rules, text[left - 1], text[right])) continue;
      // A shortcut: a run that starts just outside a match can always grow inwards.
      if (loop - 2 >= minLoop && pairs(rules, text[left], text[right - 1])) continue;
      const hit = hitAround(text, rules, maxArm, left, right);
      if (hit) yield hit;
    }
  }
}
