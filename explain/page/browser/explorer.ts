// This file runs the page on which a reader picks a text. It connects the form, the address and the player.

import { excerpt } from "../../../core/code-points.js";
import { PalstreamError } from "../../../core/errors.js";
import { draftOf, type Opened, openDraft } from "../draft.js";
import { type Html, html } from "../html.js";
import { checksumOf, fragmentOf, readLink } from "../link.js";
import { headingPanel, titleOf } from "../panels/heading.js";
import { Recording } from "../recording.js";
import { fieldsOf, type View, viewOf } from "../view.js";
import { Debouncer, element, fill } from "./dom.js";
import { Form, type FormChange } from "./form.js";
import { type Visit, Visits } from "./history.js";
import { Player } from "./player.js";
import { record } from "./recorder.js";

const TYPING_PAUSE = 250;
const LONGEST_MESSAGE = 400;
const UNCHECKED_LINK =
  "This link has the older form, without a checksum. If it was cut short, the page cannot tell that the text is incomplete.";

/** Gives the cause of an error that was thrown on purpose, and throws any other again. */
function causeOf(error: unknown): string {
  if (error instanceof PalstreamError) return excerpt(error.message, LONGEST_MESSAGE);
  throw error;
}

function refusal(error: unknown): Html {
  const cause = causeOf(error);
  const advice = cause.endsWith("DNA or RNA base") && "The mode is DNA; choose another mode for other text.";
  return html`<b>This cannot be run, so nothing is on show:</b> ${cause}. ${advice}`;
}

export class Explorer {
  readonly player = new Player(() => this.remember());
  private readonly start: View;
  private readonly form: Form;
  private readonly visits: Visits;
  private view: View;
  /** What the form has asked for. Reading a text takes a moment, in which it may ask for something else. */
  private wanted: Visit | undefined;
  private readonly opener = new Debouncer(TYPING_PAUSE, () => this.openWanted());

  /** `startFragment` says what the page was made from. */
  constructor(startFragment: string) {
    this.view = this.start = viewOf(readLink(startFragment).fields);
    this.form = new Form(this.start.name === undefined ? undefined : this.start, (change) =>
      this.onChange(change),
    );
    this.visits = new Visits(checksumOf(startFragment));
    element<HTMLDetailsElement>("terms").open = this.start.example !== undefined;
    this.restore(this.visits.atLoad());
    addEventListener("popstate", () => this.restore(this.visits.afterNavigation()));
  }

  private onChange({ draft, isNewText, keepsStep, isTyping }: FormChange): void {
    if (isNewText) this.visits.push();
    const { step } = this.wanted ?? this.player;
    this.wanted = { fragment: "", draft, step: keepsStep ? step : undefined, centre: undefined };
    this.visits.update(this.wanted);
    if (isTyping) this.opener.soon();
    else this.opener.now();
  }

  private restore(visit: Visit): void {
    this.opener.cancel();
    this.wanted = visit.draft && visit;
    if (visit.draft) {
      this.form.show(visit.draft);
      this.opener.now();
      return;
    }
    let opened: Opened = { view: this.start, notes: [] };
    let message = html``;
    try {
      if (visit.fragment) opened = this.openLink(visit.fragment);
    } catch (error) {
      message = html`<b>This link cannot be opened:</b> ${causeOf(error)}. The page shows “${titleOf(this.start)}” instead.`;
    }
    this.form.show(draftOf(opened.view));
    this.show(opened, message);
  }

  private openLink(fragment: string): Opened {
    const { fields, isChecked } = readLink(fragment);
    const view = viewOf(fields);
    const notes = isChecked || fields.example !== undefined ? [] : [UNCHECKED_LINK];
    if (this.start.name !== undefined && view.text !== this.start.text) {
      notes.push(
        `This text comes from the link. The page was made from ${this.start.name}, which is first in the menu.`,
      );
    }
    return { view, notes };
  }

  private async openWanted(): Promise<void> {
    const { wanted } = this;
    if (!wanted?.draft) return;
    const outcome = await openDraft(wanted.draft).catch(refusal);
    if (wanted !== this.wanted) return;
    if ("view" in outcome) {
      const step = Math.min(wanted.step ?? outcome.view.step, outcome.view.symbols.length);
      this.wanted = undefined;
      this.show({ ...outcome, view: { ...outcome.view, step, centre: wanted.centre } }, html``);
      this.remember();
    } else {
      this.player.close();
      this.say(outcome, []);
      document.title = "palstream";
    }
    this.visits.save();
  }

  private say(message: Html, notes: readonly string[]): void {
    fill("message", message);
    fill("notes", html`${notes.join(" ")}`);
  }

  private show({ view, notes }: Opened, message: Html): void {
    this.view = view;
    this.say(message, notes);
    this.form.showMadeText(view);
    fill("heading", headingPanel(view));
    document.title = `palstream: ${titleOf(view)}`;
    const recording = new Recording(view.symbols, view.problem);
    this.player.open(recording, view.step, view.centre, view.example);
    record(recording, this.player);
  }

  private remember(): void {
    const { step, centre } = this.player;
    // The panels may still belong to the text before the one that is being typed.
    if (this.wanted) return;
    this.visits.update({ fragment: fragmentOf(fieldsOf({ ...this.view, step, centre })), step, centre });
  }
}
