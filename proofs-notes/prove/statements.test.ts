import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { statementsIn, withoutExample } from "./statements.js";

const read = (file) => readFileSync(new URL(`../${file}`, import.meta.url), "utf8");

test("statements are found outside comments, with or without binders", () => {
  const source = `(* Theorem hidden (* nested *) : False. *)
    Theorem first : 1 = 1. Proof. easy. Qed.
    Example second(n : nat) : n = n. Proof. easy. Qed.`;
  expect(statementsIn(source)).toMatchObject([{ name: "first", claim: "1 = 1." }, { name: "second" }]);
});

test("only an example that applies a theorem counts for it", () => {
  const theorems =
    statementsIn(`Theorem plain : A <-> B. Proof. Qed. Theorem refuted : ~ (A -> B). Proof. Qed.
    Theorem used : A -> B. Proof. Qed. Theorem named : A -> B. Proof. Qed. Theorem bare : A -> B. Proof. Qed.`);
  const examples = statementsIn(`Example used_example : B. Proof. apply used. Qed.
    Example named_example : B. Proof. apply named_otherwise. (* named *) Qed.`);
  expect(withoutExample(theorems, examples)).toEqual(["named", "bare"]);
});

test("every theorem has its example, and the README lists just the theorems", () => {
  const theorems = ["Theorems", "CodeTheorems"].flatMap((file) => statementsIn(read(`coq/${file}.v`)));
  const files = readdirSync(new URL("../coq/Examples", import.meta.url)).filter((file) =>
    file.endsWith(".v"),
  );
  const examples = files.flatMap((file) => statementsIn(read(`coq/Examples/${file}`)));
  expect(withoutExample(theorems, examples)).toEqual([]);

  const rows = read("README.md")
    .split("\n")
    .map((line) => line.split("|"))
    .filter((cells) => cells.length === 5);
  const quoted = (column) =>
    rows.flatMap((cells) => [...cells[column].matchAll(/`(.+?)`/g)].map(([, text]) => text));
  expect(quoted(2).sort()).toEqual(theorems.map(({ name }) => name).sort());
  for (const file of quoted(3)) expect(read(`../${file}`)).not.toBe("");
});
