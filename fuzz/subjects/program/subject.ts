// What is tested by `fuzz --against`: anything that answers a text with a length, or one for each prefix.

/** How a subject failed to give lengths at all. */
export interface Mishap {
  readonly kind: "hang" | "buffered" | "crash" | "nonsense" | "flood";
  /** What it did, to follow the words "The subject". */
  readonly message: string;
  /** The end of a command's standard error. */
  readonly stderr?: string;
}

export interface Subject {
  /** Whether it gives the answer after each symbol, and not only the last. */
  readonly prefixes: boolean;
  /** The seconds that one reply may take. */
  readonly timeout: number;
  /** Whether the next reply includes its start. */
  readonly isCold: boolean;
  /** Waits for `seconds`. It can be asked again after any mishap. Rejects only if it could not be started. */
  ask(text: string, seconds: number): Promise<number[] | Mishap>;
  /** Makes it forget the texts so far. */
  restart?(): Promise<void>;
  /** A mishap that shows only once the subject has been left alone for a moment. */
  settle?(): Promise<Mishap | undefined>;
}

/** What is amiss with a reply of `count` lengths under `prefixes`, if anything. */
export function miscount(count: number, text: string): string | undefined {
  const symbols = [...text].length;
  if (count === symbols) return undefined;
  const rule = symbols === 0 ? "the empty text has none" : "each code point needs one";
  return `gave ${count} ${count === 1 ? "length" : "lengths"} for a text of length ${symbols}: ${rule}`;
}
