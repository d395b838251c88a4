import { closeSync, linkSync, openSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../testing/folder.js";
import { palstream } from "../testing/run.js";
import { claimOutput } from "./guard.js";

const FASTA = ">a\nGAATTC\n";
const kind = { name: "page", start: /^<page>/ };

function fileWith(content) {
  const path = join(scratchFolder(), "a.fa");
  writeFileSync(path, content);
  return path;
}

function descriptorOf(path, flags = "r") {
  const descriptor = openSync(path, flags);
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}

const claim = (request, fd?) =>
  claimOutput({ flag: "--html", kind, reads: [], ...request }, { stdin: { fd } });

describe("a flag that writes a file", () => {
  it("never overwrites an input, under any name and even with --force", () => {
    const input = fileWith("<page>");
    linkSync(input, `${input}.hard`);
    symlinkSync(input, `${input}.soft`);
    const fd = descriptorOf(input);
    expect(() => claim({ path: input, reads: [input], force: true })).toThrow("which is an input");
    for (const path of [`${input}.hard`, `${input}.soft`, `/dev/fd/${fd}`]) {
      expect(() => claim({ path, reads: [input], force: true })).toThrow(`the same file as ${input}`);
      expect(() => claim({ path: input, reads: [path], force: true })).toThrow(`the same file as ${path}`);
      expect(() => claim({ path, force: true }, fd)).toThrow("the same file as standard input");
    }
    expect(readFileSync(input, "utf8")).toBe("<page>");
  });

  it("overwrites a file of another kind only with --force", async () => {
    const path = fileWith(FASTA);
    expect(() => claim({ path })).toThrow(
      "not a page that palstream wrote; name another file, or give --force",
    );
    await claim({ path, force: true })("<page>");
    expect(readFileSync(path, "utf8")).toBe("<page>");
  });

  it.each(["", "<page> of last week"])("overwrites a file that holds %j", async (content) => {
    const path = fileWith(content);
    await claim({ path })("<page>");
    expect(readFileSync(path, "utf8")).toBe("<page>");
  });

  it("spares a file that appeared while the command was working", async () => {
    const path = join(scratchFolder(), "new");
    const write = claim({ path });
    writeFileSync(path, FASTA);
    await expect(write("<page>")).rejects.toThrow("--force");
  });

  it("writes to a device that is also the input, and names the cause of a failure", async () => {
    await claim({ path: "/dev/null", reads: ["/dev/null"] })("<page>");
    await expect(claim({ path: scratchFolder() })("")).rejects.toThrow("cannot write the page: EISDIR");
  });
});

describe.each([["scan"], ["list", "--min-arm", "2"], ["check"], ["explain", "--at", "1"]])(
  "%s",
  (...args) => {
    it("refuses to print into its input", async () => {
      const path = fileWith(FASTA);
      const [stdin, appending] = [descriptorOf(path), descriptorOf(path, "a")];
      const refused = { code: 2, stdout: "", stderr: expect.stringContaining("also an input") };
      expect(await palstream([...args, path], { descriptors: { stdout: appending } })).toMatchObject(refused);
      expect(await palstream(args, { descriptors: { stdin, stdout: appending } })).toMatchObject(refused);
      const both = { descriptors: { stdout: appending, stderr: appending } };
      expect(await palstream([...args, path], both)).toMatchObject({ code: 2, stdout: "", stderr: "" });
      expect(
        (await palstream([...args, "--text", "aa"], { descriptors: { stdin, stdout: appending } })).code,
      ).toBe(0);
    });
  },
);
