// This file strips the markup from a page's panels, so that tests can read their words.

/** The words that a reader would see in some markup. */
export function wordsOf(markup) {
  return markup
    .replace(/<\/(h\d|p|cite|dt|dd)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/\s+/g, " ");
}
