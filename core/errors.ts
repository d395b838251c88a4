// This file defines the errors that palstream throws on purpose.

/**
 * Every error that palstream throws on purpose. Its message is one line that names the cause.
 *
 * @example
 * ```ts
 * import { createEngine, PalstreamError } from "palstream";
 *
 * try {
 *   createEngine({ epsilon: -1 });
 * } catch (error) {
 *   if (error instanceof PalstreamError) console.log(error.name); // => OptionError
 * }
 * ```
 */
export class PalstreamError extends Error {
  override name = "PalstreamError";
}

/**
 * An option is out of range, unknown, or in conflict with another.
 *
 * @example
 * ```ts
 * import { createEngine, OptionError } from "palstream";
 *
 * try {
 *   createEngine({ additive: 2, epsilon: 0.5 });
 * } catch (error) {
 *   if (error instanceof OptionError) console.log(error.message);
 * }
 * // => give either additive or epsilon, not both
 * ```
 */
export class OptionError extends PalstreamError {
  override name = "OptionError";
}

/**
 * The input cannot be read, or holds something that is no symbol of the mode.
 *
 * @example
 * ```ts
 * import { InputError, longestPalindrome } from "palstream";
 *
 * try {
 *   longestPalindrome("AC?T", { mode: "dna" });
 * } catch (error) {
 *   if (error instanceof InputError) console.log(error.message);
 * }
 * // => "?" (U+003F) at position 2 is not a DNA or RNA base
 * ```
 */
export class InputError extends PalstreamError {
  override name = "InputError";
}

/**
 * The input is past one of the stated limits.
 *
 * @example
 * ```ts
 * import { check, LimitError } from "palstream";
 *
 * try {
 *   check(new Uint8Array(200_000_000));
 * } catch (error) {
 *   if (error instanceof LimitError) console.log("too long to check"); // => too long to check
 * }
 * ```
 */
export class LimitError extends PalstreamError {
  override name = "LimitError";
}
