import { expect, test } from "vitest";
import { palstream } from "../testing/run.js";

const list = (flags, stdin) => palstream(["list", ...flags.split(" ")], { stdin });
const rows = ({ stdout }) => stdout.replaceAll("\t", " ").trimEnd().split("\n");

/** The hairpin starts first, but its right arm starts after that of the site in its loop. */
const NESTED = ">a\nGGACaGAATTCaGTCC\n";
const DNA = "--mode dna --min-arm 3 --max-loop 8";

test("--sorted orders each record by start, in every layout", async () => {
  expect(rows(await list(`${DNA} --bed`, NESTED))).toEqual(["a 5 11", "a 0 16"]);
  expect(rows(await list(`${DNA} --bed --sorted`, NESTED + NESTED))).toEqual([
    "a 0 16",
    "a 5 11",
    "a 0 16",
    "a 5 11",
  ]);
  const [plain, sorted] = await Promise.all(
    ["", " --sorted"].map((flag) => list(`${DNA} --show --min-loop 0${flag}`, NESTED)),
  );
  const [heading, ...rest] = rows(plain);
  expect(rows(sorted)).toEqual([heading, ...rest.slice(4, 8), ...rest.slice(0, 4), "2 hits"]);
});

test("--sorted keeps a text whole that is longer than its buffers", async () => {
  const long = `${"A".repeat(1e5)}${"T".repeat(1e5)}`;
  const { json } = await list("--mode dna --min-arm 3 --sorted --show --json", `GAATTCNN${long}`);
  expect(json().map(({ text }) => text)).toEqual(["GAATTC", long]);
});

test("after bad input, sorted output is a start of the full list", async () => {
  const outcome = await list(`${DNA} --bed --sorted`, `${NESTED}>b\nGGACaGAATTCaGT!`);
  expect([outcome.code, rows(outcome)]).toEqual([2, ["a 0 16", "a 5 11"]]);
});

test("--bed12 has the arms as blocks", async () => {
  expect(rows(await list(`${DNA} --bed12`, NESTED))).toEqual([
    "a 0 16 arm4_loop8 0 . 0 16 0 2 4,4 0,12",
    "a 5 11 arm3_loop0 0 . 5 11 0 2 3,3 0,3",
  ]);
  const one = "--mode dna --min-arm 4 --mismatches 1 --bed12";
  expect(rows(await list(one, ">a\nGCAATTTC"))).toEqual(["a 0 8 arm4_loop0_mismatches1 0 . 0 8 0 2 4,4 0,4"]);
  expect(rows(await list(`${one} --show`, ">a\nGCAATTTC"))).toEqual(["a 0 8 GCAATTTC 0 . 0 8 0 2 4,4 0,4"]);
});

test("--gff3 counts from 1, has its header even with no hit, and escapes users' text", async () => {
  expect(rows(await list(`${DNA} --gff3`, NESTED))).toEqual([
    "##gff-version 3",
    "a palstream inverted_repeat 1 16 . . . arm=4;loop=8",
    "a palstream inverted_repeat 6 11 . . . arm=3;loop=0",
  ]);
  expect(rows(await list(`${DNA} --gff3`, ""))).toEqual(["##gff-version 3"]);
  expect(rows(await list("--min-arm 2 --gff3", ">#é;\nACCA"))[1]).toMatch(
    /^%23%C3%A9%3B palstream repeat_region 1 4/,
  );
  expect(rows(await list("--min-arm 2 --gff3 --show --text ;=%%=;"))[1]).toMatch(/;text=%3B%3D%25%25%3D%3B$/);
  expect(rows(await list("--min-arm 2 --gff3 --show --text é\t\té"))[1]).toMatch(/;text=é%09%09é$/);
});

test("--circular finds a site across the origin once, and GFF3 declares the circle", async () => {
  const stdin = ">p circular=true\nttcaaaaaagaa\n";
  const flags = "--mode dna --min-arm 3 --circular --show";
  expect(await list(`${flags} --bed`, stdin)).toMatchObject({ stdout: "p\t9\t15\tGAATTC\n", stderr: "" });
  expect(rows(await list(`${flags} --gff3`, stdin)).slice(1)).toEqual([
    "p palstream region 1 12 . . . ID=p;Is_circular=true",
    "p palstream inverted_repeat 10 15 . . . arm=3;loop=0;text=GAATTC",
  ]);
});

test("--region and --skip-masked keep the record's positions", async () => {
  expect(rows(await list(`${DNA} --bed --show --sorted --region a:3-14`, NESTED))).toEqual(["a 5 11 GAATTC"]);
  expect(rows(await list(`${DNA} --bed --show --skip-masked`, ">a\nGGACaGAattCaGTCC"))).toEqual([
    "a 0 16 GGACNGANNNCNGTCC",
  ]);
});

test("under --mirror, unknown and masked bases pair with nothing", async () => {
  const stdin = `>a\nGAuTAG${"N".repeat(500)}RYYRcaac`;
  expect(await list("--mirror --min-arm 2 --bed", stdin)).toMatchObject({
    stdout: "a\t0\t6\na\t510\t514\n",
    stderr: "",
  });
  expect((await list("--mirror --skip-masked --min-arm 2 --bed", stdin)).stdout).toBe("");
});

test.each([
  ["--mirror --mode dna", "give either --mirror or --mode dna"],
  ["--skip-masked", "give mode dna, or for list, mirror"],
  ["--region a --circular", "give either region or circular"],
  ["--region a --region b", "only one region"],
  ["--region b:1-5", 'no record is named "b"; the input has a'],
  ["--bed12 --gff3", "cannot be used with"],
])("%s is refused", async (flags, message) => {
  expect(await list(`--min-arm 3 ${flags}`, NESTED)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
