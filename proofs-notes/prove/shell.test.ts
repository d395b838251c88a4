import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { requireLibraries, shellIn } from "./shell.js";

const shell = shellIn(tmpdir());

test("a missing tool says how to install Coq", () => {
  expect(() => shell.run("coqc-that-is-not-installed", [])).toThrow(
    /was not found.*apt-get install.* coq libcoq-flocq .*make/,
  );
});

test("a command gets its input, and a failure shows its output", () => {
  expect(shell.run(process.execPath, ["-e", "process.stdin.pipe(process.stdout)"], "echo")).toBe("echo");
  expect(() => shell.run(process.execPath, ["-e", "console.error('no proof'); process.exit(1)"])).toThrow(
    "failed:\nno proof",
  );
});

test("a missing library is named before anything is compiled", () => {
  const withoutFlocq = { write() {}, run: () => shell.run("node", ["-e", "process.exit(1)"]) };
  expect(() => requireLibraries(withoutFlocq)).toThrow(/Flocq or Zarith was not found.*apt-get install/);
});
