// This file compiles each scan/FOLDER/assembly/kernel.ts into scan/FOLDER/kernel-bytes.ts, which git ignores. The bytes
// are embedded in a module, so loading them needs no file system and no bundler plug-in.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const FOLDERS = readdirSync("scan")
  .map((name) => `scan/${name}`)
  .filter((folder) => existsSync(`${folder}/assembly/kernel.ts`));

/**
 * The first line of the output. It names everything that went in, so an unchanged kernel is not rebuilt.
 * @param {string} folder
 */
function headerFor(folder) {
  const sources = [folder, "scan/base"].flatMap((owner) =>
    readdirSync(`${owner}/assembly`).map((name) => `${owner}/assembly/${name}`),
  );
  const inputs = [
    ...sources,
    `${folder}/constants.ts`,
    "scan/base/webassembly/compile.mjs",
    "node_modules/assemblyscript/package.json",
  ];
  const hash = createHash("sha256");
  for (const path of inputs.filter(existsSync)) hash.update(readFileSync(path));
  return `// Generated from assembly/ by \`npm run build\`. Sources: ${hash.digest("hex")}\n`;
}

for (const folder of FOLDERS) {
  const output = `${folder}/kernel-bytes.ts`;
  const header = headerFor(folder);
  if (existsSync(output) && readFileSync(output, "utf8").startsWith(header)) continue;
  const { compile } = await import("./compile.mjs");
  const binary = await compile(`${folder}/assembly/kernel.ts`, ["-O3"]);
  writeFileSync(output, `${header}export const KERNEL_BYTES: Uint8Array = new Uint8Array([${binary}]);\n`);
}
