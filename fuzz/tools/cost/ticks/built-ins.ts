// Replaces every built-in of this realm by one that pays first. No alias, computed name or implicit call (by a
// spread, a conversion or a pattern) can then go round it. Load this first, and only in a realm of its own.

import { meter } from "./meter.js";
import { PRICES } from "./prices.js";

type Callable = (...args: unknown[]) => unknown;

const { apply, construct, defineProperty, getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;

function paying(original: Callable, name: string): Callable {
  const price = PRICES.get(name);
  const pay = (receiver: unknown, args: unknown[]): void => {
    if (!meter.isCounting) return;
    if (!price) meter.refuse(name);
    for (let index = 0; index < args.length; index++) meter.compared(args[index]);
    if (price) meter.charge(1 + Math.max(0, price(receiver, args) || 0));
    else meter.stop();
  };
  if (!original.prototype && name !== "Proxy") {
    return function (this: unknown, ...args) {
      pay(this, args);
      return apply(original, this, args);
    };
  }
  const proxy: Callable = new Proxy(original, {
    apply(target, receiver, args) {
      pay(receiver, args);
      return apply(target, receiver, args);
    },
    construct(target, args, newTarget) {
      pay(undefined, args);
      return construct(target, args, newTarget === proxy ? target : newTarget);
    },
  });
  return proxy;
}

const arrayIterator = getPrototypeOf([].values()) as object;
/** Those that no global name leads to come first, so that they get these names. */
const ROOTS: Record<string, unknown> = {
  TypedArray: getPrototypeOf(Uint8Array),
  "ArrayIterator.prototype": arrayIterator,
  "Iterator.prototype": getPrototypeOf(arrayIterator),
  "Generator.prototype": (getPrototypeOf(function* () {}) as { prototype: object }).prototype,
  "MapIterator.prototype": getPrototypeOf(new Map().values()),
  "SetIterator.prototype": getPrototypeOf(new Set().values()),
  "StringIterator.prototype": getPrototypeOf(""[Symbol.iterator]()),
  "RegExpStringIterator.prototype": getPrototypeOf("".matchAll(/a/g)),
  "": globalThis,
};

/** Each function of `Math` is an instruction or a few, like an operator. */
const visited = new Set<unknown>([Math]);
const replacements: (() => void)[] = [];

function visit(holder: object, path: string): void {
  if (visited.has(holder)) return;
  visited.add(holder);
  for (const key of ownKeys(holder)) {
    // Built-in getters read a field.
    const { value, configurable } = getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
    if (Object(value) !== value) continue;
    const last = typeof key === "string" ? key : `[${key.description}]`;
    const name = key === "constructor" ? path.replace(/\.prototype$/, "") : path ? `${path}.${last}` : last;
    if (typeof value === "function" && configurable) {
      const replacement = paying(value, name);
      replacements.push(() => defineProperty(holder, key, { value: replacement }));
    }
    if (key !== "constructor") visit(value, name);
  }
}

for (const [path, root] of Object.entries(ROOTS)) visit(root as object, path);
for (const replace of replacements) replace();
