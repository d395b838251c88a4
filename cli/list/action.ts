// This file runs `palstream list`. It prints hits as they are settled, no faster than they are taken, until the input
// ends or the user presses Ctrl-C.

import { availableParallelism } from "node:os";
import { SCAN_GUARANTEE } from "../../core/guarantee.js";
import { type Problem, resolveOptions } from "../../core/options.js";
import { MAX_ARM, MAX_SHORT_LOOP } from "../../scan/list/constants.js";
import { asFlag, type Query, resolveSearch } from "../../scan/list/options.js";
import { Listing } from "../../scan/listing/listing.js";
import { regionOf } from "../../scan/readers/region.js";
import { type InputSource, type Needs, openSource, type Watch } from "../input/source.js";
import { BedChecks } from "../output/bed.js";
import { printable, type Terminal } from "../output/terminal.js";
import { keepHeapSmall } from "../small-heap.js";
import { Streaming } from "../streaming.js";
import type { ListFlags } from "./flags.js";
import { bed12Layout, bedLayout } from "./layouts/bed.js";
import { gff3Layout } from "./layouts/gff3.js";
import { jsonLayout } from "./layouts/json.js";
import type { HitLayout } from "./layouts/layout.js";
import { tableLayout } from "./layouts/table.js";
import { HitPrinter, type Printing } from "./printer.js";

/** A regular file never keeps its reader waiting, so its hits can wait for this many batches of input. */
const FILE_BATCHES_PER_WRITE = 32;

/** Each further thread takes memory, and the reading soon limits the speed. */
const USUAL_THREADS = 2;

function printingFor(flags: ListFlags, query: Query, checks: BedChecks): Printing {
  const show = flags.show === true;
  const columns = {
    show,
    mismatches: query.mismatches !== undefined,
    hasLongLoops: query.maxLoop > MAX_SHORT_LOOP,
  };
  const isSorted = Boolean(flags.sorted || flags.bed12 || flags.gff3);
  const printing = (layout: HitLayout, drawsArms = false): Printing => ({
    layout,
    showsText: show,
    drawsArms,
    isSorted,
  });
  if (flags.json) return printing(jsonLayout(columns));
  if (flags.bed) return printing(bedLayout(columns, checks));
  if (flags.bed12) return printing(bed12Layout(columns, checks));
  if (flags.gff3) return printing(gff3Layout(columns, query.mode === "dna"));
  const isHairpinSearch = columns.mismatches || query.minLoop !== undefined || query.wobble === true;
  return printing(tableLayout(columns), show && isHairpinSearch);
}

class ListRun {
  private readonly streaming: Streaming;
  private readonly listing: Listing;
  private readonly layout: HitLayout;
  private readonly printer: HitPrinter;
  private readonly needs: Needs;
  private readonly problem: Pick<Problem, "mode" | "seed">;
  private header: string;

  constructor(
    private readonly flags: ListFlags,
    private readonly terminal: Terminal,
    threads: number,
  ) {
    const { query, readAs } = resolveSearch({ ...flags, threads }, asFlag);
    // Only --family uses the seed.
    const { token, seed = token === undefined ? 1 : undefined } = flags;
    this.problem = { mode: readAs, seed: resolveOptions({ seed, token }, SCAN_GUARANTEE).seed };
    const checks = new BedChecks(terminal);
    const outputNeeds =
      flags.bed || flags.bed12 ? checks.needs : flags.gff3 ? { names: checks.needs.names } : {};
    this.needs = { ...outputNeeds, isLive: true, region: regionOf(flags) };
    const printing = printingFor(flags, query, checks);
    this.layout = printing.layout;
    this.header = printing.layout.header ?? "";
    this.streaming = new Streaming(terminal);
    this.listing = new Listing(query, flags.circular === true);
    this.printer = new HitPrinter(this.listing, printing, this.streaming.lines);
  }

  async run(files: readonly string[]): Promise<void> {
    const { streaming, flags, printer, terminal } = this;
    try {
      for (const file of streaming.inputs(files, flags)) {
        const source = await openSource(file, flags, this.problem, terminal, this.needs);
        const label = files.length > 1 ? source.name : undefined;
        await streaming.follow(source, (watch) => this.listSource(source, watch, label));
      }
    } finally {
      printer.close();
      if (printer.cut > 0) this.warnOfCuts();
    }
    if (!streaming.signal.aborted) {
      this.needs.region?.requireFound();
      if (this.layout.footer) terminal.stdout.write(this.layout.footer(printer.count));
    }
    streaming.finish();
  }

  private async listSource(source: InputSource, watch: Watch, label: string | undefined): Promise<void> {
    const { streaming } = this;
    const batchesPerWrite = source.size === undefined ? 1 : FILE_BATCHES_PER_WRITE;
    streaming.lines.text(this.header);
    this.header = "";
    // A pipe may fall silent, so its hits wait for helper threads only if the user asked for those.
    const isPrompt = source.size === undefined && this.flags.threads === undefined;
    let batches = 0;
    try {
      for await (const _ of this.listing.load(source.pieces(watch), isPrompt)) {
        keepHeapSmall();
        for (const endsWithWholeHit of this.printer.printSettled(label)) {
          await streaming.flush();
          if (streaming.signal.aborted && endsWithWholeHit) return;
        }
        if (++batches % batchesPerWrite === 0) await streaming.flush();
        if (streaming.signal.aborted) return;
      }
    } finally {
      await streaming.flush();
    }
  }

  private warnOfCuts(): void {
    const { cut, firstCut } = this.printer;
    this.streaming.warn(
      `${cut} of the hits are ${this.flags.bed ? "cut short" : "marked as cut"}: ` +
        `their arms go on past ${MAX_ARM} symbols. The first is in ${printable(firstCut)}`,
    );
  }
}

export function runList(files: readonly string[], flags: ListFlags, terminal: Terminal): Promise<void> {
  const hasFile = files.some((file) => file !== "-");
  const threads = flags.threads ?? (hasFile ? Math.min(USUAL_THREADS, availableParallelism()) : 1);
  return new ListRun(flags, terminal, threads).run(files);
}
