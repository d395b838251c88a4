// Defines a claim of the paper as data: what it says, the checks that try to break it, and the verdict on record.

/** The verdicts, from the mildest to the worst. A claim takes the verdict of its worst failing check, under the rule in summary.ts. */
export const VERDICTS = {
  holds: "On our reading, no check of the statement, its proof or its construction fails.",
  typo: "It has a slip: a misprint, a misused term, a wrong constant or a missing edge condition.",
  gap: "A step of the proof or construction fails, even read charitably. The repair saves the statement.",
  false: "The statement itself has a counterexample, even read charitably. The repair changes the statement.",
} as const;

export type ClaimVerdict = keyof typeof VERDICTS;

/** The kinds of evidence, from the strongest to the weakest. */
export const EVIDENCE = {
  proved: "Coq proves the claim as read or repaired, or just the part that is named.",
  enumerated: "Every case up to a stated bound is tried.",
  fuzzed: "Seeded, generated cases are tried.",
  measured: "A count is compared with a bound at stated sizes.",
  read: "It was only read, and no program checks it.",
} as const;

export type Evidence = keyof typeof EVIDENCE;

/** `quick` shrinks the searches for the test suite. It must reach the same verdicts as `full`. */
export type Effort = "quick" | "full";

export interface SearchOutcome {
  /** How many cases were tried, the failing one included. A search that tries none is an error. */
  readonly cases: number;
  /** The first failing case, as one sentence. */
  readonly counterexample?: string;
}

/** A search is deterministic, and its outcome does not depend on how fast an engine is or how many operations it takes. */
export type CaseSearch = (effort: Effort) => SearchOutcome;

/**
 * What a check aims at. If it fails, the claim is at best `false`, `gap` or `typo`, in this order. The first
 * two take the most favourable reading. `notation` takes the text to the letter, and is shown as a note.
 */
export type CheckTarget = "statement" | "proof" | "notation";

export interface ClaimCheck {
  readonly target: CheckTarget;
  /** Set if the check tries a reading that the paper's words allow but do not call for. It never affects the verdict. */
  readonly isOtherReading?: boolean;
  /** What the paper asserts here, in our words. */
  readonly asserts: string;
  readonly evidence: "enumerated" | "fuzzed" | "measured";
  /** The cases of a full run and their order, which is what "smallest" means for this check. */
  readonly over: string;
  readonly search: CaseSearch;
  /** A check has a repair exactly when it is recorded as failing. */
  readonly repair?: Repair;
}

export interface Repair {
  readonly says: string;
  /** The same check on the repaired text. It must find nothing. */
  readonly search: CaseSearch;
  /** Whether the printed algorithm gives a wrong answer without this repair. Only `witnessCheck` sets it. */
  readonly changesAnswers?: boolean;
}

/** How far a constant can be lowered. It never counts towards the verdict. */
export interface Threshold {
  /** What must go on working, such as "Lemma 3.4". */
  readonly subject: string;
  /** The record says that this value passes, and the one below it fails. */
  readonly smallest: number;
  /** Set if no lower value has a meaning, so that there is no witness to find. */
  readonly isFloor?: boolean;
  readonly evidence: ClaimCheck["evidence"];
  readonly over: string;
  readonly search: (value: number, effort: Effort) => SearchOutcome;
}

/**
 * What a theorem proves of a claim. With a `part`, a few words such as "the time bound", the summary lists that
 * part as proved; the part "all" marks the whole claim so. A lone sentence stays out of the summary.
 */
export type Proves = string | readonly [part: string, says: string];

export interface Claim {
  /** The statement's number, such as "4.4", or a lower-case name, such as "doubling". */
  readonly id: string;
  /** A heading, such as "Lemma 4.4: five centres give a dense description". */
  readonly title: string;
  /** What the paper says, in our words. */
  readonly statement: string;
  /** The reading chosen where the text allows several. */
  readonly reading?: string;
  /** The verdict on record. A run recomputes it from the checks. A claim with no checks is only read. */
  readonly verdict: ClaimVerdict;
  /** One line of at most 70 characters, for tables. */
  readonly finding: string;
  readonly checks: readonly ClaimCheck[];
  readonly thresholds?: readonly Threshold[];
  /** What is left of the statement, wherever the verdict is not `holds`. */
  readonly survives?: string;
  /** The asymptotic part, which no program can settle. */
  readonly unsettled?: string;
  /** Observations that are only read. They never count towards the verdict. */
  readonly remarks?: readonly string[];
  /** Coq theorems under proofs-notes/coq, by name. */
  readonly theorems?: Readonly<Record<string, Proves>>;
  /** Paths from the repository's root: the checks first, then the code that implements the claim. */
  readonly code: readonly string[];
}
