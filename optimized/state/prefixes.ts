// This file copies prefix fingerprints out of an optimized engine's rings, and back into them.
// biome-ignore-all lint/complexity/useLiteralKeys: brackets reach the private fields, and keep them type-checked.

import type { Scheme } from "../../core/scheme.js";
import { mod, mulAdd } from "../arithmetic.js";
import { GHOST_FACTOR } from "../constants.js";
import type { OptimizedEngine } from "../engine.js";
import { PREFIX_WORDS, Prefix } from "../fingerprints.js";
import type { Ring } from "../ring.js";
import type { StoredPrefixes } from "./value.js";

/** A level has been given `given` positions, `spacing` apart up to `newest`, and holds the last `held` of them. */
interface LevelContents {
  readonly newest: number;
  readonly spacing: number;
  readonly given: number;
  readonly held: number;
}

export function levelContents({ size, top }: Scheme, now: number): LevelContents[] {
  const levels: LevelContents[] = [];
  for (let level = 0, gap = 1; level <= top && gap <= now; level++, gap *= 2) {
    const spacing = level === top ? gap : 2 * gap;
    const given = Math.floor((now - gap) / spacing) + 1;
    const held = level === top ? given : Math.min(given, (GHOST_FACTOR * size) / 2);
    levels.push({ newest: gap + (given - 1) * spacing, spacing, given, held });
  }
  return levels;
}

/** The landmarks and ghosts after `now` steps, level by level and without position 0: all, or the `most` newest of each. */
export function newestPositions(scheme: Scheme, now: number, most = Infinity): Float64Array {
  const levels = levelContents(scheme, now);
  const positions = new Float64Array(levels.reduce((sum, { held }) => sum + Math.min(held, most), 0));
  let count = 0;
  for (const { newest, spacing, held } of levels) {
    for (let back = Math.min(held, most) - 1; back >= 0; back--) positions[count++] = newest - back * spacing;
  }
  return positions;
}

/** Each position must be 0, a landmark or a ghost. */
export function readPrefixes(engine: OptimizedEngine, positions: Float64Array): StoredPrefixes {
  const sketch = engine["sketch"];
  const prime = sketch["fingerprints"]["prime"];
  const residues = new Float64Array(PREFIX_WORDS * positions.length);
  const slot = new Prefix();
  positions.forEach((position, index) => {
    const prefix = sketch.landmarks.find(position, slot);
    for (let word = 0; word < PREFIX_WORDS; word++) {
      residues[PREFIX_WORDS * index + word] = mod(prefix.field(word), prime);
    }
  });
  return { positions, residues };
}

/** Sets the rings of a new engine as they stand after `now` steps, with no fingerprint in them yet. */
export function openRings(engine: OptimizedEngine, now: number): void {
  const { landmarks } = engine["sketch"];
  levelContents(engine.evenScheme, now).forEach(({ newest, given, held }, level) => {
    const ring = landmarks["openLevel"](level);
    ring.filled = held;
    ring["newestSlot"] = (given - 1) % held;
    ring["newestPosition"] = newest;
    landmarks["rings"][level] = ring;
  });
}

/** Puts fingerprints where the engine will look for them. Each position must be a landmark or a ghost, and above 0. */
export function writePrefixes(engine: OptimizedEngine, { positions, residues }: StoredPrefixes): void {
  const sketch = engine["sketch"];
  const { landmarks } = sketch;
  const fingerprints = sketch["fingerprints"];
  const slot = new Prefix();
  positions.forEach((position, index) => {
    openSlot(landmarks["rings"][landmarks["highestLevel"](position)], position);
    const { words, offset } = landmarks.find(position, slot);
    for (let word = 0; word < PREFIX_WORDS; word++) {
      // The engine keeps each residue near 0, with either sign.
      words[offset + word] = mulAdd(residues[PREFIX_WORDS * index + word], 1, 0, fingerprints["prime"]);
    }
    if (position === sketch.now)
      fingerprints.current.words.set(words.subarray(offset, offset + PREFIX_WORDS));
  });
}

/** Makes sure that the ring has memory for a position that it holds. */
function openSlot(ring: Ring, position: number): void {
  const back = (ring["newestPosition"] - position) * ring["slotsPerPosition"];
  ring["openPage"]((ring["newestSlot"] - back + ring.filled) % ring.filled);
}
