// `palstream list`: prints hits as they are settled, no faster than they are taken, until the input ends or Ctrl-C.

import { fromCodePoints } from "../../core/code-points.js";
import { SCAN_GUARANTEE } from "../../core/guarantee.js";
import { resolveOptions } from "../../core/options.js";
import { MAX_ARM, MAX_SHORT_LOOP } from "../../scan/list/constants.js";
import { Hits } from "../../scan/list/hits.js";
import { Lister } from "../../scan/list/lister.js";
import { asFlag, type Query, resolveQuery } from "../../scan/list/options.js";
import { type Needs, openSource } from "../input/source.js";
import { BedChecks } from "../output/bed.js";
import { printable, type Terminal } from "../output/terminal.js";
import { keepHeapSmall } from "../small-heap.js";
import { Streaming } from "../streaming.js";
import { drawnBlock, PAIRS_PER_BLOCK } from "./drawing.js";
import type { ListFlags } from "./flags.js";
import { bedLayout, jsonLayout, type Layout, tableLayout } from "./layouts.js";

/** About so many characters of users' text are gathered before they are printed. A line's numbers count as 32. */
const BATCH = 1 << 15;
const LINE_COST = 32;
const FILE_LOADS_PER_WRITE = 32;
const SYMBOLS_PER_STRING = 1024;

class ListRun {
  readonly layout: Layout;
  count = 0;
  cut = 0;
  /** Where the first hit that is cut lies. */
  firstCut = "";
  private readonly needs: Needs;
  private readonly seed: number;
  private readonly hits: Hits;
  /** How far the current hit's text has been printed. */
  private shown = 0;
  private isMidLine = false;
  private readonly draws: boolean;
  /** How many pairs of the current hit are still to be drawn. */
  private undrawn = 0;
  private room = BATCH;

  constructor(
    private readonly flags: ListFlags,
    private readonly query: Query,
    private readonly streaming: Streaming,
    private readonly terminal: Terminal,
  ) {
    this.hits = new Hits(new Lister(query));
    const [show, bed] = [flags.show === true, flags.bed ? new BedChecks(terminal) : undefined];
    const columns = {
      show,
      mismatches: query.mismatches !== undefined,
      hasLongLoops: query.maxLoop > MAX_SHORT_LOOP,
    };
    this.layout = flags.json ? jsonLayout(columns) : bed ? bedLayout(show, bed) : tableLayout(columns);
    const isHairpinSearch = columns.mismatches || query.minLoop !== undefined || query.wobble === true;
    this.draws = show && isHairpinSearch && !flags.json && !bed;
    this.needs = { ...bed?.needs, isLive: true };
    // Only --family uses the seed.
    const { token, seed = token === undefined ? 1 : undefined } = flags;
    this.seed = resolveOptions({ seed, token }, SCAN_GUARANTEE).seed;
  }

  async listFile(file: string | undefined, isOneOfSeveral: boolean): Promise<void> {
    const { streaming, flags, seed } = this;
    const source = await openSource(file, flags, { mode: this.query.mode, seed }, this.terminal, this.needs);
    const label = isOneOfSeveral ? source.name : undefined;
    // A regular file never keeps its reader waiting, so its hits can wait for a few more.
    const loadsPerWrite = source.size === undefined ? 1 : FILE_LOADS_PER_WRITE;
    await streaming.follow(source, async (watch) => {
      let loads = 0;
      try {
        for await (const pieces of source.pieces(watch)) {
          keepHeapSmall();
          this.hits.load(pieces);
          while (this.gather(label)) {
            await this.flush();
            if (streaming.signal.aborted && !this.isMidLine) return;
          }
          if (++loads % loadsPerWrite === 0) await this.flush();
          if (streaming.signal.aborted) return;
        }
      } finally {
        this.hits.lister.close();
        await this.flush();
      }
    });
  }

  private flush(): Promise<void> {
    this.room = BATCH;
    return this.streaming.flush();
  }

  /** Writes a batch of lines. False once the pieces are used up. */
  private gather(label: string | undefined): boolean {
    const { hits, layout } = this;
    const { lister } = hits;
    const { lines, signal } = this.streaming;
    while (this.room > 0) {
      if (this.undrawn > 0) {
        this.addDrawing();
        continue;
      }
      if (!this.isMidLine) {
        if (!hits.next()) return false;
        layout.open(lines, lister, hits.record, label);
        this.room -= LINE_COST + hits.record.length;
        this.shown = lister.start;
      }
      if (this.flags.show) {
        this.room -= this.addText();
        this.isMidLine = this.shown < lister.end;
        if (this.isMidLine) continue;
      }
      lines.fixed(lister.isCut ? layout.closeCut : layout.close);
      if (this.draws) this.undrawn = lister.arm;
      this.count++;
      if (lister.isCut && this.cut++ === 0)
        this.firstCut = `${hits.record} from ${lister.start} to ${lister.end}`;
      if (this.flags.show && signal.aborted) break;
    }
    return true;
  }

  private addDrawing(): void {
    const { lister } = this.hits;
    const block = drawnBlock(lister, lister.arm - this.undrawn);
    this.streaming.lines.text(block);
    this.room -= block.length;
    this.undrawn -= Math.min(this.undrawn, PAIRS_PER_BLOCK);
  }

  private addText(): number {
    const { lister } = this.hits;
    const symbols: number[] = [];
    const until = Math.min(lister.end, this.shown + SYMBOLS_PER_STRING);
    while (this.shown < until) symbols.push(lister.symbolAt(this.shown++));
    this.streaming.lines.untrusted(fromCodePoints(symbols), this.layout.escaped);
    return symbols.length;
  }
}

export async function runList(files: readonly string[], flags: ListFlags, terminal: Terminal): Promise<void> {
  const streaming = new Streaming(terminal);
  const run = new ListRun(flags, resolveQuery(flags, asFlag), streaming, terminal);
  try {
    for (const file of streaming.inputs(files, flags)) await run.listFile(file, files.length > 1);
  } finally {
    if (run.cut > 0) {
      const fate = flags.bed ? "cut short" : "marked as cut";
      streaming.warn(
        `${run.cut} of the hits are ${fate}: their arms go on past ${MAX_ARM} symbols. ` +
          `The first is in ${printable(run.firstCut)}`,
      );
    }
  }
  if (run.layout.footer && !streaming.signal.aborted) terminal.stdout.write(run.layout.footer(run.count));
  streaming.finish();
}
