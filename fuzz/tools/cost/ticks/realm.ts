// Builds an engine with ticks in it, and loads it into a realm that has nothing but the language's built-ins.

import { SourceMap } from "node:module";
import { relative, resolve } from "node:path";
import { constants, createContext, runInContext } from "node:vm";
import { bundle } from "../../bundle/bundle.js";
import type { Sources } from "../../bundle/edits.js";
import { addTicks } from "./instrument.js";
import type { Refusal } from "./meter.js";

const FOLDER = "fuzz/tools/cost/ticks";
const METER_IMPORT = `import { meter as $meter } from ${JSON.stringify(resolve(FOLDER, "meter.ts"))};`;

export interface RealmKernel {
  /** Stands in for the generated kernel-bytes.ts. */
  readonly bytes: Buffer;
  /** Each instance of the kernel gets these. */
  readonly imports: object;
}

/** Maps the lines of each realm's code back to the sources. A realm's name in a stack is its index here. */
const sourceMaps: SourceMap[] = [];

function placeOf({ stack = "" }: Error): string | undefined {
  for (const [, realm, line, column] of stack.matchAll(/realm-(\d+):(\d+):(\d+)/g)) {
    const entry = sourceMaps[Number(realm)].findEntry(Number(line) - 1, Number(column) - 1);
    if ("originalSource" in entry && !entry.originalSource.startsWith(FOLDER))
      return `${entry.originalSource}:${entry.originalLine + 1}`;
  }
  return undefined;
}

export function describeRefusal({ what, where }: Refusal): string {
  return `${typeof where === "string" ? where : placeOf(where)} uses ${what}, whose cost cannot be counted`;
}

/** Gives the exports of `entry`, which is a file of this folder. */
export async function loadRealm<Exports>(
  entry: string,
  sources: Sources,
  kernel?: RealmKernel,
): Promise<Exports> {
  const rewrite = (source: string, path: string): string =>
    METER_IMPORT + addTicks(source, relative(".", path));
  const code = await bundle(
    [`${FOLDER}/${entry}`],
    { sources, rewrite, kernel: kernel && (async () => kernel.bytes) },
    {
      // Neither Node's modules nor libraries would have ticks, so an import of one fails.
      packages: "external",
      format: "iife",
      globalName: "entry",
      define: { "WebAssembly.Instance": "Instance" },
      sourcemap: "inline",
      sourcesContent: false,
    },
  );
  const [script, map] = code.split("//# sourceMappingURL=data:application/json;base64,");
  const filename = `realm-${sourceMaps.push(new SourceMap(JSON.parse(Buffer.from(map, "base64").toString()))) - 1}`;
  // Code that is made from a string would have no ticks either.
  const codeGeneration = { strings: false, wasm: kernel !== undefined };
  const load = `(imports) => { "use strict";
    function Instance(module) { return new globalThis.WebAssembly.Instance(module, imports); }
    ${script}
    return entry;
  }`;
  const realm = createContext(constants.DONT_CONTEXTIFY, { codeGeneration });
  return runInContext(load, realm, { filename, lineOffset: -2 })(kernel?.imports);
}
