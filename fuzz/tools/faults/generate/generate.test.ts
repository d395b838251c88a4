import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { forgetful, Switchboard, WIRING } from "../hunt/switchboard.js";
import { cutsIn, LIMITS } from "./cuts.js";
import { readSourceFile } from "./places.js";
import { slipsIn } from "./slips.js";
import { wireSource } from "./switch.js";

const TOY = `const LIMIT = 2 ** 20;
let calls: number | undefined;
function toy(count: number): number[] {
  const list: number[] = [];
  let sum = 0;
  for (let item = 0; item < count; item++) {
    list.push(item);
    sum += item;
  }
  if (!(count > 0 && true)) throw new Error("no " + count);
  const twice = 2 * count;
  calls = (calls ?? 0) + 1;
  return [list.length, sum, twice, calls, Math.min(count, LIMIT / 2)];
}`;

const faultsOf = (source, file = "toy.ts") =>
  [slipsIn, cutsIn].flatMap((generate) => generate(readSourceFile(file, source)));
const FAULTS = faultsOf(TOY);
const named = (text, faults = FAULTS) => faults.find(({ name }) => name.endsWith(text));
const plantedIn = (fault) => [...fault.plant().values()][0];
const load = (code, switchboard) =>
  new Function("globalThis", `${transformSync(code, { loader: "ts" }).code}; return toy;`)({ switchboard });

const EFFECTS = [
  ["«2 * count» cut to 8 bits", [300, 44850, 88, 1, 300]],
  ["«2 * count» capped at 256", [300, 44850, 256, 1, 300]],
  ["«sum += item» cut to 8 bits", [300, 44850 % 256, 600, 1, 300]],
  ["item++)» capped at 8", [8, 28, 600, 1, 300]],
  ["«list.push(item)» capped at 8", [8, 44850, 600, 1, 300]],
  ["«item < count» with <= for <", [301, 45150, 600, 1, 300]],
  ["«2» * count becomes 3", [300, 44850, 900, 1, 300]],
  ["«sum += item;» is dropped", [300, 0, 600, 1, 300]],
  ["with max for min", [300, 44850, 600, 1, 2 ** 19]],
];

test.each(EFFECTS)("the fault %s does what its name says", (name, expected) => {
  expect(load(plantedIn(named(name)))(300)).toEqual(expected);
});

test("a scale fault leaves small numbers alone", () => {
  for (const fault of cutsIn(readSourceFile("toy.ts", TOY)))
    expect(load(plantedIn(fault))(3)).toEqual([3, 3, 6, 1, 3]);
});

test("a wired build records which limits are passed, and a switch does what planting does", () => {
  const sites = [...new Set(FAULTS.flatMap((fault) => fault.switch?.site ?? []))];
  const board = new Switchboard(sites.length);
  const numbered = sites.map((site, number) => [site, number]);
  const toy = load(WIRING + forgetful(wireSource("toy.ts", TOY, numbered)), board);
  const siteOf = (name) => sites.indexOf(named(name).switch.site);
  expect(toy(300)).toEqual([300, 44850, 600, 1, 300]);
  const widestPassed = (name) => LIMITS[board.passed()[siteOf(name)] - 1];
  expect(widestPassed("«sum += item» cut to 8 bits")).toBe(4096);
  expect(widestPassed("«item < count» with <= for <")).toBe(0);
  expect(widestPassed("«count > 0» with >= for >")).toBeUndefined();
  for (const [name, expected] of EFFECTS) {
    board.turnOn(siteOf(name), named(name).switch);
    expect(toy(300)).toEqual(expected);
  }
});

test("names are all different, and stay when other code is added or formatted", () => {
  const names = FAULTS.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  const edited = `function other(a) { return a + 1; }\n${TOY.replace("(count, LIMIT / 2)", "(\n  count,\n  LIMIT / 2,\n)")}`;
  expect(faultsOf(edited).map(({ name }) => name)).toEqual(expect.arrayContaining(names));
});

test("a constant gets slips in a build of their own but no cuts, and an error's text gets neither", () => {
  expect(named("2 ** «20» becomes 21").switch).toBeUndefined();
  expect(named("«LIMIT / 2» cut to 8 bits")).toBeUndefined();
  expect(FAULTS.filter(({ name }) => name.includes('«"no "'))).toEqual([]);
});

test("a kernel is read by the same generators, and its offsets stay constant", () => {
  const [file, source] = [
    "scan/assembly/toy.ts",
    "function toy(at: i64): void { store<u32>(at as usize, 1, BASE + 4); }",
  ];
  const faults = faultsOf(source, file);
  expect(plantedIn(named("«at as usize» cut to 8 bits", faults))).toContain(
    "store<u32>(throughSite(at as usize, 0, 255), 1,",
  );
  const { site } = named("BASE + «4» becomes 5", faults).switch;
  expect(wireSource(file, source, [[site, 0]])).toContain(
    "? store<u32>(at as usize, 1, BASE + 5) : store<u32>(",
  );
});
