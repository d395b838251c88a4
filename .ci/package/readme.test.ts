import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { examplesIn, ROOT, wrongExamples } from "../../docs/testing/examples.js";
import { BROWSERS, BUNDLERS, browsersOnDemand, printedInBrowser } from "./browser.js";
import { installedIn, PROJECTS } from "./projects.js";

const browserNamed = browsersOnDemand();

/** Under `strict`, with the package's declarations checked too, and with no types for Node unless it is imported. */
function typeErrors(project, resolution, scripts) {
  const files = scripts.map((code, index) => {
    writeFileSync(join(project, `example-${index}.ts`), code);
    return `example-${index}.ts`;
  });
  const flags = ["--strict", "--noEmit", "--target", "es2022", "--moduleResolution", resolution];
  flags.push("--module", resolution === "bundler" ? "esnext" : resolution);
  if (scripts.some(needsNode))
    flags.push("--types", "node", "--typeRoots", join(ROOT, "node_modules/@types"));
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), [...flags, ...files], {
    cwd: project,
  });
  return status === 0 ? "" : `exit ${status}: ${stdout}`;
}

const needsNode = (code) => code.includes('from "node:');

describe.each(Object.entries(PROJECTS))("installed from %s, the README's examples", (_source, project) => {
  const readme = readFileSync(join(installedIn(project), "README.md"), "utf8");
  const examples = examplesIn(readme).filter(({ stdin }) => stdin !== "");
  const portable = examples.filter(({ stdin }) => !needsNode(stdin));

  test("run in Node and in the shell", async () => {
    expect(await wrongExamples(readme, project)).toEqual([]);
  });

  test.each(["nodenext", "bundler"])("type-check under %s", (resolution) => {
    for (const group of portable.length < examples.length ? [portable, examples] : [examples]) {
      expect(
        typeErrors(
          project,
          resolution,
          group.map(({ stdin }) => stdin),
        ),
      ).toBe("");
    }
  });

  test.each(Object.keys(BUNDLERS))("run in each browser, bundled by %s", async (bundler) => {
    expect(portable.length).toBeGreaterThan(0);
    for (const { stdin, expected } of portable) {
      const bundle = await BUNDLERS[bundler](project, stdin);
      expect(bundle.warnings).toEqual([]);
      for (const name of BROWSERS) {
        expect(await printedInBrowser(await browserNamed(name), bundle), name).toBe(expected);
      }
    }
  });
});

test("an example with a wrong type is caught, and so is one that throws in the browser", async () => {
  const code = 'import { createEngine } from "palstream"; createEngine({ mode: "odd" });';
  expect(typeErrors(PROJECTS.tarball, "bundler", [code])).toContain("not assignable");
  const bundle = await BUNDLERS.esbuild(PROJECTS.tarball, code);
  for (const name of BROWSERS) {
    await expect(printedInBrowser(await browserNamed(name), bundle)).rejects.toThrow("mode must be");
  }
});
