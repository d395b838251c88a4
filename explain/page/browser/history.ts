// This file keeps what is on show in the address and in the browser's history, so that links, Back and Reload all work.

import type { Draft } from "../draft.js";
import { Debouncer } from "./dom.js";

/** Browsers refuse a page that rewrites its address many times a second. */
const WRITING_PAUSE = 300;
/** They also limit what an entry may store. A text this long is refused anyway. */
const LONGEST_STORED_TEXT = 1 << 20;

/** What one entry of the history stands for. Without a draft, the fragment alone says what to show. */
export interface Visit {
  readonly fragment: string;
  readonly draft?: Draft;
  readonly step?: number;
  readonly centre?: number;
}

function storable(draft: Draft | undefined): Draft | undefined {
  if (draft?.source.kind !== "typed") return draft;
  return { ...draft, source: { ...draft.source, text: draft.source.text.slice(0, LONGEST_STORED_TEXT) } };
}

export class Visits {
  private visit: Visit = { fragment: "" };
  private readonly writer = new Debouncer(WRITING_PAUSE, () => history.replaceState(...this.entry()));

  /** `pageId` differs between pages that were made from different data. */
  constructor(private readonly pageId: string) {}

  /** If the file was made again from other data, the address still tells of the old data, which is left to Back. */
  atLoad(): Visit {
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    // The pages of earlier releases stored nothing in their entries.
    const isStale = history.state ? history.state.pageId !== this.pageId : navigation?.type === "reload";
    if (isStale && (location.hash || history.state?.draft)) history.pushState(...this.entry());
    return this.afterNavigation();
  }

  /** Reads the entry that the browser has gone to, and marks it as this page's. */
  afterNavigation(): Visit {
    const { draft, step, centre } = history.state ?? {};
    this.visit = { fragment: location.hash.slice(1), draft, step, centre };
    this.writer.now();
    return this.visit;
  }

  /** Leaves the present entry to the Back button, and starts another. */
  push(): void {
    this.writer.now();
    history.pushState(...this.entry());
  }

  update(change: Partial<Visit>): void {
    this.visit = { ...this.visit, ...change };
    this.writer.soon();
  }

  save(): void {
    this.writer.now();
  }

  private entry(): [state: object, unused: string, url: string] {
    const { fragment, draft, step, centre } = this.visit;
    const [address] = location.href.split("#");
    return [
      { pageId: this.pageId, draft: storable(draft), step, centre },
      "",
      fragment ? `${address}#${fragment}` : address,
    ];
  }
}
