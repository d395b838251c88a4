// This file bundles the page's script, style and markup into bundled.ts, which git ignores. As a module they ship with
// the package, so `explain --html` needs no bundler.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const FOLDER = "explain/page";

/** esbuild does not apply the `browser` field of package.json to a `.js` import that names a `.ts` file. */
const webInflate = {
  name: "web-inflate",
  setup(bundler) {
    bundler.onResolve({ filter: /\/node-inflate\.js$/ }, ({ resolveDir }) => ({
      path: join(resolveDir, "web-inflate.ts"),
    }));
  },
};

/** @param {string} name */
async function bundled(name) {
  const entryPoints = [`${FOLDER}/browser/${name}`];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    plugins: [webInflate],
  });
  return outputFiles[0].text;
}

const parts = {
  MARKUP: readFileSync(`${FOLDER}/browser/markup.html`, "utf8"),
  SCRIPT: await bundled("main.ts"),
  STYLE: await bundled("style.css"),
};
const lines = Object.entries(parts).map(
  ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
);
const source = `// Generated from browser/ by build.mjs.\n${lines.join("")}`;
const output = `${FOLDER}/bundled.ts`;
if (!existsSync(output) || readFileSync(output, "utf8") !== source) writeFileSync(output, source);
