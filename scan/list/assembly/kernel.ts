// This file exports the inner loops of `list`, which take 16 symbols a step. ../twin.ts says what they compute.

export { extend } from "./extend";
export { setPairing } from "./pairs";
export { triedRows } from "./rows";
export { sieve } from "./sieve";
