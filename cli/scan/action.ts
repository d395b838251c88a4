// This file runs `palstream scan`. It prints results as they come, no faster than they are taken, until the input ends
// or the user presses Ctrl-C.

import { SCAN_GUARANTEE } from "../../core/guarantee.js";
import { type Problem, resolveOptions } from "../../core/options.js";
import type { Confirmer } from "../../scan/confirmer.js";
import type { Reopen } from "../../scan/readers/again/rereader.js";
import { reopenTwice } from "../../scan/readers/again/twice.js";
import { regionOf } from "../../scan/readers/region.js";
import type { ShownResult } from "../../scan/scan-result.js";
import { makeScanner, type Scanner } from "../../scan/scanner.js";
import { type InputSource, type Kept, type Needs, openSource } from "../input/source.js";
import { printWarning } from "../input/warnings.js";
import { BedChecks } from "../output/bed.js";
import { EXIT_VIOLATION, printable, type Terminal } from "../output/terminal.js";
import { keepHeapSmall } from "../small-heap.js";
import { Streaming } from "../streaming.js";
import type { ScanFlags } from "./flags.js";
import { bedLayout, jsonLayout, type ResultLayout, tableLayout } from "./layouts.js";

/** A run with more results or inputs than this makes enough garbage for the heap to grow, unless it is kept small. */
const MANY_RESULTS = 50_000;
const MANY_INPUTS = 100;

class ScanRun {
  readonly layout: ResultLayout;
  private readonly problem: Problem;
  private readonly scanner: Scanner;
  readonly needs: Needs;
  private inputs = 0;
  private results = 0;

  constructor(
    private readonly flags: ScanFlags,
    private readonly terminal: Terminal,
    private readonly streaming: Streaming,
  ) {
    this.problem = resolveOptions(flags, SCAN_GUARANTEE);
    this.scanner = makeScanner(flags, this.problem);
    const { problem } = this;
    const bed = flags.bed ? new BedChecks(terminal) : undefined;
    if (flags.json) this.layout = jsonLayout(problem);
    else this.layout = bed ? bedLayout(problem, bed) : tableLayout(problem, terminal.stdout.isTTY === true);
    const { every, exact, show } = flags;
    this.needs = {
      ...bed?.needs,
      region: regionOf(flags),
      isLive: every !== undefined,
      isReadAgain: exact || show,
      isUnchanging: exact,
    };
  }

  async scanFile(file: string | undefined, isOneOfSeveral: boolean): Promise<void> {
    const source = await openSource(file, this.flags, this.problem, this.terminal, this.needs);
    const kept = source.keep?.();
    if (this.needs.isReadAgain || ++this.inputs > MANY_INPUTS) keepHeapSmall();
    const confirmer = this.flags.show && kept ? await this.confirmerOf(source, kept) : undefined;
    const again = kept && {
      reopen: () => kept.pieces(this.streaming.watch()),
      reopenQuietly: () => kept.pieces({ signal: this.streaming.signal }),
    };
    const label = isOneOfSeveral ? source.name : undefined;
    try {
      await this.streaming.follow(source, (watch) =>
        this.follow(this.scanner.scan(source.pieces(watch), again, confirmer), label),
      );
    } finally {
      kept?.close?.();
    }
    const soFar = this.scanner.soFar();
    if (soFar) await this.print([soFar], label);
  }

  private async confirmerOf(source: InputSource, kept: Kept): Promise<Confirmer> {
    const { Confirmer } = await import("../../scan/confirmer.js");
    const reopen: Reopen = () => kept.pieces({ origins: true, signal: this.streaming.signal });
    return new Confirmer(this.flags.circular ? reopenTwice(reopen) : reopen, this.problem.mode, (message) =>
      printWarning(this.terminal, `${source.name}: ${message}`),
    );
  }

  private async follow(batches: AsyncIterable<ShownResult[]>, label: string | undefined): Promise<void> {
    let isLastBatch = false;
    for await (const results of batches) {
      await this.print(results, label);
      // After Ctrl-C one more batch is taken, for the symbol that the reader may be holding back.
      if (isLastBatch) return;
      isLastBatch = this.streaming.signal.aborted;
    }
  }

  private reportFalseMatch({ record, start, end }: ShownResult): void {
    this.streaming.warn(
      `${printable(record)}: the span from ${start} to ${end} is no palindrome, ` +
        "because fingerprints collided; run again with no seed or token",
    );
    this.terminal.exitCode = EXIT_VIOLATION;
  }

  private async print(results: readonly ShownResult[], label: string | undefined): Promise<void> {
    this.results += results.length;
    if (this.results > MANY_RESULTS) keepHeapSmall();
    for (const result of results) {
      if (result.isRefuted) this.reportFalseMatch(result);
      this.layout.add(this.streaming.lines, result, label);
    }
    await this.streaming.flush();
  }
}

export async function runScan(files: readonly string[], flags: ScanFlags, terminal: Terminal): Promise<void> {
  const streaming = new Streaming(terminal);
  const run = new ScanRun(flags, terminal, streaming);
  try {
    for (const file of streaming.inputs(files, flags)) await run.scanFile(file, files.length > 1);
    if (!streaming.signal.aborted) run.needs.region?.requireFound();
  } finally {
    terminal.stdout.write(run.layout.footer?.() ?? "");
  }
  terminal.stderr.write(run.layout.note?.() ?? "");
  streaming.finish();
}
