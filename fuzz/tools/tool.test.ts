import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { expect, test } from "vitest";
import { capture } from "./testing/fixtures.js";
import { countFlag, inScratchFolder, runTool } from "./tool.js";

async function exitCode(main) {
  await runTool(main);
  const code = process.exitCode;
  process.exitCode = undefined;
  return code;
}

test("a tool exits 0 on a pass, 1 on a failure, and 2 with one line on bad usage", async () => {
  const errors = capture("error");
  expect(await exitCode(() => true)).toBe(0);
  expect(await exitCode(() => false)).toBe(1);
  expect(await exitCode(() => countFlag("--seconds", "1.5", 60))).toBe(2);
  expect(await exitCode(() => parseArgs({ args: ["--what"] }))).toBe(2);
  expect(errors()).toMatch(
    /^error: --seconds must be a whole number .*"1.5"\nerror: Unknown option '--what'.*$/,
  );
  await expect(runTool(() => JSON.parse(""))).rejects.toThrow(SyntaxError);
});

test("a scratch folder goes even if the work throws", async () => {
  const folder = await inScratchFolder((made) => Promise.reject(made)).catch(String);
  expect(folder).toContain("palstream-");
  expect(existsSync(folder)).toBe(false);
});
