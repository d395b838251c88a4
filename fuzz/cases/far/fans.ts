// Every palindrome of a walk, in a list no longer than twice its zigzags. A centre is named by start + end.

import { ENDLESS, type Walk, type Zigzag } from "./walk.js";

/** Each span within [left, right) and of at most `longest` is a palindrome, if its centre is in the progression. */
export interface Fan {
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly left: number;
  readonly right: number;
  readonly longest: number;
}

const SINGLE_SYMBOLS: Fan = { first: 1, last: ENDLESS + 1, step: 2, left: 0, right: ENDLESS, longest: 1 };

/** From and to are times. A walk that strays in the middle of a letter still reads all of it. */
function fan(first: number, last: number, step: number, from: number, to: number): Fan {
  const left = Math.max(0, Math.floor(from / 2));
  return { first, last, step, left, right: Math.ceil(to / 2), longest: ENDLESS };
}

/** For how long the legs on both sides of a zigzag mirror each other. */
function symmetryAround(zigzags: readonly Zigzag[], index: number): number {
  let time = 0;
  for (let away = 1; away <= index; away++) {
    const [before, after] = [zigzags[index - away], zigzags[index + away]];
    if (before.halves !== after.halves) return time + Math.min(before.halves, after.halves);
    time += before.halves * Math.min(before.count, after.count);
    if (before.count === after.count) continue;
    const next = zigzags[before.count < after.count ? index - away - 1 : index + away + 1];
    return time + Math.min(before.halves, next?.halves ?? 0);
  }
  return time;
}

export function fansOf({ mode, zigzags }: Walk): Fan[] {
  const fans = mode === "any" ? [SINGLE_SYMBOLS] : [];
  for (const [index, { halves, count, time }] of zigzags.slice(0, -1).entries()) {
    const end = time + halves * count;
    const before = Math.min(halves, zigzags[index - 1]?.halves ?? 0);
    const after = Math.min(halves, zigzags[index + 1].halves);
    // One letter repeated has odd palindromes too, where the walk does not turn.
    const step = mode === "any" && halves === 2 && time % 2 === 0 ? 1 : halves;
    fans.push(fan(time, end, step, time - before, end + after));
    if (count % 2 === 1) continue;
    // Only the middle turn can outlive the periodic run.
    const [middle, beyond] = [(time + end) / 2, symmetryAround(zigzags, index)];
    fans.push(fan(middle, middle, 2, time - beyond, end + beyond));
  }
  return fans;
}

/** The same palindromes, in the stream that has each symbol `copies` times. */
export function stretched(fans: readonly Fan[], copies: number): Fan[] {
  return fans.map(({ first, last, step, left, right, longest }) => ({
    first: first * copies,
    last: last * copies,
    step: step * copies,
    left: left * copies,
    right: right * copies,
    longest: longest * copies,
  }));
}

/** The least `origin` + k·`step` that is not below `value`. */
export function roundUp(value: number, step: number, origin = 0): number {
  return origin + Math.ceil((value - origin) / step) * step;
}

/** The first and last centre of the fan whose palindrome reaches `now`. There is none if they are out of order. */
export function aliveAt({ first, last, step, left, right, longest }: Fan, now: number): [number, number] {
  const least = roundUp(Math.max(first, left + now, 2 * now - longest), step, first);
  return [least, now > right ? -1 : Math.min(last, 2 * now - 1)];
}

export function isPalindrome(fans: readonly Fan[], start: number, end: number): boolean {
  return fans.some((fan) => {
    const [least, most] = aliveAt(fan, end);
    return least <= start + end && start + end <= most && (start + end - least) % fan.step === 0;
  });
}
