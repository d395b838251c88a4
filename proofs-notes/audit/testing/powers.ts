// Writes a text as the README and the erratum do, so that tests can look for it there.

/** Each run of one letter becomes a power, such as b¹⁶. */
export function withSuperscripts(text: string) {
  const raised = (count: number) => String(count).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return text.replace(/(.)\1+/g, (run, letter) => letter + raised(run.length));
}
