// This file defines how far an answer may fall short of the true longest length. An error is always counted in length,
// where the paper sometimes counts it in radius.

export type Guarantee =
  | { readonly kind: "additive"; readonly error: number }
  | { readonly kind: "multiplicative"; readonly epsilon: number };

export function additive(error: number): Guarantee {
  return { kind: "additive", error };
}

export function multiplicative(epsilon: number): Guarantee {
  return { kind: "multiplicative", epsilon };
}

/** The default is coarser for `check`, which runs the slow reference engine, than for one engine on a stream. */
export const CHECK_GUARANTEE: Guarantee = multiplicative(0.1);
export const SCAN_GUARANTEE: Guarantee = multiplicative(0.01);

/** The most by which the true length may exceed an answer of `length`. */
export function allowedError(guarantee: Guarantee, length: number): number {
  if (guarantee.kind === "additive") return guarantee.error;
  const error = Math.floor(guarantee.epsilon * length);
  // In doubles 0.29 * 100 is 28.999…, while 29 / 100 is exactly 0.29. So the quotient decides.
  return (error + 1) / length <= guarantee.epsilon ? error + 1 : error;
}

export function meetsGuarantee(guarantee: Guarantee, length: number, trueLength: number): boolean {
  return length <= trueLength && trueLength - length <= allowedError(guarantee, length);
}
