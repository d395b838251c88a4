import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const FORBIDDEN = {
  "core/a.ts": "../oracle/manacher.js",
  "core/b.ts": "node:fs",
  "oracle/a.ts": "../reference/engine.js",
  "reference/a.ts": "../optimized/arithmetic.js",
  "optimized/a.ts": "../reference/engine.js",
  "optimized/b.ts": "../oracle/manacher.js",
  "optimized/realtime/a.ts": "node:zlib",
  "fuzz/a.ts": "../cli/terminal.js",
  "readers/a.ts": "../cli/terminal.js",
  "api/a.ts": "../cli/terminal.js",
};
const ALLOWED = { "optimized/c.ts": "../core/span.js", "fuzz/b.ts": "../optimized/engine.js" };

test("the linter refuses planted imports that cross the layers, and only those", () => {
  const folder = mkdtempSync(join(tmpdir(), "palstream-layers-"));
  copyFileSync(new URL("biome.json", import.meta.url), join(folder, "biome.json"));
  for (const [file, source] of Object.entries({ ...FORBIDDEN, ...ALLOWED })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), `export { thing } from "${source}";\n`);
  }
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  const args = [biome, "lint", "--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  const refused = [...stdout.matchAll(/^::error .*file=([^,]+)/gm)].map(([, file]) =>
    file.replace(`${folder}/`, ""),
  );
  expect(refused.sort()).toEqual(Object.keys(FORBIDDEN).sort());
});
