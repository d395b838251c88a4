// This file follows each record with a second copy of itself, so that every stretch of a circular record appears
// unbroken. The copy comes from a second read, so no record is held.

import type { Symbols } from "../../../core/mode.js";
import type { Origin, Piece } from "../symbols/piece.js";
import { Checksum } from "./checksum.js";
import { type Bookmark, type Reopen, Rereader, type Rereading } from "./rereader.js";

const NO_SYMBOLS = new Uint8Array(0);

/** Adds the pieces of the record that ends at `bookmark` to `batch`. */
function* addCopy(second: Rereader, bookmark: Bookmark, length: number, batch: Piece[]): Rereading {
  const { record } = bookmark;
  const add = (symbols: Symbols, origins?: readonly Origin[]): void => {
    batch.push({ record, symbols, origins, last: false });
  };
  yield* second.read(bookmark, length, add);
  yield* second.finish(bookmark);
  batch.push({ record, symbols: NO_SYMBOLS, origins: undefined, last: true });
}

export async function* eachRecordTwice(
  first: AsyncIterable<readonly Piece[]>,
  reopen: Reopen,
): AsyncGenerator<Piece[]> {
  const [second, checksum] = [new Rereader(reopen), new Checksum()];
  const batch: Piece[] = [];
  let [index, length] = [0, 0];
  try {
    for await (const pieces of first) {
      for (const piece of pieces) {
        batch.push({ ...piece, last: false });
        checksum.add(piece.symbols);
        length += piece.symbols.length;
        if (!piece.last) continue;
        checksum.endRecord();
        const bookmark = { record: piece.record, index: index++, checksum: checksum.value };
        for (const paused of addCopy(second, bookmark, length, batch)) {
          // The pieces so far must be used before the second read overwrites them.
          yield batch.splice(0);
          await paused.resume();
        }
        length = 0;
      }
      yield batch.splice(0);
    }
  } catch (error) {
    yield batch.splice(0);
    throw error;
  } finally {
    await second.close();
  }
}

export function reopenTwice(reopen: Reopen, reopenQuietly: Reopen = reopen): Reopen {
  return () => eachRecordTwice(reopen(), reopenQuietly);
}
