// States which folders may import from which. `npm run lint` enforces it, and docs/development.md explains it.

/** A folder may import from the rows below its own. */
const LAYERS = [
  ["cli/", "index.ts", "fast-check.ts"],
  ["proofs-notes/", "explain/", "bench/"],
  ["fuzz/tools/"],
  ["fuzz/(?!tools/)"],
  ["scan/"],
  ["reference/", "optimized/", "oracle/"],
  ["core/"],
];

const under = (paths) => `^(${paths.join("|")})`;

function forbid(name, comment, from, to) {
  return { name, comment, severity: "error", from, to };
}

const upwards = LAYERS.slice(1).map((layer, index) =>
  forbid(
    "imports-point-down",
    "A folder may import only from the layers below it.",
    { path: under(layer) },
    { path: under(LAYERS.slice(0, index + 1).flat()) },
  ),
);

module.exports = {
  forbidden: [
    ...upwards,
    forbid("no-circles", "Imports must not go in a circle, not even for types.", {}, { circular: true }),
    forbid(
      "engines-share-nothing",
      "A bug in code that an engine shared with its checker would be invisible.",
      { path: "^(reference|optimized|oracle|scan/realtime|scan/readers|scan/base)/" },
      { path: "^(reference|optimized|oracle)/", pathNot: "^$1/" },
    ),
    forbid(
      "scan-parts-stand-alone",
      "The readers and the real-time engine may use scan/base/, and nothing else of scan/.",
      { path: "^scan/(readers|realtime|base)/" },
      { path: "^scan/", pathNot: "^scan/($1|base)/" },
    ),
    forbid(
      "library-is-portable",
      "The library's entry points must not load the command or the development tools.",
      { path: under(["index.ts", "fast-check.ts"]) },
      { path: under(["cli/", "proofs-notes/", "explain/", "bench/", "fuzz/tools/"]) },
    ),
  ],
  options: {
    // dependency-cruiser's own TypeScript reader needs a compiler API that TypeScript 7 does not have.
    parser: "swc",
    exclude: "^(dist|build|coverage|reports|docs|examples|\\.)|node_modules|\\.test\\.ts$|/testing/",
    skipAnalysisNotInRules: true,
  },
};
