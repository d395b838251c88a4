// This file makes a sketch that has read a text, for testing the parts of the algorithm one by one.

import { Sketch } from "../sketch.js";

export function append(sketch, text) {
  for (const letter of text) sketch.append(letter.codePointAt(0), letter.codePointAt(0));
}

/** Its meter starts at 0. `ran` lists the centres whose processes are run from here on. */
export function sketchOf(text, { size = 12, top = Infinity, prime = undefined } = {}) {
  const ran = [];
  const probe = { read() {}, merged() {}, stepped() {}, ran: (centre) => ran.push(centre) };
  const sketch = new Sketch({ mode: "even", scheme: { base: 2, size, top }, seed: 1, prime }, probe);
  append(sketch, text);
  sketch.meter.ops = 0;
  return Object.assign(sketch, { ran });
}
