// This file joins all that `palstream scan` and `palstream list` load into one file, which cli/bin.cts runs.
//
// The file is plain JavaScript. Code that V8 has compiled must not be shipped beside it: Node releases with the same
// V8 accept each other's compiled code although their built-ins differ, and then fail in arbitrary ways.

import { readFileSync } from "node:fs";
import { build } from "esbuild";

/** @type {import("esbuild").Plugin} */
const leaveOut = {
  name: "leave out what the two commands never use",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/action\.js$/ }, ({ importer }) => ({
      external: !/[\\/](scan|list)[\\/]command\.js$/.test(importer),
    }));
    // Commander loads it for subcommands that are programs of their own. There are none, and it is slow to load.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "nothing", namespace: "nothing" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "nothing" }, () => ({ contents: "" }));
  },
};

export async function bundleCommand() {
  await build({
    entryPoints: ["dist/cli/start.js"],
    outfile: "dist/cli/bundle.cjs",
    bundle: true,
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__filename" },
    banner: { js: `/*! Includes commander.\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/` },
    plugins: [leaveOut],
    logLevel: "warning",
  });
}
