// This file prints figures as the rows of a Markdown table.

import { cpus } from "node:os";
import type { Figure } from "./benchmark.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function formatNumber(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function formatPower(base: number, exponent: number): string {
  return base + String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** 10⁸ and 5·10⁶, but 48,502. */
export function formatSize(size: number): string {
  const [, digit, zeros] = /^(\d)(0{4,})$/.exec(String(size)) ?? [];
  if (!zeros) return size.toLocaleString("en-US");
  return (digit === "1" ? "" : `${digit}·`) + formatPower(10, zeros.length);
}

export function perSymbol([first, second]: readonly number[], symbols: number): string {
  const [one, other] = [first, second].map((seconds) => formatNumber((seconds * 1e9) / symbols));
  return `${one} against ${other} ns a symbol`;
}

export function isMissed({ value, target }: Figure): boolean {
  if (value === undefined) return false;
  return !("atLeast" in target ? value >= target.atLeast : value <= target.atMost);
}

export function formatHeader(): string {
  const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
  return `Measured on ${machine}.\n\n| Figure | Measured | Target | Met | Behind it |\n| --- | --- | --- | --- | --- |`;
}

export function formatRow(figure: Figure): string {
  const { name, value, target, unit, detail } = figure;
  const wanted = "atLeast" in target ? `≥ ${target.atLeast}` : `≤ ${formatNumber(target.atMost)}`;
  const [measured, verdict] =
    value === undefined
      ? ["", "left out"]
      : [formatNumber(value) + unit, isMissed(figure) ? "**no**" : "yes"];
  return `| ${name} | ${measured} | ${wanted}${unit} | ${verdict} | ${detail} |`;
}
