import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { printedBy } from "../../docs/testing/examples.js";
import { BROWSERS, BUNDLERS, browsersOnDemand, printedInBrowser } from "./browser.js";
import { PROJECTS } from "./projects.js";

const browserNamed = browsersOnDemand();

/** A gzip member with bgzip's extra field, which gives its size. */
function bgzipBlock(text) {
  const member = gzipSync(text);
  const header = Buffer.from([31, 139, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 66, 67, 2, 0, 0, 0]);
  header.writeUInt16LE(member.length + 7, 16);
  return [...header, ...member.subarray(10)];
}

const PARTS = [">site\nccGAA", "TTCag\n"];
const EVERYTHING = `
  import { check, createEngine, fuzzAgainst, InputError, list, longestPalindrome, scan } from "palstream";

  console.log(longestPalindrome("Été, René!", { letters: true }).text); // => Été
  const engine = createEngine({ additive: 0 });
  engine.push("b" + "a😀".repeat(200000));
  console.log(engine.answer().length, engine.answer().boundBasis); // => 399999 random
  console.log(check("a".repeat(300), { deep: true }).ok); // => true
  console.log((await fuzzAgainst(() => 1)).ok); // => false
  for await (const hit of list("xyabbaz", { minArm: 2 })) console.log(hit.start, hit.end); // => 2 6

  async function show(input) {
    for await (const { record, start, end } of scan(input, { mode: "dna" })) console.log(record, start, end);
  }
  const file = (bytes) => new File([new Uint8Array(bytes)], "site.fa.gz");
  await show(new File(["ccGAATTCag"], "bases.txt")); // => bases.txt 2 8
  await show(new Response(${JSON.stringify(PARTS.join(""))}).body); // => site 2 8
  await show(file([${[...gzipSync(PARTS.join(""))]}])); // => site 2 8
  await show(file([${[...PARTS, ""].flatMap(bgzipBlock)}])); // => site 2 8
  const twoMembers = file([${PARTS.flatMap((part) => [...gzipSync(part)])}]);
  await show(twoMembers).catch((error) => console.log(error instanceof InputError)); // => true
  await show(file([${[...PARTS, ""].flatMap(bgzipBlock)}, 0, 0, 10])); // => site 2 8
  const padded = file([${[...gzipSync(PARTS.join(""))]}, 0, 0]);
  await show(padded).catch((error) => console.log(/such as padding/.test(error.message))); // => true
`;

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  const bundle = (code) => BUNDLERS[bundler](PROJECTS.tarball, code);

  test.each(BROWSERS)("bundles all of the library with no warning, and it runs in %s", async (name) => {
    const built = await bundle(EVERYTHING);
    expect(built.warnings).toEqual([]);
    expect(
      built.modules.filter((path) =>
        /\/node-|external|node_modules\/(?!palstream|fast-check-pinned|pure-rand)/.test(path),
      ),
    ).toEqual([]);
    expect(await printedInBrowser(await browserNamed(name), built)).toBe(printedBy(EVERYTHING));
  });

  test.each([
    [
      "longestPalindrome",
      "scan/longest/",
      /kernel|webassembly|\/(fuzz|optimized|reference|realtime|oracle)\/|seed/,
    ],
    ["createEngine", "realtime/kernel-bytes", /\/(fuzz|readers|list|longest|oracle)\//],
    [
      "createEngine, longestPalindrome, check",
      "fuzz/checks/",
      /readers\/(kernel|bytes|formats)|\/(list|against|campaign)\//,
    ],
  ])("leaves out of { %s } what is not used", async (names, used, unused) => {
    const { modules, warnings } = await bundle(
      `import { ${names} } from "palstream"; console.log(${names});`,
    );
    const ours = modules.map((path) => path.replace(/.*palstream\/dist/, ""));
    expect(warnings).toEqual([]);
    expect(ours).toContainEqual(expect.stringContaining(used));
    expect(ours.filter((path) => unused.test(path) || path.includes("fast-check"))).toEqual([]);
  });

  test("an import of Node's API is noticed", async () => {
    const built = bundle('import { gzipSync } from "node:zlib"; console.log(gzipSync);');
    expect(await built.then(({ warnings }) => warnings.join(), String)).toContain("node:zlib");
  });
});
