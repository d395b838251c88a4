// Uses the installed package from CommonJS: compiled by TypeScript, and under Jest, which loads modules its own way.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../docs/testing/examples.js";
import { PROJECTS } from "./projects.js";

/** A CommonJS project inside the one that has the package installed. */
const folder = join(PROJECTS.tarball, "commonjs");
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "package.json"), "{}");

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

test.each(["commonjs", "node16"])("TypeScript compiles a caller with --module %s, and it runs", (module) => {
  writeFileSync(
    join(folder, "caller.ts"),
    `import { type Answer, createEngine } from "palstream";
     const engine = createEngine();
     engine.push("xyabbaz");
     const answer: Answer = engine.answer();
     // @ts-expect-error: this fails to compile only if the package's types were found.
     const wrong: string = answer.length;
     console.log(wrong);`,
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(node(tsc, "--strict", "--module", module, "caller.ts")).toEqual({ status: 0, output: "" });
  expect(node("caller.js")).toEqual({ status: 0, output: "4\n" });
});

const UNDER_JEST = `
  const { check, createEngine, fuzzAgainst, InputError, list, longestPalindrome, scan } = palstream;

  async function spans(results) {
    const found = [];
    for await (const { start, end } of results) found.push([start, end]);
    return found;
  }

  test("engines", () => {
    const engine = createEngine({ additive: 0 });
    engine.push("b" + "a".repeat(5000));
    expect(engine.answer().length).toBe(5000);
    expect(check("a".repeat(300), { deep: true }).ok).toBe(true);
    expect(() => longestPalindrome("AC?T", { mode: "dna" })).toThrow(InputError);
  });

  test("scan and list", async () => {
    const fasta = ">site\\nccGAATTCag\\n";
    for (const input of [fasta, Buffer.from(fasta), Buffer.from("\\ufeff" + fasta, "utf16le"), zlib.gzipSync(fasta)])
      expect(await spans(scan(input, { mode: "dna", exact: true }))).toEqual([[2, 8]]);
    expect(await spans(list("xaббay", { minArm: 2 }))).toEqual([[1, 5]]);
  });

  test("fuzzAgainst", async () => {
    expect((await fuzzAgainst((text) => longestPalindrome(text).length, { runs: 20 })).ok).toBe(true);
    expect((await fuzzAgainst(() => 1, { seed: 1 })).ok).toBe(false);
  }, 60000);

  test("no global is added", () => {
    if (typeof window !== "undefined") expect(typeof TextEncoder).toBe("undefined");
  });
`;

test.each(["node", "jsdom"])(
  "the library works in Jest's %s environment, required and imported",
  (environment) => {
    const required = 'const palstream = require("palstream"), zlib = require("node:zlib");';
    const imported = 'import * as palstream from "palstream"; import zlib from "node:zlib";';
    writeFileSync(join(folder, "required.test.js"), required + UNDER_JEST);
    writeFileSync(join(folder, "imported.test.mjs"), imported + UNDER_JEST);
    const jest = [
      join(ROOT, "node_modules/jest/bin/jest.js"),
      "--runInBand",
      "--no-cache",
      `--env=${environment}`,
    ];
    for (const args of [
      [...jest, "required"],
      ["--experimental-vm-modules", ...jest, "imported"],
    ]) {
      expect(node(...args)).toEqual({ status: 0, output: expect.stringContaining("4 passed, 4 total") });
    }
  },
);
