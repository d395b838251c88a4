// This file holds the few helpers with which the page's script reaches its elements.

import type { Html } from "../html.js";

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** With the focus on the slider, every key of the page works. */
export function focusSlider(): void {
  element("slider").focus({ preventScroll: true });
}

const shown = new Map<string, string>();

/** This is the only place where markup is made from a string. What has not changed is left alone, with its focus. */
export function fill(id: string, { source }: Html): void {
  if (shown.get(id) === source) return;
  shown.set(id, source);
  const target = element(id);
  const hadFocus = target.contains(document.activeElement);
  target.innerHTML = source;
  if (hadFocus) focusSlider();
}

/** Does some work once it has not been asked for again for a while. */
export class Debouncer {
  private timer: number | undefined;

  constructor(
    private readonly milliseconds: number,
    private readonly work: () => void,
  ) {}

  soon(): void {
    this.cancel();
    this.timer = window.setTimeout(() => this.now(), this.milliseconds);
  }

  now(): void {
    this.cancel();
    this.work();
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
