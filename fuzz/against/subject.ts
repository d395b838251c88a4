// What is tested by `fuzz --against`: anything that answers a text with a length.

/** How a subject failed to give a length at all. */
export interface Mishap {
  readonly kind: "hang" | "buffered" | "crash" | "nonsense" | "flood";
  /** What it did, to follow the words "The subject". */
  readonly message: string;
  /** The end of a command's standard error. */
  readonly stderr?: string;
}

export interface Subject {
  /** Rejects only if the subject could not be started. */
  ask(text: string): Promise<number | Mishap>;
  /** Whether it can be asked again after this mishap, which lets the text be shrunk. */
  survives(mishap: Mishap): boolean;
  /** A mishap that shows only once the subject has been left alone for a moment. */
  settle?(): Promise<Mishap | undefined>;
}
