// Writes the code that lets one build hold thousands of faults. Each place that can take a fault is a site, and has a
// limit. A site does nothing until a number there passes its limit, and then it asks the switchboard what to do.

import { isKernelFile, type Wrapper, wrap } from "../../bundle/syntax.js";

export interface Site {
  /** Gives the code to put around the site, once it has a number in the build. */
  wire(number: number): Wrapper[];
}

export interface Switch {
  readonly site: Site;
  /** The fault changes nothing in a case in which no number at the site passes this. A slip has the limit 0. */
  readonly limit: number;
  /** A number past the limit is replaced by the limit if this is set, and otherwise loses its high bits. */
  readonly isCap?: boolean;
}

/** Gives a condition that holds while the slip at this site is turned on, and `matters` holds. */
export function isOn(file: string, site: number, matters = "true"): string {
  return isKernelFile(file)
    ? `(limit${site} < 1 && ${matters} && orderAt(${site}, 1) !== 0)`
    : `($limits[${site}] < 1 && ${matters} && $board.order(${site}, 1) !== 0)`;
}

/** Gives the text before and after an expression that passes its value through this site. */
export function through(file: string, site: number): [before: string, after: string] {
  if (isKernelFile(file)) return ["throughSite(", `, ${site}, limit${site})`];
  const isPast = `Math.abs($seen) > $limits[${site}]`;
  return ["(typeof ($seen = ", `) === "number" && ${isPast} ? $board.pass(${site}, $seen) : $seen)`];
}

/** `order` is evaluated for a number past the limit. Above 0 it is a modulus, and below 0 it is a cap. */
export function kernelCutter(order: string): string {
  return `
@inline function throughSite<T>(value: T, site: i32, limit: f64): T {
  if (isInteger<T>() && sizeof<T>() >= 4) {
    const size = abs(value as f64);
    if (size > limit) {
      const order = (${order}) as i64;
      if (order > 0) return (isSigned<T>() ? (value as i64) % order : ((value as u64) % (order as u64)) as i64) as T;
      if (order < 0) return ((value as f64) < 0 ? order : -order) as T;
    }
  }
  return value;
}`;
}

export function orderOf({ limit, isCap }: Pick<Switch, "limit" | "isCap">): number {
  return isCap ? -limit : limit + 1;
}

/** Gives the source with these sites wired in. A kernel imports its limits as globals that all instances share. */
export function wireSource(file: string, source: string, sites: readonly [Site, number][]): string {
  const wired = wrap(
    source,
    sites.flatMap(([site, number]) => site.wire(number)),
  );
  if (!isKernelFile(file)) return wired;
  return [
    wired,
    ...sites.map(([, number]) => `@external("limits", "${number}") declare let limit${number}: f64;`),
    '@external("switchboard", "order") declare function orderAt(site: i32, size: f64): f64;',
    kernelCutter("orderAt(site, size)"),
  ].join("\n");
}
