// This file holds the helpers that the readers' tests share.

import { deflateRawSync, gzipSync } from "node:zlib";
import { expect } from "vitest";
import { RESAVES } from "../../../fuzz/checks/readers/node-resave.js";
import { cutUp, outcomeOf } from "../../../fuzz/checks/readers/outcome.js";
import { resolveReading } from "../options.js";

/** Reads the content whole and in chunks, which must agree. */
export async function read(content, { mode = "any", bed = false, ...options } = {}) {
  const bytes = Buffer.from(content);
  const reading = { ...resolveReading(options, mode), bed };
  const outcome = await outcomeOf([bytes], reading);
  const size = bytes.length < 200 ? 1 : bytes.length < 2000 ? 7 : 4099;
  expect(
    await outcomeOf(
      cutUp(bytes, () => size),
      reading,
    ),
  ).toEqual(outcome);
  return outcome;
}

/** Also with CRLF, in UTF-16 and gzipped, which must all agree. */
export async function readSaved(text, options = {}) {
  const outcome = await read(text, options);
  const reading = { ...resolveReading(options, options.mode ?? "any"), bed: options.bed };
  for (const way of ["CR", "UTF-16LE and CRLF", "gzip in three members"]) {
    expect(await outcomeOf([RESAVES[way](text)], reading), way).toEqual(outcome);
  }
  return outcome;
}

/** An outcome: the records as `name:symbols`, and a part of each warning. */
export function gives(records, ...warnings) {
  return {
    records: records.map((record) => record.split(/:(?=[^:]*$)/)),
    warnings: warnings.length > 0 ? warnings.map((part) => expect.stringContaining(part)) : undefined,
  };
}

export const refuses = (message, records = []) => ({
  ...gives(records),
  error: expect.stringContaining(message),
});

export const latin1 = (text) => Buffer.from(text, "latin1");

/** One bgzip block. That of "" is the end marker. */
export function block(text) {
  const header = Buffer.from("1f8b08040000000000ff0600424302000000", "hex");
  const rest = Buffer.concat([deflateRawSync(text), gzipSync(text).subarray(-8)]);
  header.writeUInt16LE(header.length + rest.length - 1, 16);
  return Buffer.concat([header, rest]);
}
