// This file turns the buttons, the slider and the keys into calls to the player.

import type { EventKind } from "../timeline.js";
import { element, focusSlider } from "./dom.js";
import type { Player } from "./player.js";

const JUMP_KEYS: Record<string, EventKind> = { m: "merge", d: "dense", i: "improvement", w: "wrong" };

function onClick(player: Player, target: Element): void {
  const data = target.closest<HTMLElement>("[data-by], [data-centre]")?.dataset;
  if (!data) return;
  if (data.centre) player.go(Number(data.step ?? player.step), Number(data.centre));
  else if (data.jump) player.jump(data.jump as EventKind, Number(data.by));
  else if (data.moves === "segment") player.showNeighbour(Number(data.by));
  else player.move(Number(data.by));
}

/** Returns whether the key was one of ours. */
function onKey(player: Player, { key, shiftKey }: KeyboardEvent): boolean {
  const jump = JUMP_KEYS[key.toLowerCase()];
  if (jump) player.jump(jump, shiftKey ? -1 : 1);
  else if (key === "ArrowLeft" || key === "ArrowRight")
    player.move((key === "ArrowLeft" ? -1 : 1) * (shiftKey ? 10 : 1));
  else if (key === "," || key === ".") player.showNeighbour(key === "," ? -1 : 1);
  else if (key === "f") player.go(player.step, undefined);
  else if (key === "p") player.togglePlay();
  else return false;
  return true;
}

/** After a choice from a menu the keys step through the text, unless the reader is still browsing the menu by key. */
function handKeysBackFromMenus(): void {
  let isBrowsing = false;
  for (const menu of document.querySelectorAll("select")) {
    menu.addEventListener("keydown", ({ key }) => {
      if (key === "ArrowLeft" || key === "ArrowRight") focusSlider();
      else isBrowsing = key !== "Enter" && key !== " " && key !== "Tab";
    });
    for (const event of ["keyup", "blur", "pointerdown"])
      menu.addEventListener(event, () => (isBrowsing = false));
    menu.addEventListener("change", () => isBrowsing || focusSlider());
  }
}

function watchKeys(player: Player): void {
  handKeysBackFromMenus();
  document.addEventListener("keydown", (event) => {
    const isTyping = document.activeElement?.matches("textarea, select, input:not([type=range])");
    if (isTyping || element("results").hidden || event.ctrlKey || event.metaKey || event.altKey) return;
    if (onKey(player, event)) event.preventDefault();
  });
}

export function watchControls(player: Player): void {
  document.addEventListener("click", ({ target }) => onClick(player, target as Element));
  element("play").addEventListener("click", () => player.togglePlay());
  element("follow").addEventListener("click", () => player.go(player.step, undefined));
  const [slider, counter] = [element<HTMLInputElement>("slider"), element<HTMLInputElement>("step")];
  slider.addEventListener("input", () =>
    player.go(player.timeline.firstStep + slider.valueAsNumber, player.centre),
  );
  counter.addEventListener(
    "input",
    () => counter.value !== "" && player.go(counter.valueAsNumber, player.centre),
  );
  counter.addEventListener("blur", () => player.drawSoon());
  for (const lane of document.querySelectorAll<HTMLElement>(".lane")) {
    lane.addEventListener("click", ({ clientX }) => {
      const { left, width } = lane.getBoundingClientRect();
      const { firstStep, lastStep } = player.timeline;
      player.go(firstStep + ((clientX - left) / width) * (lastStep - firstStep), player.centre);
    });
  }
  watchKeys(player);
  new ResizeObserver(() => player.drawSoon()).observe(element("overview"));
}
