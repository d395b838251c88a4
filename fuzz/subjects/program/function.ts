// This file puts questions to a user's function in this process.

import { excerpt } from "../../../core/code-points.js";
import { withinSeconds } from "../../campaign/node-watchdog.js";
import { TIMED_OUT, toMilliseconds } from "../../campaign/watchdog.js";
import { type Mishap, miscount, type Question, type Reply, type UserProgram } from "./program.js";

type Lengths = number | ArrayLike<number>;

export type LengthFunction = (text: string) => Lengths | PromiseLike<Lengths>;

function show(value: unknown): string {
  if (value instanceof Error) return String(value);
  if (typeof value === "string") return excerpt(`'${value}'`);
  if (typeof value === "bigint") return excerpt(`${value}n`);
  try {
    return excerpt(typeof value === "object" ? JSON.stringify(value) : String(value));
  } catch {
    return "an object";
  }
}

function nonsense(message: string): Mishap {
  return { kind: "nonsense", message };
}

function lengthsOf(reply: unknown, text: string): Reply {
  if (!Array.isArray(reply) && !ArrayBuffer.isView(reply)) {
    return nonsense(`returned ${show(reply)}, which is not an array of lengths`);
  }
  const list = reply as ArrayLike<number>;
  const amiss = miscount(list.length, text);
  if (amiss) return nonsense(amiss);
  const lengths = Array.from(list);
  const at = lengths.findIndex((length) => !Number.isSafeInteger(length));
  return at < 0 ? lengths : nonsense(`returned ${show(lengths[at])} at index ${at}, which is not a length`);
}

export class FunctionProgram implements UserProgram {
  readonly isCold = false;

  constructor(private readonly longest: LengthFunction) {}

  async ask({ text, prefixes }: Question, seconds: number): Promise<Reply> {
    const { longest } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, toMilliseconds(seconds), TIMED_OUT);
    });
    try {
      const reply = await Promise.race([withinSeconds(seconds, () => longest(text)), late]);
      if (reply === TIMED_OUT) return { kind: "hang", message: `hung: no answer within ${seconds} s` };
      if (prefixes) return lengthsOf(reply, text);
      if (Number.isSafeInteger(reply)) return [reply as number];
      return nonsense(`returned ${show(reply)}, which is not a length`);
    } catch (error) {
      return { kind: "crash", message: `threw ${show(error)}` };
    } finally {
      clearTimeout(timer);
    }
  }
}
