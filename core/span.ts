// This file defines a span, which is how every result says where it lies in the text.

/**
 * A stretch of the text: 0-based and half-open, as in `slice`.
 *
 * @example
 * ```ts
 * import { check, type Span } from "palstream";
 *
 * const { start, end }: Span = check("😀abba!").exact;
 * console.log([..."😀abba!"].slice(start, end).join("")); // => abba
 * ```
 */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly length: number;
}

export function span(start: number, end: number): Span {
  return { start, end, length: end - start };
}
