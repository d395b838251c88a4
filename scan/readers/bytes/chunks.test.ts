import { afterEach, expect, test, vi } from "vitest";
import { scan } from "../../../index.js";

afterEach(() => vi.unstubAllGlobals());

test("a File that only a FileReader can read, as in jsdom, is read in slices and more than once", async () => {
  const bytes = Buffer.from(`${"ACGGT".repeat(60_000)}C${"AT".repeat(1500)}CC`);
  const file = {
    [Symbol.toStringTag]: "File",
    name: "a.txt",
    size: bytes.length,
    slice: bytes.slice.bind(bytes),
  };
  class FileReader {
    readAsArrayBuffer(slice) {
      this.result = Uint8Array.from(slice).buffer;
      setTimeout(this.onloadend, 0);
    }
  }
  vi.stubGlobal("FileReader", FileReader);
  const { value } = await scan(file, { mode: "dna", exact: true }).next();
  expect(value).toMatchObject({ record: "a.txt", start: 300_001, length: 3000 });
});
