// The real jsfuzz, on targets of one line.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../testing/fixtures.js";
import { TARGET_FILE } from "./counted-bundle.js";
import { runJsfuzz } from "./runner.js";

function runOn(source, plan) {
  const folder = scratchFolder();
  writeFileSync(join(folder, TARGET_FILE), source);
  return runJsfuzz({ folder, seconds: 30, seed: 1, ...plan });
}

test("feedback leads jsfuzz from a given input to one that throws", async () => {
  const source = `exports.fuzz = (bytes) => {
    if (bytes.includes("key")) if (bytes[0] === 127) if (bytes.at(-1) === 100) throw new Error("found");
  };`;
  const { crash, counters } = await runOn(source, { inputs: [Buffer.from("..key..")] });
  expect(crash.cause).toBe("Error: found");
  expect(crash.input.toString()).toMatch(/key.*d$/s);
  expect(counters).toBeGreaterThan(5);
});

test("a mutant that the target turns down is not run, and a given input always is", async () => {
  const source = `let runs = 0;
  exports.admission = (bytes) => bytes.length === 2;
  exports.fuzz = (bytes) => {
    if (bytes.length !== (runs === 0 ? 3 : 2)) throw new Error("wrong input");
    if (++runs === 50) throw new Error("done");
  };`;
  expect((await runOn(source, { inputs: [Buffer.from("abc")] })).crash.cause).toBe("Error: done");
});

test.each([
  ["throws at load", 'throw new Error("early");', /stopped by itself: Error: early/],
  ["cannot be instrumented", "exports.fuzz = () => {}; new.target;", /could not instrument/],
])("a target that %s is an error", async (_, source, message) => {
  await expect(runOn(source)).rejects.toThrow(message);
});

test("a run that ends before any input is an error", async () => {
  await expect(runOn("for (;;);", { seconds: 0.01 })).rejects.toThrow(/no input run/);
});

test("Ctrl-C stops jsfuzz, which would ignore it", async () => {
  const listen = vi.spyOn(process, "on");
  const running = runOn("for (;;);");
  listen.mock.calls.find(([signal]) => signal === "SIGINT")[1]();
  listen.mockRestore();
  await expect(running).rejects.toThrow(/no input run/);
});
