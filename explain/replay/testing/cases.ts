// This file makes cases and plants faults for the tests of `explain --replay`.

import { onTestFinished } from "vitest";
import { codePoints } from "../../../core/code-points.js";
import { additive } from "../../../core/guarantee.js";

export function textCase(text, mode = "even", guarantee = additive(6)) {
  const input = { kind: "text", text: Uint32Array.from(codePoints(text)), cuts: [], withReference: false };
  return { subject: "lockstep", mode, guarantee, seed: 5, input };
}

/** Replaces a method until the test ends, or until the function that this returns is called. */
export function plant(owner, method, faulty) {
  const sound = owner.prototype[method];
  owner.prototype[method] = function (...args) {
    return faulty.call(this, () => sound.apply(this, args), ...args);
  };
  const mend = () => (owner.prototype[method] = sound);
  onTestFinished(mend);
  return mend;
}

/** Blocks as a busy loop would, but costs no processor time. */
export const sleep = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
