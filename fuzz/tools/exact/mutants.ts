// Generates the faults for `scan --exact`: small slips in its search, one at a time.

import { type AnyNode, parse } from "acorn";
import { full } from "acorn-walk";
import { buildSync } from "esbuild";
import type * as Check from "../../checks/exact/check.js";

const FILES = /^\/\/ dist\/scan\/exact\/(search|judge|prefix|ring|field|refiner)\.js$/;

const GROWING = /\b(position|now|start|end|left|right|first|toBeat|atMost|symbols|size|mask)\b/;

const SWAPS: Record<string, string> = {
  "+": "-",
  "-": "+",
  "*": "+",
  "&": "|",
  "^": "|",
  "<": "<=",
  "<=": "<",
  ">": ">=",
  "===": "!==",
  "!==": "===",
  "&&": "||",
  "||": "&&",
  "+=": "-=",
};

export interface Mutant {
  /** The file, the line, and the change. */
  readonly name: string;
  readonly needsLongCases: boolean;
  readonly code: () => string;
}

/** What may stand in the node's place. */
function slipsOf(node: AnyNode, textOf: (node: AnyNode) => string): string[] {
  if (node.type === "Literal" && typeof node.value === "number") return [String(node.value + 1)];
  if (node.type === "ExpressionStatement") return [";"];
  if (node.type === "UnaryExpression" && node.operator === "!") return [textOf(node.argument)];
  if (!("operator" in node && "left" in node && node.operator in SWAPS)) return [];
  return [`((${textOf(node.left)}) ${SWAPS[node.operator]} (${textOf(node.right)}))`];
}

/** A sum of positions or sizes, cut to 16 bits: right on short texts only. */
function cutsOf(node: AnyNode, textOf: (node: AnyNode) => string): string[] {
  const isSum = node.type === "BinaryExpression" && (node.operator === "+" || node.operator === "-");
  return isSum && GROWING.test(textOf(node)) ? [`((${textOf(node)}) % 65536)`] : [];
}

/** The checker with all that it imports, as one script. */
export function bundleChecker(): string {
  const options = { bundle: true, write: false, format: "cjs", platform: "node" } as const;
  return buildSync({ ...options, entryPoints: ["dist/fuzz/checks/exact/check.js"] }).outputFiles[0].text;
}

export function loadChecker(code: string): typeof Check {
  const module = { exports: {} as typeof Check };
  new Function("module", code)(module);
  return module.exports;
}

export function mutantsOf(code: string): Mutant[] {
  // The bundler heads each file with its name.
  const headings = [...code.matchAll(/^\/\/ \S+\.js$/gm)].reverse();
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const mutants: Mutant[] = [];
  full(parse(code, { ecmaVersion: "latest" }), (node) => {
    const file = FILES.exec(headings.find(({ index }) => index < node.start)?.[0] ?? "")?.[1];
    if (file === undefined) return;
    const [before, after] = [code.slice(0, node.start), code.slice(node.end)];
    const line = `${before.slice(before.lastIndexOf("\n"))}«${textOf(node)}»${after.slice(0, after.indexOf("\n"))}`;
    const cuts = cutsOf(node, textOf);
    for (const slip of [...slipsOf(node, textOf), ...cuts]) {
      const name = `${file}: ${line.trim()} → ${slip}`.replace(/\s+/g, " ");
      mutants.push({ name, needsLongCases: cuts.includes(slip), code: () => before + slip + after });
    }
  });
  return mutants;
}
