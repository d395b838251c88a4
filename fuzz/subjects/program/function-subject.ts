// A function in this process as the subject.

import { excerpt } from "../../../core/code-points.js";
import { withinSeconds } from "../../campaign/node-watchdog.js";
import { TIMED_OUT, toMilliseconds } from "../../campaign/watchdog.js";
import { type Mishap, miscount, type Subject } from "./subject.js";

type Reply = number | ArrayLike<number>;

export type LengthFunction = (text: string) => Reply | PromiseLike<Reply>;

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

function lengthsOf(reply: unknown, text: string): number[] | Mishap {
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

export class FunctionSubject implements Subject {
  readonly isCold = false;

  constructor(
    private readonly longest: LengthFunction,
    readonly prefixes: boolean,
    readonly timeout: number,
  ) {}

  async ask(text: string, seconds: number): Promise<number[] | Mishap> {
    const { longest } = this;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((resolve) => {
      timer = setTimeout(resolve, toMilliseconds(seconds), TIMED_OUT);
    });
    try {
      const reply = await Promise.race([withinSeconds(seconds, () => longest(text)), late]);
      if (reply === TIMED_OUT) return { kind: "hang", message: `hung: no answer within ${seconds} s` };
      if (this.prefixes) return lengthsOf(reply, text);
      if (Number.isSafeInteger(reply)) return [reply as number];
      return nonsense(`returned ${show(reply)}, which is not a length`);
    } catch (error) {
      return { kind: "crash", message: `threw ${show(error)}` };
    } finally {
      clearTimeout(timer);
    }
  }
}
