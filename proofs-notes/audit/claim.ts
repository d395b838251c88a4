// A claim of the paper as data: what it says, the checks that try to break it, and the verdict on record.

/** Mildest first. A claim takes the verdict of its worst failing check. */
export const VERDICTS = {
  holds: "No check of the statement, its proof or its construction fails.",
  typo: "A symbol, index or constant is misprinted, and the surrounding text shows what was meant.",
  gap: "A step of the printed proof or construction fails. The statement survives, with the repair given.",
  false: "The statement itself has a counterexample, on the reading given. The repair changes the statement.",
} as const;

export type Verdict = keyof typeof VERDICTS;

/** Strongest first. */
export const EVIDENCE = {
  proved: "Coq proves the claim, its refutation, its repair or a part of one; the claim says which.",
  enumerated: "Every case up to a stated bound is tried.",
  fuzzed: "Seeded, generated cases are tried.",
  measured: "A count is compared with a bound at stated sizes.",
  read: "Only read: no program checks it.",
} as const;

export type Evidence = keyof typeof EVIDENCE;

/** `quick` shrinks the searches for the test suite. It must reach the same verdicts as `full`. */
export type Effort = "quick" | "full";

export interface Outcome {
  /** How many cases were tried, the failing one included. A search that tries none is an error. */
  readonly cases: number;
  /** The first failing case, as one sentence. */
  readonly counterexample?: string;
}

/** Deterministic, and its outcome does not depend on how fast an engine is or how many operations it takes. */
export type Search = (effort: Effort) => Outcome;

/** What a check aims at. If it fails, the claim is at best `false`, `gap` or `typo`, in this order. */
export type Target = "statement" | "proof" | "notation";

export interface Check {
  readonly target: Target;
  /** What the paper asserts here, in our words. */
  readonly asserts: string;
  readonly evidence: "enumerated" | "fuzzed" | "measured";
  /** The cases of a full run and their order, which is what "smallest" means for this check. */
  readonly over: string;
  readonly search: Search;
  /** Present exactly when the check is recorded as failing. */
  readonly repair?: Repair;
}

export interface Repair {
  readonly says: string;
  /** The same check on the repaired text. It must find nothing. */
  readonly search: Search;
  /** Whether an implementation that follows the printed text gives a wrong answer without this repair. */
  readonly changesAnswers?: boolean;
}

/** How far a constant can be lowered. It never counts towards the verdict. */
export interface Threshold {
  /** What must go on working, such as "Lemma 3.4". */
  readonly subject: string;
  /** On record: this value passes, and the one below it fails. */
  readonly smallest: number;
  /** Set if no lower value has a meaning, so that there is no witness to find. */
  readonly isFloor?: boolean;
  readonly evidence: Check["evidence"];
  readonly over: string;
  readonly search: (value: number, effort: Effort) => Outcome;
}

export interface Claim {
  /** The statement's number, such as "4.4", or a lower-case name, such as "doubling". */
  readonly id: string;
  /** Such as "Lemma 4.4: five centres give a dense description". */
  readonly title: string;
  /** In our words. */
  readonly statement: string;
  /** The reading chosen where the text allows several. */
  readonly reading?: string;
  /** On record. A run recomputes it from the checks; with no checks the claim is only read. */
  readonly verdict: Verdict;
  /** One line of at most 70 characters, for tables. */
  readonly finding: string;
  readonly checks: readonly Check[];
  readonly thresholds?: readonly Threshold[];
  /** What is left of the statement, wherever the verdict is not `holds`. */
  readonly survives?: string;
  /** The asymptotic part, which no program can settle. */
  readonly unsettled?: string;
  /** Observations that are only read. They never count towards the verdict. */
  readonly remarks?: readonly string[];
  /** Coq theorems under proofs-notes/coq, each with what it proves of this claim. */
  readonly theorems?: Readonly<Record<string, string>>;
  /** Paths from the repository's root: the checks first, then the code that implements the claim. */
  readonly code: readonly string[];
}
