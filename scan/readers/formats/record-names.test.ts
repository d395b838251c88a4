import { expect, test } from "vitest";
import { RecordNames } from "./record-names.js";

const NAMES = Array.from({ length: 30_000 }, (_, index) => `read_${index}`);

test("a name is repeated only the second time, however the table has grown", () => {
  const names = new RecordNames();
  expect(NAMES.filter((name) => names.isRepeated(name))).toEqual([]);
  expect(NAMES.filter((name) => !names.isRepeated(name))).toEqual([]);
});

test("a full table still knows the names that it holds", () => {
  const names = new RecordNames(512);
  for (const name of NAMES) names.isRepeated(name);
  expect(NAMES.filter((name) => names.isRepeated(name))).toEqual(NAMES.slice(0, 384));
});
