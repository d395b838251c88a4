// The public API. Whatever is exported here keeps working in every later release.

export { type CheckOptions, check } from "./api/check.js";
export { createEngine, type EngineOptions, type Finder } from "./api/finder.js";
export { type FuzzFailure, type FuzzOptions, type FuzzResult, fuzzAgainst } from "./api/fuzz.js";
export { type ScanInput, type ScanOptions, type ScanResult, scan } from "./api/scan.js";
export type { Answer } from "./core/engine.js";
export { InputError, LimitError, OptionError, PalstreamError } from "./core/errors.js";
export type { Mode } from "./core/mode.js";
export type { Options } from "./core/options.js";
export type { Span } from "./core/span.js";
export type { EngineReport } from "./fuzz/contender.js";
export type { EngineName } from "./fuzz/engines.js";
export type { CheckResult } from "./fuzz/lockstep.js";
export type { Violation } from "./fuzz/violation.js";
