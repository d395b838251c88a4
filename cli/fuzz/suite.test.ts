// Tests the runs of a fixed list, which are --suite and --replay on a folder, and the JUnit report.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { loadSuite } from "../../fuzz/vectors/node-suite.js";
import { SuccessBuffer } from "../../optimized/buffer.js";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";
import { script } from "./testing/script.js";

const fuzz = (...args) => palstream(["fuzz", ...args]);
const suite = (command, ...args) => fuzz("--against", command, "--suite", "--out", scratchFolder(), ...args);
const exact = () => script("longest([...line])");
const count = (xml, tag) => xml.split(`<${tag} `).length - 1;
afterEach(() => vi.restoreAllMocks());

describe("--suite", () => {
  test("passes an exact program, and reports every case of ours as run or skipped", async () => {
    const { code, stdout: xml, stderr } = await suite(exact(), "--additive", "0", "--junit", "-");
    const cases = await loadSuite();
    const others = cases.filter(({ mode }) => mode !== "any").length;
    expect([code, count(xml, "testcase"), count(xml, "skipped")]).toEqual([0, cases.length, others]);
    expect(xml).toContain(`tests="${cases.length}" failures="0"`);
    expect(stderr).toContain(`skipped  ${others}, each of which is in another mode (--mode all`);
  });

  test("with --equal fails an answer that keeps the guarantee but is not the reference's", async () => {
    const flags = ["--additive", "2", "--max-length", "20", "--alphabet", "abcd", "--json"];
    expect((await suite(exact(), ...flags)).code).toBe(0);
    const [{ failure, failed, saved, explain }] = (await suite(exact(), ...flags, "--equal")).json();
    expect(failure).toMatchObject({
      kind: "wrong",
      answer: 12,
      reference: 10,
      text: expect.stringMatching(/^[ab]{13}$/),
    });
    expect(failed[0]).toMatch(/^edge\/any\/.*level-0-dropped$/);
    expect(explain).toBe(`palstream explain --replay ${saved} --html ${saved.replace(/json$/, "html")}`);
    expect(JSON.parse(readFileSync(saved, "utf8"))).toMatchObject({
      subject: "command",
      violation: { step: 13, rule: "longest", found: "12" },
      input: { equal: true },
    });
    const { code, stdout } = await fuzz("--replay", saved, "--against", exact());
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/reference reports 10.*\npaper .*\nexplain [^\n]+\n$/s),
    ]);
  });

  test("tells the program each case's mode and guarantee, and nothing left over from outside", async () => {
    const log = join(scratchFolder(), "log");
    vi.stubEnv("PALSTREAM_EPSILON", "9");
    const command = `echo "$PALSTREAM_MODE $PALSTREAM_ADDITIVE/$PALSTREAM_EPSILON" >>${log}; while read l; do echo 0; done`;
    await suite(command, "--mode", "all", "--max-length", "10").finally(() => vi.unstubAllEnvs());
    const starts = readFileSync(log, "utf8").trim().split("\n");
    expect(starts).toEqual(expect.arrayContaining(["any 0/", "any /2", "even 0/", "dna /4"]));
    expect(new Set(starts).size).toBe(starts.length);
  });

  test("ends at a hang, and does not count the rest as passed", async () => {
    const { code, stdout } = await suite("cat >/dev/null", "--timeout", "0.2");
    expect([code, stdout]).toEqual([1, expect.stringMatching(/runs +1\n.*comes after the run was ended/s)]);
  });
});

describe("--replay on a folder", () => {
  function folderOfCases() {
    const folder = scratchFolder();
    mkdirSync(join(folder, "inner"));
    for (const name of ["version-1", "version-1-command", "inner/version-2-list"]) {
      cpSync(`fuzz/campaign/testing/${name.replace("inner/", "")}.json`, join(folder, `${name}.json`));
    }
    writeFileSync(join(folder, "page.html"), "not a case");
    return folder;
  }

  test("runs every case that it can, and shows each failure", async () => {
    const folder = folderOfCases();
    expect((await fuzz("--replay", folder, "--json")).json()).toMatchObject([
      { ok: true, runs: 2, skipped: 1 },
    ]);
    cpSync(join(folder, "version-1.json"), join(folder, "again.json"));
    vi.spyOn(SuccessBuffer.prototype, "add").mockImplementation(() => {});
    const { code, stdout } = await fuzz("--replay", folder);
    expect([code, stdout.match(/(?<=explain --replay \S+\/)[\w-]+(?=\.json)/g)]).toEqual([
      1,
      ["again", "version-1"],
    ]);
  });

  test("sends only the texts to a program", async () => {
    const { json } = await fuzz(
      "--replay",
      folderOfCases(),
      "--against",
      "while read l; do echo 1; done",
      "--json",
    );
    expect(json()).toMatchObject([
      { runs: 2, skipped: 1, failed: [expect.stringMatching(/version-1-command.json$/)] },
    ]);
  });

  test("refuses an empty folder, and one with a damaged case", async () => {
    const folder = scratchFolder();
    expect(await fuzz("--replay", folder)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no saved case"),
    });
    writeFileSync(join(folder, "cut.json"), "{");
    expect(await fuzz("--replay", folder)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("cut.json is"),
    });
  });
});

describe("--junit", () => {
  test("keeps whatever a program prints as text", async () => {
    const hostile = String.raw`printf ']]></failure>&amp;"\001\357\277\277\377\n'`;
    const args = [
      "--against",
      `read l; ${hostile} >&2; sleep 0.1; ${hostile}; cat`,
      "--out",
      scratchFolder(),
    ];
    const { stdout: xml } = await fuzz(...args, "--junit", "-");
    expect(xml).toContain(String.raw`]]&gt;&lt;/failure&gt;&amp;amp;&quot;\u0001\uffff`);
    expect(xml.match(/<\/?\w+/g).join("")).toBe(
      "<testsuites<testsuite<properties<property</properties<testcase<failure</failure</testcase</testsuite</testsuites",
    );
    expect(xml.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cs}\ufffe\uffff]|&(?!amp;|lt;|gt;|quot;)/u);
  });

  test("replaces an earlier report, but no other file without --force, and never an input", async () => {
    const file = join(scratchFolder(), "report.xml");
    const write = async (...args) =>
      (await fuzz("--subject", "list", "--runs", "2", "--junit", file, ...args)).code;
    writeFileSync(file, "mine");
    expect([await write(), readFileSync(file, "utf8")]).toEqual([2, "mine"]);
    expect([await write("--force"), await write()]).toEqual([0, 0]);
    expect(count(readFileSync(file, "utf8"), "testcase")).toBe(2);
    expect((await fuzz("--replay", file, "--junit", file, "--force")).stderr).toContain("which is an input");
  });
});

test.each([
  [["--suite"], "--suite needs --against"],
  [["--equal"], "--equal needs --against"],
  [["--mode", "all"], "--mode all needs --suite"],
  [["--subject", "scan"], "subject must be one of"],
  [["--against", "cat", "--subject", "list"], "--subject does not go with --against"],
  [["--against", "cat", "--suite", "--runs", "1"], "--runs does not go with --suite"],
  [["--against", "cat", "--suite", "--replay", "x"], "--suite does not go with --replay"],
])("refuses %j", async (args, message) => {
  expect(await fuzz(...args)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
