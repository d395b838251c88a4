// This file builds the library a second time, as CommonJS, in dist/commonjs/.
//
// Node loads this copy for both `require` and `import`: dist/node/ holds ES modules that only re-export it. A program
// that does both therefore has one copy of each error class, and `instanceof` holds. Bundlers take the ES modules in
// dist/ for both, through the `module` condition in package.json.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { tsc } from "./tsc.mjs";

const FOLDER = "dist/commonjs";
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** Jest's jsdom environment hides these two globals. Each file that uses them gets Node's, and no global changes. */
function supplyTextCoders() {
  const STRICT = '"use strict";';
  const supplied =
    "const { TextEncoder, TextDecoder } = " +
    'globalThis.TextEncoder && globalThis.TextDecoder ? globalThis : require("node:util");';
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const code = readFileSync(`${FOLDER}/${name}`, "utf8");
    if (!/\bText(En|De)coder\b/.test(code)) continue;
    writeFileSync(`${FOLDER}/${name}`, code.replace(STRICT, `${STRICT} ${supplied}`));
  }
}

/** The nearest package.json says how files are read, so this one repeats the stand-ins for a browser. */
function markAsCommonJs() {
  const standIns = Object.entries(manifest.browser)
    .filter(([file]) => file.startsWith("./dist/"))
    .map((files) => files.map((file) => file.replace("./dist/", "./")));
  const browser = { ...Object.fromEntries(standIns), "node:util": false };
  writeFileSync(`${FOLDER}/package.json`, JSON.stringify({ type: "commonjs", browser }, null, 2));
}

/** @param {string} entry The name of an entry point, such as `index`. */
function writeReExports(entry) {
  // `export *` would also export the compiler's `__esModule` mark.
  const names = Object.keys(createRequire(import.meta.url)(`../${FOLDER}/${entry}.js`));
  const source = `"../commonjs/${entry}.js"`;
  mkdirSync("dist/node", { recursive: true });
  writeFileSync(`dist/node/${entry}.js`, `export { ${names.join(", ")} } from ${source};\n`);
  writeFileSync(`dist/node/${entry}.d.ts`, `export * from ${source};\n`);
}

export function buildCommonJs() {
  rmSync(FOLDER, { recursive: true, force: true });
  tsc("--project", "packaging");
  supplyTextCoders();
  markAsCommonJs();
  for (const { module } of Object.values(manifest.exports))
    if (module) writeReExports(basename(module, ".js"));
}
