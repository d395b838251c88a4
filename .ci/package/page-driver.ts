// Opens a page of `explain --html` in a browser, and works it as a reader would.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { PROJECTS, palstream } from "./projects.js";

/** Writes a page with the installed command, and gives its address. */
export function writePage(name: string, ...args: string[]) {
  palstream(PROJECTS.tarball, "explain", "--html", name, ...args);
  return pathToFileURL(join(PROJECTS.tarball, name)).href;
}

/** The test fails on any error, any breach of the page's policy, and any request for more than the page itself. */
export async function openPage(browser, url: string, viewport = { width: 1280, height: 900 }) {
  const page = await browser.newPage();
  await page.setViewport(viewport);
  const troubles = [];
  page.on("pageerror", ({ message }) => troubles.push(message));
  page.on("console", (message) => troubles.push(message.text()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || troubles.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url);

  const fieldValue = (id) => page.$eval(`#${id}`, ({ value }) => value);
  /** Gives only what a reader can see. */
  const textOf = (id) =>
    // biome-ignore lint/performance/useDomNodeTextContent: what is hidden must not count as shown.
    page.$eval(`#${id}`, (shown) => (shown.checkVisibility() ? shown.innerText.replace(/\s+/g, " ") : ""));
  return {
    page,
    troubles,
    fieldValue,
    textOf,
    shows: (id, text) => expect.poll(() => textOf(id)).toMatch(text),
    isAt: (step) => expect.poll(() => fieldValue("step")).toBe(String(step)),
    hasLink: (pattern) => expect.poll(() => page.evaluate("location.hash")).toMatch(pattern),
    /** Replaces what a box holds, as a paste does. */
    paste: (id, text) =>
      page.$eval(
        `#${id}`,
        (box, text) => {
          box.focus();
          box.value = text;
          box.dispatchEvent(new Event("input", { bubbles: true }));
        },
        text,
      ),
    async choose(id, value) {
      await page.focus(`#${id}`);
      await page.select(`#${id}`, value);
    },
    async press(key, { shift = false } = {}) {
      if (shift) await page.keyboard.down("Shift");
      await page.keyboard.press(key);
      if (shift) await page.keyboard.up("Shift");
    },
  };
}

/** Runs in the page. It lists what sticks out of the screen, is too small to read or to tap, or is drawn over other words. */
export function flawsOfLayout() {
  const flaws = [];
  const screen = document.documentElement.clientWidth;
  const shown = [...document.querySelectorAll("body *")].filter(
    (part) => part.getBoundingClientRect().width > 0,
  );
  for (const part of shown) {
    const { left, right, width, height } = part.getBoundingClientRect();
    const name = `${part.tagName} "${part.textContent.trim().slice(0, 30)}"`;
    const bounds = part.matches("text")
      ? part.ownerSVGElement.getBoundingClientRect()
      : { left: 0, right: screen };
    if (left < bounds.left - 1 || right > bounds.right + 1) flaws.push(`${name} sticks out`);
    const hasWords = [...part.childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.data.trim(),
    );
    const size = Number.parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1);
    if (hasWords && size < 11.9) flaws.push(`${name} is too small`);
    const least = part.matches(".link, [type=range]") ? 24 : 44;
    if (part.matches("button, select, input, textarea, summary") && Math.min(width, height) < least - 0.5) {
      flaws.push(`${name} is hard to tap`);
    }
  }
  const labels = shown.filter((part) => part.matches("text:not([font-family])"));
  for (const [index, label] of labels.entries()) {
    const one = label.getBoundingClientRect();
    const overlaps = (two) =>
      one.left + 1 < two.right && two.left + 1 < one.right && Math.abs(one.top - two.top) < 10;
    if (labels.slice(index + 1).some((other) => overlaps(other.getBoundingClientRect()))) {
      flaws.push(`"${label.textContent}" is drawn over other words`);
    }
  }
  return flaws;
}
