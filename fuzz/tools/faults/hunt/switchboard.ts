// Controls a build whose sites are wired (../generate/switch.ts). It either records how large a number each site sees,
// or turns one fault on.

import { LIMITS } from "../generate/cuts.js";
import { orderOf, type Switch } from "../generate/switch.js";

interface Global {
  value: number;
}

/** TypeScript declares this global only together with the whole DOM. */
declare const WebAssembly: {
  Global: new (type: { value: "f64"; mutable: true }, value: number) => Global;
  Instance: new (module: object, imports?: object) => object;
};

/** A wired build starts with these lines. They bind it to the switchboard that is global while it loads. */
export const WIRING = "var $seen; const $board = globalThis.switchboard, $limits = $board.limits;";

/** Makes a module forget what it made once and kept, such as a shared kernel, which a fault may have damaged. */
export function forgetful(source: string): string {
  const unset = [...source.matchAll(/^let (\w+)(: [^=;]+)?;$/gm)].map(([, name]) => `${name} = undefined;`);
  const emptied = [...source.matchAll(/^const (\w+)(: [^=;]+)? = \[\];$/gm)].map(
    ([, name]) => `${name}.length = 0;`,
  );
  return `${source}\n$board.forgetters.push(() => { ${[...unset, ...emptied].join(" ")} });`;
}

export class Switchboard {
  /** A site calls the switchboard only for a number past its limit. */
  readonly limits: Float64Array;
  readonly forgetters: (() => void)[] = [];
  /** The build uses this in place of `WebAssembly.Instance`, so that its kernels get their limits. */
  readonly Instance: new (
    module: object,
  ) => object;
  private readonly kernelLimits: Global[];
  private fault: Switch | undefined;

  /** It starts out recording, so that `passed` tells which sites ran while the build loaded. */
  constructor(sites: number) {
    this.limits = new Float64Array(sites);
    this.kernelLimits = Array.from(
      this.limits,
      () => new WebAssembly.Global({ value: "f64", mutable: true }, 0),
    );
    const imports = { limits: this.kernelLimits, switchboard: { order: this.order.bind(this) } };
    this.Instance = class extends WebAssembly.Instance {
      constructor(module: object) {
        super(module, imports);
      }
    };
  }

  /** A site calls this with a number past its limit. The answer is 0 to leave it, or else that of `orderOf`. */
  order(site: number, size: number): number {
    if (this.fault) return orderOf(this.fault);
    this.setLimit(site, LIMITS.find((limit) => size <= limit) ?? Infinity);
    return 0;
  }

  pass(site: number, value: number): number {
    const order = Number.isInteger(value) ? this.order(site, Math.abs(value)) : 0;
    return order > 0 ? value % order : order < 0 ? Math.sign(value) * -order : value;
  }

  /** Gives for each site how many of `LIMITS` it has passed since recording began. */
  passed(): Uint8Array {
    return Uint8Array.from(this.limits, (limit) =>
      limit === Infinity ? LIMITS.length : LIMITS.indexOf(limit),
    );
  }

  record(): void {
    this.reset(undefined, 0);
  }

  turnOff(): void {
    this.reset(undefined, Infinity);
  }

  turnOn(site: number, fault: Switch): void {
    this.reset(fault, Infinity);
    this.setLimit(site, fault.limit);
  }

  private reset(fault: Switch | undefined, limit: number): void {
    for (const forget of this.forgetters) forget();
    this.fault = fault;
    for (let site = 0; site < this.limits.length; site++)
      if (this.limits[site] !== limit) this.setLimit(site, limit);
  }

  private setLimit(site: number, limit: number): void {
    this.limits[site] = limit;
    this.kernelLimits[site].value = limit;
  }
}
