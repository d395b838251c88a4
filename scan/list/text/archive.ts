// This file keeps the pages of text that have left the window, for loops that are longer than the window.
// This is the browser's version, which has only memory. Node has node-archive.ts in its place.

export interface Archive {
  /** Pages all have the same length, and are written in order. */
  write(index: number, page: Uint8Array): void;
  /** A page that was never written is all 0. */
  read(index: number, page: Uint8Array): void;
  close(): void;
}

export function openArchive(): Archive {
  const pages = new Map<number, Uint8Array>();
  return {
    write: (index, page) => void pages.set(index, page.slice()),
    read: (index, page) => page.set(pages.get(index) ?? new Uint8Array(page.length)),
    close: () => pages.clear(),
  };
}
