// `npm run fuzz:scale`: measures `palstream fuzz` with generated scale faults. Each site gets the widest mask and
// cap that a case passes, as those are the hardest to see. Then some faults are planted for real.

import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { Dice } from "../../cases/families/dice.js";
import { countFlag, inScratchFolder, ToolError } from "../tool.js";
import { buildPlanted, findPlaces, type Place } from "./builds.js";
import { runCommand } from "./confirm.js";
import { cutsOf, describeCut, describeSite } from "./sites.js";
import { reasonFor } from "./survivors.js";
import { type Fault, Trials } from "./trials.js";

const FULL = { runs: 2000, effort: 1, sample: Infinity, confirm: 30, seeds: 3, seconds: 60 };
const QUICK = { runs: 200, effort: 0.2, sample: 30, confirm: 3, seeds: 1, seconds: 60 };
/** In a quick run survivors go unjudged, as the campaign is short. This share must be caught. */
const QUICK_SHARE = 0.5;

type Plan = typeof FULL & { readonly only: RegExp; readonly seed: number; readonly verbose: boolean };

function nameOf(places: readonly Place[], { site, cut }: Fault): string {
  return `${describeSite(places[site].source, places[site].site)}, ${describeCut(cut)}`;
}

/** In an order that is random, but fixed. */
function generate(places: readonly Place[], trials: Trials, { only, verbose }: Plan): Fault[] {
  const faults = places.flatMap(({ source, site: place }, site) => {
    const greatest = trials.greatestAt(site);
    if (verbose && greatest > 0 && greatest <= 2 ** 32)
      console.log(`at most ${greatest}: ${describeSite(source, place)}`);
    return cutsOf(place).flatMap((cuts) =>
      cuts
        .filter(({ limit }) => limit < greatest)
        .slice(-1)
        .map((cut) => ({ site, cut })),
    );
  });
  const dice = new Dice(1);
  const lots = new Map(faults.map((fault) => [fault, dice.below(2 ** 30)]));
  return faults
    .filter((fault) => only.test(nameOf(places, fault)))
    .sort((a, b) => Number(lots.get(a)) - Number(lots.get(b)));
}

/** Gives the faults that are caught, and how many survive with no reason. */
function tryAll(
  places: readonly Place[],
  trials: Trials,
  faults: readonly Fault[],
  plan: Plan,
): [Fault[], number] {
  const caught: Fault[] = [];
  const reasons = new Map<string | undefined, number>();
  for (const fault of faults) {
    const name = nameOf(places, fault);
    const reason = reasonFor(name);
    // A fault that is known to be harmless would use up all its time.
    const { reached, tried, caught: by } = trials.hunt(fault, reason ? plan.effort / 20 : plan.effort);
    if (by) caught.push(fault);
    else reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
    const outcome = by ? `${by.rule} in run ${by.run}` : reason ? "listed" : "SURVIVES";
    if (plan.verbose || !(by || reason))
      console.log(`${outcome}, after ${tried} of ${reached} cases: ${name}`);
  }
  const atScale = caught.filter((fault) => trials.needsScale(fault)).length;
  console.log(`${faults.length} faults: ${caught.length} caught, ${atScale} of them beyond the short texts`);
  for (const [reason, count] of reasons) console.log(`${count} survive: ${reason ?? "NO REASON IS KNOWN"}`);
  return [caught, reasons.get(undefined) ?? 0];
}

/** Takes one item from each group in turn. */
function inTurn<Item>(items: readonly Item[], groupOf: (item: Item) => string): Item[] {
  const counts = new Map<string, number>();
  const ranked = items.map((item) => {
    const rank = counts.get(groupOf(item)) ?? 0;
    counts.set(groupOf(item), rank + 1);
    return { item, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/** Harmful faults that no short text reaches, spread over the functions of `optimized`, the host and the kernel. */
function choose(places: readonly Place[], trials: Trials, caught: readonly Fault[], plan: Plan): Fault[] {
  const folderOf = ({ site }: Fault): string => dirname(places[site].source.file);
  const functionOf = ({ site }: Fault): string => `${places[site].source.file} ${places[site].site.owner}`;
  const atScale = caught.filter((fault) => trials.needsScale(fault));
  const chosen: Fault[] = [];
  for (const fault of inTurn(inTurn(atScale, functionOf), folderOf)) {
    if (chosen.length < plan.confirm && trials.isHarmful(fault, plan.effort)) chosen.push(fault);
  }
  return chosen;
}

/** On seeds that the faults were not chosen with. Gives on how many the command reports a failure. */
function campaigns(name: string, root: string, scratch: string, plan: Plan): number {
  const results = Array.from({ length: plan.seeds }, (_, index) =>
    runCommand(root, scratch, plan.seed + 1 + index, plan.seconds),
  );
  const cells = results.map(
    ({ rule, runs, cpuSeconds }) => `${rule ?? "nothing"} in ${runs} runs, ${cpuSeconds.toFixed(1)} s`,
  );
  console.log(`| ${[name, ...cells].join(" | ")} |`);
  return results.filter(({ rule }) => rule).length;
}

async function confirm(places: readonly Place[], chosen: readonly Fault[], plan: Plan): Promise<boolean> {
  let found = 0;
  for (const fault of chosen) {
    await inScratchFolder(async (folder) => {
      await buildPlanted(folder, places[fault.site], fault.cut);
      if (campaigns(nameOf(places, fault), folder, folder, plan) === plan.seeds) found++;
    });
  }
  console.log(
    `${found} of ${plan.confirm} harmful faults, really planted, found on each of ${plan.seeds} seeds`,
  );
  return found === plan.confirm;
}

export async function scaleTool(args: string[]): Promise<boolean> {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const options = {
    quick: flag,
    verbose: flag,
    only: text,
    runs: text,
    seed: text,
    confirm: text,
    sample: text,
    effort: text,
  };
  const { quick = false, verbose = false, only = "", ...values } = parseArgs({ args, options }).values;
  const defaults = quick ? QUICK : FULL;
  const plan = {
    ...defaults,
    verbose,
    only: new RegExp(only.replace(/[^\w|]/g, "\\$&")),
    runs: countFlag("--runs", values.runs, defaults.runs),
    sample: countFlag("--sample", values.sample, defaults.sample),
    effort: countFlag("--effort", values.effort, defaults.effort),
    seed: countFlag("--seed", values.seed, 1),
    confirm: values.confirm === "0" ? 0 : countFlag("--confirm", values.confirm, only ? 0 : defaults.confirm),
  };
  const places = findPlaces();
  return inScratchFolder(async (folder) => {
    const trials = await Trials.open(folder, places);
    trials.record(plan.seed, plan.runs);
    const generated = generate(places, trials, plan);
    const faults =
      plan.sample < Infinity
        ? generated.filter((fault) => trials.needsScale(fault)).slice(0, plan.sample)
        : generated;
    if (faults.length === 0) throw new ToolError("no case reaches a fault of that name");
    const [caught, unexplained] = tryAll(places, trials, faults, plan);
    const isEnough = quick ? caught.length >= QUICK_SHARE * faults.length : unexplained === 0;
    if (plan.confirm === 0) return isEnough;
    const isConfirmed = await confirm(places, choose(places, trials, caught, plan), plan);
    return (quick || campaigns("no fault", ".", folder, plan) === 0) && isConfirmed && isEnough;
  });
}
