// This file tells in which functions an engine is stuck. A time limit stops it without a stack trace, so this asks V8's
// profiler.

import type { Profiler } from "node:inspector";
import { withinSeconds } from "../../fuzz/campaign/node-watchdog.js";
import type { SourceName } from "../../fuzz/checks/violation.js";

const ENGINE_FILE = /\/((?:core|optimized)\/[\w/-]+)\.[jt]s$/;
const PROFILE_SECONDS = 1;
const MOST_SOURCES = 3;

/** Follows the calls that took nearly all of the time. The innermost of them holds the loop, and comes first. */
function stuckIn({ nodes }: Profiler.Profile): SourceName[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const childrenOf = ({ children = [] }: Profiler.ProfileNode) =>
    children.flatMap((id) => byId.get(id) ?? []);
  const samplesIn = (node: Profiler.ProfileNode): number =>
    childrenOf(node).reduce((sum, child) => sum + samplesIn(child), node.hitCount ?? 0);
  const sources: SourceName[] = [];
  for (let node: Profiler.ProfileNode | undefined = nodes[0]; node; ) {
    const { url, functionName } = node.callFrame;
    const file = ENGINE_FILE.exec(url)?.[1];
    if (file && functionName) sources.unshift({ file: `${file}.ts`, name: functionName });
    // Outside the engine the profile also has the garbage collector's time, so there the busiest call is enough.
    const least: number = sources.length > 0 ? 0.95 * samplesIn(node) : 0;
    const isOurs = (child: Profiler.ProfileNode): boolean => !child.callFrame.functionName.startsWith("(");
    const [busiest]: Profiler.ProfileNode[] = childrenOf(node)
      .filter(isOurs)
      .sort((a, b) => samplesIn(b) - samplesIn(a));
    node = busiest && samplesIn(busiest) >= least ? busiest : undefined;
  }
  return sources.slice(0, MOST_SOURCES);
}

/** `work` must be known to hang at once. Gives nothing where Node was built without its inspector. */
export async function sourcesOfHang(work: () => void, seconds: number): Promise<SourceName[]> {
  const inspector = await import("node:inspector/promises").catch(() => undefined);
  if (!inspector) return [];
  const session = new inspector.Session();
  session.connect();
  try {
    await session.post("Profiler.enable");
    await session.post("Profiler.start");
    withinSeconds(Math.min(seconds, PROFILE_SECONDS), work);
    return stuckIn((await session.post("Profiler.stop")).profile);
  } finally {
    session.disconnect();
  }
}
