// This engine runs the basic algorithm of section 3: after each symbol, it tests every landmark as the start of a
// palindrome. It is written to be read, and it defines what the other engines must answer.
// Coq proves this very code, so run `npm run prove` after changing it (see proofs-notes/translator.md).

import type { Engine, EngineSettings } from "../core/engine.js";
import { type Mode, partner, type Symbols } from "../core/mode.js";
import { landmarkBound, type Scheme } from "../core/scheme.js";
import { drawPoints } from "../core/seed.js";
import { type Span, span } from "../core/span.js";
import { EMPTY, type Fingerprint, Fingerprints, PRIME } from "./fingerprint.js";
import { isLandmark } from "./landmarks.js";

/** A fingerprint has a length, and four numbers of two words each. */
const WORDS_PER_LANDMARK = 9;

export class ReferenceEngine implements Engine {
  readonly scheme: Scheme;
  private readonly mode: Mode;
  private readonly fingerprints: Fingerprints;
  private text: Fingerprint = EMPTY;
  /** The fingerprints of the prefixes that are landmarks, shortest first. */
  private landmarks: Fingerprint[] = [EMPTY];
  private currentSuffix: Span = span(0, 0);
  private longestSuffix: Span = span(0, 0);
  private symbolsCompared = 0;

  constructor(settings: EngineSettings) {
    this.scheme = settings.scheme;
    this.mode = settings.mode;
    const prime = BigInt(settings.prime ?? PRIME);
    const [point] = drawPoints(settings, prime, 1);
    this.fingerprints = new Fingerprints(prime, point);
  }

  get symbols(): number {
    return this.text.length;
  }

  push(symbol: number): void {
    const { fingerprints } = this;
    this.text = fingerprints.concatenate(
      this.text,
      fingerprints.ofSymbol(symbol, partner(this.mode, symbol)),
    );
    this.landmarks.push(this.text);
    this.landmarks = this.landmarks.filter((prefix) => isLandmark(this.scheme, prefix.length, this.symbols));

    // The whole text is a landmark and leaves the empty palindrome, so there is always a first.
    const [first] = this.landmarks.filter((prefix) => this.leavesPalindrome(prefix));
    this.currentSuffix = span(first.length, this.symbols);
    if (this.currentSuffix.length > this.longestSuffix.length) this.longestSuffix = this.currentSuffix;
  }

  private leavesPalindrome(prefix: Fingerprint): boolean {
    const length = this.symbols - prefix.length;
    if (this.mode !== "any" && length % 2 === 1) return false;
    this.symbolsCompared += length;
    return this.fingerprints.isPalindrome(this.fingerprints.erasePrefix(this.text, prefix));
  }

  pushAll(symbols: Symbols): void {
    for (const symbol of symbols) this.push(symbol);
  }

  suffix(): Span {
    return this.currentSuffix;
  }

  longest(): Span {
    return this.longestSuffix;
  }

  failureBound(): number {
    return Math.min(1, this.symbolsCompared / Number(this.fingerprints.prime - 1n));
  }

  /** A step makes one concatenation, and visits each landmark. */
  ops(): number {
    return 1 + this.landmarks.length;
  }

  opsBudget(): number {
    return 1 + landmarkBound(this.scheme, this.symbols);
  }

  words(): number {
    return WORDS_PER_LANDMARK * this.landmarks.length;
  }

  wordsBudget(): number {
    return WORDS_PER_LANDMARK * landmarkBound(this.scheme, this.symbols);
  }
}
