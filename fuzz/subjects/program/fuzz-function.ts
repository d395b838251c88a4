// This file runs the campaign of `fuzzAgainst`.

import { generatedCases, runCampaign } from "../../campaign/campaign.js";
import { resolveLimits } from "../../campaign/limits.js";
import { CommandSubject } from "../command.js";
import { FunctionProgram, type LengthFunction } from "./function.js";
import { type FuzzOptions, PROGRAM_BOUND, resolveProgramSettings } from "./options.js";
import type { FuzzResult } from "./results.js";

export async function fuzzFunction(longest: LengthFunction, options: FuzzOptions): Promise<FuzzResult> {
  const settings = resolveProgramSettings(options);
  const limits = resolveLimits(options, PROGRAM_BOUND);
  const subjects = [new CommandSubject(new FunctionProgram(longest), settings)];
  const { runs, steps, failures } = await runCampaign(subjects, generatedCases(subjects, settings, limits), {
    limits,
  });
  const failure = failures[0]?.details;
  return { ok: !failure, seed: settings.seed, runs, symbols: steps, ...(failure && { failure }) };
}
