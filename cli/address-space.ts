// This file starts the command again, with a flag for Node, when `ulimit -v` is set. Under that limit V8 cannot reserve
// its 10 GiB of guard pages for each WebAssembly memory. Only a flag at Node's start does without them, at some cost in
// speed.

import { once } from "node:events";
import { readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
const FORWARDED = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function readLimits(): string {
  try {
    return readFileSync("/proc/self/limits", "latin1");
  } catch {
    return "";
  }
}

export function needsRestart(limits: string = readLimits()): boolean {
  return (
    /^Max address space +\d/m.test(limits) &&
    !process.execArgv.includes(FLAG) &&
    process.allowedNodeEnvironmentFlags.has(FLAG)
  );
}

/** The standard three, and those that name an input, as the shell's `<(command)` does. */
export function descriptorsFor(args: readonly string[]): (number | "ignore")[] {
  const named = args.map((arg) => Number(/^\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? 0));
  const length = 1 + named.reduce((most, descriptor) => Math.max(most, descriptor), 2);
  return Array.from({ length }, (_, index) => (index <= 2 || named.includes(index) ? index : "ignore"));
}

/** Ends as the second process does. */
export async function restart(): Promise<void> {
  const [{ spawn }, { isatty }] = await Promise.all([import("node:child_process"), import("node:tty")]);
  const args = process.argv.slice(1);
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...args], {
    stdio: descriptorsFor(args),
  });
  // A terminal sends Ctrl-C to both processes, and a second one would cut the report short.
  const hasTerminal = [0, 1, 2].some(isatty);
  for (const signal of FORWARDED)
    process.on(signal, () => (signal === "SIGINT" && hasTerminal) || child.kill(signal));
  const [code, signal] = await once(child, "exit");
  process.exitCode = code;
  if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
}
