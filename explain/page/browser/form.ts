// This file runs the form that sets the text, the mode and the guarantee. It turns each input into a new draft.

import { CHECK_GUARANTEE } from "../../../core/guarantee.js";
import type { Mode } from "../../../core/mode.js";
import { FAMILY_NAMES } from "../../../fuzz/cases/families/index.js";
import { type Draft, draftOf, type GuaranteeChoice, guaranteeChoice, type TextSource } from "../draft.js";
import { type Example, LESSONS, WITNESS_EXAMPLES } from "../examples.js";
import { html } from "../html.js";
import { type View, viewOf } from "../view.js";
import { element, fill } from "./dom.js";

const FIRST_ERRORS = { epsilon: "0.1", additive: "2" };

export interface FormChange {
  readonly draft: Draft;
  /** Whether what was on show before should stay in the history, for the Back button. */
  readonly isNewText: boolean;
  /** Whether the text is the same as before, so that the step can stay. */
  readonly keepsStep: boolean;
  /** Whether more keystrokes are likely to follow. */
  readonly isTyping: boolean;
}

const control = (id: string): HTMLInputElement => element<HTMLInputElement>(id);

/** Setting a box to the value that it already has would move the caret. */
function setValue(id: string, value: string): void {
  if (control(id).value !== value) control(id).value = value;
}

export class Form {
  private draft!: Draft;
  /** The reader's own mode and guarantee. An example brings its own, and they must not outlast it. */
  private own: GuaranteeChoice & { mode: Mode } = { mode: "any", ...guaranteeChoice(CHECK_GUARANTEE) };
  /** The reader's last text, which comes back with the choice "Your own text". */
  private ownText: TextSource = { kind: "typed", text: "" };

  /** `input` is the file that the page was made from, if it was made from one. */
  constructor(
    private readonly input: View | undefined,
    onChange: (change: FormChange) => void,
  ) {
    const options = (examples: readonly Example[]) =>
      examples.map(({ name, title }) => html`<option value="example:${name}">${title}</option>`);
    fill(
      "source",
      html`${input && html`<option value="input">${input.name}</option>`}<option value="own">Your own text</option>
        <optgroup label="Lessons">${options(LESSONS)}</optgroup>
        <optgroup label="Where the printed algorithm goes wrong">${options(WITNESS_EXAMPLES)}</optgroup>
        <optgroup label="Families of generated texts">${FAMILY_NAMES.map((name) => html`<option value="family:${name}">${name}</option>`)}</optgroup>`,
    );
    element("setup").addEventListener("submit", (event) => event.preventDefault());
    element("setup").addEventListener("input", ({ target }) => {
      const { id, value, tagName } = target as HTMLInputElement;
      const isNewText = id === "source" || (id === "text" && this.draft.source.kind !== "typed");
      this.show(this.changed(id, value));
      const keepsStep = ["mode", "guarantee", "error"].includes(id);
      onChange({ draft: this.draft, isNewText, keepsStep, isTyping: tagName !== "SELECT" });
    });
  }

  show(draft: Draft): void {
    this.draft = draft;
    const { source, mode, guarantee, error, seed } = draft;
    const choice = this.choiceFor(source);
    if (source.kind !== "example" && choice !== "input") this.own = { mode, guarantee, error };
    if (choice === "own") this.ownText = source;
    for (const [id, value] of Object.entries({ source: choice, mode, guarantee, error, seed }))
      setValue(id, value);
    if (source.kind === "family") setValue("length", source.length);
    if (source.kind === "typed") setValue("format", source.isPlain ? "plain" : "detect");
    if ("text" in source) setValue("text", source.text);
    element("setup").dataset.source = source.kind;
  }

  /** The text of an example or a family is known only once it has been made. */
  showMadeText({ example, family, text }: View): void {
    if (example || family) setValue("text", text);
  }

  private choiceFor(source: TextSource): string {
    if (source.kind === "example" || source.kind === "family") return `${source.kind}:${source.name}`;
    const isInput =
      source.kind === "given" && source.name === this.input?.name && source.text === this.input?.text;
    return isInput ? "input" : "own";
  }

  private changed(id: string, value: string): Draft {
    const { draft } = this;
    switch (id) {
      case "source":
        return this.chosen(value);
      case "text":
      case "format": {
        const isPlain = draft.source.kind === "typed" && control("format").value === "plain";
        return this.withSource({ kind: "typed", text: control("text").value, isPlain });
      }
      case "length":
        return this.chosen(control("source").value);
      case "mode":
        this.own.mode = value as Mode;
        return { ...draft, mode: this.own.mode };
      case "guarantee":
      case "error": {
        const guarantee = control("guarantee").value as GuaranteeChoice["guarantee"];
        const error = id === "error" ? value : FIRST_ERRORS[guarantee];
        this.own = { ...this.own, guarantee, error };
        return { ...draft, guarantee, error };
      }
      default:
        return { ...draft, seed: value };
    }
  }

  private chosen(choice: string): Draft {
    const [kind, name] = choice.split(":");
    if (kind === "example") return draftOf(viewOf({ example: name }));
    if (kind === "input") return draftOf(this.input as View);
    return this.withSource(
      kind === "own" ? this.ownText : { kind: "family", name, length: control("length").value },
    );
  }

  private withSource(source: TextSource): Draft {
    const { draft } = this;
    // The box for the seed is shown only for a family, so a bad seed must not be left behind in it.
    const seed = draft.source.kind === "family" && source.kind !== "family" ? "1" : draft.seed;
    return { ...draft, ...(draft.source.kind === "example" && this.own), source, seed };
  }
}
