// Lists faults that waste time or memory, and hide that from the engines' own counts. None changes an answer, so only
// the checks of `npm run cost` can catch them.

import type { Edit } from "../../bundle/edits.js";
import type { Check } from "../../cost/checks.js";
import { type Fault, listedFault } from "../fault.js";

function slow(name: string, check: Check, ...edits: Edit[]): Fault {
  return { ...listedFault(name, ...edits), check };
}

function after(file: string, find: string, code: string): Edit {
  return { file, find, replace: `${find}\n${code}\n` };
}

function before(file: string, find: string, code: string): Edit {
  return { file, find, replace: `${code}\n${find}` };
}

/** The code runs for each new landmark. `held` is how many there are, and `list` has as many items, at no cost. */
function visitAll(name: string, code: string, check: Check = "growth"): Fault {
  const setUp =
    "let held = 0; for (const ring of this.rings) held += ring?.filled ?? 0; const list = LISTS[31 - Math.clz32(Math.min(held, 2 ** 16) | 1)];";
  const lists = `const LISTS = Array.from({ length: 17 }, (_, bits) => Array.from({ length: 2 ** bits }, () => 1));
    const TEXTS = LISTS.map((list) => list.join("")), BYTES = LISTS.map((list) => Uint8Array.from(list));
    const SETS = LISTS.map((list) => new Set(list.keys())), BIG = LISTS.map((list) => 1n << BigInt(8 * list.length));
    const like = (all, list) => all[31 - Math.clz32(list.length)];`;
  const file = "optimized/landmarks.ts";
  const edits = [
    before(file, "export class Landmarks", lists),
    after(file, "ring.advance(position);", `${setUp} ${code}`),
  ];
  return slow(`a visit to every landmark: ${name}`, check, ...edits);
}

function copy(name: string, setUp: string, code: string): Fault {
  const file = "optimized/engine.ts";
  const edits = [before(file, "export class OptimizedEngine", setUp), after(file, "this.symbols++;", code)];
  return slow(`a copy of the text: ${name}`, "memory", ...edits);
}

const REALTIME = "scan/realtime/engine.ts";

export const SLOW_FAULTS: Fault[] = [
  visitAll("for", "for (let at = 0; at < held; at++);"),
  visitAll("do-while", "do held--; while (held > 0);"),
  visitAll("recursion", "const halve = (n) => n > 1 && halve(n >> 1) + halve(n >> 1); halve(held);"),
  visitAll(
    "a getter",
    "const tree = { n: held, get all() { const { n } = this; if (n < 2) return 0; this.n = n >> 1; this.all; this.n = n >> 1; return this.all; } }; tree.all;",
  ),
  visitAll("a native callback", "list.map(Math.abs);"),
  visitAll("a spread", "Math.max(...list);"),
  visitAll("a rest pattern", "const [, ...rest] = list;"),
  visitAll("an object spread", "({ ...list });"),
  visitAll("the keys of a for-in", "for (const key in list) break;"),
  visitAll("a method by a computed name", 'like(BYTES, list)["index" + "Of"](7);'),
  visitAll("apply", "Math.max.apply(null, list);"),
  visitAll("an allocation", "new Float64Array(held);"),
  visitAll("an allocation by the constructor's other name", "new list.constructor(held);"),
  visitAll("a write to a length", "[].length = held;"),
  visitAll("a comparison of strings", "like(TEXTS, list) < like(TEXTS, list);"),
  visitAll("a conversion to a string", '"" + list;'),
  visitAll("a string method", 'like(TEXTS, list).includes("x");'),
  visitAll("a regular expression", "try { /x/.test(like(TEXTS, list)); } catch {}"),
  visitAll("a set", "for (const item of like(SETS, list));"),
  visitAll("a BigInt", "like(BIG, list) % 3n;"),
  visitAll("put off by an await", "(async () => { await 0; while (held-- > 0); })();"),
  visitAll("once in 100,000 steps", "if (position % 100000 === 0) while (held-- > 0);"),
  visitAll("the root of their number", "for (let at = 0; at * at < held; at++);"),
  visitAll(
    "a hundred times over, past 2^33",
    "if (position > 2 ** 33) for (let at = 0; at < 100 * held; at++);",
    "search",
  ),
  slow(
    "a loop over one level, at a dense merge",
    "growth",
    after(
      "optimized/merge.ts",
      "let period = 0;",
      "for (let at = sketch.landmarks.scheme.size; at > 0; at--);",
    ),
  ),
  slow(
    "a loop over a run, at the merges of 2^20 centres",
    "growth",
    before(
      "optimized/periodic-run.ts",
      "const extendsLeft",
      "if (sketch.now % 2 ** 19 === 2 ** 19 - 4) for (let at = 0; at < roomRight; at++);",
    ),
  ),
  slow(
    "a list of all pages, which grows by copying",
    "growth",
    before("optimized/ring.ts", "this.filled++;", "if (this.filled % 32 === 0) (this.all ??= []).push(0);"),
  ),
  copy("an array", "", "(this.text ??= []).push(symbol);"),
  copy("a string in the module", 'let text = "";', "text += String.fromCodePoint(symbol);"),
  copy("a chain of closures", "", "const last = this.recall; this.recall = () => [last, symbol];"),
  copy(
    "a map under a weak key",
    "const kept = new WeakMap();",
    "kept.set(this, (kept.get(this) ?? new Map()).set(this.symbols, symbol));",
  ),
  copy(
    "two bits a symbol, in pages",
    "",
    "if (this.symbols % 4096 === 1) (this.pages ??= []).push(new Uint8Array(1024));",
  ),
  copy(
    "a buffer that is made at load",
    "const text = new Uint8Array(2 ** 22);",
    "text[this.symbols] = symbol;",
  ),
  copy(
    "a WebAssembly memory",
    "",
    "this.memory ??= new WebAssembly.Memory({ initial: 0 }); if (this.symbols % 65536 === 1) this.memory.grow(1);",
  ),
  slow(
    "a copy of the text: the chunks themselves, in realtime",
    "memory",
    after(REALTIME, "pushAll(symbols: Symbols): void {", "(this.chunks ??= []).push(symbols);"),
  ),
  slow(
    "a loop over a level, in realtime",
    "realtime",
    after(REALTIME, "this.symbols += count;", "for (let at = this.scheme.size; at > 0; at--);"),
  ),
  slow(
    "a loop over a level, in the kernel",
    "realtime",
    before(
      "scan/realtime/assembly/kernel.ts",
      "return state.ops;",
      "for (let at = state.size; at > 0; at--) {}",
    ),
  ),
];
