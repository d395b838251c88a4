// This is the machine of coq/Model/Machine/, printed by print.ts. Do not edit it: `npm run prove` fails unless it is
// what Coq's definitions give, and `npm run prove -- --update` prints it again. The comments are in the Coq files.
// biome-ignore-all lint: the names and the shape are those of the Coq definitions.
// @ts-nocheck: Coq has checked the types, and its extraction keeps only those of the signatures.

import type { Meter } from "../../../optimized/meter.js";
import * as ram from "./ram.js";

export function optionMap(f: (given: unknown) => unknown, o: unknown | undefined): unknown | undefined {
  if (o !== undefined) {
    const a = o;
    return f(a);
  }
  return undefined;
}

export function hd(fallback: unknown, l: unknown[]): unknown {
  if (l.length === 0) return fallback;
  const [x] = l;
  return x;
}

export function mergingRank(h: bigint): bigint {
  return ram.trailingZeros(ram.positive(h + 4n));
}

export function mergingStart(h: bigint): bigint {
  return h + 4n - 9n * ram.twoTo(mergingRank(h));
}

export interface CoqScheme {
  readonly base: bigint;
  readonly size: bigint;
  readonly top: bigint | undefined;
}

export function isTop(s: CoqScheme, k: bigint): boolean {
  if (s.top !== undefined) {
    const l = s.top;
    return k === l;
  }
  return false;
}

export function oneMoreLevel(s: CoqScheme): CoqScheme {
  return { base: s.base, size: s.size, top: optionMap((x) => x + 1n, s.top) };
}

export function reach(s: CoqScheme, level: bigint): bigint {
  return s.size * ram.twoTo(level);
}

export function withinReach(s: CoqScheme, level: bigint, distance: bigint): boolean {
  return isTop(s, level) || distance < reach(s, level);
}

export function highestLevel(s: CoqScheme, position: bigint): bigint {
  const zeros = ram.trailingZeros(ram.positive(position));
  if (s.top !== undefined) {
    const l = s.top;
    return ram.min(zeros, l);
  }
  return zeros;
}

export function atLandmark(s: CoqScheme, h: bigint, position: bigint): boolean {
  return position === 0n || withinReach(s, highestLevel(s, position), h - position);
}

export function horizon(s: CoqScheme, factor: bigint, level: bigint, h: bigint): bigint {
  if (isTop(s, level)) return 0n;
  return ram.max(0n, h + 1n - factor * reach(s, level));
}

export function euclid(
  fuel: bigint,
  remainder: bigint,
  nextRemainder: bigint,
  factor: bigint,
  nextFactor: bigint,
): bigint {
  if (fuel === 0n) return factor;
  const rest = fuel - 1n;
  if (nextRemainder === 0n) return factor;
  const quotient = ram.divide(remainder, nextRemainder);
  return euclid(
    rest,
    nextRemainder,
    remainder - quotient * nextRemainder,
    nextFactor,
    factor - quotient * nextFactor,
  );
}

export function inverseMod(value: bigint, modulus: bigint): bigint {
  return ram.modulo(euclid(ram.natural(modulus), modulus, ram.modulo(value, modulus), 0n, 1n), modulus);
}

export function firstHopeful(block: bigint, run: [bigint, bigint] | undefined): bigint {
  if (run !== undefined) {
    const p = run;
    const [from, to] = p;
    return ram.divide(from + to - block, 2n) + 1n;
  }
  return 0n;
}

export interface CoqAssociatedLevel {
  readonly levelOf: bigint;
  readonly runOf: [bigint, bigint] | undefined;
}

export function sharedFactor(period: bigint, level: bigint): bigint {
  return ram.gcd(period, ram.twoTo(level));
}

export function modulusOf(period: bigint, level: bigint): bigint {
  return ram.divide(ram.twoTo(level), sharedFactor(period, level));
}

export function blockOf(period: bigint, level: bigint): bigint {
  return period * modulusOf(period, level);
}

export function firstDue(h: bigint, anchor: bigint, period: bigint, level: bigint): bigint | undefined {
  const shared = sharedFactor(period, level);
  const modulus = modulusOf(period, level);
  if (ram.modulo(h - 2n * anchor, shared) === 0n) {
    const alpha = ram.modulo(
      ram.modulo(ram.divide(h - 2n * anchor, shared), modulus) *
        inverseMod(ram.divide(period, shared), modulus),
      modulus,
    );
    return anchor + alpha * ram.divide(period, 2n);
  }
  return undefined;
}

export function shortestOn(s: CoqScheme, level: bigint): bigint {
  if (level === 0n) return 0n;
  const below = level - 1n;
  return reach(s, below);
}

export function tried(
  s: CoqScheme,
  h: bigint,
  start: bigint,
  size0: bigint,
  anchor: bigint,
  period: bigint,
  l: CoqAssociatedLevel,
): bigint[] {
  const matched1 = firstDue(h, anchor, period, l.levelOf);
  if (matched1 !== undefined) {
    const due = matched1;
    const block = blockOf(period, l.levelOf);
    const from = ram.max(
      2n * due,
      ram.max(horizon(s, 1n, l.levelOf, h) + h, 2n * firstHopeful(block, l.runOf)),
    );
    const first = due + ram.divide(from - 2n * due + block - 1n, block) * ram.divide(block, 2n);
    return ram.filter(
      (centre) => centre < start + size0 && shortestOn(s, l.levelOf) <= 2n * (h - centre),
      ram.map((n) => first + n * ram.divide(block, 2n), [0n, 1n, 2n, 3n, 4n, 5n, 6n]),
    );
  }
  return [];
}

export function lengthOf(items: unknown[]): bigint {
  return ram.length(items);
}

export type CoqSymbol = bigint;

export interface CoqMode {
  readonly pairs: (given: CoqSymbol) => (given: CoqSymbol) => boolean;
  readonly oddLengths: boolean;
}

export interface CoqSetup {
  readonly twice: boolean;
  readonly evenScheme: CoqScheme;
  readonly ghostsOf: bigint;
  readonly primeOf: bigint;
  readonly pointsOf: [[bigint, bigint], bigint];
}

export function setupFor(
  m: CoqMode,
  s: CoqScheme,
  ghosts: bigint,
  p: bigint,
  points: [[bigint, bigint], bigint],
): CoqSetup {
  return {
    twice: m.oddLengths,
    evenScheme: m.oddLengths ? oneMoreLevel(s) : s,
    ghostsOf: ghosts,
    primeOf: p,
    pointsOf: points,
  };
}

export interface CoqSums {
  readonly forwardSum: bigint;
  readonly backwardSum: bigint;
  readonly nextPower: bigint;
}

export interface CoqPrefix {
  readonly atFirst: CoqSums;
  readonly atSecond: CoqSums;
  readonly atThird: CoqSums;
}

export interface CoqStore {
  readonly clock: bigint;
  readonly current: CoqPrefix;
  readonly rings: CoqPrefix[][];
}

export function origin(u: CoqSetup): CoqPrefix {
  const [p, z0] = u.pointsOf;
  const [x, y] = p;
  return {
    atFirst: { forwardSum: 0n, backwardSum: 0n, nextPower: ram.modulo(x, u.primeOf) },
    atSecond: { forwardSum: 0n, backwardSum: 0n, nextPower: ram.modulo(y, u.primeOf) },
    atThird: { forwardSum: 0n, backwardSum: 0n, nextPower: ram.modulo(z0, u.primeOf) },
  };
}

export function extend(u: CoqSetup, old: CoqPrefix, letter: [bigint, bigint]): CoqPrefix {
  const atPoint = (x, a) => ({
    forwardSum: ram.modulo(a.forwardSum + letter[0] * a.nextPower, u.primeOf),
    backwardSum: ram.modulo(a.backwardSum * x + letter[1], u.primeOf),
    nextPower: ram.modulo(a.nextPower * x, u.primeOf),
  });
  const [p, z0] = u.pointsOf;
  const [x, y] = p;
  return {
    atFirst: atPoint(x, old.atFirst),
    atSecond: atPoint(y, old.atSecond),
    atThird: atPoint(z0, old.atThird),
  };
}

export function capacity(u: CoqSetup): bigint {
  return ram.divide(u.ghostsOf * u.evenScheme.size + 1n, 2n);
}

export function slot(u: CoqSetup, position: bigint): bigint {
  const level = highestLevel(u.evenScheme, position);
  return ram.natural(
    isTop(u.evenScheme, level)
      ? ram.divide(position, ram.twoTo(level)) - 1n
      : ram.modulo(ram.divide(position, ram.twoTo(level + 1n)), capacity(u)),
  );
}

export function append(meter: Meter, u: CoqSetup, k: CoqStore, letter: [bigint, bigint]): CoqStore {
  const position = k.clock + 1n;
  const level = highestLevel(u.evenScheme, position);
  meter.ops++;
  const extended = extend(u, k.current, letter);
  meter.ops++;
  const ring = ram.write(origin(u), slot(u, position), extended, ram.read(level, k.rings, []));
  return { clock: position, current: extended, rings: ram.write([], level, ring, k.rings) };
}

export function fetch(u: CoqSetup, k: CoqStore, position: bigint): CoqPrefix {
  if (position === 0n) return origin(u);
  return ram.read(slot(u, position), ram.read(highestLevel(u.evenScheme, position), k.rings, []), origin(u));
}

export function atAllPoints(test: (given: (given: CoqPrefix) => CoqSums) => boolean): boolean {
  return test((p) => p.atFirst) && test((p) => p.atSecond) && test((p) => p.atThird);
}

export function passesPalindrome(u: CoqSetup, k: CoqStore, from: bigint): boolean {
  const start = fetch(u, k, from);
  return atAllPoints((point) => {
    const [a, b] = [point(start), point(k.current)];
    return (
      ram.modulo(b.forwardSum - a.forwardSum, u.primeOf) ===
      ram.modulo(b.backwardSum * a.nextPower - a.backwardSum * b.nextPower, u.primeOf)
    );
  });
}

export function passesPeriod(u: CoqSetup, k: CoqStore, from: bigint, to: bigint, period: bigint): boolean {
  const [p, stopOther] = [
    [[fetch(u, k, from), fetch(u, k, to - period)], fetch(u, k, from + period)],
    fetch(u, k, to),
  ];
  const [p0, startOther] = p;
  const [start, stop] = p0;
  return atAllPoints(
    (point) =>
      ram.modulo(
        (point(stop).forwardSum - point(start).forwardSum) * point(startOther).nextPower,
        u.primeOf,
      ) ===
      ram.modulo(
        (point(stopOther).forwardSum - point(startOther).forwardSum) * point(start).nextPower,
        u.primeOf,
      ),
  );
}

export type CoqSpan = [bigint, bigint];

export function findGcd(meter: Meter, a: bigint, b: bigint): bigint {
  const last = ram.repeat(
    meter,
    b,
    ([, b0]) => !(b0 === 0n),
    ([a0, b0]) => [b0, ram.modulo(a0, b0)],
    [a, b],
  );
  return last[0];
}

export function findInverse(meter: Meter, value: bigint, modulus: bigint): bigint {
  const last = ram.repeat(
    meter,
    modulus,
    ([[[, next]]]) => !(next === 0n),
    ([[[remainder, next], factor], nextFactor]) => {
      const quotient = ram.divide(remainder, next);
      return [[[next, remainder - quotient * next], nextFactor], factor - quotient * nextFactor];
    },
    [[[modulus, ram.modulo(value, modulus)], 0n], 1n],
  );
  return ram.modulo(last[0][1], modulus);
}

export function search(meter: Meter, limit: bigint, holds: (given: bigint) => boolean): bigint {
  const last = ram.repeat(
    meter,
    limit,
    ([low, high]) => low < high,
    ([low, high]) => {
      const middle = ram.divide(low + high + 1n, 2n);
      meter.ops++;
      if (holds(middle)) return [middle, high];
      return [low, middle - 1n];
    },
    [0n, limit],
  );
  return last[0];
}

export function remember(buffer: bigint[], centre: bigint): bigint[] {
  const others = (rest, items) => {
    if (items.length === 0) return [];
    const [item, ...later] = items;
    if (item === centre) return later;
    return [item, ...rest(later)];
  };
  return [
    centre,
    ...others(
      ($last) => others(($last) => others(($last) => others((_) => [], $last), $last), $last),
      buffer,
    ),
  ];
}

export interface CoqKeptLevel {
  readonly place: CoqAssociatedLevel;
  readonly shared: bigint;
  readonly modulus: bigint;
  readonly inverted: bigint;
}

export function measureRun(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  start: bigint,
  block: bigint,
  level: bigint,
): [bigint, bigint] {
  const stop = start + block;
  const back = search(
    meter,
    ram.divide(start - horizon(u.evenScheme, u.ghostsOf, level, k.clock), block),
    (n) => passesPeriod(u, k, start - n * block, stop, block),
  );
  const ahead = search(meter, ram.divide(k.clock - stop, block), (n) =>
    passesPeriod(u, k, start, stop + n * block, block),
  );
  return [start - block * back, stop + block * ahead];
}

export function newLevel(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  start: bigint,
  size0: bigint,
  period: bigint,
  level: bigint,
): CoqKeptLevel {
  meter.ops++;
  const shared = findGcd(meter, period, ram.twoTo(level));
  const modulus = ram.divide(ram.twoTo(level), shared);
  const inverted = findInverse(meter, ram.divide(period, shared), modulus);
  const ends =
    2n * (period * modulus) <= size0
      ? (() => {
          const ends = measureRun(meter, u, k, start, period * modulus, level);
          return ends;
        })()
      : undefined;
  return { place: { levelOf: level, runOf: ends }, shared, modulus, inverted };
}

export function newLevels(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  start: bigint,
  size0: bigint,
  period: bigint,
): CoqKeptLevel[] {
  const last = ram.repeat(
    meter,
    18n * size0,
    ([[,], finished]) => !finished,
    ([[levels, level]]) => {
      const levels0 = withinReach(u.evenScheme, level, 7n * size0 - 6n)
        ? (() => {
            const l = newLevel(meter, u, k, start, size0, period, level);
            return ram.push(levels, l);
          })()
        : levels;
      return [[levels0, level + 1n], withinReach(u.evenScheme, level, 18n * size0 - 10n)];
    },
    [[[], 0n], false],
  );
  return last[0][0];
}

export function extendRun(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  period: bigint,
  l: CoqKeptLevel,
): CoqKeptLevel {
  const block = period * l.modulus;
  if (l.place.runOf !== undefined) {
    const p = l.place.runOf;
    const [from, to] = p;
    if (k.clock === to + block) {
      meter.ops++;
      const ends = [from, passesPeriod(u, k, to - block, k.clock, block) ? k.clock : to];
      return {
        place: { levelOf: l.place.levelOf, runOf: ends },
        shared: l.shared,
        modulus: l.modulus,
        inverted: l.inverted,
      };
    }
    return l;
  }
  return l;
}

export function tryCentres(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  start: bigint,
  size0: bigint,
  period: bigint,
  anchor: bigint,
  l: CoqKeptLevel,
  found: [bigint[], bigint],
): [bigint[], bigint] {
  if (ram.modulo(k.clock - 2n * anchor, l.shared) === 0n) {
    const level = l.place.levelOf;
    const block = period * l.modulus;
    const due =
      anchor +
      ram.modulo(ram.modulo(ram.divide(k.clock - 2n * anchor, l.shared), l.modulus) * l.inverted, l.modulus) *
        ram.divide(period, 2n);
    const from = ram.max(
      2n * due,
      ram.max(horizon(u.evenScheme, 1n, level, k.clock) + k.clock, 2n * firstHopeful(block, l.place.runOf)),
    );
    const last = ram.repeat(
      meter,
      7n,
      ([centre]) => centre < start + size0 && shortestOn(u.evenScheme, level) <= 2n * (k.clock - centre),
      ([centre, [buffer, leftmost]]) => {
        if (passesPalindrome(u, k, 2n * centre - k.clock)) {
          meter.ops++;
          return [
            centre + ram.divide(block, 2n),
            [remember(buffer, centre), ram.min(leftmost, 2n * centre - k.clock)],
          ];
        }
        return [centre + ram.divide(block, 2n), [buffer, leftmost]];
      },
      [due + ram.divide(from - 2n * due + block - 1n, block) * ram.divide(block, 2n), found],
    );
    return last[1];
  }
  return found;
}

export interface CoqKeptSegment {
  readonly begins: bigint;
  readonly width: bigint;
  readonly listed: bigint[];
  readonly dense: [[bigint, bigint], CoqKeptLevel[]] | undefined;
}

export function visit(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  g: CoqKeptSegment,
  leftmost: bigint,
): [CoqKeptSegment, bigint] {
  if (g.dense !== undefined) {
    const p = g.dense;
    const [p0, levels] = p;
    const [anchor, period] = p0;
    const last = ram.each(
      meter,
      levels,
      ([renewed, found], l) => {
        const l0 = extendRun(meter, u, k, period, l);
        const found0 = tryCentres(meter, u, k, g.begins, g.width, period, anchor, l0, found);
        return [ram.push(renewed, l0), found0];
      },
      [[], [g.listed, leftmost]],
    );
    const [levels0, p1] = last;
    const [buffer, leftmost0] = p1;
    return [
      { begins: g.begins, width: g.width, listed: buffer, dense: [[anchor, period], levels0] },
      leftmost0,
    ];
  }
  const last = ram.each(
    meter,
    g.listed,
    ([kept, leftmost0], centre) => {
      const mirror = 2n * centre - k.clock;
      if (mirror < 0n) return [kept, leftmost0];
      if (atLandmark(u.evenScheme, k.clock, mirror)) {
        meter.ops++;
        if (passesPalindrome(u, k, mirror)) return [ram.push(kept, centre), ram.min(leftmost0, mirror)];
        return [kept, leftmost0];
      }
      return [ram.push(kept, centre), leftmost0];
    },
    [[], leftmost],
  );
  return [{ begins: g.begins, width: g.width, listed: last[0], dense: undefined }, last[1]];
}

export function collect(meter: Meter, half: CoqKeptSegment | undefined, witnesses: bigint[]): bigint[] {
  if (half !== undefined) {
    const g = half;
    return ram.each(meter, g.listed, (witnesses0, centre) => ram.push(witnesses0, centre), witnesses);
  }
  return witnesses;
}

export function divideIn(meter: Meter, half: CoqKeptSegment | undefined, period: bigint): bigint {
  if (half !== undefined) {
    const k0 = half;
    const { listed: buffer, dense } = k0;
    if (dense !== undefined) {
      const p = dense;
      const [p0] = p;
      const [, own] = p0;
      if (ram.length(buffer) === 5n) {
        meter.ops++;
        return findGcd(meter, own, period);
      }
      return period;
    }
    return period;
  }
  return period;
}

export function join(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  start: bigint,
  size0: bigint,
  first: CoqKeptSegment | undefined,
  second: CoqKeptSegment | undefined,
): CoqKeptSegment {
  const witnesses = collect(meter, first, []);
  const witnesses0 = collect(meter, second, witnesses);
  if (ram.length(witnesses0) <= 4n)
    return { begins: start, width: size0, listed: witnesses0, dense: undefined };
  const one = hd(0n, witnesses0);
  const period = ram.each(
    meter,
    witnesses0,
    (period, centre) => findGcd(meter, 2n * ram.abs(centre - one), period),
    0n,
  );
  const period0 = divideIn(meter, first, period);
  const period1 = divideIn(meter, second, period0);
  const levels = newLevels(meter, u, k, start, size0, period1);
  return {
    begins: start,
    width: size0,
    listed: [],
    dense: [[start + ram.modulo(one - start, ram.divide(period1, 2n)), period1], levels],
  };
}

export interface CoqMachine {
  readonly storeOf: CoqStore;
  readonly ranks: CoqKeptSegment[][];
  readonly suffixFrom: bigint;
  readonly best: [bigint, bigint];
}

export function enqueue(rank: bigint, g: CoqKeptSegment, all: CoqKeptSegment[][]): CoqKeptSegment[][] {
  return ram.write([], rank, ram.push(ram.read(rank, all, []), g), all);
}

export function dequeue(
  stop: bigint,
  queue: CoqKeptSegment[],
): [CoqKeptSegment | undefined, CoqKeptSegment[]] {
  if (queue.length === 0) return [undefined, queue];
  const [g, ...rest] = queue;
  if (g.begins < stop) return [g, rest];
  return [undefined, queue];
}

export function mayBeAlive(g: CoqKeptSegment): boolean {
  if (g.dense !== undefined) return true;
  if (g.listed.length === 0) return false;
  return true;
}

export function mergeDue(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  all: CoqKeptSegment[][],
): CoqKeptSegment[][] {
  const rank = mergingRank(k.clock);
  const start = mergingStart(k.clock);
  const size0 = ram.twoTo(rank + 1n);
  const [first, rest] = dequeue(start + size0, ram.read(rank, all, []));
  if (first !== undefined) {
    const [second, rest0] = dequeue(start + size0, rest);
    const merged = join(meter, u, k, start, size0, first, second);
    return enqueue(rank + 1n, merged, ram.write([], rank, rest0, all));
  }
  return all;
}

export function visitQueue(
  meter: Meter,
  u: CoqSetup,
  k: CoqStore,
  queue: CoqKeptSegment[],
  leftmost: bigint,
): [CoqKeptSegment[], bigint] {
  return ram.each(
    meter,
    queue,
    ([kept, leftmost0], g) => {
      const visited = visit(meter, u, k, g, leftmost0);
      return [mayBeAlive(visited[0]) ? ram.push(kept, visited[0]) : kept, visited[1]];
    },
    [[], leftmost],
  );
}

export function evenStep(
  meter: Meter,
  u: CoqSetup,
  before: CoqMachine,
  letter: [bigint, bigint],
): CoqMachine {
  const k = append(meter, u, before.storeOf, letter);
  meter.ops++;
  const all = enqueue(
    0n,
    { begins: k.clock - 1n, width: 1n, listed: [k.clock - 1n], dense: undefined },
    before.ranks,
  );
  meter.ops++;
  const all0 = mergeDue(meter, u, k, all);
  const last = ram.each(
    meter,
    all0,
    ([renewed, leftmost], queue) => {
      const visited = visitQueue(meter, u, k, queue, leftmost);
      return [ram.push(renewed, visited[0]), visited[1]];
    },
    [[], k.clock],
  );
  return { storeOf: k, ranks: last[0], suffixFrom: last[1], best: before.best };
}

export function keepBest(state: CoqMachine): CoqMachine {
  const h = state.storeOf.clock;
  if (state.best[1] - state.best[0] < h - state.suffixFrom)
    return {
      storeOf: state.storeOf,
      ranks: state.ranks,
      suffixFrom: state.suffixFrom,
      best: [state.suffixFrom, h],
    };
  return state;
}

export function readSymbol(
  meter: Meter,
  u: CoqSetup,
  state: CoqMachine,
  letter: [bigint, bigint],
): CoqMachine {
  const state0 = evenStep(meter, u, state, letter);
  const state1 = u.twice ? evenStep(meter, u, state0, letter) : state0;
  return keepBest(state1);
}

export function initial(u: CoqSetup): CoqMachine {
  return { storeOf: { clock: 0n, current: origin(u), rings: [] }, ranks: [], suffixFrom: 0n, best: [0n, 0n] };
}

export function inText(u: CoqSetup, from: bigint, to: bigint): CoqSpan {
  const copies = u.twice ? 2n : 1n;
  return [ram.natural(ram.divide(from, copies)), ram.natural(ram.divide(to, copies))];
}

export function machineSuffix(u: CoqSetup, state: CoqMachine): CoqSpan {
  return inText(u, state.suffixFrom, state.storeOf.clock);
}

export function machineLongest(u: CoqSetup, state: CoqMachine): CoqSpan {
  return inText(u, state.best[0], state.best[1]);
}

export function fingerprintsHeld(state: CoqMachine): bigint {
  return 1n + lengthOf(ram.concat(state.storeOf.rings));
}

export function timeBudget(u: CoqSetup, h: bigint): bigint {
  return (u.twice ? 2n : 1n) * (273n * ram.log2(h) + 318n);
}

export function spaceBudget(steps: bigint): bigint {
  return 196n * ram.log2(steps) + 249n;
}

export function heldBudget(u: CoqSetup, level: bigint, steps: bigint): bigint {
  return u.ghostsOf * u.evenScheme.size * level + ram.divide(steps, ram.twoTo(level)) + 1n;
}
