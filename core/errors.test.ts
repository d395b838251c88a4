import { expect, test } from "vitest";
import { InputError, LimitError, OptionError, PalstreamError } from "./errors.js";

test.each([PalstreamError, OptionError, InputError, LimitError])("%o carries its own name", (Kind) => {
  expect(new Kind("why").name).toBe(Kind.name);
});
