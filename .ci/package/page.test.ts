import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { BROWSERS, browsersOnDemand } from "./browser.js";
import { flawsOfLayout, openPage, writePage } from "./page-driver.js";
import { installedIn, PROJECTS } from "./projects.js";

const browserNamed = browsersOnDemand();
const PLAIN = writePage("plain.html");
const PHONE = { width: 360, height: 700 };

function writePageOfFile(page, file, content, ...args) {
  writeFileSync(join(PROJECTS.tarball, file), content);
  return writePage(page, file, ...args);
}

const FAR = 2 ** 40;

/** Plants a fault in a copy of the installed package, which then draws a case that the fault breaks. */
function writePageOfFault() {
  const copy = join(PROJECTS.tarball, "faulty");
  cpSync(installedIn(PROJECTS.tarball), copy, { recursive: true });
  appendFileSync(
    join(copy, "dist/optimized/dense.js"),
    `\nconst { run } = DenseSegment.prototype;
    DenseSegment.prototype.run = function (sketch) { if (sketch.now < ${FAR}) run.call(this, sketch); };`,
  );
  const input = {
    kind: "folded",
    engine: "optimized",
    line: [97, 98, 99],
    folds: [[4, FAR / 2]],
    from: FAR - 9,
    to: FAR,
    chunk: 1,
    lazy: false,
  };
  const saved = {
    format: "palstream-failure",
    version: 3,
    subject: "engine",
    mode: "even",
    epsilon: 1,
    seed: 1,
    input,
  };
  writeFileSync(join(copy, "case.json"), JSON.stringify(saved));
  execFileSync(
    process.execPath,
    ["dist/cli/main.js", "explain", "--replay", "case.json", "--html", "case.html"],
    { cwd: copy },
  );
  return pathToFileURL(join(copy, "case.html")).href;
}

const FAULTY = writePageOfFault();

describe.each(BROWSERS)("in %s", (name) => {
  const open = async (fragment = "", url = PLAIN, viewport = undefined) =>
    openPage(await browserNamed(name), fragment ? `${url}#${fragment}` : url, viewport);

  test("the page opens on a dense segment, works by keyboard, and keeps its place in the link", async () => {
    const { page, shows, isAt, hasLink, press, textOf, fieldValue } = await open();
    await shows("terms", "is a position whose fingerprint is kept");
    await shows("segment-reasons", "rules out 640, 642, …, 652");
    await shows("answers", "equals optimized");
    for (const [key, shift, step] of [
      ["ArrowRight", false, 905],
      ["ArrowLeft", true, 895],
      ["I", true, 802],
      ["d", false, 804],
    ]) {
      await press(key, { shift });
      await isAt(step);
    }
    await shows("lesson", "At step 804");
    await page.focus('[aria-label="Next merge"]');
    await press("Enter");
    await isAt(805);
    await press(",");
    await hasLink(/^#v=2&at=805&centre=\d+&.*example=two-runs&check=\w{8}$/);
    const title = await textOf("segment-title");
    await page.reload();
    await isAt(805);
    await shows("segment-title", title);
    await press("p");
    await expect.poll(async () => Number(await fieldValue("step"))).toBeGreaterThan(805);
  });

  test("a link that was cut short is called damaged, and one of version 1 still opens", async () => {
    const { page, shows, isAt, hasLink, paste } = await open(
      "v=1&mode=even&additive=2&seed=1&at=3&text=abba",
    );
    await isAt(3);
    await shows("notes", "older form, without a checksum");
    await paste("text", "xyabbazzzzzzzzzzzzzzzzzz");
    await hasLink("xyabbaz");
    const link = await page.evaluate("location.hash");
    await page.evaluate((cut) => location.assign(cut), link.slice(0, -20));
    await shows("message", /damaged.*shows “Two periodic runs meet” instead/);
    await isAt(904);
    const other = await open(link.slice(1));
    await other.shows("heading", "The text has 24 symbols");
    expect(await other.textOf("message")).toBe("");
  });

  test("Back brings back a typed text, even one that was refused or only just typed", async () => {
    const { page, shows, paste, choose, fieldValue, press, isAt } = await open();
    const go = (steps) => page.evaluate(`history.go(${steps})`);
    for (const typed of [">seq\nGAA\nTTC", "a".repeat(5001)]) {
      await paste("text", typed);
      await choose("source", "example:sentence");
      await shows("heading", "One live centre");
      await go(-1);
      await expect.poll(() => fieldValue("text")).toBe(typed);
    }
    await shows("message", "at most 5000 symbols");
    await page.reload();
    await shows("message", "at most 5000 symbols");
    await paste("text", "xyabbaz");
    await isAt(7);
    await choose("source", "family:run");
    await isAt(1000);
    await press("ArrowLeft");
    await choose("source", "own");
    await shows("answers", /Oracle 4 \[2, 6\)/i);
    await go(-1);
    await isAt(999);
  });

  test("a page that is made again from another file shows that file after a reload, by name", async () => {
    const url = writePageOfFile("again.html", "first.fa", ">one\nGAATTC\n", "--mode", "dna");
    const { page, shows, isAt, hasLink, press } = await open("", url);
    await shows("heading", "first.fa, record one");
    await press("ArrowLeft");
    await hasLink("at=5");
    await page.reload();
    await isAt(5);
    const oldLink = await page.evaluate("location.hash.slice(1)");

    writePageOfFile("again.html", "second.txt", "xyabbaz\n");
    await page.reload();
    await shows("heading", "second.txt The text has 7 symbols. The mode is any");
    expect(await page.title()).toBe("palstream: second.txt");
    const other = await open(oldLink, url);
    await other.shows("heading", "first.fa, record one");
    await other.shows("notes", "The page was made from second.txt");
  });

  test("whatever is refused takes the panels away until it is mended", async () => {
    const { shows, isAt, paste, choose, textOf, hasLink } = await open();
    await choose("mode", "dna");
    for (const [id, bad, message, good] of [
      ["text", "GAA?TTC", /nothing is on show.*"\?".*choose another mode/, "GAATTC"],
      ["error", "-1", "epsilon must be a finite number above 0", "1"],
    ]) {
      await paste(id, bad);
      await shows("message", message);
      expect(await textOf("results")).toBe("");
      await hasLink(/^$/);
      await paste(id, good);
      await shows("answers", /Oracle 6/i);
      await shows("message", /^$/);
    }
    await paste("text", "");
    await isAt(0);
  });

  test("a text typed after a lesson gets the default mode, and pasted FASTA is read as a file is", async () => {
    const { page, shows, paste, choose } = await open();
    await page.click("#text");
    await page.$eval("#text", (box) => box.select());
    await page.keyboard.type("racecar");
    await shows("heading", /Your own text The text has 7 symbols. The mode is any.*1 \+ 0.1 times/);
    await shows("answers", /Oracle 7/i);
    await paste("text", ">site EcoRI\nccGAA\nTTCag\n>other\nAT\n");
    await shows("notes", /first record.*looks like DNA/);
    await choose("mode", "dna");
    await shows("heading", "Record site The text has 10 symbols. The mode is dna");
    await shows("answers", /Oracle 6 \[2, 8\)/i);
  });

  test("after a choice from a menu, the arrow keys change the step", async () => {
    const { page, isAt, choose, press, fieldValue, shows } = await open();
    await choose("source", "example:sentence");
    await isAt(44);
    await press("ArrowRight");
    await isAt(45);
    await choose("guarantee", "epsilon");
    await press("ArrowDown");
    await isAt(44);
    // Someone who browses a closed menu with Up and Down keeps it, and Left and Right still step.
    await page.focus("#mode");
    await press("ArrowDown");
    await shows("heading", "The mode is even");
    await press("ArrowLeft");
    await isAt(43);
    expect(await Promise.all(["source", "guarantee", "mode"].map(fieldValue))).toEqual([
      "example:sentence",
      "epsilon",
      "even",
    ]);
  });

  test("a witness shows where the printed algorithm goes wrong", async () => {
    const { page, shows, isAt, choose } = await open();
    await choose("source", "example:late-start");
    await shows("answers", /As printed 106 ✗ wrong: 4 short; 2 allowed/i);
    await page.click('#step-reasons [data-step="116"]');
    await isAt(116);
    await shows("segment-reasons", /62.* succeeds/);
  });

  test("the slow algorithms run in slices and show their progress, and dragging draws once a frame", async () => {
    const { page, shows } = await open("family=run&length=5000&mode=even&additive=2");
    // Each progress report is a moment at which the page could answer the reader.
    await page.evaluate(`window.reports = new Set();
      new MutationObserver(() => reports.add(progress.textContent)).observe(progress, { childList: true, subtree: true });
      document.querySelector("#error").dispatchEvent(new Event("input", { bubbles: true }));`);
    await expect
      .poll(() => page.evaluate("[...reports].filter((one) => /printed/.test(one)).length"))
      .toBeGreaterThan(3);
    const draws = await page.evaluate(`(async () => {
      let draws = 0;
      new MutationObserver((changes) => (draws += changes.length)).observe(overview, { childList: true });
      for (let step = 4999; step >= 4500; step--) {
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
      }
      for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      return draws;
    })()`);
    expect(draws).toBe(1);
    await shows("step-reasons", "position 4500");
    await shows("answers", /Reference … still running/i);
  });

  test("users' text stays text, and the policy stops what is not the page's own", async () => {
    const half = '"></script><img src=x onerror=alert(1)>';
    const text = half + [...half].reverse().join("");
    const url = writePageOfFile("text.html", "<img src=x>.txt", text, "--additive", "0");
    const { page, shows, troubles, fieldValue } = await open("", url);
    await shows("heading", "<img src=x>.txt");
    await shows("step-reasons", '"></script><img␣src=x');
    expect([await fieldValue("text"), await page.$$("img")]).toEqual([text, []]);
    const outcome = await page.evaluate(`new Promise((resolve) => {
      addEventListener("securitypolicyviolation", () => resolve(window.ran ?? "stopped"));
      document.body.append(Object.assign(document.createElement("script"), { text: "ran = 1" }));
    })`);
    expect(outcome).toBe("stopped");
    await expect.poll(() => troubles.splice(0).join()).toMatch(/Content.Security.Policy/);
  });

  test.each(["example=two-runs", "example=skipped-gcd", "family=nested&length=300"])(
    "on a dark phone everything can be read and reached: %s",
    async (fragment) => {
      const { page, shows } = await open(fragment, PLAIN, PHONE);
      if (name === "Chromium")
        await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
      await shows("answers", "equals optimized");
      expect(await page.evaluate(flawsOfLayout)).toEqual([]);
      expect(await page.$eval("#overview text", (text) => getComputedStyle(text).fill)).toBe(
        "rgb(232, 237, 242)",
      );
    },
  );

  test("the page of a saved case shows the faulty state, even at a far position on a phone", async () => {
    const { page, shows, isAt, press } = await open("", FAULTY, PHONE);
    await shows("findings", /The case fails: optimized broke.*expected.*found.*optimized\/.*\.ts/);
    await shows("segment-reasons", "At fault");
    expect(await page.$$("#overview .blamed")).not.toEqual([]);
    expect(await page.evaluate(flawsOfLayout)).toEqual([]);
    await press("ArrowLeft");
    await isAt(FAR - 1);
    expect(await page.$$("#overview .blamed")).toEqual([]);
    await page.$eval("#findings .link", (link) => link.click());
    await isAt(FAR);
  });

  test("planted flaws of the layout are noticed", async () => {
    const { page, shows } = await open("example=sentence", PLAIN, PHONE);
    await shows("answers", "equals optimized");
    await page.evaluate(`play.style.cssText = "min-height: 0; height: 20px; font-size: 9px";
      overview.style.width = "500px";`);
    expect(String(await page.evaluate(flawsOfLayout))).toMatch(
      /(?=.*hard to tap)(?=.*too small)(?=.*sticks out)/,
    );
  });
});
