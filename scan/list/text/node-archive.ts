// This file keeps the pages of text that have left the window in a temporary file, so that they take no memory.
// The file loses its name at once, so it vanishes with the process. In a browser, archive.ts takes this file's place.

import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LimitError } from "../../../core/errors.js";
import type { Archive } from "./archive.js";

/** Closes the file of a list that was abandoned. */
const abandoned = new FinalizationRegistry<number>(closeSync);

function orRefuse<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new LimitError(
      `long loops, circles and sorting need a temporary file here, and ${tmpdir()} failed with ${code}; ` +
        "set TMPDIR to a folder with room",
    );
  }
}

export function openArchive(): Archive {
  const path = join(tmpdir(), `palstream-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const file = orRefuse(() => openSync(path, "wx+", 0o600));
  orRefuse(() => unlinkSync(path));
  const archive: Archive = {
    write(index, page) {
      for (let done = 0; done < page.length; ) {
        done += orRefuse(() => writeSync(file, page, done, page.length - done, index * page.length + done));
      }
    },
    read(index, page) {
      page.fill(
        0,
        orRefuse(() => readSync(file, page, 0, page.length, index * page.length)),
      );
    },
    close() {
      abandoned.unregister(archive);
      closeSync(file);
    },
  };
  abandoned.register(archive, file, archive);
  return archive;
}
