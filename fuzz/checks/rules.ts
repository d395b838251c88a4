// This file says in plain words what each rule about an engine's answers and costs asks, and which code keeps it.
// The invariants inside `optimized` carry their own words: see invariants/.

import { ENGINE_NAMES, type EngineName } from "../../scan/engines.js";
import { TooManyOperations } from "./invariants/limited-meter.js";
import { type Breach, type SourceName, sourceName, type Violation } from "./violation.js";

interface Rule {
  readonly invariant: string;
  readonly statement?: string;
  /** For each engine, "file name" of the code that keeps the rule. */
  readonly keptBy?: Partial<Record<EngineName, readonly string[]>>;
}

const KERNEL = "scan/realtime/assembly";

const ANSWERS = {
  reference: ["reference/engine.ts ReferenceEngine.push", "reference/landmarks.ts isLandmark"],
  optimized: [
    "optimized/engine.ts OptimizedEngine.push",
    "optimized/engine.ts OptimizedEngine.suffix",
    "optimized/engine.ts OptimizedEngine.longest",
  ],
  realtime: [`${KERNEL}/kernel.ts settle`, `${KERNEL}/rule.ts applyRule`, `${KERNEL}/near.ts sieveNear`],
};

function inEveryEngine(...sources: string[]): Rule["keptBy"] {
  return { reference: sources, optimized: sources, realtime: sources };
}

function inEachEngine(...methods: string[]): Record<EngineName, string[]> {
  return {
    reference: methods.map((method) => `reference/engine.ts ReferenceEngine.${method}`),
    optimized: methods.map((method) => `optimized/engine.ts OptimizedEngine.${method}`),
    realtime: methods.map((method) => `scan/realtime/engine.ts RealtimeEngine.${method}`),
  };
}

export const RULES: Readonly<Record<string, Rule>> = {
  palindrome: {
    invariant: "What an engine reports is a palindrome within the text read so far.",
    statement: "Section 3",
    keptBy: ANSWERS,
  },
  guarantee: {
    invariant: "The answer falls short of the true length by no more than the guarantee allows.",
    statement: "Theorems 3.1 to 3.3",
    keptBy: inEveryEngine("core/scheme.ts binaryScheme", "core/scheme.ts leanestScheme"),
  },
  atMost: {
    invariant: "No palindrome is longer than atMost, and atMost is within the guarantee of the answer.",
    statement: "Theorems 3.1 to 3.3",
    keptBy: inEveryEngine("core/scheme.ts atMost", "core/scheme.ts binaryScheme"),
  },
  suffix: {
    invariant: "The suffix is the longest palindrome that ends here and starts at a landmark.",
    statement: "Section 3 and Theorem 5.7",
    keptBy: ANSWERS,
  },
  longest: {
    invariant: "The answer is the earliest longest palindrome whose start was a landmark when it ended.",
    statement: "Section 3",
    keptBy: ANSWERS,
  },
  chunks: {
    invariant: "How the text is cut into chunks changes no answer.",
    keptBy: { ...inEachEngine("pushAll"), realtime: [`${KERNEL}/kernel.ts append`, ...ANSWERS.realtime] },
  },
  restore: {
    invariant: "An engine that was saved and restored goes on as one that never stopped.",
    keptBy: {
      reference: ["reference/state.ts referenceFromState"],
      optimized: ["optimized/state/state.ts optimizedFromState", "optimized/state/prefixes.ts writePrefixes"],
      realtime: ["scan/realtime/state/state.ts realtimeFromState", `${KERNEL}/kernel.ts resume`],
    },
  },
  operations: {
    invariant: "One symbol takes no more operations than the engine's budget.",
    statement: "Theorem 5.7",
    keptBy: inEachEngine("push", "opsBudget"),
  },
  memory: {
    invariant: "An engine counts the memory that it uses, and stays within its budget.",
    statement: "Theorems 3.1 to 3.3 and 5.7",
    keptBy: inEachEngine("words", "wordsBudget"),
  },
  "failure bound": {
    invariant: "The failure bound covers every comparison of fingerprints, and stays small.",
    statement: "Section 2",
    keptBy: inEachEngine("failureBound"),
  },
  reuse: {
    invariant: "An engine answers the same after a reset, and while it shares its kernel with others.",
    keptBy: { realtime: [`${KERNEL}/kernel.ts reset`, "scan/realtime/workspace.ts Workspace.open"] },
  },
  quota: {
    invariant: "An engine refuses to grow past its limit on memory.",
    keptBy: { realtime: ["scan/realtime/workspace.ts Workspace.resize"] },
  },
  lazy: {
    invariant:
      "An engine that puts off its fingerprints loses track only of a palindrome too long for its window.",
    keptBy: { realtime: [`${KERNEL}/lazy.ts wakeFor`, `${KERNEL}/lazy.ts catchUp`] },
  },
  rings: {
    invariant: "The engine holds the recent text, and the true fingerprint at each checkpoint.",
    keptBy: { realtime: [`${KERNEL}/window.ts appendToWindow`, `${KERNEL}/prefixes.ts closeBricks`] },
  },
  twin: {
    invariant: "The fast code and its plain twin in TypeScript give the same results.",
    keptBy: { realtime: ["scan/realtime/rule.ts applyRule"] },
  },
  crash: { invariant: "Valid input never makes the code throw an error." },
  hang: { invariant: "Every step comes to an end." },
};

function ruleOf(invariant: string, ...sources: string[]): Pick<Violation, "invariant" | "sources"> {
  return { invariant, sources: sources.map(sourceName) };
}

const LISTER = "scan/list/lister.ts Lister";
const SEARCH = "scan/exact/search.ts Search.advance";
const REFINER = "scan/exact/refiner.ts Refiner";

/** `list` and `scan --exact` are not in the paper, and have rules of their own. Each key is a subject and a rule. */
export const SCAN_RULES: Readonly<Record<string, Pick<Violation, "invariant" | "sources">>> = {
  "list hits": ruleOf(
    "The hits are those of the definition, in order.",
    `${LISTER}.next`,
    `${LISTER}.measure`,
  ),
  "list missing": ruleOf(
    "A hit is reported as soon as the text has settled it.",
    `${LISTER}.next`,
    `${LISTER}.feed`,
  ),
  "list settled": ruleOf("No hit starts before a position that was called settled.", `${LISTER}.next`),
  "list text": ruleOf("The text of a hit can be read when it is reported.", `${LISTER}.symbolAt`),
  "list work": ruleOf("Repeats in the text cost no more than their budget of work.", `${LISTER}.next`),
  "exact longest": ruleOf("The answer is the earliest longest palindrome.", SEARCH, `${REFINER}.narrow`),
  "exact atMost": ruleOf("An exact answer has an atMost that equals its length.", `${REFINER}.refine`),
  "exact twin": ruleOf("The search and its plain twin give the same results.", SEARCH),
  "exact work": ruleOf("The search keeps within its budget of tests and of hashed symbols.", SEARCH),
  "exact reads": ruleOf(
    "A record is read again no more often than its first answer calls for.",
    `${REFINER}.narrow`,
  ),
  "exact change": ruleOf("An input that changes between two readings is refused.", `${REFINER}.search`),
};

/** The violation, with words for its rule unless it has some. `engine` may be a phrase that starts with a name. */
export function explained(violation: Violation): Violation {
  const scanRule = SCAN_RULES[`${violation.engine} ${violation.rule}`];
  if (scanRule) return { ...violation, ...scanRule };
  if (violation.invariant !== undefined || !Object.hasOwn(RULES, violation.rule)) return violation;
  const { invariant, statement, keptBy } = RULES[violation.rule];
  const name = ENGINE_NAMES.find((each) => violation.engine.replace(/^the /, "").startsWith(each));
  const sources = violation.sources ?? (name && keptBy?.[name]?.map(sourceName));
  return { ...violation, invariant, ...(name && statement && { statement }), ...(sources && { sources }) };
}

/** Matches a line of a stack trace that lies in an engine, whether it runs from its source or from a build. */
const ENGINE_FRAME = /at (new )?([\w.]+) \(.*\/((?:core|reference|optimized|scan)\/[\w/-]+)\.[jt]s:\d+/g;
const MOST_FRAMES = 4;

/** The innermost functions of an engine that were running when it threw. */
function sourcesOf(error: unknown): SourceName[] {
  const frames = [...String((error as Error | undefined)?.stack).matchAll(ENGINE_FRAME)];
  const names = frames.map(([, isNew, name, file]) => `${file}.ts ${name}${isNew ? ".constructor" : ""}`);
  return [...new Set(names)].slice(0, MOST_FRAMES).map(sourceName);
}

/** The breach that an error out of an engine stands for. */
export function crashOf(error: unknown): Breach {
  const sources = sourcesOf(error);
  const breach =
    error instanceof TooManyOperations
      ? { rule: "operations", expected: "a step that ends", found: error.message }
      : { rule: "crash", expected: "no error", found: String(error) };
  return { ...breach, ...(sources.length > 0 && { sources }) };
}
