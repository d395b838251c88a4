import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { capture, scratchFolder } from "../testing/fixtures.js";
import { vectorsTool } from "./vectors-tool.js";

test("vectors that make no dense segment fail the gate, which names what they miss", async () => {
  const [printed, file] = [capture(), join(scratchFolder(), "few.jsonl")];
  writeFileSync(file, JSON.stringify({ name: "a", text: "abba", mode: "any", guarantee: { additive: 0 } }));
  expect(await vectorsTool(["--replay", file])).toBe(false);
  expect(printed()).toContain('no vector hits the mark "full + full"');
  expect(await vectorsTool([file])).toBe(false);
  expect(printed()).toMatch(/optimized\/dense.ts:\d+: line not reached/);
});
