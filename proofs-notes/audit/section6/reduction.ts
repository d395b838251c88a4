// Runs a reduction end to end: pad an input, get an approximate radius, and decode it.
// Section 6 measures errors in radius. The engines measure them in length, which is twice as much.

import { additive, type Guarantee, meetsGuarantee } from "../../../core/guarantee.js";
import { toSymbols } from "../../../core/mode.js";
import { binaryImage, toBinary } from "../../../fuzz/cases/families/hard/constructions.js";
import { ENGINE_NAMES, makeEngine, settingsFor } from "../../../scan/engines.js";
import { largestRadius } from "./radius.js";

export const RADIUS_READING =
  "Answers and errors are radii of even palindromes, as section 6 says. Σ has two letters or more.";

export interface Instance {
  /** The parameters and the input, for a message. */
  readonly label: string;
  readonly text: string;
  /** The guarantee is on the radius, not the length. */
  readonly guarantee: Guarantee;
  readonly decode: (radius: number) => number;
  readonly expected: number;
}

export interface Interval {
  readonly least: number;
  readonly most: number;
}

export function allowedAnswers({ text, guarantee }: Pick<Instance, "text" | "guarantee">): Interval {
  const most = largestRadius(text);
  let least = most;
  while (least > 0 && meetsGuarantee(guarantee, least - 1, most)) least--;
  return { least, most };
}

function misread({ label, decode, expected }: Instance, radius: number, source: string): string | undefined {
  const decoded = decode(radius);
  if (decoded === expected) return undefined;
  return `${label}: ${source} ${radius} is decoded as ${decoded}, but the right value is ${expected}`;
}

/** Tries every answer that the guarantee allows, from the exact one down to the worst. */
export function faultOnAllowedAnswers(instance: Instance): string | undefined {
  const { least, most } = allowedAnswers(instance);
  for (let radius = most; radius >= least; radius--) {
    const source = radius === most ? "the exact answer" : `the radius is ${most}, and the allowed answer`;
    const fault = misread(instance, radius, source);
    if (fault) return fault;
  }
  return undefined;
}

export function faultOnEngines(instance: Instance): string | undefined {
  const inRadius = instance.guarantee;
  const guarantee = inRadius.kind === "additive" ? additive(2 * inRadius.error) : inRadius;
  for (const name of ENGINE_NAMES) {
    const engine = makeEngine(name, settingsFor(name, { mode: "even", guarantee, seed: 1 }));
    engine.pushAll(toSymbols("even", instance.text));
    const fault = misread(instance, engine.longest().length / 2, `the ${name} engine's answer`);
    if (fault) return fault;
  }
  return undefined;
}

const ALPHABET = "01$ab";
const BLOCK = binaryImage(1, ALPHABET.length).length;

/** The same instance over {0, 1}, through Lemma 6.2's repaired morphism. Radii grow by the block length. */
export function overBinary(instance: Instance): Instance {
  const { label, text, guarantee, decode } = instance;
  return {
    ...instance,
    label: `${label}, in binary blocks of ${BLOCK}`,
    text: toBinary(text, ALPHABET),
    guarantee: guarantee.kind === "additive" ? additive(BLOCK * guarantee.error) : guarantee,
    decode: (radius) => decode(Math.floor(radius / BLOCK)),
  };
}

/** Tries every allowed answer, on the text itself and on its binary form. */
export function faultOnEitherAlphabet(instance: Instance): string | undefined {
  return faultOnAllowedAnswers(instance) ?? faultOnAllowedAnswers(overBinary(instance));
}
