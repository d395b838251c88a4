// This file runs the command line in this process, for tests.

import { Readable, Writable } from "node:stream";
import { run } from "../program.js";

interface Setup {
  stdin?: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  isTTY?: boolean;
  /** The files that the streams seem to be redirected to. What is printed is still only collected. */
  descriptors?: { stdin?: number; stdout?: number; stderr?: number };
}

export async function palstream(args: string[], { stdin = "", isTTY = false, descriptors = {} }: Setup = {}) {
  const output = { stdout: "", stderr: "" };
  const sink = (name: "stdout" | "stderr") =>
    Object.assign(
      new Writable({
        write(chunk, _encoding, done) {
          output[name] += chunk;
          done();
        },
      }),
      { isTTY, fd: descriptors[name] },
    );
  const chunks = typeof stdin === "string" || stdin instanceof Uint8Array ? [Buffer.from(stdin)] : stdin;
  const terminal = {
    stdin: Object.assign(Readable.from(chunks), { fd: descriptors.stdin }),
    stdout: sink("stdout"),
    stderr: sink("stderr"),
    exitCode: 0,
  };
  await run(args, terminal);
  const json = () =>
    output.stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return { ...output, code: terminal.exitCode, json };
}
