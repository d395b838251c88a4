/// <reference lib="es2022" preserve="true" />
// The public API. Whatever is exported here keeps working in every later release.

export type { Answer } from "./core/engine.js";
export { InputError, LimitError, OptionError, PalstreamError } from "./core/errors.js";
export type { Mode } from "./core/mode.js";
export type { Options } from "./core/options.js";
export type { Span } from "./core/span.js";
export { type CheckOptions, check } from "./fuzz/check.js";
export type { EngineReport } from "./fuzz/checks/contender.js";
export type { CheckResult } from "./fuzz/checks/lockstep.js";
export type { Violation } from "./fuzz/checks/violation.js";
export {
  type FuzzFailure,
  type FuzzOptions,
  type FuzzResult,
  fuzzAgainst,
} from "./fuzz/fuzz-against.js";
export type { EngineName } from "./scan/engines.js";
export {
  createEngine,
  type EngineOptions,
  type Finder,
  type Finder as Engine,
  restoreEngine,
} from "./scan/finder.js";
export { type Hit, type ListOptions, list } from "./scan/list/list.js";
export { type LongestOptions, longestPalindrome, type Palindrome } from "./scan/longest/longest.js";
export { type ScanInput, type ScanOptions, type ScanResult, scan } from "./scan/scan.js";
