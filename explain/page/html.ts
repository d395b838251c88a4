// This file makes HTML from templates. Whatever is put into a template is escaped, unless it is such HTML itself.

import { escapeXml } from "../drawing/svg.js";
import { lastOf, type Progression, positionsOf } from "../progression.js";

export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | number | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part instanceof Html) return part.source;
  if (Array.isArray(part)) return part.map(sourceOf).join("");
  return part === false || part === undefined ? "" : escapeXml(String(part));
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.map((string, index) => string + sourceOf(parts[index])).join(""));
}

/** A few sentences, beside the statements of the paper that they rest on. */
export function reason(statements: string, content: Html): Html {
  return html`<li class="reason"><cite>${statements}</cite><p>${content}</p></li>`;
}

/** Gives "1 centre is" or "2 centres are". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** Gives "8, 12, 16", or for a longer list "8, 12, …, 40". */
export function listed(progressions: readonly Progression[]): string {
  const spell = (positions: Progression): string =>
    positions.count <= 4
      ? positionsOf(positions).join(", ")
      : `${positions.first}, ${positions.first + positions.gap}, …, ${lastOf(positions)}`;
  return progressions.map(spell).join(", ");
}

export function interval({ start, end }: { readonly start: number; readonly end: number }): Html {
  return html`<span class="interval">[${start}, ${end})</span>`;
}

/** A button that goes to a step, and shows the segment of `centre` there. */
export function link(content: Part, step: number, centre: number): Html {
  return html`<button type="button" class="link" data-step="${Math.ceil(step)}" data-centre="${centre}">${content}</button>`;
}
