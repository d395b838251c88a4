// This file defines the flags of `palstream fuzz`, and refuses those that do not go together.

import { OptionError } from "../../core/errors.js";
import type { Mode } from "../../core/mode.js";
import type { CampaignBounds } from "../../fuzz/campaign/limits.js";
import type { FuzzOptions } from "../../fuzz/subjects/program/options.js";

export interface FuzzFlags extends Omit<FuzzOptions, "mode">, CampaignBounds {
  readonly mode?: Mode | "all";
  readonly subject?: string;
  readonly shard?: string;
  readonly against?: string;
  readonly suite?: boolean;
  readonly replay?: string;
  readonly out?: string;
  readonly json?: boolean;
  readonly junit?: string;
  readonly force?: boolean;
}

type Names = readonly (keyof FuzzFlags)[];

const BOUNDS: Names = ["seconds", "runs", "steps", "shard"];
const CHOICE_OF_TEXTS: Names = ["maxLength", "alphabet", "suite"];

export function refuseMisfits(flags: FuzzFlags): void {
  const refuse = (names: Names, reason: string): void => {
    const given = names.find((name) => flags[name] !== undefined);
    if (given) throw new OptionError(`--${given.replace(/[A-Z]/, "-$&").toLowerCase()} ${reason}`);
  };
  if (flags.against === undefined) refuse([...CHOICE_OF_TEXTS, "prefixes", "equal"], "needs --against");
  else if (flags.against.trim() === "") throw new OptionError("--against needs a command");
  else refuse(["subject"], "does not go with --against, which tests your program");
  if (flags.replay !== undefined) {
    const settings: Names = ["seed", "mode", "additive", "epsilon", "out", "subject"];
    refuse(
      [...BOUNDS, ...settings, ...CHOICE_OF_TEXTS],
      "does not go with --replay, which runs the case as saved",
    );
  }
  if (flags.suite) refuse(BOUNDS, "does not go with --suite, which runs a fixed list of cases");
  else if (flags.mode === "all") throw new OptionError("--mode all needs --suite");
}

/** Returns the flags as the library's options. In those, no mode stands for `all`. */
export function asOptions({ mode, ...flags }: FuzzFlags): FuzzOptions {
  return { ...flags, mode: mode === "all" ? undefined : mode };
}

export function givesGuarantee({ additive, epsilon }: FuzzFlags): boolean {
  return additive !== undefined || epsilon !== undefined;
}
