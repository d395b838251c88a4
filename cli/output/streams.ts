// This file sets up the process's own output. A write that fails ends the command with exit code 2, since 1 would claim
// a violation.

import { fstatSync, writeSync } from "node:fs";
import type { Writable } from "node:stream";
import { EXIT_BAD_INPUT, printable, type Terminal } from "./terminal.js";

export function fail(message: string): never {
  try {
    writeSync(2, `palstream: ${printable(message)}\n`);
  } finally {
    process.exit(EXIT_BAD_INPUT);
  }
}

/** Node takes a short write to a file for a whole one, so a full disk could cut the last results unnoticed. */
function writeWhole(stream: Writable, descriptor: number): void {
  stream._write = (bytes: Uint8Array, _encoding, done) => {
    try {
      for (let at = 0; at < bytes.length; ) at += writeSync(descriptor, bytes, at);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

function guard(stream: NodeJS.WriteStream & { fd: number }): void {
  if (fstatSync(stream.fd).isFile()) writeWhole(stream, stream.fd);
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough results, such as `head`, is no error.
    if (error.code === "EPIPE" && stream.fd === 1) process.exit();
    fail(`cannot write the results: ${error.message}`);
  });
}

export function processTerminal(): Terminal {
  guard(process.stdout);
  guard(process.stderr);
  return process;
}
