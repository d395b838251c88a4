// This file writes and reads the page's links, such as `#v=2&at=3&mode=even&text=abba&check=1c291ca3`.
// A link of version 2 ends in a checksum, so one that was cut short or altered is noticed. Version 1 has none.

import { InputError } from "../../core/errors.js";
import { oneOf } from "../../core/options.js";
import { FIELD_NAMES, LONGEST_PAGE_TEXT, requirePageSize, type ViewFields } from "./view.js";

const VERSION = 2;
/** A code point takes up to 12 characters, in the text and in the name. */
const LONGEST_FRAGMENT = 12 * LONGEST_PAGE_TEXT + 4000;
/** These are left out of the checksum, so that a person can edit them. */
const FREE_FIELDS: readonly string[] = ["at", "centre"];

export interface Link {
  readonly fields: ViewFields;
  /** Whether a checksum has shown that the link is whole. */
  readonly isChecked: boolean;
}

/** The 32-bit FNV-1a hash. It only has to notice accidents. */
export function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** It covers what the values mean, since a mail program may escape them in another way. */
function checksumOfPairs(pairs: readonly [string, string][]): string {
  return checksumOf(new URLSearchParams(pairs.filter(([name]) => !FREE_FIELDS.includes(name))).toString());
}

export function fragmentOf(fields: ViewFields): string {
  const pairs = Object.entries({ v: VERSION, ...fields })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]): [string, string] => [name, String(value)]);
  return new URLSearchParams([...pairs, ["check", checksumOfPairs(pairs)]]).toString();
}

function damaged(): InputError {
  return new InputError("it is damaged, as happens when a link is cut short in copying; ask for it again");
}

/** A cut inside an escape such as `%F0%9F%98%80` shows even in a link that has no checksum. */
function endsInBrokenEscape(fragment: string): boolean {
  const lastCharacter = /%[0-9a-f]?$|%[c-f][0-9a-f](%[89ab][0-9a-f])*$/i.exec(fragment);
  try {
    decodeURIComponent(lastCharacter?.[0] ?? "");
    return false;
  } catch {
    return true;
  }
}

/** Throws a `PalstreamError` that says what is wrong with the link. */
export function readLink(fragment: string): Link {
  if (fragment.length > LONGEST_FRAGMENT) requirePageSize(Infinity);
  const pairs = [...new URLSearchParams(fragment.replace(/^#/, ""))];
  const { v: version = "1", check } = Object.fromEntries(pairs);
  if (Number(version) > VERSION) throw new InputError("it was made by a later version of this page");
  const covered = pairs.filter(([name]) => name !== "check");
  const isChecked = version !== "1" || check !== undefined;
  if (isChecked ? check !== checksumOfPairs(covered) : endsInBrokenEscape(fragment)) throw damaged();

  const fields: ViewFields = {};
  for (const [name, value] of covered) {
    if (name !== "v") fields[oneOf("each name in the link", name, FIELD_NAMES)] = value;
  }
  return { fields, isChecked };
}
