// The form that sets the text and the guarantee.

import { FAMILY_NAMES } from "../../../fuzz/cases/families/index.js";
import { type Example, LESSONS, WITNESS_EXAMPLES } from "../examples.js";
import { html } from "../html.js";
import { type Fields, guaranteeFields, type View } from "../view.js";
import { debounced, element, fill } from "./dom.js";

const TYPING_PAUSE = 250;
const FIRST_ERRORS: Record<string, string> = { epsilon: "0.1", additive: "2" };

const control = (id: string): HTMLInputElement => element<HTMLInputElement>(id);

function fieldsInForm(): Fields {
  const [kind, name] = control("source").value.split(":");
  const [text, length, seed, mode, error] = ["text", "length", "seed", "mode", "error"].map(
    (id) => control(id).value,
  );
  const source = kind === "family" ? { family: name, length, seed } : { text };
  return { ...source, mode, [control("guarantee").value]: error };
}

/** Leaves alone what is being typed in. */
export function showInForm({ example, family, text, symbols, problem }: View, isTyped: boolean): void {
  const [[guarantee, error]] = Object.entries(guaranteeFields(problem.guarantee));
  const source = example ? `example:${example.name}` : family ? `family:${family}` : "own";
  const made = family ? { length: symbols.length, seed: problem.seed } : {};
  for (const [id, value] of Object.entries({ source, text, mode: problem.mode, guarantee, error, ...made })) {
    const isInUse = isTyped && id !== "source" && control(id) === document.activeElement;
    if (!isInUse) control(id).value = String(value);
  }
  element("note").textContent = example?.note ?? "";
  element("note").classList.toggle("fault", example?.statement !== undefined);
  element("setup").classList.toggle("has-family", family !== undefined);
}

/** `keepsStep` says that the text is the same as before. */
export function watchForm(onChange: (fields: Fields, keepsStep: boolean) => void): void {
  const options = (examples: readonly Example[]) =>
    examples.map(({ name, title }) => html`<option value="example:${name}">${title}</option>`);
  fill(
    "source",
    html`<option value="own">Your own text</option>
      <optgroup label="Lessons">${options(LESSONS)}</optgroup>
      <optgroup label="Where the printed algorithm goes wrong">${options(WITNESS_EXAMPLES)}</optgroup>
      <optgroup label="Families of texts">${FAMILY_NAMES.map((name) => html`<option value="family:${name}">${name}</option>`)}</optgroup>`,
  );

  let keepsStep = false;
  const apply = (): void => onChange(fieldsInForm(), keepsStep);
  const applySoon = debounced(TYPING_PAUSE, apply);
  element("setup").addEventListener("submit", (event) => event.preventDefault());
  element("setup").addEventListener("input", ({ target }) => {
    const { id, value, tagName } = target as HTMLInputElement;
    keepsStep = ["mode", "guarantee", "error"].includes(id);
    if (id === "text") control("source").value = "own";
    if (id === "guarantee") control("error").value = FIRST_ERRORS[value];
    if (id === "source") element("setup").classList.toggle("has-family", value.startsWith("family:"));
    if (id === "source" && value.startsWith("example:")) onChange({ example: value.split(":")[1] }, false);
    else if (tagName === "SELECT") apply();
    else applySoon();
  });
}
