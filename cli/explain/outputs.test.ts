import { linkSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";

const GENOME = ">a\nGAATTC\n";

/** How the files of release 0.1.0 begin. */
const RELEASED = {
  "--html":
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n<title>palstream: the algorithm, step by step</title>',
  "--svg":
    '<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="954" viewBox="0 0 1000 954" class="palstream" role="img">',
};

function fileWith(content) {
  const file = join(scratchFolder(), "a.fa");
  writeFileSync(file, content);
  return file;
}

describe.each(["--html", "--svg"])("%s", (flag) => {
  const write = (file, ...args) => palstream(["explain", "--at", "4", flag, file, ...args]);

  test.each([GENOME, "<!doctype html>\n<title>My page</title>", '<svg width="9"></svg>'])(
    "replaces another kind of file only with --force: %j",
    async (content) => {
      const file = fileWith(content);
      expect(await write(file, "--text", "abba")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("--force"),
      });
      expect(readFileSync(file, "utf8")).toBe(content);
      expect(await write(file, "--text", "abba", "--force")).toMatchObject({ code: 0 });
      expect(readFileSync(file, "utf8")).toContain("palstream");
    },
  );

  test("never replaces its input, by any name", async () => {
    const file = fileWith(GENOME);
    symlinkSync(file, `${file}.soft`);
    linkSync(file, `${file}.hard`);
    for (const out of [file, `${file}.soft`, `${file}.hard`]) {
      expect(await write(out, file, "--force")).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("overwrite"),
      });
    }
    expect(readFileSync(file, "utf8")).toBe(GENOME);
  });

  test.each(["", RELEASED[flag]])(
    "replaces an empty file, and what this or an earlier release wrote: %#",
    async (content) => {
      const file = fileWith(content);
      for (const text of ["abba", "xyyx"])
        expect(await write(file, "--text", text)).toMatchObject({ code: 0 });
    },
  );
});

test("a page is not written over a genome that was meant as its input", async () => {
  const file = fileWith(GENOME);
  expect(await palstream(["explain", "--html", file])).toMatchObject({ code: 2 });
  expect(readFileSync(file, "utf8")).toBe(GENOME);
  expect((await palstream(["explain", file, "--html", "-"])).stdout).toContain(
    "<title>palstream: a.fa, record a<",
  );
});
