import { Stryker } from "@stryker-mutator/core";
import { expect, test, vi } from "vitest";
import { capture } from "../testing/fixtures.js";
import { AREAS, sourcesOf, testsOf } from "./areas.js";
import { mutateTool } from "./mutate-tool.js";

vi.mock("@stryker-mutator/core", () => ({ Stryker: vi.fn() }));

test("every area has tests and sources, and no source is in two areas", () => {
  expect(AREAS.filter((area) => testsOf(area).length === 0 || sourcesOf(area, 1, 1).length === 0)).toEqual(
    [],
  );
  const sources = AREAS.flatMap((area) => sourcesOf(area, 1, 1));
  expect(new Set(sources).size).toBe(sources.length);
});

test("a sample depends on its seed", () => {
  expect(sourcesOf("oracle", 5, 1)[0]).toMatch(/^oracle\/\S+\.ts:\d+-\d+$/);
  expect(sourcesOf("oracle", 5, 1)).not.toEqual(sourcesOf("oracle", 5, 2));
});

test("an area meets only its own tests, and each survivor is printed", async () => {
  const printed = capture();
  const mutant = { fileName: "a.ts", location: { start: { line: 3, column: 4 } }, replacement: "true" };
  Stryker.prototype.runMutationTest = async () =>
    ["Killed", "Survived"].map((status) => ({ ...mutant, status }));
  await mutateTool(["oracle"]);
  expect(process.env.PALSTREAM_MUTATION_TESTS.split(",").every((file) => file.startsWith("oracle/"))).toBe(
    true,
  );
  expect(printed()).toBe("Survived: a.ts:3:4 true\noracle: 2 mutants: 1 Killed, 1 Survived");
});
