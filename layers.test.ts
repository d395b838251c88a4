import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const FORBIDDEN = {
  "core/a.ts": "../oracle/manacher.js",
  "core/b.ts": "node:fs",
  "oracle/a.ts": "../reference/engine.js",
  "reference/a.ts": "../optimized/arithmetic.js",
  "optimized/a.ts": "../reference/engine.js",
  "optimized/b.ts": "../scan/realtime/engine.js",
  "scan/a.ts": "../fuzz/check.js",
  "scan/b.ts": "node:zlib",
  "scan/realtime/a.ts": "../../optimized/arithmetic.js",
  "scan/realtime/b.ts": "../readers/read.js",
  "scan/readers/a.ts": "../scanner.js",
  "scan/readers/bytes/a.ts": "../../../cli/program.js",
  "scan/base/a.ts": "../list/list.js",
  "fuzz/a.ts": "../explain/state.js",
  "fuzz/checks/a.ts": "../tools/tool.js",
  "fuzz/checks/b.ts": "../../index.js",
  "explain/a.ts": "../cli/program.js",
  "index.ts": "./cli/program.js",
  "cli/circle-a.ts": "./circle-b.js",
  "cli/circle-b.ts": "./circle-a.js",
};
const ALLOWED = {
  "optimized/c.ts": "../core/span.js",
  "scan/c.ts": "../optimized/engine.js",
  "scan/node-file.ts": "node:fs",
  "fuzz/b.ts": "../scan/engines.js",
};

const inProject = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A project of one-line files. Their imports are of types alone, which compiled code would not show. */
function plantedProject() {
  const folder = mkdtempSync(join(tmpdir(), "palstream-layers-"));
  const write = (file, text) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const imports = Object.entries({ ...FORBIDDEN, ...ALLOWED });
  for (const [file, source] of imports) {
    if (source.startsWith(".")) write(join(dirname(file), source.replace(/js$/, "ts")), "");
  }
  for (const [file, source] of imports) {
    write(file, `export ${source.startsWith(".") ? "type " : ""}{ thing } from "${source}";\n`);
  }
  for (const file of ["biome.json", ".dependency-cruiser.cjs"])
    copyFileSync(inProject(file), join(folder, file));
  return folder;
}

test("the linters refuse planted imports that cross the layers or go in a circle, and only those", () => {
  const folder = plantedProject();
  const run = (script, ...args) =>
    spawnSync(process.execPath, [inProject(`node_modules/${script}`), ...args], {
      cwd: folder,
      encoding: "utf8",
    });
  const biome = run("@biomejs/biome/bin/biome", "lint", "--vcs-enabled=false", "--reporter=github");
  const cruiser = run("dependency-cruiser/bin/dependency-cruise.mjs", ".");
  rmSync(folder, { recursive: true });
  const refused = [
    ...biome.stdout.matchAll(/^::error .*file=([^,]+)/gm),
    ...cruiser.stdout.matchAll(/(\S+\.ts) →/g),
  ].map(([, file]) => file.replace(`${folder}/`, ""));
  expect([...new Set(refused)].sort()).toEqual(Object.keys(FORBIDDEN).sort());
  expect(cruiser.status).toBeGreaterThan(0);
});
