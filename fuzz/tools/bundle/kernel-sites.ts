// Puts counters into a kernel's AssemblyScript, because neither c8 nor jsfuzz sees into WebAssembly. Each function gets
// one, and so do both outcomes of each condition: that of an if, a loop or a ?:, and the left side of && or ||.

import { isFunction, type Node } from "@babel/types";
import { ToolError } from "../tool.js";
import { nodesOf, oneLine, rangeOf, textOf, type Wrapper, wrap } from "./syntax.js";

/** A counter is an imported global. A call to the host for each count would take most of the time. */
function counter(site: number): string {
  return `\n@external("counters", "${site}") declare let count${site}: f64;`;
}

function outcomeCounter(site: number): string {
  return `${counter(site)}${counter(site + 1)}
@inline function outcome${site}(holds: bool): bool {
  if (holds) count${site + 1} += 1; else count${site} += 1;
  return holds;
}`;
}

function conditionOf(node: Node): Node | null | undefined {
  if (node.type === "LogicalExpression") return node.left;
  return "test" in node ? node.test : undefined;
}

/** Gives the source with counters that are numbered from `first`, and what each one stands for. */
export function addCounters(source: string, name: string, first: number): { code: string; sites: string[] } {
  const sites: string[] = [];
  const wrappers: Wrapper[] = [];
  let declarations = "";
  const placeOf = ({ loc }: Node): string => `${name}:${loc?.start.line}`;

  for (const { node } of nodesOf(source)) {
    if (node.type === "SwitchStatement") throw new ToolError(`${placeOf(node)}: a switch cannot be counted`);
    const site = first + sites.length;
    if (isFunction(node)) {
      const title = Reflect.get(node, "id") ?? Reflect.get(node, "key");
      wrappers.push({ ...rangeOf(node.body), before: `{ count${site} += 1; `, after: " }" });
      declarations += counter(site);
      sites.push(`${placeOf(node.body)} ${title?.name} called`);
    }
    const condition = conditionOf(node);
    if (!condition) continue;
    wrappers.push({ ...rangeOf(condition), before: `outcome${site}((`, after: ") as bool)" });
    declarations += outcomeCounter(site);
    const text = oneLine(textOf(source, condition));
    sites.push(...[false, true].map((outcome) => `${placeOf(condition)} ${outcome}: ${text}`));
  }
  return { code: wrap(source, wrappers) + declarations, sites };
}
