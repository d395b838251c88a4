// Checks parts of `list` that whole cases reach too seldom: the archive, the edge of the window, and each lane of the sieve.

import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { closeSync, openSync } from "node:fs";
import { additive } from "../../../../core/guarantee.js";
import type { Mode } from "../../../../core/mode.js";
import { type ListKernel, listKernel } from "../../../../scan/list/kernel.js";
import { REAL_SIZES } from "../../../../scan/list/sizes.js";
import { Plane } from "../../../../scan/list/text/plane.js";
import { Window } from "../../../../scan/list/text/window.js";
import { TextBuilder } from "../../../cases/families/builder.js";
import { Dice } from "../../../cases/families/dice.js";
import type { ListInput } from "../../../cases/list.js";
import { checkListCase } from "../../../checks/list/check.js";

type Options = Omit<ListInput, "kind" | "records" | "sizes"> & Partial<Pick<ListInput, "sizes">>;

function requireRight(mode: Mode, options: Options, text: Uint32Array, kernel?: ListKernel): void {
  const input: ListInput = { kind: "list", sizes: REAL_SIZES, ...options, records: [text] };
  const guarantee = additive(0);
  strictEqual(
    checkListCase({ subject: "list", mode, guarantee, seed: 1, input }, kernel).violation,
    undefined,
  );
}

function firstFreeDescriptor(): number {
  const descriptor = openSync(process.execPath, "r");
  closeSync(descriptor);
  return descriptor;
}

/** A plane gives back all that it was given, record after record, and closes its file. */
export function checkArchivedPlanes(): void {
  const dice = new Dice(1);
  const free = firstFreeDescriptor();
  for (let round = 0; round < 24; round++) {
    const [size, pageBytes] = [dice.between(12, 20), round < 20 ? dice.between(1, 3) : 0];
    let held: number[] = Array(round % 2 === 0 ? dice.below(60) : 0).fill(0);
    const plane = new Plane(size, pageBytes, held.length);
    for (const length of [round < 2 ? 900 : 80, size + 1, 60]) {
      while (held.length < length) {
        const bytes = new Uint8Array(Math.min(dice.scale(8), length - held.length)).map(
          () => 1 + dice.below(255),
        );
        plane.add(bytes);
        held.push(...bytes);
        const oldest = pageBytes > 0 ? 0 : Math.max(0, held.length - size);
        const from = dice.between(oldest, held.length - 1);
        const to = Math.min(held.length, from + dice.scale(12));
        const copied = new Uint8Array(40);
        plane.copy(from, to, copied, 3);
        deepStrictEqual([...copied], [0, 0, 0, ...held.slice(from, to), ...Array(37 - (to - from)).fill(0)]);
        strictEqual(plane.at(from), held[from]);
      }
      plane.clear();
      held = [];
    }
  }
  strictEqual(firstFreeDescriptor(), free);
}

/** No symbol is read that the window may have overwritten, although arms are as long as they can be. */
export function checkWindowEdge(): void {
  const { at } = Window.prototype;
  Window.prototype.at = function (this: Window, position: number): number {
    ok(position >= this.oldest);
    return at.call(this, position);
  };
  try {
    for (let seed = 0; seed < 12; seed++) {
      const dice = new Dice(seed);
      const text = new TextBuilder(400, "any");
      while (!text.isFull) text.noise(1, 2, dice).repeat(1, dice.scale(40));
      const sizes = { maxArm: 24, intake: 1, shortBits: 0, turn: 100 };
      requireRight("any", { minArm: 24, maxLoop: 8, mismatches: 5, sizes }, text.text());
    }
  } finally {
    Window.prototype.at = at;
  }
}

/** Each setting has its own inner loop. The last number is how many rows may get the exact test. */
const SIEVE_SETTINGS: readonly [Options, mostRows: number][] = [
  [{ minArm: 8, maxLoop: 0 }, 80],
  [{ minArm: 10, minLoop: 2, maxLoop: 5 }, 100],
  [{ minArm: 11, minLoop: 2, maxLoop: 12 }, 115],
  [{ minArm: 15, minLoop: 2, maxLoop: 4 }, 100],
  [{ minArm: 16, maxLoop: 18 }, 110],
  [{ minArm: 20, maxLoop: 20, mismatches: 2 }, 1600],
];

/** The sieve finds a lone hairpin in every lane, with the shortest and the longest loop, and tries few other rows. */
export function checkSieveLanes(): void {
  const kernel = listKernel();
  for (const [options, mostRows] of SIEVE_SETTINGS) {
    const { minArm, minLoop = 0, maxLoop } = options;
    const dice = new Dice(1);
    const text = new TextBuilder(64 * 67, "dna");
    for (let index = 0; index < 64; index++) {
      const loop = index < 32 ? minLoop : maxLoop;
      text.noise(67 - minArm - loop, 4, dice);
      const loopStart = text.length;
      text.noise(loop, 4, dice).mirrorBefore(loopStart, minArm);
    }
    let rows = 0;
    const triedRows = (): number => {
      rows += kernel.triedRows();
      return kernel.triedRows();
    };
    requireRight("dna", options, text.text(), { ...kernel, triedRows });
    ok(rows >= 32 && rows <= mostRows, `${rows} rows were tried`);
  }
}

/** A symbol that pairs with nothing is told from one that has only its lowest byte. */
export function checkUnpairedBytes(): void {
  const text = new TextBuilder(200, "any").noise(200, 2, new Dice(1)).text();
  requireRight("any", { minArm: 4, maxLoop: 3, mismatches: 1, unpaired: 0x161 }, text);
}
