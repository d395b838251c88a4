import { expect, test } from "vitest";
import { AIMED_CHECKS } from "./index.js";

test.each(AIMED_CHECKS)("the aimed check $name holds", ({ run }) => {
  expect(run).not.toThrow();
});
