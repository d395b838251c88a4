import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { examplesIn, ROOT, wrongExamples } from "./testing/examples.js";

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));
const PAGES = [".", "docs", "proofs-notes"].flatMap(pagesIn);
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const fenced = (language, body) => `\`\`\`${language}\n${body}\n\`\`\`\n`;

function anchorsOf(page) {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
  const text = read(page);
  const headings = [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) => slug(heading));
  return [...headings, ...[...text.matchAll(/<a (?:id|name)="(.*?)"/g)].map(([, id]) => id)];
}

function brokenLinks(page, text = read(page)) {
  const prose = text.replace(/^```.*?^```$/gms, "").replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, target]) => target);
  return targets.filter((target) => {
    const [path, anchor] = target.split("#");
    const file = path ? join(dirname(page), path) : page;
    return (
      !existsSync(join(ROOT, file)) || (anchor && file.endsWith(".md") && !anchorsOf(file).includes(anchor))
    );
  });
}

test.each(PAGES.filter((page) => examplesIn(read(page)).length > 0))(
  "the examples of %s run as shown",
  async (page) => {
    expect(await wrongExamples(read(page))).toEqual([]);
  },
);

test("a wrong example is caught, and the README has some to run", async () => {
  const page =
    fenced("console", "$ printf 'a\\nb\\nc\\n'\n...\nc\n$ echo 1\n2") +
    fenced("js", "console.log(3); // => 4");
  expect((await wrongExamples(page)).map(({ output }) => output)).toEqual(["1\n", "3\n"]);
  expect(examplesIn(read("README.md")).length).toBeGreaterThan(2);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test("a broken link is caught", () => {
  expect(brokenLinks("README.md", "[a](LICENSE) [b](none.md) [c](#none)")).toEqual(["none.md", "#none"]);
});

test("the README lists every page", () => {
  expect(pagesIn("docs").filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
