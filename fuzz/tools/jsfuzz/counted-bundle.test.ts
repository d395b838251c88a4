import { expect, test } from "vitest";
import { editedSources } from "../bundle/edits.js";
import { scratchFolder } from "../testing/fixtures.js";
import { bundleTarget } from "./counted-bundle.js";

const ENTRY = "fuzz/tools/testing/toy-target.ts";
const edit = (find, replace, file = "core/span.ts") => [{ file, find, replace }];

test("a fault exists in the bundle that it was planted in, and in no other", async () => {
  const planted = await bundleTarget(
    ENTRY,
    scratchFolder(),
    editedSources(edit("end - start", "end + start")),
  );
  const plain = await bundleTarget(ENTRY, scratchFolder());
  expect((await planted.load()).fuzz([2, 5])).toBe(7);
  expect((await plain.load()).fuzz([2, 5])).toBe(3);
});

test.each([
  [edit("no such text", ""), /must hold "no such text" once, but has it 0 times/],
  [edit("readonly", ""), /has it 3 times/],
  [edit("a", "b", "core/missing.ts"), /core\/missing.ts does not exist/],
  [edit("class LimitError", "class Other", "core/errors.ts"), /core\/errors.ts is not part of/],
  [edit("end - start", "end -"), /cannot bundle the target/],
])("an edit that does not take effect is an error %#", async (edits, message) => {
  await expect(async () => bundleTarget(ENTRY, scratchFolder(), editedSources(edits))).rejects.toThrow(
    message,
  );
});

test("a missing target is an error", async () => {
  await expect(bundleTarget("fuzz/missing.ts", scratchFolder())).rejects.toThrow(/Could not resolve/);
});

test("a target with no subject is an error", async () => {
  await expect(bundleTarget("fuzz/cases/families/dice.ts", scratchFolder())).rejects.toThrow(
    /no code under test/,
  );
});

test("jsfuzz sees the subject's counters", async () => {
  const { fuzz } = await (await bundleTarget(ENTRY, scratchFolder())).load();
  fuzz([2, 5]);
  expect([...globalThis.__coverage__.subject.b[0]]).toEqual([1]);
});
