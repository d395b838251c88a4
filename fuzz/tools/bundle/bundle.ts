// Bundles a part of the project from its sources, with some of them replaced. The working tree is never changed.

import { writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildOptions, build, type Plugin, transform } from "esbuild";
import { inScratchFolder, ToolError } from "../tool.js";
import { readSource, type Sources } from "./edits.js";
import { compileKernel, kernelFiles } from "./kernel-compiler.js";

export interface Changes {
  readonly sources?: Sources;
  /** Rewrites each TypeScript file of the code under test, which is all outside fuzz/. */
  rewrite?(source: string, path: string): string | Promise<string>;
  /** Compiles the kernel of a folder. Without this, a kernel is compiled again only if its sources are replaced. */
  kernel?(folder: string): Promise<Buffer>;
}

/** Turns one source into JavaScript. Class fields are assigned, as tsconfig.json has it. */
export async function toJavaScript(source: string): Promise<string> {
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
  return (await transform(source, { loader: "ts", target: "es2022", tsconfigRaw })).code;
}

function isUnderTest(path: string): boolean {
  return !["fuzz", "node_modules", ".."].includes(relative(".", path).split(sep)[0]);
}

/** Crosses each file that it loads off `unused`. */
function changing({ sources = new Map(), rewrite, kernel }: Changes, unused: Set<string>): Plugin {
  return {
    name: "change sources",
    setup(bundler) {
      bundler.onLoad({ filter: /kernel-bytes\.ts$/ }, async ({ path }) => {
        const folder = dirname(path);
        const replaced = kernelFiles(folder).filter((file) => sources.has(file));
        for (const file of replaced) unused.delete(file);
        if (!kernel && replaced.length === 0) return undefined;
        const bytes = await (kernel ? kernel(folder) : compileKernel(folder, sources));
        return { contents: `export const KERNEL_BYTES = new Uint8Array([${bytes.join()}]);` };
      });
      bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        if (!isUnderTest(path)) return undefined;
        unused.delete(path);
        const source = readSource(path, sources);
        return { contents: rewrite ? await rewrite(source, path) : source, loader: "ts" };
      });
    },
  };
}

/** Gives one module that exports all that the `entries` do. A replaced source that is not in it is an error. */
export async function bundle(
  entries: readonly string[],
  changes: Changes = {},
  options: BuildOptions = {},
): Promise<string> {
  const unused = new Set(changes.sources?.keys());
  const contents = entries.map((file) => `export * from ${JSON.stringify(resolve(file))};`).join("\n");
  const { outputFiles } = await build({
    bundle: true,
    platform: "node",
    format: "esm",
    target: "es2022",
    logLevel: "silent",
    // package.json says that no module has side effects, which is true only of those that are shipped.
    ignoreAnnotations: true,
    // This puts constants in place of their names. A bundle would otherwise make variables of them, which are slower.
    minifySyntax: true,
    ...options,
    write: false,
    stdin: { contents, resolveDir: "." },
    plugins: [changing(changes, unused)],
  }).catch(({ message }: Error) => {
    throw new ToolError(`cannot bundle the target: ${message.split("\n").slice(0, 2).join(" ")}`);
  });
  for (const file of unused) throw new ToolError(`${relative(".", file)} is not part of ${entries.at(-1)}`);
  return outputFiles[0].text;
}

/** Loads a bundle into this process. Each call gives a new copy of all its modules. */
export function loadBundle<Exports>(code: string): Promise<Exports> {
  return inScratchFolder((folder) => {
    const file = join(folder, "bundle.mjs");
    writeFileSync(file, code);
    return import(pathToFileURL(file).href);
  });
}
