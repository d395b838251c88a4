import { transformSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { ProofError } from "../shell.js";
import { translate } from "../translate/translate.js";
import { requireSameResults } from "./compare.js";
import { generatedFaults, judge, listedFaults } from "./faults.js";
import { sourcesIn, translatedFiles } from "./modules.js";
import { PROVED } from "./proved.js";
import { compareTranslation, plantGeneratedFaults, plantListedFaults } from "./stage.js";

vi.mock("../build.js", async (original) => ({
  ...(await original()),
  withCopy: (_, shell, use) => use(shell),
}));
vi.mock("./compare.js", { spy: true });

const read = sourcesIn(".");
const files = translatedFiles(read);

/** Stands in for a build in which `make` prints this error, if any translated file has changed. */
function buildFailingWith(error) {
  let isChanged = false;
  return {
    read: (file) => files.get(file),
    write() {
      isChanged = true;
    },
    run() {
      if (isChanged && error) throw new ProofError(error);
    },
  };
}

const IN_PROOF = 'File "./Code/Levels.v", line 1, characters 0-4:\nError: No applicable tactic.';

test("the proved code is still in the subset that can be translated", () => {
  const paths = new Set(translate(PROVED, read).definitions.map(({ path }) => path));
  expect([...paths]).toEqual(
    expect.arrayContaining([
      "reference/landmarks.ts",
      "core/seed.ts",
      "core/mode.ts",
      "optimized/arithmetic.ts",
    ]),
  );
});

test("comments, layout and the names of locals change no translated file", () => {
  const minified = (path) =>
    transformSync(read(path), {
      loader: "ts",
      minifyWhitespace: true,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    }).code.replaceAll(/\b(gap|level|quotient|aHigh|exponent)\b/g, "$1Renamed");
  const rewritten = ["core/scheme.ts", "reference/landmarks.ts", "optimized/arithmetic.ts"];
  expect(
    translatedFiles((path) => (rewritten.includes(path) ? minified(path) : `// New.\n${read(path)}`)),
  ).toEqual(files);
});

test("each generated fault in a sample changes the translation, and is not refused", () => {
  const lines = [];
  plantGeneratedFaults({ shell: buildFailingWith(""), read, seed: 1, report: (line) => lines.push(line) }, 1);
  expect(lines.at(-1)).toMatch(/Of 1 faults drawn from \d{3}, 0 fail a proof, .* 1 survive/);
  for (const fault of generatedFaults(read, 1).slice(0, 6)) {
    expect(judge(buildFailingWith(IN_PROOF), read, fault), fault.name).toBe("fails a proof");
  }
});

test("a listed fault must fail in a proof, and nowhere else", () => {
  const plant = (error) => () => plantListedFaults({ shell: buildFailingWith(error), read, report() {} });
  expect(plant(IN_PROOF)).not.toThrow();
  expect(plant("")).toThrow("cut to 32 bits survives");
  expect(plant(IN_PROOF.replace("Code/", "Translated/"))).toThrow("Translated/Levels.v");
  expect(plant(IN_PROOF.replace("No applicable tactic.", "Timeout!"))).toThrow("run out of time");
  const outside = { ...listedFaults(read)[0], faultyText: () => "console.log(1);" };
  expect(judge(buildFailingWith(""), read, outside)).toBe("is refused by the translator");
});

test("the translation is compared on whole states, and any difference is an error", () => {
  const calls = [];
  vi.mocked(requireSameResults).mockImplementation((_, given) => calls.push(...given));
  compareTranslation({ shell: { run() {} }, corpus: "fuzz/corpus", seed: 1, report() {} });
  vi.mocked(requireSameResults).mockRestore();
  const answers = calls.map(({ expected }) => expected).join("\n");
  expect(requireSameResults({ run: () => answers }, calls)).toBeGreaterThan(3000);
  const otherState = answers.replace(/^undefined \w{32}$/m, `undefined ${"0".repeat(32)}`);
  expect(() => requireSameResults({ run: () => otherState }, calls)).toThrow('on "ReferenceEngine.push @0');
  expect(() => requireSameResults({ run: () => "" }, [])).toThrow("no call");
});
