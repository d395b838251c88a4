// Follows a user who has the tarball installed, and who tests a Python program with the regression suite.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { installedIn, PROJECTS, palstream } from "./projects.js";

const project = PROJECTS.tarball;
const example = join(installedIn(project), "examples/landmarks.py");

const run = (...args) =>
  spawnSync(join(project, "node_modules/.bin/palstream"), args, {
    cwd: project,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
const suite = (program, ...args) => run("fuzz", "--against", `python3 ${program}`, "--suite", ...args);

/** Has a real XML parser count a report's test cases and failures. */
function countsIn(report) {
  const code = `import xml.etree.ElementTree as x
print([len(x.parse("${report}").findall(".//" + tag)) for tag in ("testcase", "failure", "skipped")])`;
  return JSON.parse(execFileSync("python3", ["-c", code], { cwd: project, encoding: "utf8" }));
}

test("the example gives the reference's answer at every step of every vector", () => {
  const [first, second] = [run("vectors"), run("vectors")];
  expect([first.status, first.stdout === second.stdout]).toEqual([0, true]);
  const vectors = first.stdout.trimEnd().split("\n");
  expect(vectors.some((line) => JSON.parse(line).name.startsWith("corpus/"))).toBe(true);

  expect(suite(example, "--equal", "--prefixes", "--mode", "all", "--junit", "right.xml").status).toBe(0);
  expect(countsIn("right.xml")).toEqual([vectors.length, 0, 0]);
});

test("a slip that keeps the guarantee fails --equal, with a shrunk case that explain draws", () => {
  const slipped = readFileSync(example, "utf8").replace("else size))", "else size + 1))");
  writeFileSync(join(project, "wrong.py"), slipped);
  expect(suite("wrong.py", "--max-length", "100").status).toBe(0);

  const { status, stdout } = suite("wrong.py", "--max-length", "100", "--equal", "--junit", "wrong.xml");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/"[ab]{43}" \(length 43\)/)]);
  expect(countsIn("wrong.xml")[1]).toBeGreaterThan(10);
  const [, ...words] = /\nexplain +(.*)\n$/.exec(stdout)[1].split(" ");
  palstream(project, ...words);
  expect(readFileSync(join(project, words.at(-1)), "utf8")).toContain("<script>");
});

test("fast-check is installed only by those who want palstream/fast-check", () => {
  expect(existsSync(join(project, "node_modules/fast-check"))).toBe(false);
  const folder = dirname(project);
  const tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
  const user = join(folder, "with-fast-check");
  const flags = ["--no-audit", "--no-fund", "--prefer-offline", "--prefix", user];
  execFileSync("npm", ["install", ...flags, tarball, "fast-check@4"]);
  const property = "fc.property(families.run(), (text) => text.length < 5)";
  const use = `console.log(fc.check(${property}).counterexample[0])`;
  for (const [type, imports] of [
    ["module", 'import fc from "fast-check"; import { families } from "palstream/fast-check";'],
    ["commonjs", 'const fc = require("fast-check"); const { families } = require("palstream/fast-check");'],
  ]) {
    const args = [`--input-type=${type}`, "-e", imports + use];
    expect(execFileSync(process.execPath, args, { cwd: user, encoding: "utf8" })).toBe("aaaaa\n");
  }
});
