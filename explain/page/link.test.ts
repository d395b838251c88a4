import { expect, test } from "vitest";
import { EXAMPLES } from "./examples.js";
import { fragmentOf, readLink } from "./link.js";
import { fieldsOf, viewOf } from "./view.js";

const opened = (fragment) => viewOf(readLink(fragment).fields);
const linkTo = (fields) => fragmentOf(fieldsOf(viewOf(fields)));

test.each([
  ...EXAMPLES.map(({ name }) => ({ example: name, at: 3, centre: 1.5 })),
  { text: "a&b=c #+%\n😀", name: "a&b.fa, record é", mode: "even", additive: 3, seed: 7 },
  { text: "" },
  { text: "😀".repeat(5000), name: "😀".repeat(205) },
  { family: "zimin", length: 50, epsilon: 1e-9, at: 0 },
  { example: "late-start", epsilon: 0.5 },
])("a view comes back from its link: %#", (fields) => {
  expect(opened(`#${linkTo(fields)}`)).toEqual(viewOf(fields));
});

test.each([
  { text: "xy é😀 abba", name: "a.txt" },
  { family: "run", length: 1000 },
  { example: "late-start-coarse" },
])("a link is refused wherever it is cut, and whatever is lost from its middle: %j", (fields) => {
  const link = linkTo({ ...fields, at: 1 });
  for (let cut = 1; cut < link.length; cut++) expect(() => opened(link.slice(0, cut))).toThrow("damaged");
  for (let lost = link.indexOf("mode"); lost < link.length; lost++) {
    expect(() => opened(link.slice(0, lost) + link.slice(lost + 1))).toThrow("damaged");
  }
});

test("a person may edit the step, and a mail program may escape the text in its own way", () => {
  const link = linkTo({ text: "a b é", at: 1 });
  expect(opened(link.replace("at=1", "at=4").replace("+", "%20").replace("%C3%A9", "é"))).toMatchObject({
    text: "a b é",
    step: 4,
  });
});

test.each([
  ["v=1&example=two-runs&at=805&centre=640", { example: { name: "two-runs" }, step: 805, centre: 640 }],
  ["v=1&example=skipped-gcd&at=306", { problem: { mode: "even", guarantee: { error: 8 } }, step: 306 }],
  ["v=1&mode=even&additive=3&seed=7&at=2&text=a%26+%F0%9F%98%80", { text: "a& 😀", problem: { seed: 7 } }],
  ["v=1&mode=any&additive=2&seed=1&at=9&family=run&length=1000", { family: "run", step: 9 }],
  ["text=abba", { text: "abba", step: 4 }],
])("a link of version 1 still opens: %s", (fragment, view) => {
  expect(opened(fragment)).toMatchObject(view);
  expect(readLink(fragment).isChecked).toBe(false);
});

test.each([
  ["nonsense", "each name in the link must be one of example, text"],
  ["v=3&text=a", "a later version"],
  ["v=1&text=a%F0%9F%98", "damaged"],
  ["v=1&text=a%C", "damaged"],
  ["example=none", "example must be one of two-runs"],
  ["text=ab&at=3", "step 3 is past the text's 2 symbols"],
  ["text=ab&at=-1", "at must be a whole number"],
  ["text=ab&epsilon=", 'epsilon must be a number; got ""'],
  ["text=ab&mode=dna&epsilon=0", "epsilon must be a finite number above 0"],
  ["text=ax&mode=dna", "is not a DNA or RNA base"],
  ["text=ab&family=run&length=2", "not both"],
  ["family=run", "length must be a whole number"],
  ["family=run&length=1e12", "at most 5000 symbols"],
  [`text=${"a".repeat(5001)}`, "at most 5000 symbols"],
  ["%".repeat(1e6), "at most 5000 symbols"],
])("a bad link is refused: %#", (fragment, message) => {
  expect(() => opened(fragment)).toThrow(message);
});
