import { afterEach, expect, test, vi } from "vitest";
import { LimitError } from "../../../core/errors.js";
import { openArchive as inMemory } from "./archive.js";
import { openArchive as inFile } from "./node-archive.js";

afterEach(() => vi.unstubAllEnvs());

test.each([inMemory, inFile])("archive %# gives its pages back, and zeros for the others", (open) => {
  const archive = open();
  const page = Uint8Array.of(1, 2, 3);
  archive.write(1, page);
  const read = (index) => {
    archive.read(index, page.fill(9));
    return [...page];
  };
  expect([0, 1, 2].map(read).join(" ")).toBe("0,0,0 1,2,3 0,0,0");
  archive.close();
});

test("a folder that cannot be written is named", () => {
  vi.stubEnv("TMPDIR", "/no/such/folder");
  expect(inFile).toThrow(LimitError);
  expect(inFile).toThrow("/no/such/folder failed with ENOENT");
});
