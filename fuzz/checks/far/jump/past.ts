// The fingerprints that `optimized` would hold after a prefix of a walk. They are written one by one, as a large
// scheme has millions and a short case reads few. Slots are worked out here, so that the engine's lookup is checked.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach private fields, and keep them type-checked.

import { partner } from "../../../../core/mode.js";
import { mulAdd } from "../../../../optimized/arithmetic.js";
import type { OptimizedEngine } from "../../../../optimized/engine.js";
import { PREFIX_WORDS } from "../../../../optimized/fingerprints.js";
import type { Ring } from "../../../../optimized/ring.js";
import type { Walk } from "../../../cases/far/walk.js";
import { type Field, join, type Print, Prints, printOfSymbol } from "./prints.js";

const PAGE_SLOTS = 32;

/** A level's ring was given `count` positions: `gap`, and every `spacing` from there. */
interface Level {
  readonly ring: Ring;
  readonly gap: number;
  readonly spacing: number;
  readonly count: number;
}

/** Integers modulo `prime`, once for each of the three points. */
function primeFields(point: readonly number[], prime: number): Field {
  return {
    point,
    zero: [0, 0, 0],
    whole: (value) => [value, value, value],
    multiplyAdd: (a, b, c) => [
      mulAdd(a[0], b[0], c[0], prime),
      mulAdd(a[1], b[1], c[1], prime),
      mulAdd(a[2], b[2], c[2], prime),
    ],
  };
}

export function pointsOf(engine: OptimizedEngine): number[] {
  return [...engine["sketch"]["fingerprints"].origin.words].filter((_, word) => word % 3 === 2);
}

export class Past {
  private readonly now: number;
  private readonly field: Field;
  private readonly prints: Prints;
  private readonly levels: Level[] = [];
  private readonly restored = new Set<number>();

  /** Sets the current fingerprint and the rings' counters. The engine can then take `ahead` more symbols. */
  constructor(
    private readonly engine: OptimizedEngine,
    private readonly walk: Walk,
    symbols: number,
    ahead: number,
  ) {
    const { copies, evenScheme } = engine;
    const { landmarks } = engine["sketch"];
    const fingerprints = engine["sketch"]["fingerprints"];
    this.now = copies * symbols;
    this.field = primeFields(pointsOf(engine), fingerprints["prime"]);
    this.prints = new Prints(walk, this.field, (symbol) => {
      const once = this.ofSymbol(symbol);
      return copies === 1 ? once : join(this.field, once, once);
    });
    fingerprints.current.words.set(this.wordsAt(this.now));

    for (let level = 0, gap = 1; level <= evenScheme.top && gap <= this.now; level++, gap *= 2) {
      const spacing = level === evenScheme.top ? gap : 2 * gap;
      const count = Math.floor((this.now - gap) / spacing) + 1;
      const ring = landmarks["openLevel"](level);
      landmarks["rings"][level] = ring;
      ring.filled = Math.min(count, ring["capacity"]);
      ring["newestSlot"] = (count - 1) % ring["capacity"];
      ring["newestPosition"] = gap + (count - 1) * spacing;
      this.levels.push({ ring, gap, spacing, count });
      const coming = Math.min(ring["capacity"], (copies * ahead) / spacing + 1);
      for (let next = 0; next <= coming; next++) {
        const slot = (count - 1 + next) % ring["capacity"];
        if (slot < ring.filled) ring["openPage"](slot);
      }
    }
  }

  /** Call it before the engine reads `position`. It writes nothing that the ring would not hold. */
  restore(position: number): void {
    if (position > this.now || this.restored.has(position)) return;
    this.restored.add(position);
    const level = this.levels.find(({ gap, spacing }) => (position - gap) % spacing === 0);
    if (!level || position === 0) return;
    const index = (position - level.gap) / level.spacing;
    if (index >= level.count - level.ring["capacity"]) this.write(level, index);
  }

  restoreAll(): void {
    for (const level of this.levels) {
      for (let index = level.count - level.ring.filled; index < level.count; index++)
        this.write(level, index);
    }
  }

  private write({ ring, gap, spacing }: Level, index: number): void {
    const slot = index % ring["capacity"];
    ring["openPage"](slot).set(this.wordsAt(gap + index * spacing), (slot % PAGE_SLOTS) * PREFIX_WORDS);
  }

  private ofSymbol(symbol: number): Print {
    return printOfSymbol(this.field, symbol, partner(this.walk.mode, symbol));
  }

  private wordsAt(step: number): number[] {
    const { field, walk } = this;
    const symbols = Math.floor(step / this.engine.copies);
    let print = this.prints.prefix(symbols);
    if (step % this.engine.copies === 1) {
      print = join(field, print, this.ofSymbol(walk.ahead(walk.headingAt(symbols), 0)));
    }
    // The engine's powers start from x, not from 1.
    const forward = field.multiplyAdd(print.forward, field.point, field.zero);
    const power = field.multiplyAdd(print.power, field.point, field.zero);
    const words: number[] = [];
    for (let point = 0; point < forward.length; point++)
      words.push(forward[point], print.backward[point], power[point]);
    return words;
  }
}
