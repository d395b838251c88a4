// This file says which hits are wanted, and checks that in one place for the command line and the library.

import { OptionError } from "../../core/errors.js";
import { MAX_SYMBOLS } from "../../core/limits.js";
import { MODES, type Mode } from "../../core/mode.js";
import { oneOf } from "../../core/options.js";
import { LEAST_EXACT_RUN, MAX_ARM, MAX_MISMATCHES, MAX_SHORT_LOOP, MAX_THREADS } from "./constants.js";

export interface Query {
  readonly mode: Mode;
  readonly minArm: number;
  readonly maxLoop: number;
  readonly minLoop?: number;
  readonly mismatches?: number;
  /** In mode `dna`, G also pairs with T. */
  readonly wobble?: boolean;
  /** Outside mode `dna`, this symbol pairs with nothing. */
  readonly unpaired?: number;
  /** How many threads may work on the sieve. It changes no hit. */
  readonly threads?: number;
}

export type FullQuery = Query & Required<Pick<Query, "minLoop" | "mismatches" | "wobble" | "threads">>;

/** Fills in the defaults. In mode `even`, an odd least loop means the same as the next even one. */
export function fullQuery(query: Query): FullQuery {
  const { mode, minArm, maxLoop, minLoop = 0, mismatches = 0, wobble = false, unpaired, threads = 1 } = query;
  const leastLoop = mode === "even" ? minLoop + (minLoop % 2) : minLoop;
  return { mode, minArm, maxLoop, minLoop: leastLoop, mismatches, wobble, unpaired, threads };
}

/** Turns the name of an option into what the user wrote. */
type Naming = (option: string) => string;

export const asFlag: Naming = (option) =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function within(option: string, value: unknown, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  const got = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new OptionError(`${option} must be a whole number from ${least} to ${most}; got ${got}`);
}

function requireAgreement(query: Query, named: Naming): void {
  const { mode, minArm, maxLoop, minLoop = 0, mismatches = 0, wobble } = query;
  if (wobble !== undefined && typeof wobble !== "boolean")
    throw new OptionError("wobble must be true or false");
  if (wobble && mode !== "dna")
    throw new OptionError(`${named("wobble")} lets G pair with T and U, so it needs ${named("mode")} dna`);
  if (minLoop > maxLoop) {
    throw new OptionError(
      `${named("minLoop")} is ${minLoop}, so ${named("maxLoop")} must be at least that; got ${maxLoop}`,
    );
  }
  const leastArm = LEAST_EXACT_RUN * (mismatches + 1);
  if (maxLoop > MAX_SHORT_LOOP && minArm < leastArm) {
    throw new OptionError(
      `${named("maxLoop")} above ${MAX_SHORT_LOOP} needs long arms: ${LEAST_EXACT_RUN} pairs, and as many more ` +
        `for each mismatch. So ${named("minArm")} must be at least ${leastArm}; got ${minArm}`,
    );
  }
}

/** `minLoop`, `mismatches` and `wobble` stay undefined unless they are given, because they also change the output. */
export function resolveQuery(options: Partial<Query>, named: Naming = (option) => option): Query {
  const optional = (option: "minLoop" | "mismatches", most: number): number | undefined =>
    options[option] === undefined ? undefined : within(named(option), options[option], 0, most);
  const query = {
    mode: oneOf("mode", options.mode ?? "any", MODES),
    minArm: within(named("minArm"), options.minArm, 1, MAX_ARM),
    maxLoop: within(named("maxLoop"), options.maxLoop ?? 0, 0, MAX_SYMBOLS),
    minLoop: optional("minLoop", MAX_SYMBOLS),
    mismatches: optional("mismatches", MAX_MISMATCHES),
    wobble: options.wobble,
    threads: within(named("threads"), options.threads ?? 1, 1, MAX_THREADS),
  };
  requireAgreement(query, named);
  return query;
}

/** The symbol that the readers give for every base that is unknown or masked. */
const UNKNOWN_BASE = 0x4e;

/** The query, and the mode in which the input is read. They differ for mirror repeats, which are DNA but not complementary. */
export function resolveSearch(
  options: Partial<Query> & { readonly mirror?: boolean },
  named: Naming = (option) => option,
): { query: Query; readAs: Mode } {
  const query = resolveQuery(options, named);
  if (!options.mirror) return { query, readAs: query.mode };
  if (query.mode === "dna") {
    throw new OptionError(
      `the arms of a mirror repeat are not complements, so give either ${named("mirror")} or ${named("mode")} dna`,
    );
  }
  return { query: { ...query, unpaired: UNKNOWN_BASE }, readAs: "dna" };
}
