import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { palstream } from "./testing/run.js";

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await palstream(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test("with no command, the help goes to standard error and the exit code is 2", async () => {
  const { code, stdout, stderr } = await palstream([]);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain("Usage: palstream");
});

test("a mistyped command gets a suggestion on the same line", async () => {
  expect(await palstream(["chek"])).toMatchObject({
    code: 2,
    stderr: "palstream: unknown command 'chek' (Did you mean check?)\n",
  });
});
